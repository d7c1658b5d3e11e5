"""A line from which stretches are blanked, from left to right."""

import re
from typing import Final

_SUFFIX: Final = re.compile(r"['’][^\W\d_]++|-(?:th|st|nd|rd)\b|(?:s|es|ed|ing|th|st|nd|rd)\b")


class Blanking:
    """`position` is where reading goes on; everything before it is settled."""

    def __init__(self, line: str) -> None:
        self.line = line
        self.position = 0
        self._pieces: list[str] = []

    def blank(self, start: int, end: int) -> None:
        """Keep the text up to `start`, and blank from there to `end`."""
        self._pieces += [self.line[self.position : start], " " * (end - start)]
        self.position = end

    def blank_to(self, end: int) -> None:
        self.blank(self.position, end)

    def keep_to(self, end: int) -> None:
        self.blank(end, end)

    def blank_suffix(self) -> None:
        """An ending on code or a formula is no word: `grep`ing, $n$th, $x$'in."""
        if suffix := _SUFFIX.match(self.line, self.position):
            self.blank_to(suffix.end())

    def result(self) -> str:
        return "".join(self._pieces) + self.line[self.position :]
