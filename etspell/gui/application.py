"""The running program: its name and icon, and an interpreter tuned for a window that must not stall."""

import gc
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from etspell.gui.app import SWITCH_SECONDS
from etspell.gui.timers import AFTER_FIRST_PAINT, Delay
from etspell.gui.window import MainWindow
from etspell.library import Library
from etspell.locations import bundled_folder
from etspell.version import VERSION

_ICON_SIZES = (16, 32, 48, 128)


class Application(QApplication):
    file_requested = Signal(Path)  # as macOS does it, in place of an argument

    def __init__(self) -> None:
        super().__init__(["etspell"])
        self.setApplicationName("etspell")
        self.setApplicationVersion(VERSION)
        self.setDesktopFileName("org.etspell.etspell")

    if sys.platform == "darwin":

        def event(self, event: QEvent) -> bool:
            if isinstance(event, QFileOpenEvent):
                self.file_requested.emit(Path(event.file()))
            return super().event(event)


def open_window(files: list[str]) -> MainWindow:
    sys.setswitchinterval(SWITCH_SECONDS)
    window = MainWindow(Library(in_child=True))
    window.session.begin([Path(file) for file in files])
    window.show()
    Delay(window, AFTER_FIRST_PAINT, _set_icon).request()
    # A full collection would walk through all of PySide's classes, which takes longer than a frame.
    gc.freeze()
    gc.enable()
    return window


def _set_icon() -> None:
    from PySide6.QtGui import QIcon

    icon = QIcon()
    for size in _ICON_SIZES:
        icon.addFile(str(bundled_folder("resources") / "icons" / f"etspell-{size}.png"), QSize(size, size))
    QApplication.setWindowIcon(icon)
