"""The running program: its name and icon, and an interpreter tuned for a window that must not stall."""

import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Signal, qVersion
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from etspell.automata import COMPILED
from etspell.gui.garbage import GarbageCollection
from etspell.gui.preloading import SWITCH_SECONDS
from etspell.gui.timers import AFTER_FIRST_PAINT, Delay
from etspell.gui.unexpected_errors import UnexpectedErrors
from etspell.gui.window import MainWindow
from etspell.library import Folders, Library
from etspell.locations import bundled_folder
from etspell.log import Log
from etspell.version import VERSION

_ICON_SIZES = (16, 32, 48, 128)


class Application(QApplication):
    file_requested = Signal(Path)  # as macOS does it, in place of an argument

    def __init__(self) -> None:
        # Cocoa sends each argument of the process as a file to open, and Qt drops only those that it was given.
        super().__init__(sys.orig_argv or sys.argv if sys.platform == "darwin" else ["etspell"])
        self.setApplicationName("etspell")
        self.setApplicationVersion(VERSION)
        self.setDesktopFileName("org.etspell.etspell")

    if sys.platform == "darwin":

        def event(self, event: QEvent) -> bool:
            if isinstance(event, QFileOpenEvent):
                self.file_requested.emit(Path(event.file()))
            return super().event(event)


def run(files: list[str]) -> int:
    """Show the editor until the user quits, and return the exit status."""
    application = Application()
    log = Log(Folders.default().state)
    errors = UnexpectedErrors(log, application)
    errors.install()
    errors.window = window = open_window(files)
    background = window.services.background
    Delay(window, AFTER_FIRST_PAINT, lambda: background.run(window, lambda _: _log_start(log))).request()
    Delay(window, AFTER_FIRST_PAINT, lambda: _end_in_order(window, application)).request()
    application.file_requested.connect(window.session.open)
    status = application.exec()
    background.close()
    return status


def open_window(files: list[str]) -> MainWindow:
    sys.setswitchinterval(SWITCH_SECONDS)
    window = MainWindow(Library(in_child=True))
    window.session.begin([Path(file) for file in files])
    window.show()
    Delay(window, AFTER_FIRST_PAINT, _set_icon).request()
    GarbageCollection(window)
    return window


def _end_in_order(window: MainWindow, application: Application) -> None:
    from etspell.gui.termination import Termination

    Termination(window.session, application)


def _log_start(log: Log) -> None:
    python, kernel = sys.version.split()[0], "compiled" if COMPILED else "interpreted"
    log.event(f"Started etspell {VERSION} on {sys.platform}: Python {python}, Qt {qVersion()}, {kernel} kernel")


def _set_icon() -> None:
    from PySide6.QtGui import QIcon

    icon = QIcon()
    for size in _ICON_SIZES:
        icon.addFile(str(bundled_folder("resources") / "icons" / f"etspell-{size}.png"), QSize(size, size))
    QApplication.setWindowIcon(icon)
