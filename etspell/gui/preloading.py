"""The slow part of the start that needs no Python, on another processor: system libraries, Qt's own, and the fonts.

Meanwhile the main thread imports the library and PySide's support code, which are all Python and take longer.
"""

import ctypes
import importlib.util
import sys
import threading
from pathlib import Path
from typing import Final

from etspell.gui import display

# While another thread runs Python, one that wants the GIL waits this long. The default of 5 ms would hold up each
# library that is loaded here, and later each call from Qt, which is felt in typing.
SWITCH_SECONDS: Final = 0.0002

_FONTCONFIG: Final = "libfontconfig.so.1"
# Where PySide's wheels keep them. One that is elsewhere is loaded when it is imported, as usual.
_QT_LIBRARIES: Final = (
    *(f"Qt/lib/libQt6{name}.so.6" for name in ("Core", "Gui", "Widgets", "XcbQpa")),
    *(f"Qt{name}.abi3.so" for name in ("Core", "Gui", "Widgets")),
)


class Preloading:
    def __init__(self) -> None:
        sys.setswitchinterval(SWITCH_SECONDS)
        self._problem: str | None = None
        self._checked = threading.Event()
        self._thread = threading.Thread(target=self._work, name="etspell-preload")
        self._thread.start()

    def problem(self) -> str | None:
        """Wait to hear what stands in the way of a window."""
        self._checked.wait()
        return self._problem

    def finish(self) -> None:
        self._thread.join()

    def _work(self) -> None:
        try:
            self._problem = display.problem()
        finally:
            self._checked.set()
        spec = importlib.util.find_spec("PySide6")
        if sys.platform == "linux" and not self._problem and spec and spec.origin:
            for library in _QT_LIBRARIES:
                display.can_load(str(Path(spec.origin).parent / library))
            if display.can_load(_FONTCONFIG):
                ctypes.CDLL(_FONTCONFIG).FcInit()
