"""The text view with its underlines, painted over the visible lines from what the check has already found."""

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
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
from etspell.gui.timers import Delay
from etspell.gui.utf16 import unit_length
from etspell.gui.widgets.colours import flash_colour, kind_colour, match_colour
from etspell.gui.widgets.line_geometry import Box, Boxes, heights_at, span_between
from etspell.gui.widgets.scroll_marks import MarkedScrollBar
from etspell.gui.widgets.text_view import TextView, is_standard_key
from etspell.gui.widgets.underlines import Underline
from etspell.proofing.finding import Finding, Kind
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.gui.widgets.styling import Styling

_HUGE_PARAGRAPH = 250_000  # Finding one line of such a paragraph takes Qt longer than we take to underline a screen.
_FLASH_MILLISECONDS = 1500
_WORD_ENDS = " \t\r\n.,;:!?)"


class MenuRequest(NamedTuple):
    finding: Finding | None
    point: QPoint  # on the screen
    by_key: bool
    position: int | None = None
    """In the text, if the request is on a word."""


class Editor(TextView):
    menu_requested = Signal(object)
    word_ended = Signal(int)  # by a key or an input method, with a character that ends here

    def __init__(self, document: Document, font: QFont, parent: QWidget) -> None:
        office_layout = None
        if document.office:  # The layout must be in place before the view is.
            from etspell.gui.widgets.office_layout import OfficeLayout

            document.buffer.setDocumentLayout(office_layout := OfficeLayout(document.buffer))
        super().__init__(document.buffer, font, parent)
        self._office_layout = office_layout
        self.setAccessibleName("Text")
        self.check = document.check
        self.backspace_undoes: tuple[int, int] | None = None
        """The count of edits and the caret's position at which Backspace takes back a correction."""
        self._document = document
        self._styling: Styling | None = None
        self._underlines: dict[Kind, Underline] = {}
        self._flashed: tuple[Span, int] | None = None
        self._end_flash = Delay(self, _FLASH_MILLISECONDS, self.viewport().update)
        self._highlights: Callable[[int, int], Iterable[Span]] | None = None
        self._in_key = False
        self.setVerticalScrollBar(MarkedScrollBar(document, self))
        self.check.underlines_moved.connect(self._repaint_between)
        self.stop_requested.connect(document.rewrite.cancel)
        document.changed.connect(self._restyle)
        self.cursorPositionChanged.connect(self._caret_moved)

    def boxes(self, spans: Iterable[Span]) -> Iterator[Box]:
        boxes = Boxes(self, self.buffer, self.contentOffset())
        return (box for span in spans for box in boxes.around(*span))

    def highlight(self, finder: Callable[[int, int], Iterable[Span]] | None) -> None:
        """Tint whatever `finder` yields for the stretch that is in sight."""
        if finder or self._highlights:
            self._highlights = finder
            self.viewport().update()

    def flash(self, span: Span) -> None:
        """Tint a stretch for a moment, to show that it was changed."""
        self._flashed = span, self.buffer.length()
        self._end_flash.postpone()
        self.viewport().update()

    def finding_under(self, point: QPoint) -> tuple[Finding, Box] | None:
        """The nearest position is not enough: a point beyond the end of a line is on no word."""
        if finding := self.check.finding_at(self.cursorForPosition(point).position()):
            return next(
                ((finding, box) for box in self.boxes([finding.span]) if box.is_near(point.x(), point.y())), None
            )
        return None

    def remarks_under(self, point: QPoint) -> list[str]:
        """Who has changed an office document's text at a point, what the comments on it say, and the like."""
        if (office := self.buffer.office) is None:
            return []
        cursor = self.cursorForPosition(point)
        nearest = cursor.position()
        for start in (max(0, nearest - 1), nearest):
            if any(
                box.left <= point.x() <= box.right and box.is_near(point.x(), point.y())
                for box in self.boxes([Span(start, start + 1)])
            ):
                return office.remarks(start)
        is_after_line = (
            cursor.atBlockEnd() and 0 <= point.x() - self.cursorRect(cursor).x() < self.fontMetrics().height()
        )
        return office.remarks(nearest) if is_after_line else []

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange) and self.isVisible():
            self._restyle()

    def paintEvent(self, event: QPaintEvent) -> None:
        # Qt drops its analysis of a paragraph once it has drawn it, and would redo it all to give the offset.
        offset = self.contentOffset()
        super().paintEvent(event)
        self.paint_marks(event.rect(), offset)

    def paint_marks(self, area: QRect, offset: QPointF) -> None:
        self.check.visible = stretch = span_between(self, 0, self.viewport().height(), offset)
        if area.height() < self.viewport().height():
            stretch = span_between(self, area.top(), area.bottom(), offset)
        with QPainter(self.viewport()) as painter:
            if self._office_layout:
                self._office_layout.paint_surroundings(self, painter, offset)
            boxes, by_kind = Boxes(self, self.buffer, offset), dict[Kind, list[Box]]()
            for mark in self.check.marks(*stretch):
                by_kind.setdefault(self.check.kind_of(mark), []).extend(boxes.around(*mark.span))
            for kind, found in by_kind.items():
                self._underline(kind).draw_under(painter, found)
            if self._flashed and self._end_flash.isActive() and self.buffer.length() >= self._flashed[1]:
                self._tint(painter, [self._flashed[0]], flash_colour(self.palette()))
            if self._highlights:
                selected, colour = self.selection(), match_colour(self.palette())
                self._tint(
                    painter, [span for span in self._highlights(*self.check.visible) if span != selected], colour
                )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        edits, caret = self.buffer.edits, self.textCursor().position()
        if event.key() == Qt.Key.Key_Backspace and self.backspace_undoes == (edits, caret):
            self.undo()
            return
        self._in_key = True
        super().keyPressEvent(event)
        self._in_key = False
        has_edited, now = self.buffer.edits != edits, self.textCursor().position()
        if has_edited and self._styling:
            self._styling.style_now(now)
        if has_edited and not is_standard_key(event, "Paste", "Cut", "Undo", "Redo"):
            self.check.set_typing_at(now)
            if event.text() and event.text() in _WORD_ENDS:
                self.word_ended.emit(now)
        elif has_edited or now != caret:
            self.check.set_typing_at(None)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        edits, committed = self.buffer.edits, event.commitString()
        self._in_key = True
        super().inputMethodEvent(event)
        self._in_key = False
        caret = self.textCursor().position()
        if committed or event.preeditString():
            self.check.set_typing_at(caret)
        if self.buffer.edits != edits:
            for index, character in enumerate(committed):
                if character in _WORD_ENDS:
                    self.word_ended.emit(caret - unit_length(committed[index + 1 :]))

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.check.set_typing_at(None)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.check.set_active(True)
        self._restyle()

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
        self.menu_requested.emit(
            MenuRequest(finding, self.viewport().mapToGlobal(corner + QPoint(0, 2)), True, self.textCursor().position())
        )

    def _request_menu_at(self, point: QPoint) -> None:
        self.check.set_typing_at(None)
        finding, cursor = None, self.cursorForPosition(point)
        is_on_text = abs(self.cursorRect(cursor).center().x() - point.x()) < self.fontMetrics().height()
        if found := self.finding_under(point):
            finding, point = found[0], QPoint(point.x(), round(found[1].bottom) + 2)  # so that the word stays in sight
        position = cursor.position() if is_on_text else None
        self.menu_requested.emit(MenuRequest(finding, self.viewport().mapToGlobal(point), False, position))

    def _tint(self, painter: QPainter, spans: list[Span], colour: QColor) -> None:
        for box in self.boxes(spans):
            painter.fillRect(QRectF(QPointF(*box[:2]), QPointF(*box[2:])), colour)

    def _underline(self, kind: Kind) -> Underline:
        pixels, colour, ratio = self.fontInfo().pixelSize(), kind_colour(kind, self.palette()), self.devicePixelRatioF()
        if kind not in self._underlines or self._underlines[kind].key != (pixels, colour.rgb(), ratio):
            self._underlines[kind] = Underline(kind, pixels, colour, ratio)
        return self._underlines[kind]

    def _restyle(self) -> None:
        """Plain text has no looks, and is spared the time that it takes to load Qt's formats."""
        if self._styling is None and self.check.syntax != "plain":
            from etspell.gui.widgets.styling import Styling

            self._styling = Styling(self, self._document)
        if self._styling:
            self._styling.request()

    def _repaint_between(self, start: int, end: int) -> None:
        """A screen full of mistakes takes most of a frame to underline, so leave the other lines alone."""
        area = self.viewport().rect()
        if self.firstVisibleBlock().length() > _HUGE_PARAGRAPH:
            self.viewport().update()
            return
        first, last = span_between(self, 0, area.height())
        if first < start <= last:
            area.setTop(int(heights_at(self, start)[0]) - 1)
        if first <= end < last:
            area.setBottom(int(heights_at(self, end)[1]) + 1)
        self.viewport().update(area)

    def _caret_moved(self) -> None:
        if not self._in_key:
            self.check.set_typing_at(None)
