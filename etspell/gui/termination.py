"""Ends the editor without a question and without a loss, when the system says so: by a signal, or at a logout."""

import signal
import socket

from PySide6.QtCore import QObject, QSocketNotifier
from PySide6.QtGui import QGuiApplication

from etspell.gui.session import Session

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGINT", "SIGHUP") if hasattr(signal, name)]


class Termination(QObject):
    """Python runs a signal's handler only when it next runs at all, so the signal also wakes Qt through a socket."""

    def __init__(self, session: Session, application: QGuiApplication) -> None:
        super().__init__(session)
        self._session = session
        self._reader, self._writer = socket.socketpair()
        self._writer.setblocking(False)
        signal.set_wakeup_fd(self._writer.fileno())
        for number in _SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                signal.signal(number, lambda _number, _frame: None)
        self._notifier = QSocketNotifier(self._reader.fileno(), QSocketNotifier.Type.Read, self)
        self._notifier.activated.connect(self._end)
        application.commitDataRequest.connect(self._keep)

    def _keep(self) -> None:
        """A logout may still be called off, so the window stays."""
        self._session.keep()

    def _end(self) -> None:
        number = self._reader.recv(1)[0]
        if number in _SIGNALS:
            # Should the disk hang, a second signal still ends the process.
            signal.signal(number, signal.SIG_DFL)
            self._session.abandon()
            signal.raise_signal(number)
