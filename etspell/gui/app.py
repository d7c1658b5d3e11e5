"""Starts the editor."""

import gc
import importlib
import signal
from contextlib import suppress

from etspell.gui.preloading import Preloading


class NoWindow(Exception):
    """Says what Qt lacks, and what to install."""


def main(files: list[str]) -> int:
    # Python's own handler would only run at the next key press. Drafts keep the unsaved text.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Importing makes many objects and no garbage. `open_window` turns collection on again.
    gc.disable()
    if problem := load_qt():
        raise NoWindow(problem)
    from etspell.gui import application

    return application.run(files)


def load_qt() -> str | None:
    """Import Qt's core, or return why no window can open."""
    preloading = Preloading()
    # The window needs these, and they need no Qt. Later they would be slower, as PySide reads each new module's source.
    for name in ("library", "library.files.prose_file", "proofing.rechecking.rechecker"):
        importlib.import_module(f"etspell.{name}")
    with suppress(ImportError):  # `preloading.problem` reports a missing PySide in better words.
        importlib.import_module("PySide6")  # The package alone loads none of Qt's libraries.
    if problem := preloading.problem():
        return problem
    importlib.import_module("PySide6.QtCore")
    preloading.finish()
    return None
