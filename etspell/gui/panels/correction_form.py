"""The lower half of the Review panel: one finding in its sentence, what to change it to, and the buttons."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QListWidget,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from etspell.gui.offers import SHORT_LIST
from etspell.gui.panels.quotation import Quotation
from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.colours import mistake_colour
from etspell.gui.widgets.labels import plain_label

CONTEXT_CHARACTERS = 45


class CorrectionForm(QWidget):
    stepped = Signal(int)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._quotation: Quotation | None = None
        self.context = QLabel(self, wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.context.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.context.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.context.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 4)
        self.place = plain_label(self)
        self._arrows = GlyphButton("left", "Previous Occurrence", self), GlyphButton("right", "Next Occurrence", self)
        self.field = QLineEdit(self)
        self.suggestions = QListWidget(self)
        self.suggestions.setAccessibleName("Suggestions")
        self.suggestions.setFixedHeight(SHORT_LIST * (self.fontMetrics().height() + 2) + 8)
        self.suggestions.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.change, self.change_all = QPushButton("&Change", self), QPushButton("Change &All", self)
        self.ignore, self.ignore_all = QPushButton("&Ignore", self), QPushButton("I&gnore All", self)
        self.add = QPushButton("A&dd to Dictionary", self)
        self._lay_out()
        self._arrows[0].clicked.connect(lambda: self.stepped.emit(-1))
        self._arrows[1].clicked.connect(lambda: self.stepped.emit(1))
        self.suggestions.currentTextChanged.connect(self.field.setText)
        self.suggestions.itemDoubleClicked.connect(self.change.click)

    def show_finding(self, quotation: Quotation | None, index: int, count: int, *, can_add: bool) -> None:
        self.place.setText(f"{index + 1:,} of {count:,}" if count > 1 else "")
        for arrow in self._arrows:
            arrow.setVisible(count > 1)
        for widget in (self.field, self.change, self.change_all, self.ignore, self.ignore_all):
            widget.setEnabled(quotation is not None)
        self.add.setEnabled(can_add)
        self._quotation = quotation
        self._show_context()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._show_context()

    def _show_context(self) -> None:
        self.context.clear()
        if self._quotation:
            before, word, after = map(escape, self._quotation)
            colour = mistake_colour(self.palette()).name()
            self.context.setText(f'{before}<b style="color: {colour}">{word}</b>{after}')

    def show_suggestions(self, words: Sequence[str], placeholder: str) -> None:
        """What the user has typed in the meantime stays."""
        typed = self.field.text() if self.field.isModified() else ""
        self.field.setPlaceholderText(placeholder)
        self.suggestions.clear()
        self.suggestions.addItems(words)
        if not typed:
            self.suggestions.setCurrentRow(0)

    def clear_suggestions(self, placeholder: str) -> None:
        self.field.setText("")
        self.show_suggestions([], placeholder)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.field.hasFocus() and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and self.suggestions.count():
            step = 1 if event.key() == Qt.Key.Key_Down else -1
            self.suggestions.setCurrentRow((self.suggestions.currentRow() + step) % self.suggestions.count())
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        label = QLabel("Change &to:", self)
        label.setBuddy(self.field)
        row = QHBoxLayout()
        row.addWidget(label)
        row.addWidget(self.field, 1)
        for widget in (self._arrows[0], self.place, self._arrows[1]):
            row.addWidget(widget)
        buttons = QGridLayout()
        for number, button in enumerate((self.change, self.change_all, self.ignore, self.ignore_all)):
            buttons.addWidget(button, *divmod(number, 2))
        buttons.addWidget(self.add, 2, 0, 1, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.context)
        column.addLayout(row)
        column.addWidget(self.suggestions)
        column.addLayout(buttons)
