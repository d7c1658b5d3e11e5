"""Keeps the findings of all the files in a folder up to date, one file at a time and in the background.

A file that is open gives the findings of its tab. Any other is read and checked on a thread. It is checked again only
when it changes on disk, its settings do, or the counts that it has read of the other files do. A word that the user
accepts leaves the findings at once, and only the files that had it are checked again.
"""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QFileSystemWatcher, QObject, Signal

from etspell.automata import Cancellation
from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.projects import stored_checks
from etspell.gui.projects.checked_files import CheckedFile, Found, OpenFile, StoredFile
from etspell.gui.projects.stored_checks import Listing, Prepared, ProjectOf
from etspell.gui.services import Services
from etspell.gui.slices import Slices, Steps
from etspell.gui.spelling.changes import all_findings, slip_of
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.user_words import OwnWords

T = TypeVar("T")

_PAUSE_MILLISECONDS = 300  # after an edit, or a change on disk
_REPORT_MILLISECONDS = 150
_MOST_WATCHED_FOLDERS = 200  # The system has few watches. The others are looked at when the user comes back.


class Survey(QObject):
    listed = Signal()  # `files` has other paths
    relisted = Signal()  # the disk has been looked at again
    progressed = Signal()  # a few times a second while findings change, and once more when they are final
    failed = Signal(str)

    def __init__(self, folder: Path, services: Services, tabs: Tabs, project_of: ProjectOf, parent: QObject) -> None:
        super().__init__(parent)
        self.folder = folder
        self.files: dict[Path, CheckedFile] = {}
        self._services = services
        self._project_of = project_of
        self._stale: dict[Path, None] = {}
        self._open: dict[Path, Document] = {}
        self._paths: dict[Document, Path | None] = {}
        self._own_words: dict[Checker, OwnWords] = {}
        self._has_counts = False
        self._current: Path | None = None
        self._job = Job()
        self._listing: Job | None = None
        self._sifting: Job | None = None
        self._slices = Slices(self)
        self._report_soon = Delay(self, _REPORT_MILLISECONDS, self.progressed.emit)
        self._list_soon = Delay(self, _PAUSE_MILLISECONDS, self._list)
        self._rest = Delay(self, _PAUSE_MILLISECONDS, self._go_on)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.directoryChanged.connect(self.look_again)
        tabs.added.connect(self._welcome)
        tabs.removed.connect(self._see_off)
        services.checkers.outdated.connect(self._start_over)
        services.checkers.verdicts_changed.connect(self._follow_words)
        for document in tabs.documents:
            self._welcome(document)
        self._list(with_counts=False)  # The names are shown first, since counting a large project takes seconds.

    @property
    def checked_count(self) -> int:
        return len(self.files) - len(self._stale)

    @property
    def settled(self) -> bool:
        return not (self._stale or self._listing or self._sifting or self._list_soon.isActive())

    @property
    def follows_tabs(self) -> bool:
        """Whether all that the user has done is in the findings, though some files may still wait for their turn."""
        return self._sifting is None and self._stale.keys().isdisjoint(self._open)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def look_again(self) -> None:
        self._list_soon.request()

    def close(self) -> None:
        for job in filter(None, (self._job, self._listing, self._sifting)):
            job.cancel()
        self._slices.stop()
        self._stale.clear()
        self.files, self._open = {}, {}
        self.blockSignals(True)
        self.deleteLater()

    def _list(self, *, with_counts: bool = True) -> None:
        if self._listing:
            self._list_soon.request()
            return
        project_of, take = self._project_of if with_counts else None, partial(self._take_listing, with_counts)
        work = partial(stored_checks.list_files, self.folder, dict(self.files), project_of)
        self._listing = self._services.background.run(self, work, take, lambda cause: take(Listing([], set(), [cause])))

    def _take_listing(self, has_counts: bool, listing: Listing) -> None:
        self._listing, self._has_counts, old = None, has_counts, self.files
        self.files = {path: old.get(path) or CheckedFile(path) for path in listing.paths}
        if self._current not in self.files or self._current in listing.stale:
            self._interrupt()
        stale = self._stale.keys() | {path for path in listing.stale if path not in self._open or path not in old}
        self._stale = {path: None for path in self.files if path in stale}
        if list(old) != listing.paths:
            self._watch({self.folder, *(path.parent for path in listing.paths)})
            self.listed.emit()
        self.relisted.emit()
        for problem in listing.problems:
            self.failed.emit(problem)
        if not has_counts:
            self._list()
        self._go_on()

    def _watch(self, folders: set[Path]) -> None:
        wanted = sorted(map(str, folders), key=len)[:_MOST_WATCHED_FOLDERS]
        if new := set(wanted) - set(self._watcher.directories()):
            self._watcher.addPaths(list(new))

    def _welcome(self, document: Document) -> None:
        self._paths[document] = None
        # Bound methods, since Qt ends their connections when the folder is closed.
        document.changed.connect(self._follow_paths)
        document.check.invalidated.connect(_Relay(self, partial(self._follow_edit, document), document).call)
        self._follow_paths()

    def _see_off(self, document: Document) -> None:
        if (path := self._paths.pop(document, None)) and self._open.pop(path, None):
            self._invalidate([path])

    def _follow_paths(self) -> None:
        """A document gets another path when it is saved under a new name."""
        for document, old in list(self._paths.items()):
            if document.path is not old:
                self._see_off(document)
                self._paths[document] = document.path
                if document.path:
                    self._open[document.path] = document
                    self._invalidate([document.path])
        if self._stale and self._current is None:
            self._rest.request()  # A tab may have got its dictionary.

    def _follow_edit(self, document: Document) -> None:
        if (path := self._paths.get(document)) in self.files and path:
            self._rest.postpone()
            self._invalidate([path])

    def _follow_words(self) -> None:
        old, self._own_words = self._own_words, {checker: checker.words.snapshot() for checker in self._own_words}
        if old == self._own_words:
            return
        if not all(words.only_adds_to(old[checker]) for checker, words in self._own_words.items()):
            self._invalidate(self.files)
            return
        self._interrupt()
        if self._sifting:
            self._sifting.cancel()
        stored = [file for file in self.files.values() if isinstance(file, StoredFile)]
        self._sifting = self._services.background.run(
            self, partial(stored_checks.without_own_words, stored), self._sifted
        )

    def _sifted(self, files: list[StoredFile]) -> None:
        self._sifting = None
        self.files.update((file.path, file) for file in files if file.path in self.files)
        self._invalidate([file.path for file in files])

    def _start_over(self) -> None:
        self._own_words.clear()
        self._invalidate(self.files)

    def _invalidate(self, paths: Iterable[Path]) -> None:
        stale = dict.fromkeys(path for path in paths if path in self.files)
        self._stale |= stale
        if self._current in stale:
            self._interrupt()
        self._go_on()

    def _interrupt(self) -> None:
        self._job.cancel()
        self._slices.stop()
        self._current = None

    def _go_on(self) -> None:
        """Tabs come first. While the user types, nothing new is begun."""
        self._report_soon.request()
        if self._current or self._sifting or self._rest.isActive() or not self._has_counts:
            return
        tabs = (path for path, document in self._open.items() if path in self._stale and not document.loading_languages)
        if path := next(tabs, None):
            self._current = path
            self._slices.start(_findings_of(self._open[path], path), self._record)
        elif path := next((path for path in self._stale if path not in self._open), None):
            self._current = path
            library, preferences = self._services.library, self._services.preferences.now
            self._run(lambda _: stored_checks.prepare(path, library, preferences), self._open_proofreader)

    def _open_proofreader(self, prepared: Prepared) -> None:
        checkers, check = self._services.checkers, partial(self._check, prepared)
        if job := checkers.request(self, prepared.languages, check, prepared.rules):
            self._job = job

    def _check(self, prepared: Prepared, proofreader: Proofreader | None) -> None:
        if proofreader is None:
            self._give_up("No dictionary can be opened.")
            return
        if (checker := proofreader.checker) not in self._own_words:
            self._own_words[checker] = checker.words.snapshot()
        project, services = self._project_of(prepared.settings.folder or self.folder), self._services
        work = partial(stored_checks.check, prepared, proofreader, project, services.library, services.preferences.now)
        self._run(work, self._record)

    def _run(self, work: Callable[[Cancellation], T], done: Callable[[T], object]) -> None:
        self._job = self._services.background.run(self, work, done, self._give_up)

    def _give_up(self, cause: str) -> None:
        if self._current:
            self._record(CheckedFile(self._current, problem=cause))

    def _record(self, file: CheckedFile) -> None:
        self.files[file.path], self._current = file, None
        self._stale.pop(file.path, None)
        self._go_on()


class _Relay(QObject):
    """Calls a function for as long as both its parent and a document live."""

    def __init__(self, parent: QObject, function: Callable[[], object], document: Document) -> None:
        super().__init__(parent)
        self._function = function
        document.destroyed.connect(self.deleteLater)

    def call(self) -> None:
        self._function()


def _findings_of(document: Document, path: Path) -> Steps[CheckedFile]:
    found: list[Found] = []
    if checker := document.check.checker:
        for each in all_findings(document.check.rechecker, deep=False):
            if each:
                found.append(Found(each[1], slip_of(each[1], checker)))
            yield
    is_partly_unread = document.check.has_unchecked or not document.check.is_checking
    return OpenFile(path, found, is_partly_unread=is_partly_unread, document=document, edits=document.buffer.edits)
