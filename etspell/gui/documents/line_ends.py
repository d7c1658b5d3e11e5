"""The line ends of a text. Qt keeps one kind, so the others have to be remembered."""

import os
import re
from collections.abc import Iterator
from typing import Final, NamedTuple

NAMES: Final = {"\n": "LF", "\r\n": "CRLF", "\r": "CR"}

# Qt also starts a new paragraph at these, and gives them all back as U+2029.
_SEPARATORS: Final = "\u2029\ufdd0\ufdd1"
_ANY: Final = f"\r\n?|[\n{_SEPARATORS}]"


class LineEnds(NamedTuple):
    """`usual` ends every new line. In a `mixed` text the other lines keep the ends that they came with."""

    usual: str = os.linesep
    mixed: bool = False

    @classmethod
    def of(cls, text: str) -> "LineEnds":
        if "\r" not in text:
            return cls("\n") if "\n" in text else cls()
        pairs = text.count("\r\n")
        counts = {"\n": text.count("\n") - pairs, "\r\n": pairs, "\r": text.count("\r") - pairs}
        return cls(max(counts, key=counts.__getitem__), sum(map(bool, counts.values())) > 1)

    @property
    def label(self) -> str:
        return f"Mixed, mostly {NAMES[self.usual]}" if self.mixed else NAMES[self.usual]

    def is_exception(self, ending: str) -> bool:
        return ending != self.usual and (self.mixed or ending not in NAMES)

    def split(self, text: str) -> Iterator[tuple[str, str]]:
        """Yield runs of ordinary lines, each with the exceptional end that follows it ("" after the last)."""
        start = 0
        if self.mixed or any(separator in text for separator in _SEPARATORS):
            for match in re.finditer(_ANY, text):
                if self.is_exception(match[0]):
                    yield text[start : match.start()], match[0]
                    start = match.end()
        yield text[start:], ""


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")
