import os
import subprocess
import sys

import pytest

from etspell.gui import display

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")


def without(*absent):
    return lambda library: library not in absent


@pytest.fixture
def package_manager(monkeypatch):
    return lambda name: monkeypatch.setattr(display.shutil, "which", lambda program: program == name)


def test_with_no_display_the_command_says_what_to_do():
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    result = subprocess.run([sys.executable, "-m", "etspell"], env=environment, capture_output=True, text=True)
    assert result.returncode == 2
    assert "no display" in result.stderr
    assert "xvfb-run" in result.stderr


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt-get", "sudo apt-get install libxcb-cursor0 libxcb-icccm4"),
        ("dnf", "sudo dnf install 'libxcb-cursor.so.0()(64bit)' 'libxcb-icccm.so.4()(64bit)'"),
    ],
)
def test_missing_libraries_get_the_line_that_installs_them(package_manager, manager, line):
    package_manager(manager)
    assert display.problem({"DISPLAY": ":0"}, without("libxcb-cursor.so.0", "libxcb-icccm.so.4")).endswith(line)


def test_only_the_libraries_of_the_chosen_platform_are_needed():
    offscreen = {"QT_QPA_PLATFORM": "offscreen"}
    assert display.problem(offscreen, without(*display.X11_LIBRARIES)) is None
    assert "libEGL.so.1" in display.problem(offscreen, without("libEGL.so.1"))


def test_one_platform_that_works_is_enough():
    assert display.problem({"QT_QPA_PLATFORM": "xcb;offscreen"}, without()) is None


def test_a_display_that_cannot_be_opened_is_named():
    if not display.can_load("libxcb.so.1"):
        pytest.skip("needs libxcb")
    assert "the display nonsense cannot be opened" in display.problem({"DISPLAY": "nonsense"}, without())


def test_wayland_needs_its_socket(tmp_path):
    session = {"WAYLAND_DISPLAY": "wayland-1", "XDG_RUNTIME_DIR": str(tmp_path)}
    assert "no Wayland display" in display.problem(session, without())
    (tmp_path / "wayland-1").touch()
    assert display.problem(session, without(*display.X11_LIBRARIES)) is None
