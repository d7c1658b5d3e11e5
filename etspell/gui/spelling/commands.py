"""Moving between findings and correcting them, by menu and by key."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from etspell.gui.documents.document import Document
from etspell.gui.offers import Offer, best_offers
from etspell.gui.services import Services
from etspell.gui.slices import Slices, Steps
from etspell.gui.verdicts import verdict_on
from etspell.gui.widgets.editor import MenuRequest
from etspell.gui.widgets.labels import counted, menu_text
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.finding import REJECTED, Finding
from etspell.proofing.rechecking.passages import Mark
from etspell.text.context import Context

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker


class SpellingCommands(QObject):
    reported = Signal(str)
    undoable = Signal(str, object)  # what was done, and a function that takes it back
    project_words_chosen = Signal(object)  # a function that returns each word after the path of its file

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

        (finding, point, by_key, position), document, editor = request, self._tabs.document, self._tabs.editor
        edit_actions = [action for action in edit_actions if action.isEnabled()]
        if finding is None:
            menu = QMenu(editor)
            if position is not None:
                self._offer_removal(menu, document, position)
            menu.addActions(edit_actions)
            menu.popup(point)
        else:
            checker = finding.checker
            analyses = self._services.preferences.now.show_analyses and checker.has_analyses
            add = QAction("&Add to Dictionary")
            add.triggered.connect(lambda: self.add_word(document, finding))
            lead = add if finding.kind == "unfamiliar" else None
            has_more = finding.kind != "context"
            menu = CorrectionMenu(finding.typed, editor, analyses=analyses, by_key=by_key, has_more=has_more, lead=lead)
            menu.chosen.connect(partial(self.pick, document, finding))
            menu.chosen_for_all.connect(partial(self.change_all, document, finding))
            if finding.kind == "misspelling":
                add.setParent(menu)
                menu.addAction(add)
            if finding.kind != "context" and document.path:
                words = [(document.path, finding.typed)]
                beside = QAction("Add to Pro&ject Words", menu)
                beside.triggered.connect(lambda: self.add_project_words(words))
                following = menu.actions()[menu.actions().index(add) + 1 :]
                menu.insertAction(following[0], beside) if following else menu.addAction(beside)
            menu.addAction("Ignore &Once", partial(document.check.ignore_once, finding.span))
            menu.addAction("&Ignore All", partial(self._services.checkers.ignore_all, checker, finding.typed))
            if editor.textCursor().hasSelection():
                menu.addSeparator()
                menu.addActions(edit_actions)
            if finding.reason != REJECTED.reason:
                menu.explain(finding.reason)
            MenuSearch(menu, point, checker, finding, self._services.background)
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def pick(self, document: Document, finding: Finding, correction: str) -> None:
        if _replace(document, finding.start, finding, correction):
            self.remember(document, finding, correction)

    def remember(self, document: Document, finding: Finding, correction: str) -> None:
        """Put the user's choice first next time. A right word was wrong only in that place, so it is not learned."""
        if finding.kind != "context":
            checkers = self._services.checkers
            checkers.remember(finding.checker, finding.typed, correction)
            document.buffer.on_undo(partial(checkers.unlearn, finding.checker, finding.typed, correction))

    def change_all(self, document: Document, finding: Finding, correction: str) -> None:
        from etspell.gui.spelling.changes import changes_for_all

        def done(count: int) -> None:
            self.reported.emit(f"{finding.typed} → {correction}, {counted(count, 'time')}")
            if count:
                self.remember(document, finding, correction)

        if checker := document.check.checker:
            document.rewrite.start(changes_for_all(document.check.rechecker, checker, finding, correction), done)

    def add_word(self, document: Document, finding: Finding) -> None:
        self.add_words([(finding.typed, finding)])

    def add_words(self, words: Sequence[tuple[str, Finding]]) -> None:
        """Each goes to the languages that its finding was made in."""
        checkers, by_checker = self._services.checkers, dict["Checker", list[tuple[str, Context]]]()
        for word, finding in words:
            by_checker.setdefault(finding.checker, []).append((word, finding.context))
        for checker, added in by_checker.items():
            checkers.add_words(checker, added)

        def undo() -> None:
            for checker, added in by_checker.items():
                checkers.remove_words(checker, [word for word, _ in added])

        what = f"“{words[0][0]}”" if len(words) == 1 else counted(len(words), "word")
        self.undoable.emit(f"Added {what} to your dictionary", undo)

    def add_project_words(self, words: Sequence[tuple[Path, str]]) -> None:
        self.project_words_chosen.emit(lambda: words)

    def fix_all_sure(self) -> None:
        from etspell.gui.spelling.sure_fixes import SureFixesDialog

        def done(count: int) -> None:
            self.reported.emit(f"Made {counted(count, 'change')}")

        dialog = SureFixesDialog(document := self._tabs.document, self._tabs.window())
        dialog.chosen.connect(lambda changes: document.rewrite.start(changes(), done))
        dialog.open()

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

        def is_meant(mark: Mark) -> bool:
            return check.is_loud(mark) or mark.span.end >= caret

        if finding := check.finding_at(caret):
            self._correct_unseen(document, finding)
        else:
            self._slices.start(check.rechecker.nearest_mark(caret, backwards=True, wanted=is_meant), found)
            self._slices.advance()

    def add_word_at_caret(self) -> None:
        if finding := self._unknown_word_at_caret():
            self.add_word(self._tabs.document, finding)

    def add_project_word_at_caret(self) -> None:
        if (path := self._tabs.document.path) is None:
            self.reported.emit("Save the text in its project’s folder first")
        elif finding := self._unknown_word_at_caret():
            self.add_project_words([(path, finding.typed)])

    def stop_ignoring(self) -> None:
        for document in self._tabs.documents:
            document.buffer.forget_ignored()
        self._services.checkers.stop_ignoring()

    def _unknown_word_at_caret(self) -> Finding | None:
        finding = self._tabs.document.check.finding_at(self._tabs.editor.textCursor().position())
        if finding and finding.kind != "context":
            return finding
        self.reported.emit("No unknown word at the caret")
        return None

    def _offer_removal(self, menu: QMenu, document: Document, position: int) -> None:
        checker, checkers = document.check.checker, self._services.checkers
        if not checker or not (entry := checker.words.personal_entry(document.buffer.word_at(position))):
            return

        def remove() -> None:
            checkers.remove_words(checker, [entry])
            self.undoable.emit(f"Removed “{entry}”", partial(checkers.add_words, checker, [(entry, Context(entry))]))

        menu.addAction(f"&Remove “{menu_text(entry)}” from Dictionary", remove)
        menu.addSeparator()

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
        check = self._tabs.document.check
        rechecker = check.rechecker

        def round_the_end() -> Steps[Mark | None]:
            found = yield from rechecker.nearest_mark(position, backwards=backwards, wanted=check.is_loud)
            other_end = rechecker.passages.length if backwards else 0
            return found or (yield from rechecker.nearest_mark(other_end, backwards=backwards, wanted=check.is_loud))

        self._slices.start(round_the_end(), done)
        self._slices.advance()

    def _select(self, mark: Mark | None) -> None:
        if mark is None:
            self.reported.emit(verdict_on(self._tabs.document.check, 0))
        else:
            self._tabs.editor.show_span(mark.span)
            self._tabs.editor.check.set_typing_at(None)
            self._tabs.editor.setFocus()
            self._announce(f"{self._tabs.document.buffer.read(*mark.span)}: {mark.diagnosis.reason}")

    def _announce(self, message: str) -> None:
        from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent

        self.reported.emit(message)
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self._tabs.editor, message))


def _replace(document: Document, start: int, finding: Finding, correction: str) -> bool:
    """Searches take time, so make sure that the word is still at `start`, and has not grown."""
    current = document.check.finding_at(document.buffer.align(start))
    if current is None or (current.start, current.word) != (start, finding.word):
        return False
    return document.buffer.replace([(current.span, current.written.respelled(correction))])
