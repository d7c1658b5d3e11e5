"""The `etspell` program: a command, Ispell's interface, or the editor. Only the editor imports Qt."""

import sys
from collections.abc import Sequence


def main(argv: Sequence[str] | None = None) -> int:
    """Run the program, and return its exit status."""
    given = list(sys.argv[1:] if argv is None else argv)
    if all("." in name and not name.startswith("-") for name in given):  # plainly files: the editor starts sooner
        return _edit(given)
    from etspell.cli import arguments, running

    options = arguments.parse(given)
    return running.run(options) if options.command else _edit(options.files)


def editor() -> int:
    """`etspell-editor`, which on Windows opens no console. All its arguments are files."""
    return _edit(sys.argv[1:])


def _edit(files: list[str]) -> int:
    from etspell.cli.windows import expanded
    from etspell.gui import app

    try:
        return app.main(expanded(files))
    except app.NoWindow as problem:
        from etspell.cli.terminal import FAILED

        print(f"etspell: {problem}", file=sys.stderr)
        return FAILED


if __name__ == "__main__":
    sys.exit(main())
