"""Reads a passage as prose, with enough on either side for the context window of every word in it.

What lies before comes from the passage before, which hands over the markup's state and the end of its prose. What lies
after is read from the text. Markup is read by whole lines, so the many passages of a long line share one reading of it.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Final, NamedTuple

from etspell.proofing.finding import Diagnosis, Flag
from etspell.proofing.index.counts import Tally
from etspell.proofing.index.tables import Portion
from etspell.proofing.rechecking.text import Positions, Text
from etspell.proofing.rechecking.worker import Worker
from etspell.text.characters import TRANSPARENT
from etspell.text.context import WINDOW_CHARACTERS, without_cut_end, without_cut_start
from etspell.text.markup import LOOKAHEAD, mask_line, mask_of_line_end
from etspell.text.markup.masking import MaskedLine, State
from etspell.text.notes import Note
from etspell.text.prose import Prose
from etspell.text.span import Extent, Span
from etspell.text.words import count_words

LOOKAHEAD_UNITS: Final = 2 * LOOKAHEAD  # a character is two units at most
# How far to read beyond a passage, try after try. Where most of the text is markup, the first has too little prose.
REACHES: Final = (320, 1024, 4096)

# A margin holds the window of a finding that starts at the passage's edge, and the finding itself.
_FINDING_CHARACTERS: Final = 96
# Masking a longer line could take more than a few milliseconds, and cannot be paused. It goes to a thread.
_SHORT_CHARACTERS = 4_000
_KEPT_LINES: Final = 2 * (len(REACHES) + 1)


class Handover(NamedTuple):
    """All that a passage's findings owe to the text before it."""

    state: State = 0
    """The markup's, at the start of the line in which the passage starts."""
    prose: str = ""
    notes: tuple[Note, ...] = ()
    """Those on that prose, with their places in it."""


class Excerpt(NamedTuple):
    """A snapshot, which any thread may use. Its prose starts with what was handed over."""

    span: Span
    prose: Prose
    own: Extent
    """Where the passage itself is in the prose."""
    own_source: Extent
    """And where it is in the prose's source."""
    positions: Positions
    entry: Handover
    exit: Handover
    reach: int
    """How many units were read beyond the passage."""

    def span_of(self, flag: Flag) -> Span:
        """Return where a flag is in the front's text."""
        start, end = (index - self.own[0] for index in self.prose.to_source(flag.start, flag.end))
        return Span(self.span.start + self.positions.to_units(start), self.span.start + self.positions.to_units(end))

    def flag_at(self, span: Span, diagnosis: Diagnosis) -> Flag:
        start, end = (self.own[0] + self.positions.to_index(position - self.span.start) for position in span)
        return Flag(self.prose.from_source(start), self.prose.from_source(end), diagnosis)

    def tally(self) -> Tally:
        return Tally(Portion(self.prose, self.own, self.own_source))

    def word_count(self) -> int:
        """A word that began in the passage before was counted there."""
        begun = self.entry.prose[len(without_cut_end(self.entry.prose)) :]
        return count_words(begun + self.prose.text[slice(*self.own)]) - count_words(begun)


class _Line(NamedTuple):
    masked: MaskedLine
    positions: Positions
    prose: Prose
    """It finds the notes on a part of the line."""


class _Masked(NamedTuple):
    """A stretch of any number of lines."""

    mask: str
    notes: list[Note]
    state: State
    """That in which its last line starts."""


_Key = tuple[int, State]  # where a line starts, and the markup's state there


class Excerpts:
    """Serves one text as it is now, in one syntax. Make a new one after any change."""

    def __init__(self, text: Text, syntax: str, window: int = WINDOW_CHARACTERS) -> None:
        """`window` is how many characters the checks may look to either side."""
        self._text = text
        self._margin_characters = window + _FINDING_CHARACTERS
        self._syntax = syntax
        self._lines: dict[_Key, _Line] = {}
        self._reading: tuple[_Key, Worker[_Line]] | None = None

    def read(self, span: Span, entry: Handover, *, at_once: bool = False) -> Excerpt | None:
        """Return None while the markup of a long line is being read, unless the excerpt is wanted `at_once`."""
        source = self._text.read(*span)
        if (masked := self._mask(source, span, entry.state, at_once)) is None:
            return None
        if (margin := self._margin(span.end, masked.state, at_once)) is None:
            return None
        after, masked_after, reach = margin
        before, is_plain = entry.prose, self._syntax == "plain"
        notes = [*entry.notes, *_moved(masked.notes, len(before)), *_moved(masked_after.notes, len(before + source))]
        prose = Prose(before + source + after, None if is_plain else before + masked.mask + masked_after.mask, notes)
        end = prose.from_source(len(before) + len(source))
        first = end - self._margin_characters
        start = end - len(without_cut_start(prose.text[first:end])) if first > 0 else 0
        handover = Handover(masked.state, prose.text[start:end], _notes_to_hand_over(prose, start, end))
        own, own_source = (len(before), end), (len(before), len(before) + len(source))
        return Excerpt(span, prose, own, own_source, self._text.positions(source + after), entry, handover, reach)

    def _margin(self, start: int, state: State, at_once: bool) -> tuple[str, _Masked, int] | None:
        """Return the source that follows a passage, its mask, and how far it was read."""
        for reach in REACHES:
            span = Span(start, self._text.align(start + reach))
            source = self._text.read(*span)
            if (masked := self._mask(source, span, state, at_once)) is None:
                return None
            mask, notes = masked.mask, masked.notes
            if span.end == self._text.length():
                return source, masked, span.end - start
            if len(mask) - mask.count(TRANSPARENT) >= self._margin_characters:
                break
        mask = without_cut_end(mask)
        return source[: len(mask)], _Masked(mask, list(_within(notes, 0, len(mask))), state), span.end - start

    def _mask(self, source: str, span: Span, state: State, at_once: bool) -> _Masked | None:
        if self._syntax == "plain":
            return _Masked(source, [], 0)
        first, *others = source.split("\n")
        if (head := self._part_of_line(span.start, len(first), state, at_once)) is None:
            return None
        if not others:
            return _Masked(head.mask, list(head.notes), state)
        lines, last, positions, index = [head], others.pop(), self._text.positions(source), len(first)
        notes = list(head.notes)
        for line in others:
            start, index = index + 1, index + 1 + len(line)
            following = partial(self.following, span.start + positions.to_units(index))
            lines.append(mask_line(line, self._syntax, lines[-1].state, following))
            notes += _moved(lines[-1].notes, start)
        state = lines[-1].state
        tail = self._part_of_line(span.start + positions.to_units(index + 1), len(last), state, at_once)
        if tail is None:
            return None
        mask = "".join(line.mask + mask_of_line_end(line, "\n") for line in lines) + tail.mask
        return _Masked(mask, [*notes, *_moved(tail.notes, index + 1)], state)

    def _part_of_line(self, start: int, characters: int, state: State, at_once: bool) -> MaskedLine | None:
        span = self._text.line_around(start)
        if (line := self._lines.get((span.start, state)) or self._read_line(span, state, at_once)) is None:
            return None
        index = line.positions.to_index(start - span.start)
        notes = _within(line.prose.notes_on_source(index, index + characters), index, index + characters)
        return line.masked._replace(mask=line.masked.mask[index : index + characters], notes=tuple(notes))

    def _read_line(self, span: Span, state: State, at_once: bool) -> _Line | None:
        key, syntax, positions = (span.start, state), self._syntax, self._text.positions

        def read(source: str, following: Callable[[], str]) -> _Line:
            masked = mask_line(source, syntax, state, following)
            return _Line(masked, positions(source), Prose(source, notes=masked.notes))

        if at_once or span.end - span.start <= _SHORT_CHARACTERS:
            self._keep(key, read(self._text.read(*span), partial(self.following, span.end)))
        elif self._reading is None:
            source, ahead = self._text.read(*span), self.following(span.end)
            self._reading = key, Worker(lambda _cancel: read(source, lambda: ahead))
        elif self._reading[1].is_done():
            (finished, worker), self._reading = self._reading, None
            self._keep(finished, worker.result())
        return self._lines.get(key)

    def _keep(self, key: _Key, line: _Line) -> None:
        self._lines = dict([*self._lines.items(), (key, line)][-_KEPT_LINES:])

    def following(self, position: int) -> str:
        return self._text.read(position, self._text.align(position + LOOKAHEAD_UNITS))[:LOOKAHEAD]


def _moved(notes: Iterable[Note], distance: int) -> Iterator[Note]:
    return (note.moved(distance) for note in notes)


def _within(notes: Iterable[Note], start: int, end: int) -> Iterator[Note]:
    """Cut notes to a stretch, and count their places from its start."""
    for note in notes:
        first, last = max(note.start, start), min(note.end, end)
        if first < last and (first == note.start or not note.role.is_point):
            yield Note(first - start, last - start, note.role, note.value)


def _notes_to_hand_over(prose: Prose, start: int, end: int) -> tuple[Note, ...]:
    """The pieces of a note that was cut are joined again, so that no handover depends on where earlier passages end."""
    stretches = (note for note in prose.notes_on(start, end) if not note.role.is_point)
    in_text = (
        note._replace(start=prose.from_source(note.start), end=prose.from_source(note.end)) for note in stretches
    )
    joined: list[Note] = []
    ending: dict[tuple[int, object, str], int] = {}  # where in the list the note is that ends so
    for note in _within(in_text, start, end):
        place = ending.pop((note.start, note.role, note.value), len(joined))
        joined[place : place + 1] = [joined[place]._replace(end=note.end) if place < len(joined) else note]
        ending[note.end, note.role, note.value] = place
    return tuple(joined)
