"""Gives each open document the counts of the other files of its project, as they are on disk."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject

from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Tabs
from etspell.library.projects.project import Others, Projects

_PAUSE_MILLISECONDS = 100


class ProjectCounts(QObject):
    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self.projects = Projects()
        self.folder: Path | None = None
        """The one that is open, which is the project of its files that have no other."""
        self._background = services.background
        self._tabs = tabs
        self._versions: dict[Document, int] = {}
        self._job: Job | None = None
        self._refresh_soon = Delay(self, _PAUSE_MILLISECONDS, self._refresh)
        tabs.removed.connect(lambda document: self._versions.pop(document, None))

    @property
    def busy(self) -> bool:
        return self._job is not None or self._refresh_soon.isActive()

    def look_again(self) -> None:
        self._refresh_soon.request()

    def _refresh(self) -> None:
        if self._job:
            self._refresh_soon.request()
            return
        paths = {document.path: self._versions.get(document, 0) for document in self._tabs.documents if document.path}
        work = partial(self.projects.changed_others, paths, self.folder)
        self._job = self._background.run(self, work, self._hand_out, lambda _cause: self._hand_out({}))

    def _hand_out(self, changed: dict[Path, Others]) -> None:
        self._job = None
        for document in self._tabs.documents:
            if document.path and (others := changed.get(document.path)):
                self._versions[document] = others.version
                document.check.rechecker.use_others(others.counts)
                document.check.invalidate()
