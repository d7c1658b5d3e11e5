"""The folder that is open: goes to the findings in its files, and changes them in tabs, which are left unsaved."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.document import Document
from etspell.gui.files.opening import Opener
from etspell.gui.projects.checked_files import CheckedFile, Place
from etspell.gui.projects.survey import Survey
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.tabs import Page, Tabs, page_of
from etspell.proofing.finding import Finding
from etspell.text.span import Span

FileChanges = tuple[CheckedFile, Sequence[tuple[Finding, str]]]
"""Findings from first to last, each with what the source is to have in its place."""


class OpenFolder(QObject):
    reported = Signal(str)
    close_requested = Signal()

    def __init__(self, survey: Survey, tabs: Tabs, opener: Opener) -> None:
        super().__init__(survey)
        self.survey = survey
        self._tabs = tabs
        self._opener = opener
        self._waiting: dict[Path, list[Callable[[Page | None], object]]] = {}
        tabs.added.connect(self._serve_the_new_tab)
        opener.working.connect(self._serve_the_rest)

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def open(self, path: Path) -> None:
        self._opener.open(path)

    def show(
        self, place: Place, action: Callable[[Page, Span], object] | None = None, *, may_open: bool = True
    ) -> None:
        """Bring a finding's tab forward, without taking the keys from where they are, and then act on it."""

        def reveal(page: Page | None) -> None:
            if page and (span := place.file.span_in(page.document, place.finding)):
                focused = self._tabs.window().focusWidget()
                self._tabs.setCurrentWidget(page)
                page.editor.show_span(span)
                if focused:
                    focused.setFocus()
                if action:
                    action(page, span)
            elif page and may_open:
                self.reported.emit(f"{place.file.path.name} has changed since it was checked")

        if may_open:
            self._with_pages([(place.file.path, reveal)])
        else:
            reveal(self._tabs.page_for(place.file.path))

    def change(self, files: Sequence[FileChanges], done: Callable[[Page], object]) -> None:
        """Make each file's changes as one undo step, and say how many they were. `done` gets each changed tab."""
        made: list[int] = []

        def count(page: Page | None, changes: int) -> None:
            made.append(changes)
            if page and changes:
                done(page)
            if len(made) == len(files):
                self.reported.emit(_summary(made))

        def rewrite(file: CheckedFile, changes: Iterable[tuple[Finding, str]], page: Page | None) -> None:
            if page is None or page.document.rewrite.running:
                count(None, 0)
                return
            located = ((file.span_in(page.document, finding), new) for finding, new in changes)
            page.document.rewrite.start(((span, new) if span else None for span, new in located), partial(count, page))

        self._with_pages([(file.path, partial(rewrite, file, changes)) for file, changes in files])

    def _with_pages(self, actions: Iterable[tuple[Path, Callable[[Page | None], object]]]) -> None:
        """Each action gets its file's tab, or None if the file cannot be opened."""
        pages = {page.document.path: page for page in self._tabs.pages}
        for path, action in actions:
            if path in pages:
                action(pages[path])
            else:
                self._waiting.setdefault(path, []).append(action)
                self._opener.open(path, activate=False)

    def _serve_the_new_tab(self, document: Document) -> None:
        for action in self._waiting.pop(document.path or Path(), ()):
            action(page_of(document))

    def _serve_the_rest(self, opening: str) -> None:
        """Once nothing is being opened, a file has either failed to, or has a tab under the name of a link."""
        if not opening:
            waiting, self._waiting = self._waiting, {}
            for path, actions in waiting.items():
                for action in actions:
                    action(self._tabs.page_for(path))


def _summary(made: Sequence[int]) -> str:
    changed = sum(map(bool, made))
    summary = f"Made {counted(sum(made), 'change')} in {counted(changed, 'file')}, not saved yet"
    if changed < len(made):
        return f"{summary}. Passed over {counted(len(made) - changed, 'file')} that had changed or could not be edited"
    return summary
