"""What the editor does about a bug of its own: it logs the error, says so once, and goes on with the text as it is."""

import sys
import threading
import time
from types import TracebackType
from typing import Final

from PySide6.QtCore import QObject, Qt, Signal, Slot
from PySide6.QtWidgets import QMessageBox, QWidget

from etspell.log import Log, describe

# An error that comes again so soon is the same trouble going on, as in a paint event, and is not reported again.
REPEAT_SECONDS: Final = 5.0


class UnexpectedErrors(QObject):
    """Takes the exceptions that nothing catches: in slots, in event handlers and on other threads."""

    _raised = Signal(object)

    def __init__(self, log: Log, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.window: QWidget | None = None
        self._log = log
        self._last_seen: dict[str, float] = {}
        self._box: QMessageBox | None = None
        # Queued, since a window can open neither on another thread nor in the middle of painting.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._on_error
        threading.excepthook = self._on_thread_error

    def _on_thread_error(self, raised: threading.ExceptHookArgs) -> None:
        if isinstance(raised.exc_value, Exception):
            self._on_error(raised.exc_type, raised.exc_value, raised.exc_traceback)

    def _on_error(self, kind: type[BaseException], error: BaseException, traceback: TracebackType | None) -> None:
        description, now = describe(error), time.monotonic()
        last = self._last_seen.get(description)
        self._last_seen[description] = now
        if last is None or (self._box is None and now - last > REPEAT_SECONDS):
            self._raised.emit(self._log.error("Unexpected error", error))
            sys.__excepthook__(kind, error, traceback)  # A terminal, unlike the log, may show the message.

    @Slot(object)
    def _show(self, is_logged: bool) -> None:
        if self._box is not None:
            return
        where = (
            "To report it, please attach this file, which holds none of your text:"
            if is_logged
            else "The details could not be written to the log:"
        )
        self._box = box = QMessageBox(QMessageBox.Icon.Warning, "etspell", "", parent=self.window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        box.setText(f"etspell met an unexpected error. Your text is still here.\n\n{where}\n{self._log.path}")
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.finished.connect(self._dismissed)
        box.show()

    def _dismissed(self) -> None:
        self._box = None
        # Closing the box repaints the window, which must not bring an error in painting straight back.
        self._last_seen = dict.fromkeys(self._last_seen, time.monotonic())
