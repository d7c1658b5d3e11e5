"""Starts the editor."""

import gc
import importlib
import signal
import sys
from contextlib import suppress
from typing import Final

from etspell.gui.preloading import Preloading
from etspell.gui.pyside_import import import_pyside

# While a worker runs Python, each call from Qt waits this long for the GIL. The default of 5 ms is felt in typing.
SWITCH_SECONDS: Final = 0.0002


class NoWindow(Exception):
    """Says what Qt lacks, and what to install."""


def main(files: list[str]) -> int:
    # Python's own handler would only run at the next key press. Drafts keep the unsaved text.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Importing makes many objects and no garbage. `open_window` turns collection on again.
    gc.disable()
    if problem := load_qt():
        raise NoWindow(problem)
    from etspell.gui.application import Application, open_window

    application = Application()
    window = open_window(files)
    application.file_requested.connect(window.files.opener.open)
    status = application.exec()
    window.services.background.close()
    return status


def load_qt() -> str | None:
    """Import Qt's core, or return why no window can open."""
    sys.setswitchinterval(SWITCH_SECONDS)
    preloading = Preloading()
    with suppress(ImportError):  # `problem` says so in better words
        import_pyside()
    if problem := preloading.problem():
        return problem
    importlib.import_module("PySide6.QtCore")
    preloading.finish()
    return None
