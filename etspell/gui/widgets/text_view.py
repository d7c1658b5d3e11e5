"""A plain-text editor that changes no character unasked, and sets its lines at a comfortable width."""

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import (
    QDragEnterEvent,
    QFont,
    QKeyEvent,
    QPalette,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QWidget

from etspell.gui.documents.buffer import Buffer
from etspell.gui.widgets.clipboard import from_mime, local_files, to_mime
from etspell.text.span import Span

# A line of this many average characters is easy to read.
_COLUMN = 84
_AVERAGE = "Some letters are wide, and others are thin. "
_NOTCH = 120


def is_standard_key(event: QKeyEvent, *names: str) -> bool:
    from PySide6.QtGui import QKeySequence  # slow to load, and not needed before the first key

    return any(event.matches(QKeySequence.StandardKey[name]) for name in names)


class TextView(QPlainTextEdit):
    zoom_requested = Signal(int)

    def __init__(self, buffer: Buffer, font: QFont, parent: QWidget) -> None:
        super().__init__(parent)
        self.buffer = buffer
        self._narrow = True
        self._wheel_angle = 0
        # Wrapping waits for `showEvent`: at the tiny width of a new widget, a long line can take many seconds.
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFont(font)
        buffer.setDefaultFont(font)
        self.setDocument(buffer)
        # Faced with a widget that Qt made, PySide loads every class that it might be, which slows the start.
        # This must follow `setDocument`: the document that Qt made points at the old viewport.
        self.setViewport(QWidget(self))
        self.viewport().setCursor(Qt.CursorShape.IBeamCursor)
        self.viewport().setBackgroundRole(QPalette.ColorRole.Base)
        self.viewport().setAutoFillBackground(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setCursorWidth(2)

    def set_style(self, font: QFont, narrow: bool) -> None:
        self._narrow = narrow
        if font != self.font():
            self.setFont(font)
        self.setTabStopDistance(8 * self.fontMetrics().horizontalAdvance(" "))
        self._fit_column()

    def place_caret(self, position: int) -> None:
        position = self.buffer.align(position)
        self.show_span(Span(position, position))

    def show_span(self, span: Span) -> None:
        """Select it, and bring it to the middle unless it is in sight already."""
        cursor = self.buffer.select(*span)
        scrolled = self.verticalScrollBar().value()
        self.setTextCursor(cursor)
        if self.verticalScrollBar().value() != scrolled:
            self.centerCursor()

    def selection(self) -> Span:
        cursor = self.textCursor()
        return Span(cursor.selectionStart(), cursor.selectionEnd())

    def replace_selection(self, text: str) -> None:
        cursor = self.textCursor()
        self.buffer.insert(cursor, text)
        self.setTextCursor(cursor)

    def createMimeDataFromSelection(self) -> QMimeData:
        return to_mime(self.buffer.exact(*self.selection()))

    def insertFromMimeData(self, source: QMimeData) -> None:
        if text := from_mime(source, keep_line_ends=self.buffer.line_ends.mixed):
            self.replace_selection(text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_standard_key(event, "InsertParagraphSeparator", "InsertLineSeparator"):
            # Qt would copy the previous line's end, and make Shift+Enter a U+2028.
            self.replace_selection(self.buffer.line_ends.usual)
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if local_files(event.mimeData()):
            event.ignore()  # The window opens them.
        else:
            super().dragEnterEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self._wheel_angle += event.angleDelta().y()
            if notches := int(self._wheel_angle / _NOTCH):
                self._wheel_angle -= notches * _NOTCH
                self.zoom_requested.emit(notches)
        else:
            super().wheelEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.lineWrapMode() == QPlainTextEdit.LineWrapMode.NoWrap:
            self.setLineWrapMode(QPlainTextEdit.LineWrapMode.WidgetWidth)
            if not self.viewport().rect().contains(self.cursorRect()):
                self.centerCursor()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_column()

    def _fit_column(self) -> None:
        column = _COLUMN * self.fontMetrics().horizontalAdvance(_AVERAGE) // len(_AVERAGE)
        spare = self.width() - self.verticalScrollBar().sizeHint().width() - column
        spare = max(0, spare) if self._narrow else 0
        if (margins := self.viewportMargins()).left() + margins.right() != spare:
            self.setViewportMargins(spare // 2, 0, spare - spare // 2, 0)
