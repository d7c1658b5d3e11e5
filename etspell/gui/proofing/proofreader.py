"""Keeps a document's mistakes up to date, one short passage at a time and in any order. Knows nothing of Qt."""

import re
from array import array
from collections.abc import Callable, Collection, Generator, Iterator
from typing import NamedTuple, Protocol

from etspell.gui.proofing.passages import Findings, Passages
from etspell.gui.utf16 import Offsets, Span, unit_length
from etspell.text.markup import prose_of_line
from etspell.text.words import Misspelling, count_words

# Short enough that a passage of nothing but mistakes is checked in a few milliseconds.
PASSAGE_LENGTH = 600

_WHITE_SPACE = re.compile("[ \n\t\u2028\u3000]")


class Text(Protocol):
    """A document, with positions in UTF-16 units and every line end read as one line feed."""

    def length(self) -> int: ...
    def read(self, start: int, end: int) -> str: ...
    def line_around(self, position: int) -> Span: ...
    def align(self, position: int) -> int: ...
    def ignored_spans(self) -> Collection[Span]: ...


class Judge(Protocol):
    def misspellings(self, text: str) -> list[Misspelling]: ...


class _Line(NamedTuple):
    span: Span
    entry_state: int
    exit_state: int
    prose: str
    offsets: Offsets


class Proofreader:
    def __init__(self, text: Text, moved: Callable[[Span], object], passage_length: int = PASSAGE_LENGTH) -> None:
        """`moved` hears of each passage whose underlines a check has changed."""
        self.passages = Passages(text.length())
        self._text = text
        self._moved = moved
        self._passage_length = passage_length
        self._judge: Judge | None = None
        self._syntax = "plain"
        self._line: _Line | None = None

    @property
    def settled(self) -> bool:
        return self.next_position(Span(0, 0)) is None

    def configure(self, judge: Judge | None, syntax: str) -> None:
        """Check everything again. With no judge, words are only counted."""
        self._judge, self._syntax, self._line = judge, syntax, None
        self.passages.spoil(0, self.passages.length)

    def edited(self, position: int, removed: int, added: int) -> None:
        self._line = None
        self.passages.edit(position, removed, added)
        if self._syntax != "plain":
            # One backtick or dollar sign can change the meaning of its whole line.
            self.passages.spoil(self._text.line_around(position).start, self._text.line_around(position + added).end)

    def next_position(self, visible: Span) -> int | None:
        """Where to check next: what is on the screen, then the rest from the top."""
        position = self.passages.first_stale(*visible)
        return self.passages.first_stale(0, self.passages.length) if position is None else position

    def check(self, position: int) -> None:
        """Check the passage at `position`."""
        index = self._carve(position)
        span, entry_state = self.passages.span(index), self.passages.entry_state(index)
        text = self._text.read(*span)
        prose, exit_state = (text, 0) if self._syntax == "plain" else self._prose(text, span, entry_state)
        findings = Findings(self._bounds(text, prose, span.start), count_words(prose), entry_state, exit_state)
        if self.passages.record(index, findings):
            self._moved(span)

    def settle(self) -> Iterator[None]:
        """Check whatever is stale, pausing after each passage."""
        while (position := self.next_position(Span(0, 0))) is not None:
            self.check(position)
            yield

    def _carve(self, position: int) -> int:
        """Cut a passage of the usual length out of a long one, such as a whole file that was just opened."""
        start, end = self.passages.span(self.passages.index_at(position))
        if position - start > self._passage_length:
            self._cut_after(position - self._passage_length // 2, end)
            start, end = self.passages.span(self.passages.index_at(position))
        if end - start > 2 * self._passage_length:
            self._cut_after(max(position, start + self._passage_length), end)
        return self.passages.index_at(position)

    def _cut_after(self, position: int, end: int) -> None:
        position, reach = self._text.align(position), 64
        while position < end:
            stop = self._text.align(min(position + reach, end))
            window = self._text.read(position, stop)
            if found := _WHITE_SPACE.search(window):
                cut = position + unit_length(window[: found.end()])
                if cut < end:
                    self.passages.cut(cut)
                return
            position, reach = stop, reach * 4

    def _prose(self, text: str, span: Span, state: int) -> tuple[str, int]:
        first, *others = text.split("\n")
        piece, next_state = self._part_of_line(span.start, len(first), state)
        if not others:
            return piece, state
        pieces, last = [piece], others.pop()
        for line in others:
            piece, next_state = prose_of_line(line, self._syntax, next_state)
            pieces.append(piece)
        pieces.append(self._part_of_line(span.end - unit_length(last), len(last), next_state)[0])
        return "\n".join(pieces), next_state

    def _part_of_line(self, start: int, characters: int, state: int) -> tuple[str, int]:
        """Markup is read by whole lines, so the many passages of a long line share one reading."""
        line = self._line
        if line is None or line.entry_state != state or not line.span.start <= start <= line.span.end:
            span = self._text.line_around(start)
            text = self._text.read(*span)
            prose, exit_state = prose_of_line(text, self._syntax, state)
            line = self._line = _Line(span, state, exit_state, prose, Offsets(text))
        index = line.offsets.to_index(start - line.span.start)
        return line.prose[index : index + characters], line.exit_state

    def _bounds(self, text: str, prose: str, base: int) -> "array[int] | tuple[()]":
        found = self._judge.misspellings(prose) if self._judge else []
        if not found:
            return ()
        offsets, ignored, bounds = Offsets(text), self._text.ignored_spans(), array("I")
        for mistake in found:
            start, end = offsets.to_units(mistake.start), offsets.to_units(mistake.end)
            if (base + start, base + end) not in ignored:
                bounds.extend((start, end))
        return bounds

    def nearest_mistake(self, position: int, *, backwards: bool) -> Generator[None, None, Span | None]:
        """The first mistake that starts at or after `position`, or the last that starts before it."""
        at = position
        while 0 <= at <= self.passages.length:
            if self.passages.first_stale(at, at) is not None:
                self.check(at)
            start, end = self.passages.span(self.passages.index_at(at))
            found = [span for span in self.passages.mistakes(start, end - 1) if (span.start < position) == backwards]
            if found:
                return found[-1 if backwards else 0]
            at = start - 1 if backwards else max(end, at + 1)
            yield
        return None
