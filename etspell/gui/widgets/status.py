"""The status bar: the counts, and the document's properties, each a button that changes it."""

from collections.abc import Callable
from typing import Protocol

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QMenu, QStatusBar, QToolButton, QWidget

from etspell.gui.documents.document import Document
from etspell.gui.widgets.labels import counted, menu_text
from etspell.gui.widgets.tabs import Tabs
from etspell.library import names
from etspell.text.files import ENCODINGS
from etspell.text.markup import SYNTAXES

_MESSAGE_MILLISECONDS = 5000
_NAMED_LANGUAGES = 2


class PropertyMenus(Protocol):
    language: QMenu
    syntax: QMenu
    encoding: QMenu
    line_ends: QMenu


class StatusBar(QStatusBar):
    review_requested = Signal()

    def __init__(self, tabs: Tabs, choices: Callable[[], PropertyMenus], parent: QWidget) -> None:
        super().__init__(parent)
        self._tabs = tabs
        self.setSizeGripEnabled(False)
        self.counts = self._button("Words and mistakes", None)
        self.language = self._button("Language", lambda: choices().language)
        self.syntax = self._button("Markup", lambda: choices().syntax)
        self.encoding = self._button("Encoding", lambda: choices().encoding)
        self.line_ends = self._button("Line ends", lambda: choices().line_ends)
        self.counts.clicked.connect(self.review_requested)
        tabs.state_changed.connect(self._show_properties)
        tabs.progressed.connect(self._show_counts)

    def report(self, message: str) -> None:
        self.showMessage(message, _MESSAGE_MILLISECONDS)

    def show_opening(self, name: str) -> None:
        self.showMessage(f"Opening {name}…" if name else "")

    def _button(self, name: str, menu: Callable[[], QMenu] | None) -> QToolButton:
        button = QToolButton(self, autoRaise=True)
        button.setToolTip(name)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        if menu:
            button.clicked.connect(lambda: _open_above(menu(), button))
        self.addPermanentWidget(button)
        return button

    def _show_properties(self) -> None:
        document = self._tabs.document
        encoding, bom, line_ends = document.format
        _label(self.language, _languages_of(document))
        _label(self.syntax, SYNTAXES[document.check.syntax].title)
        _label(self.encoding, ENCODINGS.get(encoding, encoding) + (" with BOM" if bom else ""))
        _label(self.line_ends, line_ends.label)
        self._show_counts()

    def _show_counts(self) -> None:
        check = self._tabs.document.check
        words, mistakes = counted(check.word_count, "word"), counted(check.mistake_count, "mistake")
        so_far = "" if check.has_seen_all else " so far"
        _label(self.counts, f"{words}, {mistakes}{so_far}" if check.checker else words)


def _languages_of(document: Document) -> str:
    titles = [names.title(name) for name in document.languages[:_NAMED_LANGUAGES]]
    if others := len(document.languages[_NAMED_LANGUAGES:]):
        titles.append(f"{others} more")
    if document.loading_languages:
        return f"Loading {' + '.join(titles) or 'the dictionary'}…"
    return " + ".join(titles) or "No dictionary"


def _label(button: QToolButton, text: str) -> None:
    button.setText(menu_text(text))
    button.setAccessibleName(f"{button.toolTip()}: {text}")


def _open_above(menu: QMenu, button: QToolButton) -> None:
    menu.aboutToShow.emit()  # Its height is known only once it is filled.
    menu.popup(button.mapToGlobal(QPoint(0, -menu.sizeHint().height())))
