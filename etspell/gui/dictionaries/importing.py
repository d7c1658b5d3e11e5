"""Adding or preparing a dictionary as the user sees it: a file chooser, progress, and any message at the end."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, Final

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QInputDialog, QWidget

from etspell.automata import Progress
from etspell.formats import registry
from etspell.gui.dictionaries import descriptions
from etspell.gui.dictionaries.messages import warn
from etspell.gui.dictionaries.progress import ProgressWindow
from etspell.gui.dictionaries.task import Task, Work
from etspell.library import Entry, Library, names
from etspell.library.compiling import archive_members
from etspell.library.entry import Surface

_QUIET_MILLISECONDS: Final = 300


def _name_filters() -> list[str]:
    groups = registry.endings_by_group().items()
    return [*(f"{group} (*{' *'.join(endings)})" for group, endings in groups), "All files (*)"]


class ImportJob(QObject):
    """One compile in a child process. `finished` always comes last, after `imported`, `failed` or neither."""

    imported = Signal(str)
    failed = Signal(str)
    finished = Signal()

    def __init__(self, library: Library, parent: QWidget) -> None:
        super().__init__(parent)
        self._library = Library(library.folders, in_child=True)
        self._window = parent
        self._path = Path()
        self._failure = ""
        self._members: dict[str, str] = {}
        self._task: Task | None = None
        self._question: QFileDialog | QInputDialog | None = None
        self._progress: ProgressWindow | None = None
        self._cancelled = False
        self._patience = QTimer(self, singleShot=True, interval=_QUIET_MILLISECONDS)

    def choose_file(self) -> None:
        chooser = QFileDialog(self._window, "Load Dictionary")
        chooser.setFileMode(QFileDialog.FileMode.ExistingFile)
        chooser.setNameFilters(_name_filters())
        chooser.fileSelected.connect(self.add)
        self._ask(chooser)

    def add(self, file: str) -> None:
        self._question = None
        path = self._path = Path(file)
        self._failure = f"{path.name} could not be added."
        self._run(lambda _: archive_members(path), self._choose_member)

    def prepare(self, name: str) -> None:
        library = self._library

        def work(progress: Progress) -> Entry:
            return library.entry(library.load(name, progress).name)

        self._failure = f"{names.title(name)} could not be loaded."
        self._compile(work, f"Preparing {names.title(name)}…")

    def set_surface(self, name: str, surface: Surface) -> None:
        library = self._library
        self._failure = f"{names.title(name)} could not be changed, and stays as it was."
        self._compile(lambda progress: library.set_surface(name, surface, progress), f"Compiling {names.title(name)}…")

    def cancel(self) -> None:
        self._cancelled = True
        self._patience.stop()
        if self._task is not None:
            self._task.cancel()
        elif self._question is not None:
            self._question.reject()

    def _choose_member(self, members: dict[str, tuple[str, ...]]) -> None:
        self._task = None
        if self._cancelled:
            self._finish()
        elif len(members) < 2:
            self._add_member("")
        else:
            self._members = descriptions.member_titles(members)
            question = QInputDialog(self._window)
            question.setWindowTitle("Load Dictionary")
            question.setLabelText("This package holds several dictionaries. Add:")
            question.setOption(QInputDialog.InputDialogOption.UseListViewForComboBoxItems)
            question.setComboBoxItems(list(self._members))
            question.textValueSelected.connect(self._add_member)
            self._ask(question)

    def _add_member(self, title: str) -> None:
        self._question = None
        library, path, member = self._library, self._path, self._members.get(title)
        self._compile(lambda progress: library.add(path, member=member, progress=progress), f"Adding {path.name}…")

    def _ask(self, question: QFileDialog | QInputDialog) -> None:
        self._question = question
        question.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        question.rejected.connect(self._finish)
        question.open()

    def _compile(self, work: Work, text: str) -> None:
        self._progress = ProgressWindow(text, self._window)
        self._progress.rejected.connect(self.cancel)
        self._patience.timeout.connect(self._progress.appear)
        self._patience.start()
        self._run(work, self._succeed).progressed.connect(self._progress.show_progress)

    def _run(self, work: Work, then: Callable[[Any], None]) -> Task:
        self._task = Task(work, self)
        self._task.succeeded.connect(then)
        self._task.failed.connect(self._fail)
        self._task.cancelled.connect(self._finish)
        return self._task

    def _succeed(self, entry: Entry) -> None:
        if entry.warnings:
            warn(self._window, f"{entry.title} is ready, but note:", descriptions.warnings(entry, "\n\n"))
        self.imported.emit(entry.name)
        self._finish()

    def _fail(self, message: str) -> None:
        warn(self._window, self._failure, message)
        self.failed.emit(message)
        self._finish()

    def _finish(self) -> None:
        self._task = self._question = None
        self._patience.stop()
        if self._progress is not None:
            self._progress.hide()
            self._progress.deleteLater()
        self.finished.emit()
        self.deleteLater()


def import_dictionary(library: Library, path: Path | None, parent: QWidget) -> ImportJob:
    """Start adding a file; with None, ask which."""
    job = ImportJob(library, parent)
    if path is None:
        job.choose_file()
    else:
        job.add(str(path))
    return job


def prepare_dictionary(library: Library, name: str, parent: QWidget) -> ImportJob:
    """Start the first compile of a dictionary that is not ready."""
    job = ImportJob(library, parent)
    job.prepare(name)
    return job
