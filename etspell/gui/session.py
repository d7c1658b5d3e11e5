"""What is open when the window appears, and what is remembered for the next start, however this one ends."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QObject, Signal
from PySide6.QtWidgets import QWidget

from etspell.gui.documents.document import Document
from etspell.gui.files.commands import FileCommands
from etspell.gui.files.recovery import Recovery
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.gui.widgets.screen import room_on
from etspell.gui.widgets.tabs import Tabs
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import stamp_of
from etspell.locations import bundled_folder

if TYPE_CHECKING:
    from etspell.gui.projects.folder import OpenFolder

_NOTE_MILLISECONDS = 300
_FIRST_SIZE = (1040, 720)


class Session(QObject):
    sample_made = Signal(Document, str)  # before it is shown, so that its dictionaries open meanwhile
    folder_wanted = Signal(Path)

    def __init__(self, services: Services, tabs: Tabs, files: FileCommands, window: QWidget) -> None:
        super().__init__(window)
        self._preferences = services.preferences
        self._background = services.background
        self._tabs = tabs
        self._files = files
        self._window = window
        self._folder: Path | None = None
        self._recovery = Recovery(services, tabs, self)
        self._early_problems = [services.preferences.problem] if services.preferences.problem else []
        for source in (self._recovery, services.preferences, services.checkers):
            source.failed.connect(self._tell)
        # A crash gives no warning, so the list of open files is kept up to date all along.
        self._note_soon = Delay(self, _NOTE_MILLISECONDS, self._note_open_files)
        self._noted: tuple[tuple[str, ...], str] | None = None
        for change in (tabs.state_changed, tabs.added, tabs.removed, tabs.tabBar().tabMoved, files.opener.working):
            change.connect(self._request_note)

    def begin(self, paths: Sequence[Path]) -> None:
        """Open what a crash left unsaved, and then the given files or else last time's."""
        settings, opener = self._preferences.now, self._files.opener
        if not self._window.restoreGeometry(QByteArray.fromBase64(settings.geometry.encode("ascii", "ignore"))):
            room = room_on(self._window.screen())
            self._window.resize(min(_FIRST_SIZE[0], room.width()), min(_FIRST_SIZE[1], room.height()))
        recovered = self._recovery.restore()
        earlier = [] if paths else [Path(name) for name in settings.open_files if stamp_of(Path(name))]
        is_new = not (paths or settings.welcomed)
        folders = [path for path in paths or earlier if os.path.isdir(path)]  # noqa: PTH112 - never raises
        paths, earlier = ([path for path in each if path not in folders] for each in (paths, earlier))
        current = None if recovered else Path(settings.current_file)
        first = next(iter(paths or earlier), None)
        if not recovered and not (first and opener.open_if_small(first, activate=bool(paths) or first == current)):
            (self.show_sample if is_new else self._files.new)()
        for problem in self._early_problems:
            self._tell(problem)
        for path in paths:
            opener.open(path, may_be_new=True)
        for path in earlier:
            opener.open(path, activate=path == current)
        if folders:
            self.folder_wanted.emit(folders[-1])

    def open(self, path: Path) -> None:
        """Open a file or a folder."""
        if os.path.isdir(path):  # noqa: PTH112 - never raises
            self.folder_wanted.emit(path)
        else:
            self._files.opener.open(path)

    def note_folder(self, folder: "OpenFolder | None") -> None:
        self._folder = folder.survey.folder if folder else None
        self._request_note()

    def show_sample(self) -> None:
        text = (bundled_folder("resources") / "sample.txt").read_text("utf-8")
        document = Document(self._tabs, name="Welcome")
        document.load_now(ProseFile(text))
        document.sample_opening = text.partition("\n")[0]
        self.sample_made.emit(document, text)
        self._tabs.add(document, replace_blank=True).editor.place_caret(len(text))
        self._preferences.set(welcomed=True)

    def end(self) -> bool:
        """Ask about each unsaved text, and say whether the window may close."""
        current = self._tabs.page
        if not all(map(self._files.may_close, self._tabs.pages)):
            return False
        self._tabs.setCurrentWidget(current)
        for document in self._tabs.documents:
            self._recovery.let_go(document)
        self._noted = None  # Of several running copies, the last to end has the last word.
        self.keep()
        return True

    def keep(self) -> None:
        """Store all that the next start needs to go on from here, unsaved text too."""
        self._recovery.flush()
        self._note_open_files()
        for page in self._tabs.pages:
            self._files.remember_caret(page)
        self._preferences.set(geometry=bytes(self._window.saveGeometry().toBase64().data()).decode())

    def abandon(self) -> None:
        """The process is about to end, and nobody can be asked. Return once everything is on disk."""
        self.keep()
        self._background.close()

    def _request_note(self) -> None:
        self._note_soon.request()

    def _note_open_files(self) -> None:
        self._note_soon.stop()
        paths = [*(document.path for document in self._tabs.documents), *self._files.opener.waiting, self._folder]
        now = tuple(dict.fromkeys(str(path) for path in paths if path)), str(self._tabs.document.path or "")
        if now != self._noted:
            self._noted = now
            self._preferences.set(open_files=now[0], current_file=now[1])

    def _tell(self, problem: str) -> None:
        if self._tabs.count():
            self._tabs.page.notice.add(problem)
        else:
            self._early_problems.append(problem)
