"""What a Unix shell and terminal do for a program, and Windows leaves to the program itself."""

import glob
import io
import os
import sys
from collections.abc import Iterable
from typing import Final, TextIO

_VIRTUAL_TERMINAL_PROCESSING: Final = 4


def expanded(paths: Iterable[str]) -> list[str]:
    """Replace `*.md` with the files that it matches. A pattern that matches nothing stays, and is reported later."""
    if sys.platform != "win32":
        return list(paths)
    return [name for path in paths for name in _matches(path) or [path]]


def _matches(pattern: str) -> list[str]:
    """Brackets are ordinary in a name there, and only * and ? are wild."""
    if "*" not in pattern and "?" not in pattern:
        return []
    return sorted(glob.glob(pattern.replace("[", "[[]"), recursive=True))  # noqa: PTH207 - it may be absolute


def use_utf8_where_redirected() -> None:
    """Python would write to a file or a pipe in the ANSI code page, which has no ğ in Western Europe."""
    if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING"):
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def shows_colours(stream: TextIO) -> bool:
    """The classic console prints a colour's code as text until it is told otherwise, and an old one cannot be told."""
    if sys.platform != "win32":
        return True
    import ctypes
    import msvcrt

    console, mode = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno())), ctypes.c_ulong()
    kernel = ctypes.windll.kernel32
    is_console = kernel.GetConsoleMode(console, ctypes.byref(mode))
    return bool(is_console and kernel.SetConsoleMode(console, mode.value | _VIRTUAL_TERMINAL_PROCESSING))
