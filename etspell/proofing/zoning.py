"""Shares a text out among the judges of its zones, which are marked as another language or as not to be proofread.

Each language reads whole sentences, and keeps the flags that start in its own stretches. In `She said [guten Tga] to
me`, with the brackets around a German zone, English rejects `guten` and `Tga`, and German most of the rest. Only
German's flag on `Tga` starts where its language holds, so only that one stays.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import Generic, TypeVar

from etspell.proofing.finding import Flag
from etspell.text.span import Extent

Judge = TypeVar("Judge")


class Zoning(Generic[Judge]):
    """Says who judges each place: its zone's proofreader or checker, or the `default` outside all zones."""

    def __init__(self, default: Judge, zones: Sequence[tuple[int, int, Judge | None]]) -> None:
        self._default = default
        self._zones = [zone for zone in zones if zone[0] < zone[1]]

    def judges(self, start: int, end: int) -> list[Judge | None]:
        """Return those of a stretch, each once and in the order of their first places."""
        first = bisect_right(self._zones, start, key=itemgetter(1))
        judges: list[Judge | None] = []
        for zone_start, zone_end, judge in self._zones[first : bisect_left(self._zones, end, first, key=itemgetter(0))]:
            judges += (self._default, judge) if start < zone_start else (judge,)
            start = zone_end
        return list(dict.fromkeys([*judges, self._default] if start < end or not judges else judges))

    def flags(
        self, prose: str, span: Extent, flags_of: Callable[[Judge], Iterable[Flag]], place: Callable[[Flag], Extent]
    ) -> list[tuple[Flag, Judge]]:
        """Return the flags that count within `span`, in order. `place` says where a flag is among the zones."""
        kept = [
            (flag, judge)
            for judge in self.judges(*span)
            if judge is not None
            for flag in flags_of(judge)
            if _counts(judge, self.judges(*place(flag)), prose[flag.start : flag.end])
        ]
        apart: list[tuple[Flag, Judge]] = []
        for flag, judge in sorted(kept, key=lambda each: each[0].start):
            if not apart or apart[-1][0].end <= flag.start:
                apart.append((flag, judge))
        return apart


def _counts(judge: Judge, judges: Sequence[Judge | None], flagged: str) -> bool:
    """One word belongs to the language in which it starts. A flag on several needs them all in one language."""
    return judges[0] is judge and None not in judges and (len(judges) == 1 or len(flagged.split()) == 1)
