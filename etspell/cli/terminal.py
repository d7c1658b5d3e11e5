"""What the commands show, made safe for a terminal, and the statuses that they end with."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Final, TextIO

from etspell.cli.windows import shows_colours

CLEAN: Final = 0
MISTAKES: Final = 1
FAILED: Final = 2
INTERRUPTED: Final = 130

PLAIN: Final = "0"
BOLD: Final = "1"
RED: Final = "1;31"
GREEN: Final = "32"

# Control characters, line separators, the marks that reorder a line, and the bytes of an undecodable name.
_UNSAFE: Final = r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"
_BAR_WIDTH: Final = 30


class CommandError(Exception):
    """A command cannot do what it was asked. The message says why."""


def printable(text: str) -> str:
    r"""The text with `\x1b` written out for an escape character, and so on."""
    if text.isprintable():
        return text
    return re.sub(_UNSAFE, lambda match: match[0].encode("unicode_escape").decode(), text)


def complain(message: object) -> None:
    """Print an error or a warning, after whatever was printed before it."""
    sys.stdout.flush()
    print(f"etspell: {printable(str(message))}", file=sys.stderr)


def is_interactive(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb" and shows_colours(stream)


def painter() -> Callable[[str, str], str]:
    """A function that makes text printable, and gives it a style if the output is a terminal that wants one."""
    if is_interactive(sys.stdout) and not os.environ.get("NO_COLOR"):
        return lambda text, style: f"\x1b[{style}m{printable(text)}\x1b[0m"
    return lambda text, style: printable(text)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """On a terminal, draw a bar from the first report of progress on, and wipe it at the end."""
    shown: int | None = None

    def report(done: float) -> None:
        nonlocal shown
        percent = int(100 * done)
        if percent != shown and is_interactive(sys.stderr):
            shown = percent
            bar = ("#" * (percent * _BAR_WIDTH // 100)).ljust(_BAR_WIDTH, "-")
            print(f"\r{printable(label)[:40]} [{bar}] {percent:3}%", end="", file=sys.stderr, flush=True)

    try:
        yield report
    finally:
        if shown is not None:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
