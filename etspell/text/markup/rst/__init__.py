"""reStructuredText: its reader, and the notes on what a change of words would break."""
