"""Add a Language: searches the dictionaries that can be downloaded."""

import re

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QLineEdit, QListWidget, QVBoxLayout, QWidget

from etspell.gui.dictionaries.messages import plain_label
from etspell.gui.dictionaries.task import Task
from etspell.gui.widgets.licence_dialog import LicenceDialog
from etspell.library import Library, advice, downloads, names


class AddLanguageDialog(QDialog):
    chosen = Signal(str)

    def __init__(self, library: Library, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Add a Language")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._installed = {name for entry in library.entries() for name in (entry.name, *entry.aliases)}
        self._shown: list[downloads.Download] = []
        self.search = QLineEdit(placeholderText="Search for a language or a country", clearButtonEnabled=True)
        self.search.setAccessibleName("Search")
        self.list = QListWidget()
        self.list.setSpacing(2)
        self.list.setAccessibleName("Languages")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self.licence_button = buttons.addButton("&Licence…", QDialogButtonBox.ButtonRole.HelpRole)
        self.download_button = buttons.addButton("&Download", QDialogButtonBox.ButtonRole.AcceptRole)
        self.download_button.setDefault(True)
        links = " or ".join(f'<a href="{address}">{title}</a>' for title, address in advice.DOWNLOAD_PAGES.items())
        column = QVBoxLayout(self)
        column.addWidget(plain_label("These are LibreOffice’s dictionaries. Each has a licence of its own."))
        column.addWidget(self.search)
        column.addWidget(self.list, 1)
        column.addWidget(
            QLabel(f"For another language, load one of the {links}.", wordWrap=True, openExternalLinks=True)
        )
        column.addWidget(buttons)
        self.resize(self.fontMetrics().averageCharWidth() * 72, self.fontMetrics().lineSpacing() * 30)
        self.search.textChanged.connect(self._filter)
        self.list.itemDoubleClicked.connect(self._choose)
        self.licence_button.clicked.connect(self._show_licence)
        buttons.accepted.connect(self._choose)
        buttons.rejected.connect(self.reject)
        self._filter("")
        self.search.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and self._shown:
            step = 1 if event.key() == Qt.Key.Key_Down else -1
            self.list.setCurrentRow((self.list.currentRow() + step) % len(self._shown))
        else:
            super().keyPressEvent(event)

    def _filter(self, sought: str) -> None:
        """A dictionary is found by any region that it serves, and the one that is meant by name is selected."""
        words, meant = _words(sought), downloads.download_for(sought)
        self._shown = [each for each in downloads.downloads() if any(_fits(words, locale) for locale in each.locales)]
        self.list.clear()
        self.list.addItems([each.title + "  –  installed" * (each.name in self._installed) for each in self._shown])
        homes = [each for each in self._shown if words and (tag := names.parse(each.name)) and tag.is_home]
        likeliest = [each for each in self._shown if meant and each.dic == meant.dic] or homes
        self.list.setCurrentRow(self._shown.index(likeliest[0]) if likeliest else 0)
        for button in (self.download_button, self.licence_button):
            button.setEnabled(bool(self._shown))

    def _choose(self) -> None:
        name = self._shown[self.list.currentRow()].name
        self.accept()
        self.chosen.emit(name)

    def _show_licence(self) -> None:
        download = self._shown[self.list.currentRow()]
        task = Task(lambda progress: downloads.licence_of(download, progress), self)
        task.succeeded.connect(lambda text: LicenceDialog({download.title: text}, self).open())


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _fits(sought: list[str], locale: str) -> bool:
    known = _words(f"{names.title(locale)} {locale}")
    return all(any(each.startswith(word) for each in known) for word in sought)
