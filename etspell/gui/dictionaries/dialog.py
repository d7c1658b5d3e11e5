"""The list of dictionaries, and what can be done with each."""

from pathlib import Path
from typing import Final

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QPlainTextEdit,
    QPushButton,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from etspell.automata import DictionaryError
from etspell.gui.dictionaries import descriptions
from etspell.gui.dictionaries.add_language import AddLanguageDialog
from etspell.gui.dictionaries.importing import ImportJob, import_dictionary
from etspell.gui.dictionaries.messages import confirm, plain_label, warn
from etspell.gui.dictionaries.personal_dialog import PersonalWordsDialog
from etspell.gui.dictionaries.progress import ProgressWindow
from etspell.gui.dictionaries.table import DictionaryTable
from etspell.gui.widgets.clipboard import accept_as_copy, local_files
from etspell.gui.widgets.close_button import close_button
from etspell.gui.widgets.licence_dialog import LicenceDialog
from etspell.library import Entry, Library

_TAPES: Final = {
    "auto": "Whichever looks like words",
    "input": "The input (upper) tape",
    "output": "The output (lower) tape",
}


class DictionaryDialog(QDialog):
    """`changed` is emitted when a dictionary is added, replaced or removed, or personal words are edited."""

    changed = Signal()

    def __init__(self, library: Library, parent: QWidget | None = None, language: str = "") -> None:
        """`language` is the one to which a word list may be added."""
        super().__init__(parent)
        self._language = language
        self._library = library
        self._waiting: list[Path] = []
        self._busy = False
        self._closing = False
        self.setWindowTitle("Dictionaries")
        self.setAcceptDrops(True)

        self.table = DictionaryTable()
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setFrameShape(QFrame.Shape.NoFrame)
        self.details.setAccessibleName("About the selected dictionary")
        self.details.viewport().setAutoFillBackground(False)
        self.details.setFixedHeight(self.fontMetrics().lineSpacing() * 4 + 12)
        self.details.setAcceptDrops(False)
        self.tape = QComboBox()
        for surface, text in _TAPES.items():
            self.tape.addItem(text, surface)
        self.add_button = QPushButton("&Add a File…", autoDefault=False)
        self.remove_button = QPushButton("&Remove", autoDefault=False)
        self.personal_button = QPushButton("&Personal Words…", autoDefault=False)
        self.more_button = QPushButton("Add a Lan&guage…", autoDefault=False)
        self.licence_button = QPushButton("&Licence…", autoDefault=False)
        self._tape_row = _labelled("&Words are on:", self.tape)
        self._lay_out()

        self.table.currentItemChanged.connect(self._show_selected)
        self.tape.activated.connect(self._change_tape)
        self.add_button.clicked.connect(self._choose_file)
        self.remove_button.clicked.connect(self._ask_to_remove)
        self.personal_button.clicked.connect(self._edit_personal_words)
        self.more_button.clicked.connect(self._choose_download)
        self.licence_button.clicked.connect(self._show_licence)
        self.table.itemChanged.connect(self._switch_list)
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.table, context=Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self.remove_button.click)
        self.reload()
        self.select(library.default_language())

    def reload(self) -> None:
        selected = self.table.selected
        self.table.fill([*self._library.entries(), *self._library.lists()])
        self.select(selected.name if selected else "")

    def select(self, name: str) -> None:
        self.table.select(name)
        self._show_selected()

    def showEvent(self, event: QShowEvent) -> None:
        self._closing = False
        self.reload()
        super().showEvent(event)

    def done(self, result: int) -> None:
        """Closing does not call off an import: the dialog steps aside, and finishes after it."""
        self._closing = self._busy
        if not self._busy:
            super().done(result)
            return
        # A progress window that stayed up would inherit the keyboard, which should go back to the text.
        progress = [window for window in self.findChildren(ProgressWindow) if window.isVisible()]
        for window in (*progress, self):
            window.hide()
        for window in progress:
            window.appear()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if local_files(event.mimeData()):
            accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        accept_as_copy(event)
        self._waiting += descriptions.one_per_dictionary(local_files(event.mimeData()))
        if not self._busy:
            self._continue()

    def _lay_out(self) -> None:
        actions = QVBoxLayout()
        for button in (
            self.more_button,
            self.add_button,
            self.remove_button,
            self.personal_button,
            self.licence_button,
        ):
            actions.addWidget(button)
        actions.addStretch()
        close = close_button(self)
        hint = plain_label("Add a Hunspell dictionary, a word list or a transducer, or drop its file here.")
        grid = QGridLayout(self)
        grid.addWidget(hint, 0, 0, 1, 2)
        grid.addWidget(self.table, 1, 0)
        grid.addLayout(actions, 1, 1)
        grid.addWidget(self._tape_row, 2, 0)
        grid.addWidget(self.details, 3, 0)
        grid.addWidget(close, 4, 0, 1, 2)
        self.resize(self.fontMetrics().averageCharWidth() * 134, self.fontMetrics().lineSpacing() * 34)

    def _show_selected(self) -> None:
        entry = self.table.selected
        imported = entry is not None and entry.origin == "imported"
        self.details.setPlainText(descriptions.details(entry) if entry else "")
        self.add_button.setEnabled(not self._busy)
        self.remove_button.setEnabled(imported and not self._busy)
        self.more_button.setEnabled(not self._busy)
        self.personal_button.setEnabled(entry is not None and not entry.extends)
        self.licence_button.setEnabled(entry is not None and entry.licence is not None)
        self._tape_row.setVisible(entry is not None and descriptions.has_tapes(entry))
        self.tape.setEnabled(not self._busy)
        if entry is not None and not self._busy:
            self.tape.setCurrentIndex(self.tape.findData(entry.surface))

    def _choose_file(self) -> None:
        self._follow(import_dictionary(self._library, None, self, self._language))

    def _change_tape(self) -> None:
        entry = self.table.selected
        if entry is not None and entry.surface != self.tape.currentData():
            job = ImportJob(self._library, self)
            job.set_surface(entry.name, self.tape.currentData())
            self._follow(job)

    def _follow(self, job: ImportJob) -> None:
        self._busy = True
        job.imported.connect(self._show_import)
        job.extended.connect(lambda entry: self._show_import(entry.name))
        job.finished.connect(self._continue)
        self._show_selected()

    def _show_import(self, name: str) -> None:
        self.reload()
        self.select(name)
        self.changed.emit()

    def _continue(self) -> None:
        """Compile dropped files one at a time: each may take a core and much memory."""
        self._busy = False
        if self._waiting:
            self._follow(import_dictionary(self._library, self._waiting.pop(0), self, self._language))
        elif self._closing:
            self._finish_after_messages()
        self._show_selected()

    def _finish_after_messages(self) -> None:
        unread = [box for box in self.findChildren(QMessageBox) if box.isVisible()]
        if unread:
            unread[0].finished.connect(self._finish_after_messages, Qt.ConnectionType.QueuedConnection)
        else:
            self.reject()

    def _ask_to_remove(self) -> None:
        if entry := self.table.selected:
            detail = "Its personal words are kept, and so is the file that you added it from."
            confirm(self, f"Remove {entry.title}?", detail, "Remove", lambda: self._remove(entry))

    def _remove(self, entry: Entry) -> None:
        try:
            (self._library.remove_list if entry.extends else self._library.remove)(entry.name)
        except DictionaryError as error:
            warn(self, f"{entry.title} could not be removed.", str(error))
        self.reload()
        self.changed.emit()

    def _edit_personal_words(self) -> None:
        if entry := self.table.selected:
            dialog = PersonalWordsDialog(self._library.personal(entry.name), entry.name, self)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.changed.connect(self.changed)
            dialog.open()

    def _choose_download(self) -> None:
        def download(name: str) -> None:
            job = ImportJob(self._library, self)
            job.download(name)
            self._follow(job)

        dialog = AddLanguageDialog(self._library, self)
        dialog.chosen.connect(download)
        dialog.open()

    def _show_licence(self) -> None:
        if (entry := self.table.selected) and entry.licence:
            LicenceDialog({entry.title: entry.licence.read_text("utf-8")}, self).open()

    def _switch_list(self, item: QTreeWidgetItem) -> None:
        entry = self.table.entries[self.table.indexOfTopLevelItem(item)]
        try:
            self._library.switch_list(entry.name, on=item.checkState(0) == Qt.CheckState.Checked)
        except DictionaryError as error:
            warn(self, f"{entry.title} could not be switched.", str(error))
        QTimer.singleShot(0, self, self.reload)  # Qt is still using the item.
        self.changed.emit()


def _labelled(text: str, field: QWidget) -> QWidget:
    row, label = QWidget(), QLabel(text)
    label.setBuddy(field)
    layout = QHBoxLayout(row)
    layout.setContentsMargins(4, 0, 0, 0)
    layout.addWidget(label)
    layout.addWidget(field)
    layout.addStretch()
    return row
