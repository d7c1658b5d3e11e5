"""The `etspell` program: a command, Ispell's interface, or the editor. Only the editor imports Qt."""

import sys
from collections.abc import Sequence

from etspell.cli import arguments, running, terminal


def main(argv: Sequence[str] | None = None) -> int:
    """Run the program, and return its exit status."""
    options = arguments.parse(sys.argv[1:] if argv is None else argv)
    return running.run(options) if options.command else _edit(options.files)


def _edit(files: list[str]) -> int:
    from etspell.gui import display

    if problem := display.problem():
        print(f"etspell: {problem}", file=sys.stderr)
        return terminal.FAILED
    from etspell.gui import app

    return app.main(files)


if __name__ == "__main__":
    sys.exit(main())
