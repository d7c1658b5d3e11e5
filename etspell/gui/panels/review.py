"""The Review panel: goes through a document's findings, word by word."""

import sys
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QPushButton

from etspell.gui.background import Job
from etspell.gui.offers import Offer, best_offers
from etspell.gui.panels.correction_form import CONTEXT_CHARACTERS, CorrectionForm
from etspell.gui.panels.finding_groups import Group, Key, group_findings
from etspell.gui.panels.finding_table import FindingTable
from etspell.gui.panels.frame import Panel
from etspell.gui.quotation import Quotation, quote
from etspell.gui.services import Services
from etspell.gui.slices import Slices
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.timers import Delay
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.finding import Finding

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_Command = Callable[["Checker", Group, Finding], None]
_PAUSE_MILLISECONDS = 300
_LOOK_AHEAD = 20


class ReviewPanel(Panel):
    """Any edit moves the positions in the list, so nothing is acted on until it has been made again."""

    def __init__(self, services: Services, tabs: Tabs, spelling: SpellingCommands) -> None:
        super().__init__("Review")
        self.is_fresh = False
        self._services = services
        self._tabs = tabs
        self._spelling = spelling
        self._occurrence = 0
        self._reveal_wanted = False
        self._searched: tuple[object, ...] = ()
        self._postponed: _Command | None = None
        self._search = Job()
        self._first_fixes: dict[Key, str] = {}
        self._fixes_of: Checker | None = None
        self._wanted: list[Group] = []
        self._suggest_soon = Delay(self, 0, self._suggest_for_rows)
        self._slices = Slices(self)
        self._list_soon = Delay(self, _PAUSE_MILLISECONDS, self._list)
        self.table = FindingTable(self._context_of, self._suggestion_of, self)
        self.form = form = CorrectionForm(self)
        self.column.addWidget(self.table, 1)
        self.column.addWidget(form)
        self._bind(form.change, self._change)
        self._bind(form.change_all, self._change_all)
        self._bind(form.ignore, self._ignore, "Del")
        self._bind(form.ignore_all, self._ignore_all, "Shift+Del")
        self._bind(form.add, self._add, "+")
        self._bind(form.add_all, self._add_all)
        self.table.picked.connect(partial(self._go_to, 0))
        self.table.stepped.connect(self._step)
        form.stepped.connect(self._step)
        tabs.invalidated.connect(self._invalidate)
        tabs.switched.connect(self._start_over)

    def begin(self) -> None:
        self.table.setFocus()
        self._go_to(self._occurrence)

    def showEvent(self, event: QShowEvent) -> None:
        self._list()

    def hideEvent(self, event: QHideEvent) -> None:
        self._invalidate()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        else:
            (
                self.form.change_all if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else self.form.change
            ).click()

    def _bind(self, button: QPushButton, command: _Command, key_in_list: str = "") -> None:
        button.clicked.connect(lambda: self._perform(command))
        if sys.platform == "darwin" and (letter := button.text().partition("&")[2][:1]):
            # macOS has no mnemonics, and keeps Cmd+Option+D for the Dock.
            keys = QKeySequence(f"Ctrl+Alt+{'K' if letter == 'd' else letter}")
            button.setShortcut(keys)
            button.setToolTip(keys.toString(QKeySequence.SequenceFormat.NativeText))
        if key_in_list:
            QShortcut(key_in_list, self.table, context=Qt.ShortcutContext.WidgetShortcut).activated.connect(
                button.click
            )

    def _invalidate(self) -> None:
        self.is_fresh, self._postponed = False, None
        self._slices.stop()
        if self.isVisible():
            self._list_soon.postpone()

    def _start_over(self) -> None:
        self.table.fill([], None)
        self._occurrence = 0
        self._show_current()
        self._invalidate()
        self._list()

    def _list(self) -> None:
        self._list_soon.stop()
        if self.is_fresh or not self.isVisible():
            return
        document = self._tabs.document
        if (checker := document.check.checker) is None:
            self._show_groups({})
            self.summary.setText("Loading…" if document.loading_languages else "No dictionary")
            return
        self.summary.setText("Checking…")
        if checker is not self._fixes_of:
            self._fixes_of, self._first_fixes = checker, {}
        self._slices.start(group_findings(document.check, checker), self._show_groups)
        self._slices.advance()

    def _show_groups(self, groups: dict[Key, Group]) -> None:
        """Stay with the current word while it occurs, and then go on to the one that followed it."""
        before = self.table.group
        row = self.table.groups.index(before) if before else 0
        following = (groups[old.key] for old in self.table.groups[row : row + _LOOK_AHEAD] if old.key in groups)
        current = next(following, None) or next(iter(groups.values()), None)
        if not (current and before and current.key == before.key and self._occurrence < len(current)):
            self._occurrence, self._postponed = 0, None
        self.is_fresh = True
        self.table.fill(list(groups.values()), current)
        unfamiliar = sum(group.kind == "unfamiliar" for group in groups.values())
        total = sum(len(group) for group in groups.values() if group.kind != "unfamiliar")
        mistakes = counted(total, "mistake") if total else "No mistakes"
        self.summary.setText(f"{mistakes}, {counted(unfamiliar, 'unfamiliar word')}" if unfamiliar else mistakes)
        self.form.add_all.setEnabled(unfamiliar > 0)
        self._show_current()
        if command := self._postponed:
            self._postponed = None
            self._perform(command)

    def _step(self, places: int) -> None:
        if group := self.table.group:
            self._go_to((self._occurrence + places) % len(group))

    def _go_to(self, occurrence: int) -> None:
        self._occurrence, self._reveal_wanted = occurrence, True
        if self.is_fresh:
            self._show_current()
        elif not self._slices.running:
            self._list()

    def _current(self) -> Finding | None:
        group = self.table.group
        return self._tabs.document.check.finding_of(group.mark(self._occurrence)) if group else None

    def _show_current(self) -> None:
        finding, focused = self._current(), self.isAncestorOf(self.window().focusWidget())
        if finding is None and focused:
            self.table.setFocus()
        buffer = self._tabs.document.buffer
        quotation = quote(buffer, finding.span, CONTEXT_CHARACTERS, CONTEXT_CHARACTERS) if finding else None
        self.form.show_finding(finding, quotation, self._occurrence, len(self.table.group or ()))
        if finding and self._reveal_wanted:
            self._tabs.editor.show_span(finding.span)
        self._reveal_wanted = False
        self._suggest(finding)

    def _suggest(self, finding: Finding | None) -> None:
        checker = self._tabs.document.check.checker
        # A correction that was typed or picked holds for the word's next occurrence.
        if self._searched != (searched := (checker, finding and (finding.kind, finding.typed, finding.reason))):
            self._searched = searched
            self._search.cancel()
            self.form.clear_suggestions("Searching…" if finding else "")
            if checker and finding:
                work = partial(best_offers, finding, None)
                self._search = self._services.background.run(self, work, self._offer, self.form.clear_suggestions)

    def _offer(self, offers: list[Offer]) -> None:
        is_guess = self.table.group is not None and self.table.group.kind == "unfamiliar"
        self.form.show_suggestions(
            [offer.word for offer in offers], "" if offers else "No suggestions", fill=not is_guess
        )

    def _context_of(self, group: Group) -> Quotation:
        if self.is_fresh and not group.context:
            group.context = quote(self._tabs.document.buffer, group.mark(0).span, 30, 60)
        return group.context or Quotation("", group.word, "")

    def _suggestion_of(self, group: Group) -> str:
        """A row's first suggestion is searched for once the row is in sight."""
        if group.key not in self._first_fixes and group.kind != "unfamiliar":
            self._first_fixes[group.key] = ""
            self._wanted.append(group)
            self._suggest_soon.request()
        return self._first_fixes.get(group.key, "")

    def _suggest_for_rows(self) -> None:
        groups, fixes, self._wanted = self._wanted, self._first_fixes, []

        def show(found: list[tuple[str, ...]]) -> None:
            fixes.update((group.key, "".join(words[:1])) for group, words in zip(groups, found, strict=True))
            self.table.viewport().update()

        self._services.background.run(
            self, lambda cancel: [each.first.corrections(cancel) for each in groups], show, self._tell_of_failure
        )

    def _tell_of_failure(self, cause: str) -> None:
        self._tabs.page.notice.add(f"Review could not search for suggestions. {cause}")

    def _perform(self, command: _Command) -> None:
        checker, group = self._tabs.document.check.checker, self.table.group
        if not self.is_fresh:
            self._postponed = command
            self._go_to(self._occurrence)
        elif checker and group and (finding := self._current()):
            command(checker, group, finding)
            self._go_to(self._occurrence)

    def _change(self, checker: "Checker", group: Group, finding: Finding) -> None:
        if correction := self.form.field.text():
            self._spelling.pick(self._tabs.document, finding, correction)

    def _change_all(self, checker: "Checker", group: Group, finding: Finding) -> None:
        if correction := self.form.field.text():
            self._spelling.change_all(self._tabs.document, finding, correction)

    def _ignore(self, checker: "Checker", group: Group, finding: Finding) -> None:
        self._tabs.document.check.ignore_once(finding.span)

    def _ignore_all(self, checker: "Checker", group: Group, finding: Finding) -> None:
        self._services.checkers.ignore_all(checker, *group.spellings)

    def _add(self, checker: "Checker", group: Group, finding: Finding) -> None:
        self._spelling.add_words(finding.checker, [(group.word, finding.context)])

    def _add_all(self, checker: "Checker", group: Group, finding: Finding) -> None:
        unfamiliar = [(each.word, each.first.context) for each in self.table.groups if each.kind == "unfamiliar"]
        if unfamiliar:
            self._spelling.add_words(checker, unfamiliar)
