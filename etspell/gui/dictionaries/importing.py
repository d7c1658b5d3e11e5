"""Adding or preparing a dictionary as the user sees it: a file chooser, progress, and any message at the end."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, Final, NamedTuple

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QDialog, QFileDialog, QInputDialog, QWidget

from etspell.automata import Progress
from etspell.formats import registry
from etspell.gui.dictionaries import descriptions
from etspell.gui.dictionaries.messages import question, warn
from etspell.gui.dictionaries.progress import ProgressWindow
from etspell.gui.dictionaries.task import Task, Work
from etspell.library import Entry, Library, names
from etspell.library.added_lists import is_language_of_its_own
from etspell.library.compiling import archive_members, format_of
from etspell.library.entry import Surface

_QUIET_MILLISECONDS: Final = 300


class _Inspection(NamedTuple):
    members: dict[str, tuple[str, ...]]
    is_own_language: bool | None
    """For a word list, whether it seems to be one."""


def _name_filters() -> list[str]:
    groups = registry.endings_by_group().items()
    return [*(f"{group} (*{' *'.join(endings)})" for group, endings in groups), "All files (*)"]


class ImportJob(QObject):
    """One compile in a child process. `finished` always comes last, after `imported`, `failed` or neither."""

    imported = Signal(str)
    extended = Signal(object)  # in place of `imported`, with the entry of a list that adds to a language
    failed = Signal(str)
    finished = Signal()

    def __init__(self, library: Library, parent: QWidget, language: str = "") -> None:
        """A word list may add to `language`."""
        super().__init__(parent)
        self._language = language
        self._library = Library(library.folders, in_child=True)
        self._window = parent
        self._path = Path()
        self._failure = ""
        self._members: dict[str, str] = {}
        self._task: Task | None = None
        self._question: QDialog | None = None
        self._progress: ProgressWindow | None = None
        self._cancelled = self._has_asked_tape = False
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
        self._run(lambda _: self._inspect(path), self._choose)

    def download(self, name: str) -> None:
        from etspell.library.downloads import download_for, install

        download, library = download_for(name), self._library
        assert download is not None
        self._failure = f"{download.title} could not be added."
        self._compile(partial(install, download, library), f"Downloading and preparing {download.title}…")

    def prepare(self, name: str) -> None:
        library = self._library

        def work(progress: Progress) -> Entry:
            return library.entry(library.load(name, progress).name)

        self._failure = f"{names.title(name)} could not be loaded."
        self._compile(work, f"Preparing {names.title(name)}…")

    def set_surface(self, name: str, surface: Surface) -> None:
        library = self._library
        self._has_asked_tape = True
        self._failure = f"{names.title(name)} could not be changed, and stays as it was."
        self._compile(lambda progress: library.set_surface(name, surface, progress), f"Compiling {names.title(name)}…")

    def cancel(self) -> None:
        self._cancelled = True
        self._patience.stop()
        if self._task is not None:
            self._task.cancel()
        elif self._question is not None:
            self._question.reject()

    def _inspect(self, path: Path) -> _Inspection:
        may_extend = self._language and format_of(path) is registry.WORD_LIST
        return _Inspection(archive_members(path), is_language_of_its_own(path) if may_extend else None)

    def _choose(self, inspection: _Inspection) -> None:
        self._task, members = None, inspection.members
        if self._cancelled:
            self._finish()
        elif inspection.is_own_language is not None:
            self._ask_what_it_is(inspection.is_own_language)
        elif len(members) < 2:
            self._add_member("")
        else:
            self._members = descriptions.member_titles(members)
            chooser = QInputDialog(self._window)
            chooser.setWindowTitle("Load Dictionary")
            chooser.setLabelText("This package holds several dictionaries. Add:")
            chooser.setOption(QInputDialog.InputDialogOption.UseListViewForComboBoxItems)
            chooser.setComboBoxItems(list(self._members))
            chooser.textValueSelected.connect(self._add_member)
            self._ask(chooser)

    def _ask_what_it_is(self, is_own_language: bool) -> None:
        title = names.title(tag.language if (tag := names.parse(self._language)) else self._language)
        answers = {
            f"Add to {title}": partial(self._add_member, "", self._language),
            "Use as a Language": partial(self._add_member, ""),
        }
        detail = f"Added, its words count wherever {title} is used. As a language, only its own words are right."
        self._ask(question(self._window, f"Does {self._path.name} add to {title}?", detail, answers, is_own_language))

    def _ask_which_tape(self, entry: Entry) -> None:
        def choose(tape: Surface) -> None:
            self._question = None
            self.set_surface(entry.name, tape)

        detail = "\n".join(
            f"{tape.capitalize()} tape: {', '.join(words)}" for tape, words in entry.tape_samples.items()
        )
        answers = {"Input Tape": partial(choose, "input"), "Output Tape": partial(choose, "output")}
        self._end_progress()
        self._ask(question(self._window, f"Which are the written words of {entry.title}?", detail, answers, 1))

    def _add_member(self, title: str, extends: str = "") -> None:
        self._question = None
        library, path, member = self._library, self._path, self._members.get(title)
        self._compile(
            lambda progress: library.add(path, member=member, extends=extends, progress=progress),
            f"Adding {path.name}…",
        )

    def _ask(self, question: QDialog) -> None:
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
        if entry.extends:
            self.extended.emit(entry)
        else:
            self.imported.emit(entry.name)
        if entry.tape_samples and descriptions.has_tapes(entry) and not entry.extends and not self._has_asked_tape:
            self._has_asked_tape = True
            self._ask_which_tape(entry)
            return
        if entry.warnings:
            warn(self._window, f"{entry.title} is ready, but note:", descriptions.warnings(entry, "\n\n"))
        self._finish()

    def _fail(self, message: str) -> None:
        warn(self._window, self._failure, message)
        self.failed.emit(message)
        self._finish()

    def _end_progress(self) -> None:
        self._task = None
        self._patience.stop()
        if self._progress is not None:
            self._progress.hide()
            self._progress.deleteLater()
            self._progress = None

    def _finish(self) -> None:
        self._question = None
        self._end_progress()
        self.finished.emit()
        self.deleteLater()


def import_dictionary(library: Library, path: Path | None, parent: QWidget, language: str = "") -> ImportJob:
    """Start adding a file; with None, ask which."""
    job = ImportJob(library, parent, language)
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
