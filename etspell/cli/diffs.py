"""Replacements as a unified diff. They say which lines change, so no search is needed, and time is linear."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Final, NamedTuple

from etspell.text.span import Replacement, replaced

_CONTEXT_LINES: Final = 3
_LINE: Final = re.compile(r"[^\n]*\n|[^\n]+")


class _Change(NamedTuple):
    """The lines from `first` up to `last` become `new`."""

    first: int
    last: int
    new: list[str]


def unified_diff(name: str, text: str, replacements: Sequence[Replacement]) -> Iterator[str]:
    if not replacements:
        return
    lines, growth = _LINE.findall(text), 0
    yield from (f"--- {name}\n", f"+++ {name}\n")
    for hunk in _hunks(_changes(lines, replacements)):
        start, end = max(0, hunk[0].first - _CONTEXT_LINES), min(len(lines), hunk[-1].last + _CONTEXT_LINES)
        added = sum(len(new) - (last - first) for first, last, new in hunk)
        yield f"@@ -{start + 1},{end - start} +{start + growth + 1},{end - start + added} @@\n"
        for first, last, new in hunk:
            yield from (*_signed(" ", lines[start:first]), *_signed("-", lines[first:last]), *_signed("+", new))
            start = last
        yield from _signed(" ", lines[start:end])
        growth += added


def _changes(lines: list[str], replacements: Sequence[Replacement]) -> Iterator[_Change]:
    starts = list(accumulate(map(len, lines), initial=0))
    groups: list[tuple[int, int, list[Replacement]]] = []
    for each in replacements:
        first, last = bisect_right(starts, each.start) - 1, bisect_right(starts, each.end - 1)
        together: list[Replacement] = []
        if groups and first < groups[-1][1]:
            first, _, together = groups.pop()
        together.append(Replacement(each.start - starts[first], each.end - starts[first], each.text))
        groups.append((first, last, together))
    for first, last, together in groups:
        yield _Change(first, last, _LINE.findall(replaced("".join(lines[first:last]), together)))


def _hunks(changes: Iterable[_Change]) -> list[list[_Change]]:
    hunks: list[list[_Change]] = []
    for change in changes:
        if not hunks or change.first - hunks[-1][-1].last > 2 * _CONTEXT_LINES:
            hunks.append([])
        hunks[-1].append(change)
    return hunks


def _signed(sign: str, lines: Iterable[str]) -> Iterator[str]:
    for line in lines:
        yield from [sign + line] if line.endswith("\n") else [f"{sign}{line}\n", "\\ No newline at end of file\n"]
