"""How long a test waits for something that is bound to happen.

The limit only ends a hang. It is no measure of speed, so it leaves room for a machine that is busy with other work.
"""

PATIENCE_SECONDS = 60
PATIENCE_MILLISECONDS = 1000 * PATIENCE_SECONDS
