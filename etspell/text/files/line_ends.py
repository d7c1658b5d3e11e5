"""Which line ends a text has."""

import os
from typing import Final, NamedTuple

NAMES: Final = {"\n": "LF", "\r\n": "CRLF", "\r": "CR"}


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
