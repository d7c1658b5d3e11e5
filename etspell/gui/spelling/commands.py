"""Moving between mistakes and correcting them, by menu and by key."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from etspell.gui.documents.document import Document
from etspell.gui.offers import Mistake, Offer, best_offers
from etspell.gui.services import Services
from etspell.gui.slices import Slices, Steps
from etspell.gui.utf16 import Span
from etspell.gui.widgets.editor import MenuRequest
from etspell.gui.widgets.tabs import Tabs


class SpellingCommands(QObject):
    reported = Signal(str)

    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._tabs = tabs
        self._slices = Slices(self)
        tabs.switched.connect(self._slices.stop)
        tabs.edited.connect(self._slices.stop)

    def show_menu(self, request: MenuRequest, edit_actions: Sequence[QAction]) -> QMenu:
        from etspell.gui.spelling.menu_search import MenuSearch
        from etspell.gui.widgets.correction_menu import CorrectionMenu

        (mistake, point, by_key), document, editor = request, self._tabs.document, self._tabs.editor
        if mistake is None or (checker := document.check.checker) is None:
            menu = QMenu(editor)
            menu.addActions(edit_actions)
            menu.popup(point)
        else:
            analyses = self._services.preferences.now.show_analyses and checker.has_analyses
            menu = CorrectionMenu(mistake.word, editor, analyses=analyses, by_key=by_key)
            menu.chosen.connect(partial(self.pick, document, mistake))
            menu.addAction("&Add to Dictionary", partial(self._services.checkers.add_word, checker, mistake))
            menu.addAction("&Ignore All", partial(self._services.checkers.ignore_all, checker, mistake.word))
            menu.addSeparator()
            menu.addActions(edit_actions)
            MenuSearch(menu, point, checker, mistake, self._services.background)
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def pick(self, document: Document, mistake: Mistake, correction: str) -> None:
        """Make the user's choice, and put it first next time."""
        if _replace(document, mistake.span.start, mistake.word, correction) and document.check.checker:
            self._services.checkers.remember(document.check.checker, mistake.word, correction)

    def go_to_next(self) -> None:
        self._find(self._tabs.editor.selection().end, backwards=False, done=self._select)

    def go_to_previous(self) -> None:
        self._find(self._tabs.editor.selection().start, backwards=True, done=self._select)

    def take_top_suggestion(self) -> None:
        """Correct the mistake at the caret, or the last one before it in its paragraph. The caret stays."""
        document, caret = self._tabs.document, self._tabs.editor.textCursor().position()
        check, line = document.check, document.buffer.line_around(caret)

        def found(span: Span | None) -> None:
            if span and span.start >= line.start:
                self._correct_unseen(document, check.describe(span))
            else:
                self.reported.emit("No mistake before the caret in this paragraph")

        if mistake := check.mistake_at(caret):
            self._correct_unseen(document, mistake)
        else:
            self._slices.start(check.proofreader.nearest_mistake(caret, backwards=True), found)
            self._slices.advance()

    def add_word_at_caret(self) -> None:
        check = self._tabs.document.check
        if check.checker and (mistake := check.mistake_at(self._tabs.editor.textCursor().position())):
            self._services.checkers.add_word(check.checker, mistake)
            self.reported.emit(f"Added “{mistake.word}” to the dictionary")
        else:
            self.reported.emit("No mistake at the caret")

    def stop_ignoring(self) -> None:
        for document in self._tabs.documents:
            document.buffer.forget_ignored()
        self._services.checkers.stop_ignoring()

    def _correct_unseen(self, document: Document, mistake: Mistake) -> None:
        if (checker := document.check.checker) is None:
            return

        # It moves with whatever is typed during the search.
        anchor = document.buffer.select(mistake.span.start, mistake.span.start)

        def apply(offers: list[Offer]) -> None:
            if not offers:
                self.reported.emit(f"No suggestions for “{mistake.word}”")
            elif _replace(document, anchor.position(), mistake.word, offers[0].word):
                self.reported.emit(f"{mistake.word} → {offers[0].word}")

        self._services.background.run(
            document, lambda cancel: best_offers(checker, mistake, False, cancel), apply, self.reported.emit
        )

    def _find(self, position: int, *, backwards: bool, done: Callable[[Span | None], None]) -> None:
        proofreader = self._tabs.document.check.proofreader

        def round_the_end() -> Steps[Span | None]:
            found = yield from proofreader.nearest_mistake(position, backwards=backwards)
            other_end = proofreader.passages.length if backwards else 0
            return found or (yield from proofreader.nearest_mistake(other_end, backwards=backwards))

        self._slices.start(round_the_end(), done)
        self._slices.advance()

    def _select(self, span: Span | None) -> None:
        if span is None:
            self.reported.emit("No mistakes")
        else:
            self._tabs.editor.show_span(span)
            self._tabs.editor.check.set_typing_at(None)
            self._tabs.editor.setFocus()


def _replace(document: Document, start: int, word: str, correction: str) -> bool:
    """Searches take time, so make sure that the word is still there, and has not grown."""
    current = document.check.mistake_at(document.buffer.align(start))
    if current is None or (current.span.start, current.word) != (start, word):
        return False
    document.buffer.replace([(current.span, correction)])
    return True
