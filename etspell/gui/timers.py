"""Timers that run only while something is waiting, so that an idle window uses no CPU."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer

# Milliseconds until the window gets what its first picture and its first marks do not need, and would only delay.
# That is still sooner than anyone can reach for a key.
AFTER_FIRST_PAINT = 250


class Delay(QTimer):
    """Calls `action` once, some time after it is asked for."""

    def __init__(self, parent: QObject, milliseconds: int, action: Callable[[], object]) -> None:
        super().__init__(parent, singleShot=True, interval=milliseconds)
        self.timeout.connect(action)

    def request(self) -> None:
        """Count from the first request: a stream of requests still gets regular calls."""
        if not self.isActive():
            self.start()

    def postpone(self) -> None:
        """Count from the latest request: the call comes once they have stopped."""
        self.start()
