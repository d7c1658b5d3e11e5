"""A plain-text editor that changes no character unasked, and sets its lines at a comfortable width."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import (
    QDragEnterEvent,
    QFont,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QMouseEvent,
    QPalette,
    QResizeEvent,
    QShowEvent,
    QTextCursor,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QWidget

from etspell.gui.documents.buffer import Buffer
from etspell.gui.widgets.clipboard import clips_in, from_mime, local_files, office_mime, to_mime
from etspell.gui.widgets.undo_steps import Stroke, UndoSteps
from etspell.text.characters import LINE_BREAK
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.text.office.history import Clip

_AVERAGE = "Some letters are wide, and others are thin. "
_NOTCH = 120
# The keys that delete, and how far each reaches from the caret.
_DELETIONS = {
    "Delete": "NextCharacter",
    "DeleteStartOfWord": "PreviousWord",
    "DeleteEndOfWord": "NextWord",
    "DeleteEndOfLine": "EndOfBlock",
}


def is_standard_key(event: QKeyEvent, *names: str) -> bool:
    from PySide6.QtGui import QKeySequence  # slow to load, and not needed before the first key

    return any(event.matches(QKeySequence.StandardKey[name]) for name in names)


def _is_typing(event: QKeyEvent) -> bool:
    """AltGr comes as Ctrl and Alt together, and types too."""
    held = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
    text = event.text()
    return (text == "\t" or (text[:1] >= " " and text != "\x7f")) and held != Qt.KeyboardModifier.ControlModifier


class TextView(QPlainTextEdit):
    zoom_requested = Signal(int)
    stop_requested = Signal()  # Undo, while many changes are being made

    def __init__(self, buffer: Buffer, font: QFont, parent: QWidget) -> None:
        super().__init__(parent)
        self.buffer = buffer
        self._column = 0
        self._steps = UndoSteps()
        self._wheel_angle = 0
        # Wrapping waits for `showEvent`: at the tiny width of a new widget, a long line can take many seconds.
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFont(font)
        buffer.setDefaultFont(font)
        # With both flags Qt justifies nothing, but sets a right-to-left paragraph flush right.
        option = buffer.defaultTextOption()
        option.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignJustify)
        buffer.setDefaultTextOption(option)
        self.setDocument(buffer)
        # Faced with a widget that Qt made, PySide loads every class that it might be, which slows the start.
        # This must follow `setDocument`: the document that Qt made points at the old viewport.
        self.setViewport(QWidget(self))
        self.viewport().setCursor(Qt.CursorShape.IBeamCursor)
        self.viewport().setBackgroundRole(QPalette.ColorRole.Base)
        self.viewport().setAutoFillBackground(True)
        self.viewport().setAcceptDrops(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setCursorWidth(2)

    def set_style(self, font: QFont, column: int) -> None:
        """Lines are about `column` characters wide. With 0, they fill the window."""
        self._column = column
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

    def replace_selection(self, text: str, clips: "Sequence[Clip]" = ()) -> None:
        """`clips` are the text's runs, if it is pasted from the same office document."""
        if office := self.buffer.office:
            self._move_caret(office.type(self.selection(), text, clips))
        elif self.buffer.permits(self.selection(), text):
            cursor = self.textCursor()
            self.buffer.insert(cursor, text)
            self.setTextCursor(cursor)

    def commit_composition(self) -> None:
        """Make the word that an input method is composing part of the text, as it stands."""
        if not self._composition():
            return
        QGuiApplication.inputMethod().commit()
        if composed := self._composition():  # Not every input method obeys.
            QGuiApplication.inputMethod().reset()
            event = QInputMethodEvent()
            event.setCommitString(composed)
            self.inputMethodEvent(event)

    def _composition(self) -> str:
        return self.textCursor().block().layout().preeditAreaText()

    def cut(self) -> None:
        if office := self.buffer.office:
            span, data = self.selection(), self.createMimeDataFromSelection()
            if span.start < span.end and self._move_caret(office.type(span, "")):
                QGuiApplication.clipboard().setMimeData(data)
        elif self.buffer.permits(self.selection(), ""):
            super().cut()

    def undo(self) -> None:
        if self.buffer.lock:
            self.stop_requested.emit()
        else:
            super().undo()

    def redo(self) -> None:
        if not self.buffer.lock:
            super().redo()

    def createMimeDataFromSelection(self) -> QMimeData:
        if office := self.buffer.office:
            return office_mime(office.identity, office.copy(self.selection()))
        return to_mime(self.buffer.exact(*self.selection()))

    def insertFromMimeData(self, source: QMimeData) -> None:
        if text := from_mime(source, keep_line_ends=self.buffer.line_ends.mixed):
            office = self.buffer.office
            self.replace_selection(text, clips_in(source, office.identity) if office else ())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.buffer.office and is_standard_key(event, "InsertLineSeparator"):
            self.replace_selection(LINE_BREAK)
        elif is_standard_key(event, "InsertParagraphSeparator", "InsertLineSeparator"):
            # Qt would copy the previous line's end, and make Shift+Enter a U+2028.
            self.replace_selection(self.buffer.line_ends.usual)
        elif command := next((name for name in ("Undo", "Redo", "Cut") if is_standard_key(event, name)), None):
            getattr(self, command.lower())()
        elif (deleted := self._deleted_by(event)) is not None:
            self._strike(event, "deleting", deleted, "")
        elif _is_typing(event):
            self._strike(event, "typing", self.selection(), event.text())
        else:
            super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        start, end = self.selection()
        if event.replacementLength():
            start += event.replacementStart()
            end = max(end, start + event.replacementLength())
        if (office := self.buffer.office) and (
            event.commitString() or event.preeditString() or event.replacementLength()
        ):
            if self._move_caret(office.type(Span(max(0, start), min(end, self.buffer.length())), event.commitString())):
                super().inputMethodEvent(QInputMethodEvent(event.preeditString(), event.attributes()))
        elif not (event.commitString() or event.preeditString()) or self.buffer.permits(
            Span(start, end), event.commitString()
        ):
            super().inputMethodEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Dragging removes the selection, so where Qt may not do that, the selection is given up first."""
        buffer, span = self.buffer, self.selection()
        is_bound = span.start < span.end and (buffer.lock or buffer.office)
        if is_bound and event.button() == Qt.MouseButton.LeftButton and not event.modifiers():
            self.setTextCursor(self.cursorForPosition(event.position().toPoint()))
        super().mousePressEvent(event)

    def _deleted_by(self, event: QKeyEvent) -> Span | None:
        move = next((move for name, move in _DELETIONS.items() if is_standard_key(event, name)), None)
        is_whole_line = is_standard_key(event, "DeleteCompleteLine")
        if (
            not move
            and not is_whole_line
            and event.key() != Qt.Key.Key_Backspace
            and not is_standard_key(event, "Backspace")
        ):
            return None
        cursor = self.textCursor()
        if is_whole_line:
            cursor.select(QTextCursor.SelectionType.BlockUnderCursor)
        elif not cursor.hasSelection():
            move = move or "PreviousCharacter"
            if office := self.buffer.office:
                cursor.setPosition(office.map.past_unread(cursor.position(), backwards=move.startswith("Previous")))
            move = "NextCharacter" if move == "EndOfBlock" and cursor.atBlockEnd() else move
            cursor.movePosition(QTextCursor.MoveOperation[move], QTextCursor.MoveMode.KeepAnchor)
        return Span(cursor.selectionStart(), cursor.selectionEnd())

    def _strike(self, event: QKeyEvent, stroke: Stroke, span: Span, text: str) -> None:
        """Let Qt act on a key, within an undo step that we choose. Left alone, it makes one of a whole paragraph."""
        office = self.buffer.office
        if (not text and span.start == span.end) or not (office or self.buffer.permits(span, text)):
            return
        cursor, character = self.textCursor(), text or self.buffer.characterAt(span.start)
        goes_on = self._steps.continues(stroke, character, cursor.position(), self.buffer.edits)
        # A save ends a step too, so that Undo can return to what was saved.
        goes_on &= self.buffer.isModified() and not cursor.hasSelection()
        if office:
            is_backwards = not text and not cursor.hasSelection() and span.start < cursor.position()
            if (caret := office.type(span, text, join=goes_on)) is None:
                return
            self._move_caret(span.start if is_backwards else caret)
        else:
            (cursor.joinPreviousEditBlock if goes_on else cursor.beginEditBlock)()
            super().keyPressEvent(event)
            cursor.endEditBlock()
        self.ensureCursorVisible()
        self._steps.note(stroke, character, self.textCursor().position(), self.buffer.edits)

    def _move_caret(self, position: int | None) -> bool:
        """Follow an edit of an office document, and tell whether it was made."""
        if position is not None:
            self.setTextCursor(self.buffer.select(position, position))
        return position is not None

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
        column = self._column * self.fontMetrics().horizontalAdvance(_AVERAGE) // len(_AVERAGE)
        spare = self.width() - self.verticalScrollBar().sizeHint().width() - column
        spare = max(0, spare) if self._column else 0
        if (margins := self.viewportMargins()).left() + margins.right() != spare:
            before = self.viewport().size()
            self.setViewportMargins(spare // 2, 0, spare - spare // 2, 0)
            # Qt tells a viewport that is about to be shown of one resize only, and would keep the wrapping for that.
            if not self.viewport().isVisible():
                super().resizeEvent(QResizeEvent(self.viewport().size(), before))
