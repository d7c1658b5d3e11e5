"""The Review panel: goes through the findings of a document or a folder, word by word."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QKeyEvent, QKeySequence, QResizeEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QPushButton

from etspell.gui.background import Job
from etspell.gui.offers import Offer, best_offers
from etspell.gui.panels.correction_form import CONTEXT_CHARACTERS, CorrectionForm
from etspell.gui.panels.finding_groups import Group, Key
from etspell.gui.panels.finding_table import FindingTable
from etspell.gui.panels.frame import Panel
from etspell.gui.panels.review_scopes import FolderScope, Scope, TabScope
from etspell.gui.quotation import Quotation
from etspell.gui.services import Services
from etspell.gui.slices import Slices
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.timers import Delay
from etspell.gui.verdicts import UNCHECKED, verdict
from etspell.gui.widgets.labels import counted, plain_label
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.finding import Finding

if TYPE_CHECKING:
    from etspell.gui.projects.folder import OpenFolder
    from etspell.proofing.checker import Checker

_Command = Callable[[Group, Finding], None]
_PAUSE_MILLISECONDS = 300
_FOLDER_MILLISECONDS = 1500  # between two lists, while a folder is being checked
_LOOK_AHEAD = 20
_ROOMY_LINES = 28  # In a lower panel, the form would leave the list no room.


def _fix_key(group: Group) -> "tuple[Checker, Key, str]":
    """Once `Dont` is corrected, its group starts with `dont`, whose fix has no capital."""
    return group.first.checker, group.key, group.first.typed


class ReviewPanel(Panel):
    """Any edit moves the positions in the list, so nothing is acted on until it has been made again."""

    def __init__(self, services: Services, tabs: Tabs, spelling: SpellingCommands) -> None:
        super().__init__("Review")
        self.is_fresh = False
        self._services = services
        self._tabs = tabs
        self._spelling = spelling
        self._scope: Scope = TabScope(tabs, spelling)
        self._folder: OpenFolder | None = None
        self._occurrence = 0
        self._reveal_wanted = False
        self._searched: tuple[object, ...] = ()
        self._postponed: _Command | None = None
        self._search = Job()
        self._first_fixes: dict[tuple[Checker, Key, str], str] = {}
        self._wanted: list[Group] = []
        self._suggest_soon = Delay(self, 0, self._suggest_for_rows)
        self._slices = Slices(self)
        self._list_soon = Delay(self, _PAUSE_MILLISECONDS, self._list)
        self._relist_soon = Delay(self, _FOLDER_MILLISECONDS, self._relist)
        self.table = FindingTable(self._context_of, self._suggestion_of, self)
        self.form = form = CorrectionForm(self)
        self.unchecked = plain_label(self, UNCHECKED)
        self.unchecked.setWordWrap(True)
        self.unchecked.hide()
        self.column.addWidget(self.unchecked)
        self.column.addWidget(self.table, 1)
        self.column.addWidget(form)
        self._bind(form.change, self._change)
        self._bind(form.change_all, self._change_all)
        self._bind(form.ignore, self._ignore, "Del")
        self._bind(form.ignore_all, self._ignore_all, "Shift+Del")
        self._bind(form.add, self._add, "+")
        self._bind(form.add_to_project, self._add_to_project)
        self._bind(form.add_all, self._add_all)
        self.table.picked.connect(partial(self._go_to, 0))
        self.table.stepped.connect(self._step)
        form.stepped.connect(self._step)
        self.table.doubleClicked.connect(self._open_file)
        form.file_requested.connect(self._open_file)
        form.whole_folder.toggled.connect(self._choose_scope)
        tabs.invalidated.connect(self._follow_edit)
        tabs.switched.connect(self._follow_tab)

    def offer_folder(self, folder: "OpenFolder | None") -> None:
        self.form.whole_folder.setChecked(False)
        self.form.whole_folder.setVisible(folder is not None)
        self._folder = folder
        if folder:
            folder.survey.progressed.connect(self._follow_survey)

    def begin(self) -> None:
        self.table.setFocus()
        self._go_to(self._occurrence)

    def showEvent(self, event: QShowEvent) -> None:
        self._list()

    def hideEvent(self, event: QHideEvent) -> None:
        self._invalidate()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.form.set_compact(self.height() < _ROOMY_LINES * self.fontMetrics().lineSpacing())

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

    def _choose_scope(self, is_whole_folder: bool) -> None:
        if is_whole_folder and self._folder:
            self._scope = FolderScope(self._folder, self._services, self._tabs, self._spelling)
        else:
            self._scope = TabScope(self._tabs, self._spelling)
        self._start_over()

    def _follow_edit(self) -> None:
        """A folder's survey tells when it has caught up, and a command that waits for that goes on waiting."""
        if not isinstance(self._scope, FolderScope):
            self._invalidate()
        elif not self._scope.is_current:
            self.is_fresh = False
            self._slices.stop()

    def _follow_tab(self) -> None:
        if not isinstance(self._scope, FolderScope):
            self._start_over()

    def _follow_survey(self) -> None:
        if not isinstance(self._scope, FolderScope):
            return
        if self._scope.folder.survey.settled or not (self.is_fresh or self._slices.running):
            self._relist()
        else:
            self._relist_soon.request()

    def _relist(self) -> None:
        self._relist_soon.stop()
        if isinstance(self._scope, FolderScope):
            self.is_fresh = False
            self._list()

    def _invalidate(self) -> None:
        self.is_fresh, self._postponed = False, None
        self._slices.stop()
        if self.isVisible():
            self._list_soon.postpone()

    def _start_over(self) -> None:
        self.table.fill([], None)
        self._first_fixes = {}
        self._occurrence = 0
        self._show_current()
        self._invalidate()
        self._list()

    def _list(self) -> None:
        self._list_soon.stop()
        if self.is_fresh or not self.isVisible():
            return
        if isinstance(self._scope, FolderScope):
            if not self._scope.is_current:
                return
        else:
            self.summary.setText("Checking…")
        if (steps := self._scope.groups()) is None:
            self._show_groups({})
            self.summary.setText(self._scope.remark())
            return
        self._slices.start(steps, self._show_groups)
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
        has_unchecked = self._scope.has_unchecked
        self.unchecked.setVisible(has_unchecked)
        mistakes = verdict(total, has_unchecked=has_unchecked)
        counts = f"{mistakes}, {counted(unfamiliar, 'unfamiliar word')}" if unfamiliar else mistakes
        self.summary.setText(f"{counts} {self._scope.remark()}".rstrip())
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
        return self._scope.finding(group, self._occurrence) if group else None

    def _show_current(self) -> None:
        finding, focused = self._current(), self.isAncestorOf(self.window().focusWidget())
        if finding is None and focused:
            self.table.setFocus()
        scope, group, index = self._scope, self.table.group if finding else None, self._occurrence
        quotation = scope.quotation(group, index, CONTEXT_CHARACTERS, CONTEXT_CHARACTERS) if group else None
        path = scope.path(group, index) if group else None
        self.form.show_finding(finding, quotation, index, len(group or ()))
        self.form.add_to_project.setEnabled(self.form.add.isEnabled() and path is not None)
        if isinstance(scope, FolderScope):
            self.form.show_file(scope.folder.survey.name_of(path) if path else "")
        else:
            self.form.show_file(None)
        reveal_wanted, self._reveal_wanted = self._reveal_wanted, False
        if group and reveal_wanted:
            scope.reveal(group, index, may_open=False)
        self._suggest(finding)

    def _open_file(self) -> None:
        if self.is_fresh and (group := self.table.group):
            self._scope.reveal(group, self._occurrence, may_open=True)

    def _suggest(self, finding: Finding | None) -> None:
        checker = finding and finding.checker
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
            group.context = self._scope.quotation(group, 0, 30, 60)
        return group.context or Quotation("", group.word, "")

    def _suggestion_of(self, group: Group) -> str:
        """A row's first suggestion is searched for once the row is in sight."""
        if (key := _fix_key(group)) not in self._first_fixes and group.kind != "unfamiliar":
            self._first_fixes[key] = ""
            self._wanted.append(group)
            self._suggest_soon.request()
        return self._first_fixes.get(key, "")

    def _suggest_for_rows(self) -> None:
        groups, fixes, self._wanted = self._wanted, self._first_fixes, []

        def show(found: list[tuple[str, ...]]) -> None:
            for group, words in zip(groups, found, strict=True):
                fixes[_fix_key(group)] = "".join(words[:1])
            self.table.viewport().update()

        self._services.background.run(
            self, lambda cancel: [each.first.corrections(cancel) for each in groups], show, self._tell_of_failure
        )

    def _tell_of_failure(self, cause: str) -> None:
        self._tabs.page.notice.add(f"Review could not search for suggestions. {cause}")

    def _perform(self, command: _Command) -> None:
        if not self.is_fresh:
            self._postponed = command
            self._go_to(self._occurrence)
        elif (group := self.table.group) and (finding := self._current()):
            command(group, finding)
            if isinstance(self._scope, FolderScope):
                self._follow_edit()  # Its file may still be on its way into a tab.
            self._go_to(self._occurrence)

    def _change(self, group: Group, finding: Finding) -> None:
        if correction := self.form.field.text():
            self._scope.change(group, self._occurrence, finding, correction)

    def _change_all(self, group: Group, finding: Finding) -> None:
        if correction := self.form.field.text():
            self._scope.change_all(group, finding, correction)

    def _ignore(self, group: Group, finding: Finding) -> None:
        self._scope.ignore(group, self._occurrence, finding)

    def _ignore_all(self, group: Group, finding: Finding) -> None:
        self._services.checkers.ignore_all(finding.checker, *group.spellings)

    def _add(self, group: Group, finding: Finding) -> None:
        self._spelling.add_words([(group.word, finding)])

    def _add_to_project(self, group: Group, finding: Finding) -> None:
        if path := self._scope.path(group, self._occurrence):
            self._spelling.add_project_words([(path, group.word)])

    def _add_all(self, group: Group, finding: Finding) -> None:
        from etspell.gui.panels.add_all import AddAllDialog

        scope, unfamiliar = self._scope, [each for each in self.table.groups if each.kind == "unfamiliar"]
        context_of = partial(scope.quotation, index=0, ahead=20, behind=50)
        dialog = AddAllDialog(unfamiliar, context_of, self._services.background, self.window())
        dialog.project_button.setVisible(scope.path(group, 0) is not None)
        dialog.chosen.connect(partial(self._add_groups, scope))
        dialog.open()

    def _add_groups(self, scope: Scope, groups: Callable[[], Sequence[Group]], for_project: bool) -> None:
        if for_project:
            placed = ((scope.path(group, 0), group.word) for group in groups())
            self._spelling.add_project_words([(path, word) for path, word in placed if path])
        else:
            self._spelling.add_words([(group.word, group.first) for group in groups()])
