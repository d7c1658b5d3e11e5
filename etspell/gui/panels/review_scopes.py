"""What Review goes through: the text in the current tab, or all the files of the open folder."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from etspell.gui.panels.finding_groups import FolderGroup, Group, Key, group_findings, group_folder
from etspell.gui.quotation import Quotation, quote
from etspell.gui.services import Services
from etspell.gui.slices import Steps
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.proofing.finding import Finding
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.gui.projects.checked_files import Place
    from etspell.gui.projects.folder import FileChanges, OpenFolder


class Scope(Protocol):
    """An occurrence is given as its group and its number there."""

    def groups(self) -> Steps[dict[Key, Group]] | None:
        """Return None if there are none to be had now. `remark` then says why."""

    def remark(self) -> str:
        """What the findings do not cover yet, if anything."""

    @property
    def has_unchecked(self) -> bool:
        """Whether some text is in a language that is not on."""

    def finding(self, group: Group, index: int) -> Finding | None: ...

    def quotation(self, group: Group, index: int, ahead: int, behind: int) -> Quotation: ...

    def path(self, group: Group, index: int) -> Path | None: ...

    def reveal(self, group: Group, index: int, *, may_open: bool) -> None: ...

    def change(self, group: Group, index: int, finding: Finding, correction: str) -> None: ...

    def change_all(self, group: Group, finding: Finding, correction: str) -> None: ...

    def ignore(self, group: Group, index: int, finding: Finding) -> None: ...


class TabScope:
    def __init__(self, tabs: Tabs, spelling: SpellingCommands) -> None:
        self._tabs = tabs
        self._spelling = spelling

    def groups(self) -> Steps[dict[Key, Group]] | None:
        check = self._tabs.document.check
        return group_findings(check, check.checker) if check.checker and check.is_checking else None

    def remark(self) -> str:
        document = self._tabs.document
        if document.check.checker:
            return "" if document.check.is_checking else "Not checked"
        return "Loading…" if document.loading_languages else "No dictionary"

    @property
    def has_unchecked(self) -> bool:
        return self._tabs.document.check.has_unchecked

    def finding(self, group: Group, index: int) -> Finding | None:
        return self._tabs.document.check.finding_of(group.mark(index))

    def quotation(self, group: Group, index: int, ahead: int, behind: int) -> Quotation:
        return quote(self._tabs.document.buffer, group.mark(index).span, ahead, behind)

    def path(self, group: Group, index: int) -> Path | None:
        return self._tabs.document.path

    def reveal(self, group: Group, index: int, *, may_open: bool) -> None:
        self._tabs.editor.show_span(group.mark(index).span)

    def change(self, group: Group, index: int, finding: Finding, correction: str) -> None:
        self._spelling.pick(self._tabs.document, finding, correction)

    def change_all(self, group: Group, finding: Finding, correction: str) -> None:
        self._spelling.change_all(self._tabs.document, finding, correction)

    def ignore(self, group: Group, index: int, finding: Finding) -> None:
        self._tabs.document.check.ignore_once(finding.span)


class FolderScope:
    """Going through the list opens no file. Acting on a finding does."""

    def __init__(self, folder: "OpenFolder", services: Services, tabs: Tabs, spelling: SpellingCommands) -> None:
        self.folder = folder
        self._services = services
        self._tabs = tabs
        self._spelling = spelling

    @property
    def is_current(self) -> bool:
        """Whether the findings show all that the user has done."""
        return self.folder.survey.follows_tabs and not self.folder.busy

    def groups(self) -> Steps[dict[Key, Group]] | None:
        return group_folder(list(self.folder.survey.files.values()), all_red=self._services.preferences.now.all_red)

    def remark(self) -> str:
        survey = self.folder.survey
        return "" if survey.settled else f"in {survey.checked_count:,} of {counted(len(survey.files), 'file')} so far"

    @property
    def has_unchecked(self) -> bool:
        return any(file.has_unchecked for file in self.folder.survey.files.values())

    def finding(self, group: Group, index: int) -> Finding | None:
        return _place(group, index).finding

    def quotation(self, group: Group, index: int, ahead: int, behind: int) -> Quotation:
        file, finding = _place(group, index)
        return file.quotation(finding, ahead, behind)

    def path(self, group: Group, index: int) -> Path | None:
        return _place(group, index).file.path

    def reveal(self, group: Group, index: int, *, may_open: bool) -> None:
        self.folder.show(_place(group, index), may_open=may_open)

    def change(self, group: Group, index: int, finding: Finding, correction: str) -> None:
        def replace(page: Page, span: Span) -> None:
            if page.document.buffer.replace([(span, finding.written.respelled(correction))]):
                self._spelling.remember(page.document, finding, correction)

        self.folder.show(_place(group, index), replace)

    def change_all(self, group: Group, finding: Finding, correction: str) -> None:
        from etspell.gui.projects.change_all import ChangeAllDialog

        dialog = ChangeAllDialog(self.folder.survey, group.key[1], finding, correction, self._tabs.window())
        dialog.chosen.connect(partial(self._change_files, finding, correction))
        dialog.open()

    def ignore(self, group: Group, index: int, finding: Finding) -> None:
        self.folder.show(_place(group, index), lambda page, span: page.document.check.ignore_once(span))

    def _change_files(self, finding: Finding, correction: str, files: "Callable[[], list[FileChanges]]") -> None:
        changed: list[Page] = []

        def remember_once(page: Page) -> None:
            if not changed:
                self._spelling.remember(page.document, finding, correction)
            changed.append(page)

        self.folder.change(files(), remember_once)


def _place(group: Group, index: int) -> "Place":
    assert isinstance(group, FolderGroup)
    return group.places[index]
