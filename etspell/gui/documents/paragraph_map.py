"""Finds an office document's paragraphs by the buffer's positions, and reads their text. Knows nothing of Qt.

A paragraph is not always one of Qt's blocks, since the cells of a table's row share a line.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate

from etspell.gui.utf16 import Offsets, unit_length
from etspell.text.markup import UNREAD
from etspell.text.office import lists, views
from etspell.text.office.history import Splice
from etspell.text.office.model import Paragraph, Run, layout_of
from etspell.text.span import Span


class ParagraphMap:
    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        """Whoever changes `paragraphs` must call `follow`."""
        self.paragraphs = paragraphs
        self._shown = list(map(views.shown, paragraphs))
        self._lengths = list(map(unit_length, self._shown))
        self._proofread: list[str | None] = [None] * len(paragraphs)
        self._starts = [0]  # as far as they are known
        self._labels: list[str] | None = None

    def follow(self, splice: Splice) -> None:
        where = slice(splice.first, splice.first + len(splice.old))
        self._shown[where] = shown = list(map(views.shown, splice.new))
        self._lengths[where] = map(unit_length, shown)
        self._proofread[where] = [None] * len(shown)
        del self._starts[splice.first + 1 :]
        if [each[-1] for each in splice.old] != [each[-1] for each in splice.new]:
            self._labels = None

    def length(self) -> int:
        return max(0, self.start_of(len(self.paragraphs)) - 1)

    def text(self) -> str:
        return "".join(self._shown)[:-1]

    def start_of(self, number: int) -> int:
        if number >= len(self._starts):
            self._find_starts()
        return self._starts[number]

    def number_at(self, position: int) -> int:
        if position >= self._starts[-1]:
            self._find_starts()
        return max(0, min(bisect_right(self._starts, position), len(self.paragraphs)) - 1)

    def locate(self, span: Span) -> tuple[int, int, int, int]:
        """Return the slice of paragraphs that a stretch touches, and its offsets in their shown text."""
        first, last = self.number_at(span.start), self.number_at(span.end) + 1
        base, offsets = self.start_of(first), Offsets("".join(self._shown[first:last]))
        return first, last, offsets.to_index(span.start - base), offsets.to_index(span.end - base)

    def run_at(self, position: int) -> Run | None:
        """Return the run of the character after a position."""
        return self._find_run(position)[0]

    def past_unread(self, position: int, *, backwards: bool) -> int:
        """Step over deleted text and the marks of comments."""
        while position - backwards >= 0:
            run, span = self._find_run(position - backwards)
            if run is None or run.is_live or span.end > self.length():
                break
            position = span.start if backwards else span.end
        return position

    def label(self, number: int) -> str:
        """A paragraph's bullet, or its number as an item, a note or a comment."""
        if self._labels is None:
            self._labels = list(lists.labels(layout_of(each).item for each in self.paragraphs))
        return layout_of(self.paragraphs[number]).label or self._labels[number]

    def shown(self, start: int, end: int) -> str:
        return self._read(start, end, self._shown.__getitem__)

    def live(self, start: int, end: int) -> str:
        """The shown text, with a blank for each character that is no part of the finished document."""
        return self._read(start, end, self._live)

    def proofread(self, start: int, end: int) -> str:
        return self._read(start, end, self._proofread_of)

    def line_around(self, position: int) -> Span:
        """A line of the proofread text, which runs on past a paragraph's mark that is deleted."""
        first = last = self.number_at(position)
        while first and not self.paragraphs[first - 1][-1].is_live:
            first -= 1
        while last + 1 < len(self.paragraphs) and not self.paragraphs[last][-1].is_live:
            last += 1
        return Span(self.start_of(first), self.start_of(last + 1) - 1) if self.paragraphs else Span(0, 0)

    def _find_starts(self) -> None:
        known = len(self._starts) - 1
        self._starts[known:] = accumulate(self._lengths[known:], initial=self._starts[known])

    def _find_run(self, position: int) -> tuple[Run | None, Span]:
        number = self.number_at(position)
        start = self.start_of(number)
        for run in self.paragraphs[number] if self.paragraphs else ():
            if position < (end := start + unit_length(run.text)):
                return run, Span(start, end)
            start = end
        return None, Span(position, position)

    def _read(self, start: int, end: int, text_of: Callable[[int], str]) -> str:
        start, end = max(0, start), min(end, self.length())
        if start >= end:
            return ""
        first = self.number_at(start)
        text = "".join(map(text_of, range(first, self.number_at(end - 1) + 1)))
        base, offsets = self.start_of(first), Offsets(text)
        return text[offsets.to_index(start - base) : offsets.to_index(end - base)]

    def _live(self, number: int) -> str:
        runs = self.paragraphs[number]
        return "".join(
            [run.text if run.is_live or run.text == "\n" else UNREAD * unit_length(run.text) for run in runs]
        )

    def _proofread_of(self, number: int) -> str:
        if (text := self._proofread[number]) is None:
            paragraph, shown = self.paragraphs[number], self._shown[number]
            text = views.proofread(paragraph, [run.text for run in paragraph])
            if len(shown) != self._lengths[number]:  # An emoji that is masked must still fill two units.
                text = "".join(
                    new if new == old else new * unit_length(old) for old, new in zip(shown, text, strict=True)
                )
            self._proofread[number] = text
        return text
