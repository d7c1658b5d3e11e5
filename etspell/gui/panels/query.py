"""Finding text in a document, a short stretch at a time. Knows nothing of Qt."""

import re
from collections.abc import Generator, Iterator

from etspell.gui.utf16 import Offsets
from etspell.proofing.rechecking.text import Text
from etspell.text.span import Span

_STRETCH_UNITS = 10_000
# A decomposed accent is part of its word.
_WORD_CHARACTER = r"[\w\u0300-\u036f]"


class Query:
    def __init__(self, sought: str, *, match_case: bool = False, whole_words: bool = False) -> None:
        pattern = re.escape(sought).replace(r"\ ", "[ \u00a0\u202f]")
        if whole_words:
            pattern = f"(?<!{_WORD_CHARACTER}){pattern}(?!{_WORD_CHARACTER})"
        self._pattern = re.compile(pattern, 0 if match_case else re.IGNORECASE)
        self._reach = 2 * len(sought) + 2

    def within(self, text: Text, start: int, end: int) -> list[Span]:
        """The matches that start from `start` and before `end`."""
        base = text.align(start - self._reach)
        stretch = text.read(base, text.align(end + self._reach))
        offsets = Offsets(stretch)
        found = self._pattern.finditer(stretch, offsets.to_index(text.align(start) - base))
        spans = (Span(base + offsets.to_units(match.start()), base + offsets.to_units(match.end())) for match in found)
        return [span for span in spans if span.start < end]

    def batches(self, text: Text, start: int = 0) -> Iterator[list[Span]]:
        """All matches from `start` on, none overlapping another."""
        while start < text.length():
            found = self.within(text, start, start + _STRETCH_UNITS)
            start = max(start + _STRETCH_UNITS, found[-1].end if found else 0)
            yield found

    def count(self, text: Text, selected: Span) -> Generator[None, None, tuple[int, int]]:
        """Return which match is the selected one, from 1 or else 0, and how many there are."""
        number = total = 0
        for found in self.batches(text):
            number = total + found.index(selected) + 1 if selected in found else number
            total += len(found)
            yield
        return number, total

    def nearest(self, text: Text, position: int, *, backwards: bool) -> Generator[None, None, Span | None]:
        """The first match from `position` on, or the last before it, going round the end if need be."""
        for start in (position, text.length() if backwards else 0):
            for found in self._batches_before(text, start) if backwards else self.batches(text, start):
                if found:
                    return found[-1 if backwards else 0]
                yield
        return None

    def _batches_before(self, text: Text, position: int) -> Iterator[list[Span]]:
        for end in range(position, 0, -_STRETCH_UNITS):
            yield self.within(text, max(0, end - _STRETCH_UNITS), end)
