"""Keeps a document's mistakes up to date, one short passage at a time and in any order. Knows nothing of Qt."""

import re
from array import array
from collections.abc import Callable, Collection, Generator, Iterator
from functools import partial
from typing import Protocol

from etspell.gui.utf16 import Offsets, Span, unit_length
from etspell.proofing.rechecking.excerpts import MarkedLines
from etspell.proofing.rechecking.passages import Findings, Passages
from etspell.text.markup import LOOKAHEAD, prose_of_line
from etspell.text.words import Misspelling, count_words

# Short enough that a passage of nothing but mistakes is checked in a few milliseconds.
PASSAGE_LENGTH = 600

_LOOKAHEAD_UNITS = 2 * LOOKAHEAD
# So far to look, stretch after stretch, and where a passage may end there. Only Japanese or a row of data goes on
# for long without white space, and the last resort, far beyond the length of any word, is to cut anywhere.
_CUTS = (
    (64, (r"\s",)),
    (256, (r"\s",)),
    (1024, (r"\s", "[,;|。、，；]")),
    (1024, (r"\s", "[,;|。、，；]", "[-+/.:!?]", r"\Z")),
)
_FURTHEST_CUT = sum(reach + 2 for reach, _ in _CUTS)  # an emoji at either end adds a unit


class Text(Protocol):
    """A document, with positions in UTF-16 units and every line end read as one line feed."""

    def length(self) -> int: ...
    def read(self, start: int, end: int) -> str: ...
    def line_around(self, position: int) -> Span: ...
    def align(self, position: int) -> int: ...
    def ignored_spans(self) -> Collection[Span]: ...


class Judge(Protocol):
    def check(self, word: str) -> bool: ...
    def misspellings(self, text: str) -> list[Misspelling]: ...


class Proofreader:
    def __init__(self, text: Text, moved: Callable[[Span], object], passage_length: int = PASSAGE_LENGTH) -> None:
        """`moved` hears of each passage whose underlines a check has changed."""
        self.passages = Passages(text.length())
        self._text = text
        self._moved = moved
        self._passage_length = passage_length
        self._judge: Judge | None = None
        self._syntax = "plain"
        self._lines = MarkedLines()

    @property
    def settled(self) -> bool:
        return self.next_position(Span(0, 0)) is None

    def configure(self, judge: Judge | None, syntax: str) -> None:
        """Check everything again. With no judge, words are only counted."""
        if syntax != self._syntax:
            self._lines.forget()
        self._judge, self._syntax = judge, syntax
        self.passages.spoil(0, self.passages.length)

    def edited(self, position: int, removed: int, added: int) -> None:
        self._lines.forget()
        self.passages.edit(position, removed, added)
        if self._syntax != "plain":
            # One backtick can change the meaning of its whole line, and close what an earlier line opened.
            first = self._text.line_around(max(0, position - _LOOKAHEAD_UNITS))
            self.passages.spoil(first.start, self._text.line_around(position + added).end)

    def next_position(self, visible: Span) -> int | None:
        """Where to check next: what is on the screen, then the rest from the top."""
        position = self.passages.first_stale(*visible)
        return self.passages.first_stale(0, self.passages.length) if position is None else position

    def check(self, position: int) -> None:
        """Check the passage at `position`. It stays stale while the markup of a long line is being read."""
        if self._still_holds(index := self.passages.index_at(position)):
            self.passages.confirm(index)
            return
        index = self._carve(position)
        span, entry_state = self.passages.span(index), self.passages.entry_state(index)
        text = self._text.read(*span)
        if (reading := (text, 0) if self._syntax == "plain" else self._prose(text, span, entry_state)) is None:
            return
        prose, exit_state = reading
        findings = Findings(self._bounds(text, prose, span.start), count_words(prose), entry_state, exit_state)
        if self.passages.record(index, findings):
            self._moved(span)

    def settle(self) -> Iterator[None]:
        """Check whatever is stale, pausing after each passage."""
        while (position := self.next_position(Span(0, 0))) is not None:
            self.check(position)
            yield

    def _still_holds(self, index: int) -> bool:
        """After a word was added, asking about the known mistakes is far quicker than a check."""
        if self._judge is None or not self.passages.is_only_doubted(index):
            return False
        span = self.passages.span(index)
        return not any(self._judge.check(self._text.read(*each)) for each in self.passages.mistakes(*span))

    def _carve(self, position: int) -> int:
        """Cut a passage of the usual length out of a long one, such as a whole file that was just opened."""
        start, end = self.passages.span(self.passages.index_at(position))
        # Without white space the first cut may land beyond the position. The second cannot.
        for back in (self._passage_length // 2, _FURTHEST_CUT):
            if position - start > back + self._passage_length // 2:
                self._cut_after(position - back, end)
                start, end = self.passages.span(self.passages.index_at(position))
        if end - start > 2 * self._passage_length:
            self._cut_after(max(position, start + self._passage_length), end)
        return self.passages.index_at(position)

    def _cut_after(self, position: int, end: int) -> None:
        position = self._text.align(position)
        for reach, places in _CUTS:
            stop = self._text.align(min(position + reach, end))
            window = self._text.read(position, stop)
            if found := next(filter(None, (re.search(place, window) for place in places)), None):
                cut = position + unit_length(window[: found.end()])
                if cut < end:
                    self.passages.cut(cut)
                return
            position = stop

    def _prose(self, text: str, span: Span, state: int) -> tuple[str, int] | None:
        """The passage without its markup, and the state in which its last line starts."""
        first, *others = text.split("\n")
        if (head := self._part_of_line(span.start, len(first), state)) is None:
            return None
        if not others:
            return head[0], state
        pieces, state, last = [head[0]], head[1], others.pop()
        end = span.start + unit_length(first)
        for line in others:
            end += 1 + unit_length(line)
            piece, state = prose_of_line(line, self._syntax, state, partial(self._following, end))
            pieces.append(piece)
        tail = self._part_of_line(span.end - unit_length(last), len(last), state)
        return tail and ("\n".join([*pieces, tail[0]]), state)

    def _part_of_line(self, start: int, characters: int, state: int) -> tuple[str, int] | None:
        span = self._text.line_around(start)
        key = (span.start, state)
        if self._lines.wants(key):
            self._lines.read(key, self._text.read(*span), self._syntax, partial(self._following, span.end))
        if (line := self._lines.get(key)) is None:
            return None
        index = line.offsets.to_index(start - span.start)
        return line.prose[index : index + characters], line.exit_state

    def _following(self, position: int) -> str:
        return self._text.read(position, self._text.align(position + _LOOKAHEAD_UNITS))[:LOOKAHEAD]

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
            while self.passages.first_stale(at, at) is not None:
                self.check(at)
                yield
            start, end = self.passages.span(self.passages.index_at(at))
            found = [span for span in self.passages.mistakes(start, end - 1) if (span.start < position) == backwards]
            if found:
                return found[-1 if backwards else 0]
            at = start - 1 if backwards else max(end, at + 1)
            yield
        return None
