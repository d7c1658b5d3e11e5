"""Editing, importing and exporting one language's personal words and picked corrections."""

from collections.abc import Callable
from pathlib import Path
from typing import Final

from PySide6.QtCore import QDir, Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLineEdit,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from etspell.formats.wordlist import read_list
from etspell.gui.dictionaries.list_page import ListPage
from etspell.gui.dictionaries.messages import confirm, plain_label, warn
from etspell.gui.dictionaries.task import Task
from etspell.gui.widgets.close_button import close_button
from etspell.gui.widgets.labels import counted
from etspell.library import names
from etspell.limits import MAX_PERSONAL_BYTES
from etspell.spelling.personal.exchange import Style, write_foreign_list
from etspell.spelling.personal.file import alphabetical, storable
from etspell.spelling.personal.words import PersonalWords

_ARROW: Final = "  →  "
_EXPORTS: Final[dict[str, tuple[Style, str]]] = {
    "Plain list, for Firefox and others (*.txt)": ("plain", "txt"),
    "Hunspell personal list (*.txt)": ("hunspell", "txt"),
    "Microsoft Word custom dictionary (*.dic)": ("word", "dic"),
    "Aspell personal list (*.pws)": ("aspell", "pws"),
    "LibreOffice user dictionary (*.dic)": ("libreoffice", "dic"),
}


class PersonalWordsDialog(QDialog):
    """Every change is saved at once, off the interface thread, and followed by `changed`."""

    changed = Signal()

    def __init__(self, personal: PersonalWords, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._personal = personal
        self._name = name
        self.setWindowTitle(f"Personal Words – {names.title(name)}")
        self.resize(self.fontMetrics().averageCharWidth() * 72, self.fontMetrics().lineSpacing() * 30)

        self.field = QLineEdit(placeholderText="Find or add a word", clearButtonEnabled=True)
        self.field.setAccessibleName("Find or add a word")
        self.add_button = QPushButton("&Add", default=True)
        self.words = ListPage("Personal words", (self.field, self.add_button))
        self.import_button = self.words.add_button("&Import…")
        self.export_button = self.words.add_button("&Export…")
        self.corrections = ListPage(
            "Picked corrections", (plain_label("What you picked comes first the next time you make the same slip."),)
        )
        self.clear_button = self.corrections.add_button("C&lear All")
        self.tabs = QTabWidget()
        self.tabs.addTab(self.words, "")
        self.tabs.addTab(self.corrections, "")
        self.status = plain_label()
        close = close_button(self)
        close.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        layout = QVBoxLayout(self)
        for widget in (self.tabs, self.status, close):
            layout.addWidget(widget)

        self.field.textChanged.connect(self._show_words)
        self.add_button.clicked.connect(self._add)
        self.words.removed.connect(self._remove)
        self.words.edited.connect(self._respell)
        self.import_button.clicked.connect(self._choose_import)
        self.export_button.clicked.connect(self._choose_export)
        self.corrections.removed.connect(self._forget)
        self.clear_button.clicked.connect(self._ask_to_clear)
        self.words.allow_editing()
        personal.refresh()
        self._show("")
        self.field.setFocus()

    def _show(self, status: str) -> None:
        words, corrections = self._personal.words, self._personal.corrections
        self._ordered = alphabetical(words)
        self._slips = {f"{typed}{_ARROW}{chosen}": typed for typed, chosen in reversed(list(corrections.items()))}
        self._show_words()
        self.corrections.show_rows(list(self._slips), "No corrections have been picked.")
        self.tabs.setTabText(0, f"&Words ({len(words):,})")
        self.tabs.setTabText(1, f"&Picked Corrections ({len(corrections):,})")
        self.export_button.setEnabled(bool(words))
        self.clear_button.setEnabled(bool(corrections))
        self.status.setText("\n".join(filter(None, (status, self._personal.problem))))

    def _show_words(self) -> None:
        typed = self.field.text().strip()
        word, wanted = storable(typed), typed.casefold()
        self.add_button.setEnabled(word is not None and word not in self._personal.words)
        matching = [word for word in self._ordered if wanted in word.casefold()]
        self.words.show_rows(matching, "Press Enter to add it." if self.add_button.isEnabled() else "No words yet.")

    def _add(self) -> None:
        personal, words = self._personal, self.field.text().split()
        self.field.clear()
        self._save(lambda: f"Added {counted(personal.add_all(words), 'word')}.")

    def _remove(self, words: list[str]) -> None:
        personal = self._personal
        self._save(lambda: personal.remove_all(words), f"Removed {counted(len(words), 'word')}.")

    def _respell(self, old: str, new: str) -> None:
        personal = self._personal
        self._save(lambda: personal.respell(old, new))

    def _forget(self, rows: list[str]) -> None:
        personal, slips = self._personal, [self._slips[row] for row in rows]
        self._save(lambda: personal.forget(slips))

    def _ask_to_clear(self) -> None:
        question = f"Forget {counted(len(self._slips), 'picked correction')}?"
        clear = self._personal.clear_corrections
        confirm(self, question, "Your personal words are kept.", "Forget", lambda: self._save(clear))

    def _choose_import(self) -> None:
        chooser = self._chooser("Import Personal Words")
        chooser.setFileMode(QFileDialog.FileMode.ExistingFile)
        # Hunspell's own list is ~/.hunspell_en_US, with no ending.
        chooser.setNameFilters(["Personal lists (*.txt *.dic *.pws *.dat .hunspell_*)", "All files (*)"])
        chooser.setFilter(chooser.filter() | QDir.Filter.Hidden)
        chooser.fileSelected.connect(self._import)
        chooser.open()

    def _import(self, file: str) -> None:
        personal, path = self._personal, Path(file)

        def work() -> str:
            found = read_list(path, max_bytes=MAX_PERSONAL_BYTES)
            added = personal.add_all(filter(storable, found.counts))
            remarks = [f"Added {counted(added, 'new word')} from {path.name}.", *found.warnings]
            if found.forbidden:
                remarks.append(
                    f"Left out {counted(len(found.forbidden), 'word')} to reject; Load Dictionary takes those."
                )
            return " ".join(remarks)

        self._save(work)

    def _choose_export(self) -> None:
        chooser = self._chooser("Export Personal Words")
        chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        chooser.setNameFilters(list(_EXPORTS))
        chooser.setDefaultSuffix("txt")
        chooser.selectFile(f"{self._name} personal words")
        chooser.filterSelected.connect(lambda kind: chooser.setDefaultSuffix(_EXPORTS[kind][1]))
        chooser.fileSelected.connect(lambda file: self._export(Path(file), chooser.selectedNameFilter()))
        chooser.open()

    def _export(self, path: Path, kind: str) -> None:
        style = "aspell" if path.suffix == ".pws" else _EXPORTS[kind][0] if kind in _EXPORTS else "plain"
        words, language = self._personal.words, names.language_of(self._name)

        def work() -> str:
            left_out = write_foreign_list(path, words, "word" if path.name.upper() == "CUSTOM.DIC" else style, language)
            status = f"Wrote {counted(len(words) - len(left_out), 'word')} to {path.name}."
            refused = f" Left out {len(left_out):,} that Aspell would refuse: {', '.join(left_out[:5])}."
            return status + refused * bool(left_out)

        self._save(work)

    def _chooser(self, title: str) -> QFileDialog:
        chooser = QFileDialog(self, title, str(Path.home()))
        chooser.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        return chooser

    def _save(self, change: Callable[[], str | None], status: str = "") -> None:
        task = Task(lambda _: change() or status, self)
        task.succeeded.connect(self._saved)
        task.failed.connect(self._not_saved)

    def _saved(self, status: str) -> None:
        self._show(status)
        self.changed.emit()

    def _not_saved(self, message: str) -> None:
        self._saved("")
        warn(self, "That could not be done.", message)
