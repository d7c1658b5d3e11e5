"""The status bar: the counts, and the document's properties, each a button that changes it."""

from collections.abc import Callable
from typing import Protocol

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QMenu, QStatusBar, QToolButton, QWidget

from etspell.gui.documents.buffer import Buffer
from etspell.gui.documents.document import Document
from etspell.gui.slices import Slices, Steps
from etspell.gui.timers import Delay
from etspell.gui.utf16 import unit_length
from etspell.gui.widgets.labels import counted, menu_text
from etspell.gui.widgets.tabs import Tabs
from etspell.library import names
from etspell.text.context import without_cut_end
from etspell.text.files import ENCODINGS
from etspell.text.markup import SYNTAXES
from etspell.text.span import Span
from etspell.text.words import count_words

_MESSAGE_MILLISECONDS = 5000
_NAMED_LANGUAGES = 2
_LONG_LINE = 20_000


class PropertyMenus(Protocol):
    language: QMenu
    syntax: QMenu
    encoding: QMenu
    line_ends: QMenu


class StatusBar(QStatusBar):
    review_requested = Signal()
    line_requested = Signal()

    def __init__(self, tabs: Tabs, choices: Callable[[], PropertyMenus], parent: QWidget) -> None:
        super().__init__(parent)
        self._tabs = tabs
        self.setSizeGripEnabled(False)
        self.setMinimumWidth(1)  # Else long labels would widen the window beyond a small screen.
        self.undo_button = QToolButton(self)
        self.undo_button.setText("Undo")
        self.undo_button.hide()
        self._undo: Callable[[], object] = lambda: None
        self._selected: int | None = None
        self._counting = Slices(self)
        self.place = self._button("Go to line", None)
        self.counts = self._button("Words and mistakes", None)
        self.language = self._button("Language", lambda: choices().language)
        self.syntax = self._button("Markup", lambda: choices().syntax)
        self.encoding = self._button("Encoding", lambda: choices().encoding)
        self.line_ends = self._button("Line ends", lambda: choices().line_ends)
        self.counts.clicked.connect(self.review_requested)
        tabs.state_changed.connect(self._show_properties)
        tabs.progressed.connect(self._show_counts)
        tabs.caret_moved.connect(Delay(self, 40, self._show_place).request)
        tabs.selection_changed.connect(Delay(self, 100, self._count_selection).request)
        tabs.switched.connect(self._count_selection)
        tabs.edited.connect(self._counting.stop)
        self.place.clicked.connect(self.line_requested)
        self.messageChanged.connect(self.undo_button.hide)
        self.undo_button.clicked.connect(self._take_back)

    def report(self, message: str) -> None:
        self.showMessage(message, _MESSAGE_MILLISECONDS)

    def offer_undo(self, message: str, undo: Callable[[], object]) -> None:
        """Show a button after the message, for as long as that stays."""
        self.showMessage(message, 2 * _MESSAGE_MILLISECONDS)
        self._undo = undo
        self.undo_button.adjustSize()
        left = min(self.fontMetrics().horizontalAdvance(message) + 16, self.place.x() - self.undo_button.width())
        self.undo_button.move(left, self.place.y())
        self.undo_button.show()

    def show_opening(self, name: str) -> None:
        self.showMessage(f"Opening {name}…" if name else "")

    def _take_back(self) -> None:
        self.clearMessage()
        self._undo()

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
        _label(self.syntax, document.office.title if document.office else SYNTAXES[document.check.syntax].title)
        # An office document has no markup to choose. Greyed out, "tracking changes" could hardly be read.
        self.syntax.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, document.office is not None)
        self.syntax.setFocusPolicy(Qt.FocusPolicy.NoFocus if document.office else Qt.FocusPolicy.TabFocus)
        for button in (self.encoding, self.line_ends):
            button.setVisible(document.office is None)
        self._show_place()
        _label(self.encoding, ENCODINGS.get(encoding, encoding) + (" with BOM" if bom else ""))
        _label(self.line_ends, line_ends.label)
        self._show_counts()

    def _show_place(self) -> None:
        cursor, office = self._tabs.editor.textCursor(), self._tabs.document.office
        number = self._tabs.document.line_at(cursor.position())
        column = cursor.position() - self._tabs.document.line_start(number)
        if column < _LONG_LINE:  # Beyond that, an emoji counts twice.
            column = len(self._tabs.document.buffer.read(cursor.position() - column, cursor.position()))
        where = f" ({place.lower()})" if office and (place := office.place(number)) else ""
        _label(self.place, f"{'Paragraph' if office else 'Ln'} {number + 1:,}{where}, Col {column + 1:,}")

    def _count_selection(self) -> None:
        def show(count: int | None) -> None:
            self._selected = count
            self._show_counts()

        self._counting.start(_words_in(self._tabs.document.buffer, self._tabs.editor.selection()), show)

    def _show_counts(self) -> None:
        check = self._tabs.document.check
        words, mistakes = counted(check.word_count, "word"), counted(check.mistake_count, "mistake")
        so_far = "" if check.has_seen_all else " so far"
        words = words if self._selected is None else f"{self._selected:,} of {words}"
        verdict = f"{mistakes}{so_far}" if check.is_checking else "not checked"
        if check.has_unchecked:
            verdict += ", some text not checked"
        if (done := check.rechecker.deep_progress) is not None and check.has_seen_all:
            verdict += f", deep check {int(100 * done)}%"
        _label(self.counts, f"{words}, {verdict}" if check.checker else words)


def _words_in(buffer: Buffer, span: Span) -> Steps[int | None]:
    start, count = span.start, 0
    while start < span.end:
        end = min(buffer.align(start + _LONG_LINE), span.end)
        text = buffer.read(start, end)
        text = text if end == span.end else without_cut_end(text) or text
        start, count = start + unit_length(text), count + count_words(text)
        yield
    return count if span.start < span.end else None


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
