"""Long work on the interface thread, a few milliseconds at a time.

Work that is mostly Python gains nothing from a thread: it holds the GIL, and every call from Qt into Python then
waits for its turn. In slices, it gives way to each key press and always sees the document as it is now.
"""

import time
from collections.abc import Callable, Generator
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer

T = TypeVar("T")
Steps = Generator[None, None, T]

_SLICE_SECONDS = 0.002


class Slices(QObject):
    """Runs one generator at a time, between the events of the window."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: tuple[Steps[Any], Callable[[Any], object]] | None = None
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self.advance)

    @property
    def running(self) -> bool:
        return self._task is not None

    def start(self, steps: Steps[T], done: Callable[[T], object]) -> None:
        """Replace whatever is running. `done` gets what the generator returns."""
        self._task = (steps, done)
        self._timer.start()

    def stop(self) -> None:
        self._task = None
        self._timer.stop()

    def advance(self) -> None:
        """Run one slice now."""
        task = self._task
        deadline = time.perf_counter() + _SLICE_SECONDS
        while task is not None and task is self._task:
            steps, done = task
            try:
                next(steps)
            except StopIteration as finish:
                self.stop()
                done(finish.value)
            if time.perf_counter() >= deadline:
                return
