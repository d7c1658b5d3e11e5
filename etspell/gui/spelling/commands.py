"""Moving between findings and correcting them, by menu and by key."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from etspell.gui.documents.document import Document
from etspell.gui.offers import Offer, best_offers
from etspell.gui.services import Services
from etspell.gui.slices import Slices, Steps
from etspell.gui.widgets.editor import MenuRequest
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.finding import Finding
from etspell.proofing.rechecking.passages import Mark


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

        (finding, point, by_key), document, editor = request, self._tabs.document, self._tabs.editor
        if finding is None or (checker := document.check.checker) is None:
            menu = QMenu(editor)
            menu.addActions(edit_actions)
            menu.popup(point)
        else:
            analyses = self._services.preferences.now.show_analyses and checker.has_analyses
            menu = CorrectionMenu(finding.typed, editor, analyses=analyses, by_key=by_key)
            menu.chosen.connect(partial(self.pick, document, finding))
            if finding.kind == "context":
                menu.addAction("Ignore &Once", partial(document.check.ignore_once, finding.span))
            else:
                menu.addAction("&Add to Dictionary", partial(self.add_word, document, finding))
            menu.addAction("&Ignore All", partial(self._services.checkers.ignore_all, checker, finding.typed))
            menu.addSeparator()
            menu.addActions(edit_actions)
            MenuSearch(menu, point, checker, finding, self._services.background)
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def pick(self, document: Document, finding: Finding, correction: str) -> None:
        if _replace(document, finding.start, finding, correction):
            self.remember(document, finding, correction)

    def remember(self, document: Document, finding: Finding, correction: str) -> None:
        """Put the user's choice first next time. A right word was wrong only in that place, so it is not learned."""
        if document.check.checker and finding.kind != "context":
            self._services.checkers.remember(document.check.checker, finding.typed, correction)

    def add_word(self, document: Document, finding: Finding) -> None:
        if document.check.checker:
            self._services.checkers.add_word(document.check.checker, finding.typed, finding.context)

    def go_to_next(self) -> None:
        self._find(self._tabs.editor.selection().end, backwards=False, done=self._select)

    def go_to_previous(self) -> None:
        self._find(self._tabs.editor.selection().start, backwards=True, done=self._select)

    def take_top_suggestion(self) -> None:
        """Correct the mistake at the caret, or the last one before it in its paragraph. The caret stays."""
        document, caret = self._tabs.document, self._tabs.editor.textCursor().position()
        check, line = document.check, document.buffer.line_around(caret)

        def found(mark: Mark | None) -> None:
            if mark and mark.span.end >= line.start and (finding := check.finding_of(mark)):
                self._correct_unseen(document, finding)
            else:
                self.reported.emit("No mistake before the caret in this paragraph")

        if finding := check.finding_at(caret):
            self._correct_unseen(document, finding)
        else:
            self._slices.start(check.rechecker.nearest_mark(caret, backwards=True), found)
            self._slices.advance()

    def add_word_at_caret(self) -> None:
        document = self._tabs.document
        finding = document.check.finding_at(self._tabs.editor.textCursor().position())
        if finding and finding.kind != "context":
            self.add_word(document, finding)
            self.reported.emit(f"Added “{finding.typed}” to the dictionary")
        else:
            self.reported.emit("No unknown word at the caret")

    def stop_ignoring(self) -> None:
        for document in self._tabs.documents:
            document.buffer.forget_ignored()
        self._services.checkers.stop_ignoring()

    def _correct_unseen(self, document: Document, finding: Finding) -> None:
        # It moves with whatever is typed during the search.
        anchor = document.buffer.select(finding.start, finding.start)

        def apply(offers: list[Offer]) -> None:
            if not offers:
                self.reported.emit(f"No suggestions for “{finding.typed}”")
            elif _replace(document, anchor.position(), finding, offers[0].word):
                self.reported.emit(f"{finding.typed} → {offers[0].word}")

        self._services.background.run(document, partial(best_offers, finding, None), apply, self.reported.emit)

    def _find(self, position: int, *, backwards: bool, done: Callable[[Mark | None], None]) -> None:
        rechecker = self._tabs.document.check.rechecker

        def round_the_end() -> Steps[Mark | None]:
            found = yield from rechecker.nearest_mark(position, backwards=backwards)
            other_end = rechecker.passages.length if backwards else 0
            return found or (yield from rechecker.nearest_mark(other_end, backwards=backwards))

        self._slices.start(round_the_end(), done)
        self._slices.advance()

    def _select(self, mark: Mark | None) -> None:
        if mark is None:
            self.reported.emit("No mistakes")
        else:
            self._tabs.editor.show_span(mark.span)
            self._tabs.editor.check.set_typing_at(None)
            self._tabs.editor.setFocus()


def _replace(document: Document, start: int, finding: Finding, correction: str) -> bool:
    """Searches take time, so make sure that the word is still at `start`, and has not grown."""
    current = document.check.finding_at(document.buffer.align(start))
    if current is None or (current.start, current.word) != (start, finding.word):
        return False
    document.buffer.replace([(current.span, current.written.respelled(correction))])
    return True
