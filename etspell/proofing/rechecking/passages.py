"""A text as a row of short passages, each with what its last check found and whether that is stale."""

from array import array
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from etspell.proofing.finding import Diagnosis, Kind
from etspell.proofing.rechecking.excerpts import REACHES, Handover
from etspell.proofing.rechecking.live_index import Share
from etspell.text.span import Span


class Mark(NamedTuple):
    """As much of a finding as is kept between checks: enough to draw it and count it."""

    span: Span
    diagnosis: Diagnosis


class Result(NamedTuple):
    """A passage owns the marks that start in it. Its last may end in the next."""

    # Start, end, start, end... from the passage's start. Flat, since a text in another language has millions.
    bounds: Sequence[int] = ()
    diagnoses: tuple[Diagnosis, ...] = ()
    words: int = 0
    entry: Handover = Handover()
    exit: Handover = Handover()
    reach: int = 0
    shares: tuple[Share, ...] = ()
    """In the document index. A passage that an edit has joined has those of its parts, until it is checked."""
    has_unchecked: bool = False
    """Whether some of it is in a language or a script that is not on."""


class Passages:
    def __init__(self, length: int) -> None:
        self.length = length
        self.word_count = 0
        self.with_unchecked = 0  # how many passages hold text that could not be checked
        self.counts: Counter[Kind] = Counter()
        self._starts = [0]
        self._results = [Result()]
        self._stale = bytearray([True])
        self._shallow = bytearray([True])  # not yet read by the deep check

    def __len__(self) -> int:
        return len(self._starts)

    def index_at(self, position: int) -> int:
        return max(0, bisect_right(self._starts, position) - 1)

    def span(self, index: int) -> Span:
        return Span(self._starts[index], self._starts[index + 1] if index + 1 < len(self) else self.length)

    def entry(self, index: int) -> Handover:
        """A guess while the passage before is stale; `record` makes up for a wrong one."""
        return self._results[index - 1].exit if index else Handover()

    def first_stale(self, start: int, end: int) -> int | None:
        """The first position from `start` to `end` that needs checking."""
        index = self._stale.find(True, self.index_at(start), self.index_at(end) + 1)
        return max(start, self._starts[index]) if index >= 0 else None

    def first_shallow(self, start: int, end: int) -> int | None:
        """The first position from `start` to `end` that the deep check has not been to."""
        index = self._shallow.find(True, self.index_at(start), self.index_at(end) + 1)
        return max(start, self._starts[index]) if index >= 0 else None

    @property
    def deep_share(self) -> float:
        return self._shallow.count(False) / len(self)

    def make_shallow(self) -> None:
        self._shallow = bytearray([True]) * len(self)

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        """The known marks that overlap or touch the stretch."""
        for index in range(self._first_reaching(start), self.index_at(end) + 1):
            base, (bounds, diagnoses, *_) = self._starts[index], self._results[index]
            for at in range(bisect_left(bounds, start - base) & ~1, len(bounds), 2):
                if base + bounds[at] > end:
                    break
                yield Mark(Span(base + bounds[at], base + bounds[at + 1]), diagnoses[at // 2])

    def own_marks(self, index: int) -> list[Mark]:
        start, end = self.span(index)
        return [mark for mark in self.marks(start, end) if start <= mark.span.start < end]

    def invalidate(self, start: int, end: int) -> None:
        """The stretch has changed, and so may the findings of any passage that has read into it."""
        first, last = self.index_at(start), self.index_at(end)
        self._stale[first : last + 1] = bytes([True]) * (last + 1 - first)
        for index in range(self.index_at(start - REACHES[-1] - 2), first):
            if self._starts[index + 1] + self._results[index].reach >= start:
                self._stale[index] = True

    def invalidate_where(self, is_affected: Callable[[Share], bool]) -> None:
        for index, result in enumerate(self._results):
            if any(map(is_affected, result.shares)):
                self._stale[index] = True

    def swap_share(self, index: int, share: Share) -> tuple[Share, ...]:
        """Give a passage its new share, and return those that it had. Its marks stay, and so does its being stale."""
        old = self._results[index]
        self._results[index] = old._replace(shares=(share,))
        return old.shares

    def record(self, index: int, result: Result, *, is_deep: bool = False) -> Span | None:
        """Store a check's result, and return the stretch in which it changes any mark."""
        old, (start, end) = self._results[index], self.span(index)
        self._replace(index, index, [result])
        self._stale[index], self._shallow[index] = False, not is_deep
        if index + 1 < len(self) and self._results[index + 1].entry != result.exit:
            self._stale[index + 1] = True
        if (list(old.bounds), old.diagnoses) == (list(result.bounds), result.diagnoses):
            return None
        return Span(start, max([end, *(start + bound for bound in (*old.bounds[-1:], *result.bounds[-1:]))]))

    def cut(self, position: int) -> None:
        """Split the passage around `position` into two stale ones."""
        index = self.index_at(position)
        old, offset = self._results[index], position - self._starts[index]
        guess = Handover(self.entry(index).state)
        head = Result(*_ending_by(old, offset), entry=guess, exit=guess, shares=old.shares)
        tail = Result(*_starting_from(old, offset, -offset), entry=guess, exit=old.exit)
        self._replace(index, index, [head, tail])
        self._starts.insert(index + 1, position)

    def edit(self, position: int, removed: int, added: int) -> None:
        """Join the passages that an edit touches. Marks outside it stay until the next check, so none flickers."""
        self.invalidate(position, position)
        first, last = self._first_reaching(position + 1), self.index_at(position + removed)
        first = min(first, self.index_at(position))
        head, tail = self._results[first], self._results[last]
        head_start, tail_start = self._starts[first], self._starts[last]
        growth = added - removed
        before = _ending_by(head, position - head_start)
        after = _starting_from(tail, position + removed - tail_start, tail_start - head_start + growth)
        shares = tuple(share for result in self._results[first : last + 1] for share in result.shares)
        bounds, diagnoses = before[0] + after[0], before[1] + after[1]
        joined = Result(bounds, diagnoses, head.words, head.entry, tail.exit, shares=shares)
        joined = joined._replace(has_unchecked=head.has_unchecked or tail.has_unchecked)
        self._replace(first, last, [joined])
        self._starts[first + 1 :] = [start + growth for start in self._starts[last + 1 :]]
        self.length += growth

    def _first_reaching(self, position: int) -> int:
        """The passage at a position, or an earlier one whose last mark goes on as far as that."""
        index = self.index_at(position)
        for earlier in range(index - 1, self.index_at(position - REACHES[-1]) - 1, -1):
            if bounds := self._results[earlier].bounds:
                return earlier if self._starts[earlier] + bounds[-1] >= position else index
        return index

    def _replace(self, first: int, last: int, new: list[Result]) -> None:
        for sign, group in ((-1, self._results[first : last + 1]), (1, new)):
            self.word_count += sign * sum(result.words for result in group)
            self.with_unchecked += sign * sum(result.has_unchecked for result in group)
            diagnoses = chain.from_iterable(result.diagnoses for result in group)
            for kind, count in Counter(map(attrgetter("kind"), diagnoses)).items():
                self.counts[kind] += sign * count
        self._results[first : last + 1] = new
        self._stale[first : last + 1] = bytes([True]) * len(new)
        self._shallow[first + 1 : last + 1] = bytes([True]) * (len(new) - 1)


def _ending_by(result: Result, offset: int) -> "tuple[array[int], tuple[Diagnosis, ...]]":
    count = bisect_right(result.bounds, offset) // 2
    return array("I", result.bounds[: 2 * count]), result.diagnoses[:count]


def _starting_from(result: Result, offset: int, shift: int) -> "tuple[array[int], tuple[Diagnosis, ...]]":
    # A mark may start just where the one before it ends, so only the starts are searched.
    first = bisect_left(range(len(result.diagnoses)), offset, key=lambda number: result.bounds[2 * number])
    return array("I", [bound + shift for bound in result.bounds[2 * first :]]), result.diagnoses[first:]
