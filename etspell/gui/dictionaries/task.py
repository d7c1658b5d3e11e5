"""Long work on a thread of its own, with progress and cancellation."""

import threading
from collections.abc import Callable
from typing import Any, Final

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal

from etspell.automata import Cancellation, Cancelled, DictionaryError, Progress

_POLL_MILLISECONDS: Final = 30

Work = Callable[[Progress], Any]


class _Worker(threading.Thread):
    """It touches no Qt object, so the window may close under it."""

    def __init__(self, work: Work) -> None:
        super().__init__(name="dictionary task")
        self.cancellation = Cancellation()
        self.done = 0.0
        self.result: Any = None
        self.error: Exception | None = None
        self._work = work

    def run(self) -> None:
        try:
            self.result = self._work(self._report)
        except Exception as error:  # handed to the interface thread
            self.error = error

    def _report(self, done: float) -> None:
        self.done = done
        if self.cancellation.cancelled or not threading.main_thread().is_alive():
            raise Cancelled


class Task(QObject):
    """Starts at once, and ends with exactly one of `succeeded`, `failed` and `cancelled`."""

    progressed = Signal(float)
    succeeded = Signal(object)
    failed = Signal(str)
    cancelled = Signal()

    def __init__(self, work: Work, parent: QObject) -> None:
        super().__init__(parent)
        self._worker = _Worker(work)
        cancellation = self._worker.cancellation
        self.destroyed.connect(lambda: cancellation.cancel())
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.cancel)
        self._timer = QTimer(self, interval=_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        self._worker.start()

    def cancel(self) -> None:
        self._worker.cancellation.cancel()

    def _poll(self) -> None:
        if self._worker.is_alive():
            self.progressed.emit(self._worker.done)
            return
        self._timer.stop()
        self.deleteLater()
        match self._worker.error:
            case None:
                self.succeeded.emit(self._worker.result)
            case Cancelled():
                self.cancelled.emit()
            case DictionaryError() as error:
                self.failed.emit(str(error))
            case error:
                self.failed.emit(f"Something unexpected went wrong: {error!r}")
                raise error
