r"""What a reader makes of a line: its mask, a string of the same length in which markup is overwritten by its role.

    more <b>thn</b> `x` ten      the line
    more ∅∅∅thn∅∅∅∅ ▯▯▯ ten      its mask, with ∅ for TRANSPARENT and ▯ for PLACEHOLDER

Markup that only stands for a space, as TeX's ~ does, becomes spaces. `etspell.text.prose` reads the mask.
"""

import re
from typing import Final, NamedTuple, TypeAlias

from etspell.text.characters import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT

__all__ = ["PLACEHOLDER", "SENTENCE_BREAK", "TRANSPARENT", "MaskedLine", "Masking", "State", "hidden"]

_SUFFIX: Final = re.compile(r"['’][^\W\d_]++|-(?:th|st|nd|rd)\b|(?:s|es|ed|ing|th|st|nd|rd)\b")

State: TypeAlias = int


class MaskedLine(NamedTuple):
    mask: str
    state: int = 0
    """What the reader must know at the start of the next line. It fits 31 bits, and a document starts with 0."""
    ends_sentence: bool = False
    """Whether the line's end is a sentence's too, as a heading's is."""


def hidden(line: str, state: int = 0) -> MaskedLine:
    """Return the mask of a line that has no prose."""
    return MaskedLine(SENTENCE_BREAK * len(line), state)


class Masking:
    """A line that is being masked from left to right. Reading goes on at `position`."""

    def __init__(self, line: str) -> None:
        self.line = line
        self.position = 0
        self._mask = list(line)

    def mask(self, start: int, end: int, role: str = PLACEHOLDER) -> None:
        """Mask a stretch, and go on after it."""
        self.revise(start, end, role)
        self.position = end

    def mask_to(self, end: int, role: str = PLACEHOLDER) -> None:
        self.mask(self.position, end, role)

    def keep_to(self, end: int) -> None:
        self.position = end

    def revise(self, start: int, end: int, role: str) -> None:
        """Mask something that was passed earlier, such as a bracket that has turned out to open a link."""
        self._mask[start:end] = role * (end - start)

    def reveal(self, start: int, mask: str) -> None:
        """Give a stretch that was masked whole a mask of its own, as the words within a formula have."""
        self._mask[start : start + len(mask)] = mask

    def mask_suffix(self) -> None:
        """An ending on code or a formula is no word: `grep`ing, $n$th, $x$'in."""
        if suffix := _SUFFIX.match(self.line, self.position):
            self.mask_to(suffix.end())

    def result(self) -> str:
        return "".join(self._mask)
