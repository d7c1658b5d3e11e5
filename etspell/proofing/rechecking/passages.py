"""A document as a row of short passages, each with what its last check found.

Passages end in white space or punctuation, so no word spans two, and an edit spoils only those that it touches.
The one exception is a run of thousands of letters.
"""

import re
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from etspell.gui.utf16 import Span

_NOT_CHECKED = re.compile(b"[\1\2]")


class Findings(NamedTuple):
    # Start, end, start, end... from the passage's start. Flat, since a text in another language has millions.
    bounds: Sequence[int] = ()
    words: int = 0
    # The markup's state at the start of the lines in which the passage starts and ends.
    entry_state: int = 0
    exit_state: int = 0


class Passages:
    def __init__(self, length: int) -> None:
        self.length = length
        self.word_count = 0
        self.mistake_count = 0
        self._starts = [0]
        self._findings = [Findings()]
        self._stale = bytearray(b"\1")  # for each: 0 if checked, 1 if spoiled, 2 if only doubted

    def __len__(self) -> int:
        return len(self._starts)

    def index_at(self, position: int) -> int:
        return max(0, bisect_right(self._starts, position) - 1)

    def span(self, index: int) -> Span:
        return Span(self._starts[index], self._starts[index + 1] if index + 1 < len(self) else self.length)

    def entry_state(self, index: int) -> int:
        """A guess while the passage before is stale; `record` makes up for a wrong one."""
        return self._findings[index - 1].exit_state if index else 0

    def first_stale(self, start: int, end: int) -> int | None:
        """The first position from `start` to `end` that needs checking."""
        found = _NOT_CHECKED.search(self._stale, self.index_at(start), self.index_at(end) + 1)
        return max(start, self._starts[found.start()]) if found else None

    def mistakes(self, start: int, end: int) -> Iterator[Span]:
        """The known mistakes that overlap or touch the stretch."""
        for index in range(self.index_at(start), self.index_at(end) + 1):
            base, bounds = self._starts[index], self._findings[index].bounds
            for at in range(bisect_left(bounds, start - base) & ~1, len(bounds), 2):
                if base + bounds[at] > end:
                    break
                yield Span(base + bounds[at], base + bounds[at + 1])

    def spoil(self, start: int, end: int) -> None:
        first, last = self.index_at(start), self.index_at(end)
        self._stale[first : last + 1] = b"\1" * (last + 1 - first)

    def doubt(self) -> None:
        """More words are accepted now, so mistakes may have gone, but none has appeared."""
        self._stale = self._stale.replace(b"\0", b"\2")

    def is_only_doubted(self, index: int) -> bool:
        return self._stale[index] == 2

    def confirm(self, index: int) -> None:
        self._stale[index] = 0

    def record(self, index: int, findings: Findings) -> bool:
        """Store a check's result, and say whether it moves any underline."""
        moved = list(findings.bounds) != list(self._findings[index].bounds)
        self._replace(index, index, [findings])
        self._stale[index] = 0
        if index + 1 < len(self) and self._findings[index + 1].entry_state != findings.exit_state:
            self._stale[index + 1] = 1
        return moved

    def cut(self, position: int) -> None:
        """Split the passage around `position`, which follows white space."""
        index = self.index_at(position)
        old, offset = self._findings[index], position - self._starts[index]
        head = _ending_by(old.bounds, offset)
        tail = _starting_from(old.bounds, offset, -offset)
        state = self.entry_state(index)
        self._replace(index, index, [Findings(head, 0, state, state), Findings(tail, 0, state, old.exit_state)])
        self._starts.insert(index + 1, position)

    def edit(self, position: int, removed: int, added: int) -> None:
        """Join the passages that an edit touches. Mistakes outside it keep their underlines until the next check."""
        first, last = self.index_at(position), self.index_at(position + removed)
        head, tail = self._findings[first], self._findings[last]
        head_start, tail_start = self._starts[first], self._starts[last]
        growth = added - removed
        bounds = _ending_by(head.bounds, position - head_start)
        bounds += _starting_from(tail.bounds, position + removed - tail_start, tail_start - head_start + growth)
        self._replace(first, last, [Findings(bounds, head.words, head.entry_state, tail.exit_state)])
        self._starts[first + 1 :] = [start + growth for start in self._starts[last + 1 :]]
        self.length += growth

    def _replace(self, first: int, last: int, new: list[Findings]) -> None:
        for sign, group in ((-1, self._findings[first : last + 1]), (1, new)):
            self.word_count += sign * sum(findings.words for findings in group)
            self.mistake_count += sign * sum(len(findings.bounds) for findings in group) // 2
        self._findings[first : last + 1] = new
        self._stale[first : last + 1] = b"\1" * len(new)


def _ending_by(bounds: Sequence[int], offset: int) -> "array[int]":
    return array("I", bounds[: bisect_right(bounds, offset) & ~1])


def _starting_from(bounds: Sequence[int], offset: int, shift: int) -> "array[int]":
    first = (bisect_left(bounds, offset) + 1) & ~1
    return array("I", [bound + shift for bound in bounds[first:]])
