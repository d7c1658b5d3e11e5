"""The text view with its underlines, painted over the visible lines from what the check has already found."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QRectF, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QHideEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QShowEvent,
    QTextLine,
)
from PySide6.QtWidgets import QWidget

from etspell.gui.documents.document import Document
from etspell.gui.proofing.corrections import Mistake
from etspell.gui.utf16 import Span
from etspell.gui.widgets.colours import match_colour, mistake_colour
from etspell.gui.widgets.scroll_marks import MarkedScrollBar
from etspell.gui.widgets.text_view import TextView
from etspell.gui.widgets.waves import Wave

_Key = QKeySequence.StandardKey
_NOT_TYPING = (_Key.Paste, _Key.Cut, _Key.Undo, _Key.Redo)


class MenuRequest(NamedTuple):
    mistake: Mistake | None
    point: QPoint  # on the screen
    by_key: bool


class Editor(TextView):
    menu_requested = Signal(object)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document.buffer, parent)
        self.setAccessibleName("Text")
        self.check = document.check
        self._wave: Wave | None = None
        self._highlights: Callable[[int, int], Iterable[Span]] | None = None
        self._edits = 0
        self._in_key = False
        self.setVerticalScrollBar(MarkedScrollBar(document, self))
        self.check.underlines_moved.connect(self._repaint)
        self.buffer.edited.connect(self._count_edit)
        self.cursorPositionChanged.connect(self._caret_moved)

    def boxes(self, spans: Iterable[Span]) -> Iterator[QRectF]:
        """Where the spans are in the viewport; a word that wraps has a box on each of its lines."""
        block_span, offset = Span(0, 0), self.contentOffset()
        for start, end in spans:
            if not block_span.start <= start < block_span.end:
                block = self.buffer.findBlock(start)
                block_span = Span(block.position(), block.position() + block.length())
                origin, layout = self.blockBoundingGeometry(block).topLeft() + offset, block.layout()
            start, end = start - block_span.start, end - block_span.start
            while start < end and (line := layout.lineForTextPosition(start)).isValid():
                stop = min(end, line.textStart() + line.textLength())
                if stop <= start:
                    break
                yield _box(line, start, stop).translated(origin)
                start = stop

    def highlight(self, finder: Callable[[int, int], Iterable[Span]] | None) -> None:
        """Tint whatever `finder` yields for the stretch that is in sight."""
        if finder or self._highlights:
            self._highlights = finder
            self._repaint()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self.paint_marks(event.rect())

    def paint_marks(self, area: QRect) -> None:
        self.check.visible = self._span_in(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            if spans := list(self.check.underlines(*self._span_in(area))):
                self._current_wave().draw_under(painter, self.boxes(spans))
            if self._highlights:
                selected, colour = self.selection(), match_colour(self.palette())
                for box in self.boxes(span for span in self._highlights(*self.check.visible) if span != selected):
                    painter.fillRect(box, colour)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        edits, caret, self._in_key = self._edits, self.textCursor().position(), True
        super().keyPressEvent(event)
        self._in_key = False
        if self._edits != edits and not any(map(event.matches, _NOT_TYPING)):
            self.check.set_typing_at(self.textCursor().position())
        elif self._edits != edits or self.textCursor().position() != caret:
            self.check.set_typing_at(None)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        self._in_key = True
        super().inputMethodEvent(event)
        self._in_key = False
        if event.commitString() or event.preeditString():
            self.check.set_typing_at(self.textCursor().position())

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.check.set_typing_at(None)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.check.set_active(True)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.check.set_active(False)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self.check.set_typing_at(None)
            self.menu_requested.emit(MenuRequest(self._mistake_under(event.pos()), QPoint(event.globalPos()), False))
        else:
            self.request_menu_at_caret()

    def request_menu_at_caret(self) -> None:
        self.check.set_typing_at(None)
        self.ensureCursorVisible()
        mistake = self.check.mistake_at(self.textCursor().position())
        box = next(self.boxes([mistake.span]), None) if mistake else None
        corner = box.bottomLeft().toPoint() if box else self.cursorRect().bottomLeft()
        self.menu_requested.emit(MenuRequest(mistake, self.viewport().mapToGlobal(corner + QPoint(0, 2)), True))

    def _mistake_under(self, point: QPoint) -> Mistake | None:
        """The nearest position is not enough: a click beyond the end of a line is on no word."""
        mistake = self.check.mistake_at(self.cursorForPosition(point).position())
        boxes = self.boxes([mistake.span] if mistake else [])
        return mistake if any(box.adjusted(-4, -2, 4, 2).contains(point) for box in boxes) else None

    def _span_in(self, area: QRect) -> Span:
        """The text of the lines that cross an area, whichever way they run."""
        sides = (0, self.viewport().width())
        starts, ends = (
            [self.cursorForPosition(QPoint(x, y)).position() for x in sides] for y in (area.top(), area.bottom())
        )
        return Span(min(starts), max(ends))

    def _current_wave(self) -> Wave:
        pixels, colour, ratio = self.fontInfo().pixelSize(), mistake_colour(self.palette()), self.devicePixelRatioF()
        if self._wave is None or self._wave.key != (pixels, colour.rgb(), ratio):
            self._wave = Wave(pixels, colour, ratio)
        return self._wave

    def _repaint(self) -> None:
        self.viewport().update()

    def _count_edit(self) -> None:
        self._edits += 1

    def _caret_moved(self) -> None:
        if not self._in_key:
            self.check.set_typing_at(None)


def _box(line: QTextLine, start: int, end: int) -> QRectF:
    # The trailing edge of the last letter is right even where a word ends a run in the other direction.
    one, other = _x(line, start, QTextLine.Edge.Leading), _x(line, end - 1, QTextLine.Edge.Trailing)
    return QRectF(min(one, other), line.y(), abs(other - one), line.height())


def _x(line: QTextLine, position: int, edge: QTextLine.Edge) -> float:
    found: tuple[float, int] = line.cursorToX(position, edge)  # type: ignore[assignment]
    return found[0]
