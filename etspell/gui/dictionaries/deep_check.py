"""Spelling › Deep Check: switches it on and off, and gets its model the first time."""

from typing import Final

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from etspell.gui.dictionaries.messages import question
from etspell.gui.dictionaries.progress import ProgressWindow
from etspell.gui.dictionaries.task import Task
from etspell.gui.services import Services
from etspell.gui.widgets.prompts import Prompts
from etspell.library.deep_model.published import PREPARED_BYTES
from etspell.library.deep_model.store import ModelStore
from etspell.proofing.masked_model import ModelError

_TITLE: Final = "Deep Check"
_ABOUT: Final = """\
A language model reads each English sentence. It finds more wrong words (“to many books”) and slips of agreement \
(“the figures is”). Its marks come a little after the others.

The model, {name} ({licence}), is a download of {download} MB from the Hugging Face Hub, and then takes {prepared} MB. \
It runs on this computer, and none of your text leaves it."""


class DeepCheckSwitch(QObject):
    def __init__(self, services: Services, window: QWidget, store: ModelStore | None = None) -> None:
        super().__init__(window)
        self._services, self._window = services, window
        self._store = store or ModelStore(services.library.folders)
        self._progress: ProgressWindow | None = None

    def toggle(self) -> None:
        if self._progress:
            self._progress.raise_()
        elif self._services.preferences.now.deep_check:
            self._services.preferences.set(deep_check=False)
        else:
            self._services.background.run(self, lambda _: self._store.verify(), self._switch_on, self._offer)

    def _offer(self, _cause: str) -> None:
        try:
            self._store.require_libraries(to_download=True)
        except ModelError as error:
            self._complain(str(error))
            return
        model = self._store.published
        sizes = {"download": round(model.size / 2**20), "prepared": round(PREPARED_BYTES / 2**20)}
        detail = _ABOUT.format(name=model.name, licence=model.licence, **sizes)
        headline = "Download the deep check’s model?"
        if self._store.is_present:
            headline = "The deep check’s model is damaged or out of date. Download it again?"
        box = question(self._window, headline, detail, {"Download": self._download}, 0)
        box.setWindowTitle(_TITLE)
        box.open()

    def _download(self) -> None:
        self._progress = window = ProgressWindow("Getting the deep check’s model…", self._window)
        window.setWindowTitle(_TITLE)
        task = Task(lambda progress: self._store.get(progress=progress), self)
        task.progressed.connect(window.show_progress)
        window.rejected.connect(task.cancel)
        for ending in (task.succeeded, task.failed, task.cancelled):
            ending.connect(self._close_progress)
        task.succeeded.connect(self._switch_on)
        task.failed.connect(self._complain)
        window.appear()

    def _close_progress(self) -> None:
        if self._progress:
            self._progress.hide()
            self._progress.deleteLater()
            self._progress = None

    def _switch_on(self, _: object) -> None:
        self._services.preferences.set(deep_check=True)

    def _complain(self, cause: str) -> None:
        Prompts(self._window).complain("The deep check could not be switched on.", cause)
