"""Work that the interface thread must not wait for: searches, reading files, loading dictionaries."""

import threading
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QObject, Qt, Signal, Slot
from shiboken6 import isValid

from etspell.automata import Cancellation, Cancelled, DictionaryError
from etspell.text.files import TextFileError

T = TypeVar("T")

# What bad input and a failing disk raise. Anything else is a bug, and is raised again on the interface thread.
_EXPECTED = (DictionaryError, TextFileError, OSError, ValueError, MemoryError)


class Job:
    """One piece of background work. Once cancelled, it reports nothing."""

    def __init__(self) -> None:
        self.cancellation = Cancellation()

    def cancel(self) -> None:
        self.cancellation.cancel()


class _Listener(NamedTuple):
    owner: QObject
    done: Callable[[Any], object] | None
    failed: Callable[[str], object] | None


class Background(QObject):
    """Runs functions on other threads, and reports on the interface thread while their owner lives."""

    _finished = Signal(object, object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._listeners: dict[Job, _Listener] = {}
        self._threads: list[threading.Thread] = []
        self._writes: SimpleQueue[tuple[Job, Callable[[Cancellation], object]] | None] = SimpleQueue()
        self._writer: threading.Thread | None = None
        self._closed = False
        self._finished.connect(self._report, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._listeners)

    def run(
        self,
        owner: QObject,
        work: Callable[[Cancellation], T],
        done: Callable[[T], object] | None = None,
        failed: Callable[[str], object] | None = None,
    ) -> Job:
        """Start `work` on a thread of its own, so that a slow search never holds up the next."""
        job = Job()
        if not self._closed:
            self._listeners[job] = _Listener(owner, done, failed)
            thread = threading.Thread(target=self._perform, args=(job, work), name="etspell-work", daemon=True)
            self._threads = [*filter(threading.Thread.is_alive, self._threads), thread]
            thread.start()
        return job

    def write(
        self,
        owner: QObject,
        work: Callable[[], object],
        failed: Callable[[str], object],
        done: Callable[[object], object] | None = None,
    ) -> None:
        """Queue a change to the disk. Changes happen in order, and `close` waits for them."""
        job = Job()
        self._listeners[job] = _Listener(owner, done, failed)
        self._writes.put((job, lambda _cancel: work()))
        if self._writer is None:
            self._writer = threading.Thread(target=self._write_in_order, name="etspell-write", daemon=True)
            self._writer.start()

    def close(self) -> None:
        """Finish the writes and abandon the rest."""
        self._closed = True
        for job in self._listeners:
            job.cancel()
        if self._writer is not None:
            self._writes.put(None)
            self._writer.join()
            self._writer = None
        for thread in self._threads:
            thread.join(timeout=1)

    def _write_in_order(self) -> None:
        while (queued := self._writes.get()) is not None:
            self._perform(*queued)

    def _perform(self, job: Job, work: Callable[[Cancellation], object]) -> None:
        result, error = None, None
        try:
            result = work(job.cancellation)
        except Exception as raised:
            error = raised
        if not self._closed and isValid(self):
            # In a tuple, since Qt would turn a bare str, list or dict into its own types and back.
            self._finished.emit(job, (result,), error)

    @Slot(object, object, object)
    def _report(self, job: Job, result: tuple[object], error: Exception | None) -> None:
        listener = self._listeners.pop(job)
        if job.cancellation.cancelled or isinstance(error, Cancelled) or not isValid(listener.owner):
            return
        if error is None:
            if listener.done:
                listener.done(result[0])
        elif listener.failed and isinstance(error, _EXPECTED):
            listener.failed(str(error) or "There is not enough memory.")
        else:
            raise error
