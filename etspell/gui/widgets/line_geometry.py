"""Where text is in a view's viewport, at a cost that does not grow with the length of a paragraph."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QTextBlock, QTextLayout, QTextLine
from PySide6.QtWidgets import QPlainTextEdit

from etspell.gui.documents.buffer import Buffer
from etspell.text.span import Span

LONG_PARAGRAPH = 4_000
_RIGHT_TO_LEFT = "[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufb4f\ufe70-\ufefc]"
_FLUSH_RIGHT = Qt.LayoutDirection.RightToLeft
_TRAILING = QTextLine.Edge.Trailing


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def is_near(self, x: float, y: float) -> bool:
        return self.left - 4 <= x <= self.right + 4 and self.top - 2 <= y <= self.bottom + 2


def span_between(view: QPlainTextEdit, top: float, bottom: float, offset: QPointF | None = None) -> Span:
    """The text of the lines that lie between two heights.

    `offset` is the view's `contentOffset`, if known.
    """
    block, y = view.firstVisibleBlock(), (view.contentOffset() if offset is None else offset).y()
    ends = []
    for height in (top, bottom):
        while (below := y + view.blockBoundingRect(block).height()) <= height and block.next().isValid():
            block, y = block.next(), below
        ends.append(_line_at(block, height - y))
    return Span(ends[0].start, ends[1].end)


def heights_at(view: QPlainTextEdit, position: int) -> tuple[float, float]:
    """The top and bottom of the line that holds a position; of its paragraph, while an input method composes there."""
    block = view.document().findBlock(position)
    area, layout = view.blockBoundingGeometry(block).translated(view.contentOffset()), block.layout()
    if not layout.lineCount() or layout.preeditAreaText():
        return area.top(), area.bottom()
    line = _last_line_up_to(layout, position - block.position(), QTextLine.textStart)
    return area.top() + line.y(), area.top() + line.y() + line.height()


class Boxes:
    """Finds boxes while the view stays as it is. Spans that come in order share the work on their line."""

    def __init__(self, view: QPlainTextEdit, buffer: Buffer, offset: QPointF) -> None:
        self._view, self._buffer, self._offset = view, buffer, offset
        self._row: _Row | None = None

    def around(self, start: int, end: int) -> Iterator[Box]:
        """A span that wraps has a box on each of its lines."""
        while start < end:
            if (row := self._row) is None or not row.start <= start < row.end:
                row = self._row = _Row(self._view, self._buffer, start, self._offset)
            if (stop := min(end, row.end)) <= start:
                break
            yield row.box(start, stop)
            start = stop


class _Row:
    """The line on the screen that holds a position."""

    def __init__(self, view: QPlainTextEdit, buffer: Buffer, position: int, offset: QPointF) -> None:
        block = buffer.findBlock(position)
        origin, layout = view.blockBoundingGeometry(block).topLeft() + offset, block.layout()
        # What an input method is composing is in the layout, but not yet in the text.
        composed_at = layout.preeditAreaPosition()
        ahead = 0 <= composed_at <= position - block.position()
        self._base = block.position() - (len(layout.preeditAreaText()) if ahead else 0)
        self.start = self.end = position
        if not layout.lineCount():
            return
        self._line = _last_line_up_to(layout, position - self._base, QTextLine.textStart)
        self.end = self._base + self._line.textStart() + self._line.textLength()
        if composed_at >= 0 and not ahead:
            self.end = min(self.end, self._base + composed_at)
        self._left, self._top = origin.x(), origin.y() + self._line.y()
        self._bottom = self._top + self._line.height()
        text = (buffer.exact if buffer.office else buffer.read)(self._base + self._line.textStart(), self.end)
        self._is_bidirectional = re.search(_RIGHT_TO_LEFT, text)
        is_long_and_plain = block.length() > LONG_PARAGRAPH and not buffer.office
        if is_long_and_plain and composed_at < 0 and block.textDirection() != _FLUSH_RIGHT:
            self._detach(text, buffer, layout)

    def box(self, start: int, end: int) -> Box:
        # Where the direction changes, a position has two places on the line. The glyphs have only one.
        if self._is_bidirectional and (runs := self._line.glyphRuns(start - self._base, end - start)):
            left = min(run.boundingRect().left() for run in runs)
            right = max(run.boundingRect().right() for run in runs)
            return Box(self._left + left, self._top, self._left + right, self._bottom)
        x_of: Callable[..., Any] = self._line.cursorToX
        one, other = self._left + x_of(start - self._base)[0], self._left + x_of(end - self._base - 1, _TRAILING)[0]
        return Box(one, self._top, other, self._bottom) if one < other else Box(other, self._top, one, self._bottom)

    def _detach(self, text: str, buffer: Buffer, paragraph: QTextLayout) -> None:
        """Qt finds an x by walking the paragraph, so lay the line out alone, unless its order depends on the rest."""
        start, left = self._base + self._line.textStart(), self._line.x()
        if not self._is_bidirectional and not text.startswith(("\ufeff", "\ufffe")):
            self._layout = QTextLayout(text, buffer.defaultFont())
            self._layout.setTextOption(paragraph.textOption())
            self._layout.setCacheEnabled(True)
            self._layout.beginLayout()
            self._line = self._layout.createLine()
            self._layout.endLayout()
            self._base, self._left = start, self._left + left


def _last_line_up_to(layout: QTextLayout, limit: float, measure: Callable[[QTextLine], float]) -> QTextLine:
    """Qt's own search for a position first analyses the whole paragraph."""
    beyond = bisect_right(range(layout.lineCount()), limit, key=lambda number: measure(layout.lineAt(number)))
    return layout.lineAt(max(0, beyond - 1))


def _line_at(block: QTextBlock, y: float) -> Span:
    layout = block.layout()
    if layout.lineCount() < 2:
        return Span(block.position(), block.position() + block.length() - 1)
    line = _last_line_up_to(layout, y, QTextLine.y)
    start = block.position() + line.textStart()
    return Span(start, start + line.textLength())
