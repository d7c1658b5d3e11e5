"""Opening and closing a folder, and adding to a project's words. What only a project needs is loaded on first use."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.document import Document
from etspell.gui.files.opening import Opener
from etspell.gui.languages.project_rules import ProjectRules
from etspell.gui.services import Services
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.tabs import Tabs
from etspell.library.projects.settings import absolute, nearest_settings_file

if TYPE_CHECKING:
    from etspell.gui.projects.counts import ProjectCounts
    from etspell.gui.projects.folder import OpenFolder
    from etspell.library.projects.word_lists import Addition


class ProjectCommands(QObject):
    folder_changed = Signal(object)  # an OpenFolder, or None
    reported = Signal(str)
    undoable = Signal(str, object)  # what was done, and a function that takes it back

    def __init__(self, services: Services, tabs: Tabs, opener: Opener, rules: ProjectRules, parent: QObject) -> None:
        super().__init__(parent)
        self.folder: OpenFolder | None = None
        self._services = services
        self._tabs = tabs
        self._opener = opener
        self._rules = rules
        self._counts: ProjectCounts | None = None
        tabs.added.connect(self._welcome)
        rules.files_changed.connect(self._look_again)

    @property
    def busy(self) -> bool:
        is_surveying = self.folder is not None and (self.folder.busy or not self.folder.survey.settled)
        return is_surveying or self._rules.busy or (self._counts is not None and self._counts.busy)

    def choose_folder(self) -> None:
        from PySide6.QtWidgets import QFileDialog

        path = self._tabs.document.path
        start = self.folder.survey.folder if self.folder else path.parent if path else Path.home()
        if name := QFileDialog.getExistingDirectory(self._tabs.window(), "Open Folder", str(start)):
            self.open_folder(Path(name))

    def open_folder(self, path: Path) -> None:
        """It takes the place of any that is open. The tabs stay."""
        from etspell.gui.projects.folder import OpenFolder
        from etspell.gui.projects.survey import Survey

        self.close_folder()
        counts = self._project_counts()
        counts.folder = absolute(path)
        survey = Survey(counts.folder, self._services, self._tabs, counts.projects.at, self)
        survey.failed.connect(self._tell)
        survey.relisted.connect(counts.look_again)
        self.folder = OpenFolder(survey, self._tabs, self._opener)
        self.folder.reported.connect(self.reported)
        self.folder.close_requested.connect(self.close_folder)
        self.folder_changed.emit(self.folder)

    def close_folder(self) -> None:
        if folder := self.folder:
            self.folder = self._project_counts().folder = None
            self.folder_changed.emit(None)
            folder.survey.close()
            self._project_counts().look_again()

    def add_words(self, chosen: Callable[[], Sequence[tuple[Path, str]]]) -> None:
        """Add each word to the project of its file. A file in none makes one of the open folder, or of its own."""
        from etspell.library.projects.word_lists import add_project_words

        words = chosen()
        opened = self.folder.survey.folder if self.folder else None
        by_folder: dict[Path, list[str]] = {}
        for path, word in words:
            by_folder.setdefault(path.parent, []).append(word)

        def add() -> "list[Addition]":
            return [
                add_project_words(folder, added, new_project=opened if opened and opened in folder.parents else folder)
                for folder, added in by_folder.items()
            ]

        def done(additions: Any) -> None:
            self._rules.reread()
            distinct = list(dict.fromkeys(word for _, word in words))
            what = f"“{distinct[0]}”" if len(distinct) == 1 else counted(len(distinct), "word")
            self.undoable.emit(f"Added {what} to {additions[0].path}", partial(self._take_back, additions))

        if words:
            self._services.background.write(self, add, self._tell, done)

    def _take_back(self, additions: "Sequence[Addition]") -> None:
        from etspell.library.projects.word_lists import take_back

        for addition in additions:
            work = partial(take_back, addition)
            self._services.background.write(self, work, self._tell, lambda _: self._rules.reread())

    def _project_counts(self) -> "ProjectCounts":
        if self._counts is None:
            from etspell.gui.projects.counts import ProjectCounts

            self._counts = ProjectCounts(self._services, self._tabs, self)
        return self._counts

    def _welcome(self, document: Document) -> None:
        document.rebased.connect(self._look_again)
        self._count_for([document])

    def _look_again(self) -> None:
        self._count_for(self._tabs.documents)
        if self.folder:
            self.folder.survey.look_again()

    def _count_for(self, documents: Sequence[Document]) -> None:
        if self._counts or any(each.path and nearest_settings_file(each.path.parent) for each in documents):
            self._project_counts().look_again()

    def _tell(self, problem: str) -> None:
        self._tabs.page.notice.add(problem)
