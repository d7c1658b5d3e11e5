"""Starts the editor."""

import builtins
import ctypes
import gc
import importlib
import signal
import sys
import threading

from etspell.gui.display import can_load

_FONTCONFIG = "libfontconfig.so.1"


def main(files: list[str]) -> int:
    # Python's own handler would only run at the next key press. Drafts keep the unsaved text.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Importing makes many objects and no garbage. `open_window` turns collection on again.
    gc.disable()
    load_qt()
    from etspell.gui.application import Application, open_window

    application = Application()
    window = open_window(files)
    application.file_requested.connect(window.files.opener.open)
    status = application.exec()
    window.services.background.close()
    return status


def load_qt() -> None:
    """Import Qt's core, while another processor reads the list of fonts that Qt will ask for."""
    fonts = threading.Thread(target=_list_fonts, name="etspell-fonts")
    fonts.start()
    plain_import = builtins.__import__
    importlib.import_module("PySide6.QtCore")
    # PySide's replacement reads the source of every later module, for `from __feature__`, which etspell does not use.
    builtins.__import__ = plain_import
    fonts.join()


def _list_fonts() -> None:
    if sys.platform == "linux" and can_load(_FONTCONFIG):
        ctypes.CDLL(_FONTCONFIG).FcInit()
