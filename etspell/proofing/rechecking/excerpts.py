"""Reads a passage as prose, with enough on either side for the context window of every word in it.

What lies before comes from the passage before, which hands over the markup's state and the end of its prose. What lies
after is read from the text. Markup is read by whole lines, so the many passages of a long line share one reading of it.
"""

from collections.abc import Callable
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
from etspell.text.markup.masking import MaskedLine
from etspell.text.prose import Prose
from etspell.text.span import Extent, Span
from etspell.text.words import count_words

LOOKAHEAD_UNITS: Final = 2 * LOOKAHEAD  # a character is two units at most
# How far to read beyond a passage, try after try. Where most of the text is markup, the first has too little prose.
REACHES: Final = (320, 1024, 4096)

# The window of a finding that starts at the passage's edge, and room for the finding itself.
_MARGIN_CHARACTERS: Final = WINDOW_CHARACTERS + 96
# Masking a longer line could take more than a few milliseconds, and cannot be paused. It goes to a thread.
_SHORT_CHARACTERS = 4_000
_KEPT_LINES: Final = 2 * (len(REACHES) + 1)


class Handover(NamedTuple):
    """All that a passage's findings owe to the text before it."""

    state: int = 0
    """The markup's, at the start of the line in which the passage starts."""
    prose: str = ""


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


_Key = tuple[int, int]  # where a line starts, and the markup's state there


class Excerpts:
    """Serves one text as it is now, in one syntax. Make a new one after any change."""

    def __init__(self, text: Text, syntax: str) -> None:
        self._text = text
        self._syntax = syntax
        self._lines: dict[_Key, _Line] = {}
        self._reading: tuple[_Key, Worker[_Line]] | None = None

    def read(self, span: Span, entry: Handover, *, at_once: bool = False) -> Excerpt | None:
        """Return None while the markup of a long line is being read, unless the excerpt is wanted `at_once`."""
        source = self._text.read(*span)
        if (masked := self._mask(source, span, entry.state, at_once)) is None:
            return None
        mask, state = masked
        if (margin := self._margin(span.end, state, at_once)) is None:
            return None
        after, after_mask, reach = margin
        before, is_plain = entry.prose, self._syntax == "plain"
        prose = Prose(before + source + after, None if is_plain else before + mask + after_mask)
        end = prose.from_source(len(before) + len(source))
        tail = without_cut_start(prose.text[end - _MARGIN_CHARACTERS : end]) if end > _MARGIN_CHARACTERS else None
        handover = Handover(state, prose.text[:end] if tail is None else tail)
        own, own_source = (len(before), end), (len(before), len(before) + len(source))
        return Excerpt(span, prose, own, own_source, self._text.positions(source + after), entry, handover, reach)

    def _margin(self, start: int, state: int, at_once: bool) -> tuple[str, str, int] | None:
        """Return the source that follows a passage, its mask, and how far it was read."""
        for reach in REACHES:
            span = Span(start, self._text.align(start + reach))
            source = self._text.read(*span)
            if (masked := self._mask(source, span, state, at_once)) is None:
                return None
            mask = masked[0]
            if span.end == self._text.length():
                return source, mask, span.end - start
            if len(mask) - mask.count(TRANSPARENT) >= _MARGIN_CHARACTERS:
                break
        mask = without_cut_end(mask)
        return source[: len(mask)], mask, span.end - start

    def _mask(self, source: str, span: Span, state: int, at_once: bool) -> tuple[str, int] | None:
        """Return the mask of a stretch, and the state in which its last line starts."""
        if self._syntax == "plain":
            return source, 0
        first, *others = source.split("\n")
        if (head := self._part_of_line(span.start, len(first), state, at_once)) is None:
            return None
        if not others:
            return head.mask, state
        lines, last, positions, index = [head], others.pop(), self._text.positions(source), len(first)
        for line in others:
            index += 1 + len(line)
            following = partial(self.following, span.start + positions.to_units(index))
            lines.append(mask_line(line, self._syntax, lines[-1].state, following))
        state = lines[-1].state
        tail = self._part_of_line(span.start + positions.to_units(index + 1), len(last), state, at_once)
        return tail and ("".join(line.mask + mask_of_line_end(line, "\n") for line in lines) + tail.mask, state)

    def _part_of_line(self, start: int, characters: int, state: int, at_once: bool) -> MaskedLine | None:
        span = self._text.line_around(start)
        if (line := self._lines.get((span.start, state)) or self._read_line(span, state, at_once)) is None:
            return None
        index = line.positions.to_index(start - span.start)
        return line.masked._replace(mask=line.masked.mask[index : index + characters])

    def _read_line(self, span: Span, state: int, at_once: bool) -> _Line | None:
        key, syntax, positions = (span.start, state), self._syntax, self._text.positions

        def read(source: str, following: Callable[[], str]) -> _Line:
            return _Line(mask_line(source, syntax, state, following), positions(source))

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
