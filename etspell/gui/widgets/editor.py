"""The text view with its underlines, painted over the visible lines from what the check has already found."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QFont,
    QHideEvent,
    QInputMethodEvent,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QWidget

from etspell.gui.documents.document import Document
from etspell.gui.widgets.colours import match_colour, mistake_colour
from etspell.gui.widgets.line_geometry import Box, boxes, heights_at, span_between
from etspell.gui.widgets.scroll_marks import MarkedScrollBar
from etspell.gui.widgets.text_view import TextView, is_standard_key
from etspell.gui.widgets.waves import Wave
from etspell.proofing.finding import Finding
from etspell.text.span import Span


class MenuRequest(NamedTuple):
    finding: Finding | None
    point: QPoint  # on the screen
    by_key: bool


class Editor(TextView):
    menu_requested = Signal(object)

    def __init__(self, document: Document, font: QFont, parent: QWidget) -> None:
        super().__init__(document.buffer, font, parent)
        self.setAccessibleName("Text")
        self.check = document.check
        self._wave: Wave | None = None
        self._highlights: Callable[[int, int], Iterable[Span]] | None = None
        self._edits = 0
        self._in_key = False
        self.setVerticalScrollBar(MarkedScrollBar(document, self))
        self.check.underlines_moved.connect(self._repaint_between)
        self.buffer.edited.connect(self._count_edit)
        self.cursorPositionChanged.connect(self._caret_moved)

    def boxes(self, spans: Iterable[Span]) -> Iterator[Box]:
        return boxes(self, self.buffer, spans)

    def highlight(self, finder: Callable[[int, int], Iterable[Span]] | None) -> None:
        """Tint whatever `finder` yields for the stretch that is in sight."""
        if finder or self._highlights:
            self._highlights = finder
            self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        self.paint_marks(event.rect())

    def paint_marks(self, area: QRect) -> None:
        self.check.visible = span_between(self, 0, self.viewport().height())
        with QPainter(self.viewport()) as painter:
            if spans := list(self.check.underlines(*span_between(self, area.top(), area.bottom()))):
                self._current_wave().draw_under(painter, self.boxes(spans))
            if self._highlights:
                selected, colour = self.selection(), match_colour(self.palette())
                for box in self.boxes([span for span in self._highlights(*self.check.visible) if span != selected]):
                    painter.fillRect(QRectF(QPointF(*box[:2]), QPointF(*box[2:])), colour)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        edits, caret, self._in_key = self._edits, self.textCursor().position(), True
        super().keyPressEvent(event)
        self._in_key = False
        if self._edits != edits and not is_standard_key(event, "Paste", "Cut", "Undo", "Redo"):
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
            self._request_menu_at(event.pos())
        else:
            self.request_menu_at_caret()

    def request_menu_at_caret(self) -> None:
        self.check.set_typing_at(None)
        self.ensureCursorVisible()
        finding = self.check.finding_at(self.textCursor().position())
        box = next(self.boxes([finding.span]), None) if finding else None
        corner = QPoint(round(box.left), round(box.bottom)) if box else self.cursorRect().bottomLeft()
        self.menu_requested.emit(MenuRequest(finding, self.viewport().mapToGlobal(corner + QPoint(0, 2)), True))

    def _request_menu_at(self, point: QPoint) -> None:
        """The nearest position is not enough: a click beyond the end of a line is on no word."""
        self.check.set_typing_at(None)
        finding = self.check.finding_at(self.cursorForPosition(point).position())
        around = self.boxes([finding.span] if finding else [])
        if box := next((box for box in around if box.is_near(point.x(), point.y())), None):
            point = QPoint(point.x(), round(box.bottom) + 2)  # so that the word stays in sight
        self.menu_requested.emit(MenuRequest(finding if box else None, self.viewport().mapToGlobal(point), False))

    def _current_wave(self) -> Wave:
        pixels, colour, ratio = self.fontInfo().pixelSize(), mistake_colour(self.palette()), self.devicePixelRatioF()
        if self._wave is None or self._wave.key != (pixels, colour.rgb(), ratio):
            self._wave = Wave(pixels, colour, ratio)
        return self._wave

    def _repaint_between(self, start: int, end: int) -> None:
        """A screen full of mistakes takes most of a frame to underline, so leave the other lines alone."""
        area = self.viewport().rect()
        first, last = span_between(self, 0, area.height())
        if first < start <= last:
            area.setTop(int(heights_at(self, start)[0]) - 1)
        if first <= end < last:
            area.setBottom(int(heights_at(self, end)[1]) + 1)
        self.viewport().update(area)

    def _count_edit(self) -> None:
        self._edits += 1

    def _caret_moved(self) -> None:
        if not self._in_key:
            self.check.set_typing_at(None)
