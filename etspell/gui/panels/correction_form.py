"""The lower half of the Review panel: one finding in its sentence, what to change it to, and the buttons."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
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

from etspell.gui.quotation import Quotation
from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.colours import kind_colour, quiet_colour
from etspell.gui.widgets.labels import plain_label
from etspell.proofing.finding import REJECTED, Finding

CONTEXT_CHARACTERS = 36


class CorrectionForm(QWidget):
    stepped = Signal(int)
    file_requested = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._quotation: Quotation | None = None
        self._file_name = ""
        self._finding: Finding | None = None
        self.context = QLabel(self, wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.context.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.context.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.file = QLabel(self, textFormat=Qt.TextFormat.RichText)
        self.file.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.file.hide()
        self.file.linkActivated.connect(self.file_requested)
        self.place = plain_label(self)
        self._arrows = GlyphButton("left", "Previous Occurrence", self), GlyphButton("right", "Next Occurrence", self)
        self.field = QLineEdit(self)
        self.suggestions = QListWidget(self)
        self.suggestions.setAccessibleName("Suggestions")
        self.suggestions.setFlow(QListWidget.Flow.LeftToRight)
        self.suggestions.setSpacing(3)
        self.suggestions.setFixedHeight(self.fontMetrics().height() + 14)
        self.suggestions.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.suggestions.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.change, self.change_all = QPushButton("&Change", self), QPushButton("Change &All", self)
        self.ignore, self.ignore_all = QPushButton("&Ignore", self), QPushButton("I&gnore All", self)
        self.add = QPushButton("A&dd to Dictionary", self)
        self.add_to_project = QPushButton("Add to &Project Words", self)
        self.add_all = QPushButton("Add All &Unfamiliar…", self)
        self.whole_folder = QCheckBox("&Whole folder", self)
        self.whole_folder.hide()
        self._lay_out()
        self.set_compact(True)
        self._arrows[0].clicked.connect(lambda: self.stepped.emit(-1))
        self._arrows[1].clicked.connect(lambda: self.stepped.emit(1))
        self.suggestions.currentTextChanged.connect(self.field.setText)
        self.suggestions.itemDoubleClicked.connect(self.change.click)

    def set_compact(self, is_compact: bool) -> None:
        """In a low panel the row of suggestions goes. Up and Down in the field still go through them."""
        self.context.setFixedHeight((3 if is_compact else 4) * self.fontMetrics().lineSpacing() + 2)
        self.suggestions.setVisible(not is_compact)
        self._buttons.setVerticalSpacing(2 if is_compact else 6)

    def show_finding(self, finding: Finding | None, quotation: Quotation | None, index: int, count: int) -> None:
        self.place.setText(f"{index + 1:,} of {count:,}" if count > 1 else "")
        for arrow in self._arrows:
            arrow.setVisible(count > 1)
        for widget in (self.field, self.change, self.change_all, self.ignore, self.ignore_all):
            widget.setEnabled(quotation is not None)
        self.add.setEnabled(finding is not None and finding.kind != "context")
        self._finding, self._quotation = finding, quotation
        self._show_context()

    def show_file(self, name: str | None) -> None:
        """Name the file that the finding is in. With None there is only one, so no room is kept for that."""
        self._file_name = name or ""
        self.file.setVisible(name is not None)
        self._show_link()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._show_context()
            self._show_link()

    def _show_link(self) -> None:
        colour = kind_colour("context", self.palette()).name()  # Qt's own blue is lost on a dark ground.
        self.file.setText(f'<a href="file" style="color: {colour}">{escape(self._file_name)}</a>')

    def _show_context(self) -> None:
        self.context.clear()
        if self._finding and self._quotation:
            before, word, after = map(escape, self._quotation)
            colour, quiet = kind_colour(self._finding.kind, self.palette()).name(), quiet_colour(self.palette()).name()
            reason = "" if self._finding.reason == REJECTED.reason else escape(self._finding.reason)
            self.context.setText(
                f'{before}<b style="color: {colour}">{word}</b>{after}<br><i style="color: {quiet}">{reason}</i>'
            )

    def show_suggestions(self, words: Sequence[str], placeholder: str, *, fill: bool = True) -> None:
        """With `fill`, the first goes into the field, unless the user has typed there in the meantime."""
        typed = self.field.text() if self.field.isModified() else ""
        self.field.setPlaceholderText(placeholder)
        self.suggestions.clear()
        self.suggestions.addItems(words)
        if fill and not typed:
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
        self._buttons = buttons = QGridLayout()
        rows = self.change, self.ignore, self.add, self.change_all, self.ignore_all, self.add_to_project
        for number, button in enumerate(rows):
            buttons.addWidget(button, *divmod(number, 3))
        buttons.addWidget(self.add_all, 2, 2)
        buttons.addWidget(self.whole_folder, 2, 0, 1, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.file)
        column.addWidget(self.context)
        column.addLayout(row)
        column.addWidget(self.suggestions)
        column.addLayout(buttons)
