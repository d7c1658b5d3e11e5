"""The line ends of a buffer. Qt keeps one kind, so the others have to be remembered."""

import re
from collections.abc import Iterator
from typing import Final

from etspell.text.files.line_ends import NAMES, LineEnds

# Qt also starts a new paragraph at these, and gives them all back as U+2029.
_SEPARATORS: Final = "\u2029\ufdd0\ufdd1"
_ANY: Final = f"\r\n?|[\n{_SEPARATORS}]"


def is_exception(ending: str, line_ends: LineEnds) -> bool:
    """Must this line end be remembered, as it will not become the usual one?"""
    return ending != line_ends.usual and (line_ends.mixed or ending not in NAMES)


def split_at_exceptions(text: str, line_ends: LineEnds) -> Iterator[tuple[str, str]]:
    """Yield runs of ordinary lines, each with the exceptional end that follows it ("" after the last)."""
    start = 0
    if line_ends.mixed or any(separator in text for separator in _SEPARATORS):
        for match in re.finditer(_ANY, text):
            if is_exception(match[0], line_ends):
                yield text[start : match.start()], match[0]
                start = match.end()
    yield text[start:], ""


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
