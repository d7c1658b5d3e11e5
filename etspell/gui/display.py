"""Why no window can open, found out before Qt aborts the process over it.

This module imports only the standard library: the set-up script reads it before anything is installed.
"""

import ctypes
import importlib.util
import os
import shutil
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Final

# What Qt's wheels link against and do not bring, with the Debian package of each.
CORE_LIBRARIES: Final = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES: Final = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb.so.1": "libxcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
WAYLAND_LIBRARIES: Final = {
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
}

_WITHOUT_WINDOW: Final = (
    "Start it from a desktop, or over `ssh -X`; for a virtual screen, install Xvfb and use `xvfb-run etspell`.\n"
    "`etspell --help` lists the commands that need no display."
)

Loads = Callable[[str], bool]


def can_load(library: str) -> bool:
    """On Linux. `ctypes.CDLL(library)` would hold the GIL all the while."""
    dlopen = ctypes.CDLL(None).dlopen
    dlopen.restype = ctypes.c_void_p
    return bool(dlopen(os.fsencode(library), os.RTLD_NOW))


def missing(libraries: Mapping[str, str], loads: Loads = can_load) -> dict[str, str]:
    return {library: package for library, package in libraries.items() if not loads(library)}


def problem(environment: Mapping[str, str] = os.environ, loads: Loads = can_load) -> str | None:
    """Return what stands in the way of a window and what to do about it, or None."""
    if importlib.util.find_spec("PySide6") is None:
        return "the editor needs Qt. Install it with:\n  python -m pip install PySide6-Essentials"
    if sys.platform != "linux":
        return None
    # Qt tries each platform in turn, so one that works is enough.
    platforms = _platforms(environment)
    problems = [_platform_problem(platform, environment, loads) for platform in platforms]
    return problems[0] if all(problems) else None


def _platforms(environment: Mapping[str, str]) -> list[str]:
    if chosen := environment.get("QT_QPA_PLATFORM"):
        return [platform.partition(":")[0].lower() for platform in chosen.split(";")]
    return ["wayland", "xcb"] if environment.get("WAYLAND_DISPLAY") else ["xcb"]


def _platform_problem(platform: str, environment: Mapping[str, str], loads: Loads) -> str | None:
    wayland = platform.startswith("wayland")
    if platform == "xcb" and not environment.get("DISPLAY"):
        return f"there is no display to open the editor on.\n{_WITHOUT_WINDOW}"
    own = WAYLAND_LIBRARIES if wayland else X11_LIBRARIES if platform == "xcb" else {}
    if absent := missing(CORE_LIBRARIES | own, loads):
        return f"Qt needs system libraries that are missing: {', '.join(absent)}.\n{_how_to_install(absent)}"
    if platform == "xcb" and not _x_server_answers(environment["DISPLAY"]):
        return f"the display {environment['DISPLAY']} cannot be opened.\n{_WITHOUT_WINDOW}"
    if wayland and not _compositor_exists(environment):
        return f"there is no Wayland display to open the editor on.\n{_WITHOUT_WINDOW}"
    return None


def _how_to_install(absent: Mapping[str, str]) -> str:
    for manager in ("dnf", "zypper"):
        if shutil.which(manager):
            return f"Install them with:\n  sudo {manager} install {_provides(absent)}"
    where = "Install them" if shutil.which("apt-get") else "Install the packages that hold them; on Debian or Ubuntu"
    return f"{where} with:\n  sudo apt-get install {' '.join(absent.values())}"


def _provides(libraries: Iterable[str]) -> str:
    """RPM finds a package by the library in it, whatever the distribution calls it."""
    return " ".join(f"'{library}()(64bit)'" for library in libraries)


def _x_server_answers(display: str) -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(os.fsencode(display), None))
    # The connection stays open: a server resets when its last client leaves, and would refuse Qt meanwhile.
    return not xcb.xcb_connection_has_error(connection)


def _compositor_exists(environment: Mapping[str, str]) -> bool:
    socket = Path(environment.get("XDG_RUNTIME_DIR", "/"), environment.get("WAYLAND_DISPLAY", "wayland-0"))
    return "WAYLAND_SOCKET" in environment or socket.exists()
