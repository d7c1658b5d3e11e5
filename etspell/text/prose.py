"""A text with its markup set aside, and the way back to the source.

A reader masks the markup without changing the text's length. Transparent markup is then left out, so that the prose of
`**R**ecieve it` is `Recieve it`. Its first word, from 0 to 7, leads back to `R**ecieve`, from 2 to 11 in the source.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate
from operator import attrgetter
from typing import Final, NamedTuple

from etspell.text.characters import TRANSPARENT
from etspell.text.notes import Note
from etspell.text.respelling import Written
from etspell.text.span import Extent

_LEFT_OUT: Final = re.compile(f"{TRANSPARENT}+")


class _Omissions(NamedTuple):
    """For each run of transparent markup, its place in the prose; and how much is left out before each, and in all."""

    places: list[int]
    totals: list[int]


class Prose:
    def __init__(self, source: str, mask: str | None = None, notes: Iterable[Note] = ()) -> None:
        self.source = source
        self.notes = sorted(notes, key=lambda note: (note.start, -note.end))
        self.mask = source if mask is None else mask
        self.text = source if mask is None else mask.replace(TRANSPARENT, "")

    def to_source(self, start: int, end: int) -> Extent:
        """Return where a stretch of the prose is written, without the markup at its edges."""
        if len(self.text) == len(self.source):
            return start, end
        places, totals = self._omissions
        return start + totals[bisect_right(places, start)], end + totals[bisect_left(places, end)]

    def written(self, start: int, end: int) -> Written:
        start, end = self.to_source(start, end)
        return Written(self.source[start:end], self.mask[start:end])

    def notes_on(self, start: int, end: int) -> list[Note]:
        """Return the notes that overlap a stretch of the prose. Of two that nest, the inner comes last."""
        if not self.notes:
            return []
        return self.notes_on_source(*self.to_source(start, end))

    def notes_on_source(self, start: int, end: int) -> list[Note]:
        """The same for a stretch of the source."""
        first = bisect_right(self._furthest_ends, start)
        last = bisect_left(self.notes, end, key=attrgetter("start"))
        return [note for note in self.notes[first:last] if start < note.end]

    def from_source(self, index: int) -> int:
        """Return where a place in the source is in the prose. It takes time in proportion to `index`."""
        return index if len(self.text) == len(self.source) else index - self.mask.count(TRANSPARENT, 0, index)

    @cached_property
    def _furthest_ends(self) -> list[int]:
        """For each note, how far it and those before it reach."""
        return list(accumulate((note.end for note in self.notes), max))

    @cached_property
    def _omissions(self) -> _Omissions:
        runs = [run.span() for run in _LEFT_OUT.finditer(self.mask)]
        totals = list(accumulate((end - start for start, end in runs), initial=0))
        return _Omissions([start - total for (start, _), total in zip(runs, totals, strict=False)], totals)
