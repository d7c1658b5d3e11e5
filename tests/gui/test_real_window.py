"""Drives the program from outside, with a window manager, real keys and a real pointer."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.patience import PATIENCE_SECONDS

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("Xvfb", "openbox", "xdotool"))), reason="needs Xvfb, openbox and xdotool"
)


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return result


class Desktop:
    def __init__(self, stack):
        self._stack, self._environment = stack, os.environ | {"QT_QPA_PLATFORM": "xcb", "LC_ALL": "C.UTF-8"}
        screen = self.start("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
        self._environment["DISPLAY"] = f":{screen.stdout.readline().strip()}"
        self.start("openbox")

    def start(self, *command):
        process = self._stack.enter_context(
            subprocess.Popen(
                command, env=self._environment, cwd=Path(__file__).parents[2], stdout=subprocess.PIPE, text=True
            )
        )
        self._stack.callback(process.terminate)
        return process

    def do(self, *words):
        return subprocess.run(
            ["xdotool", *map(str, words)], env=self._environment, capture_output=True, text=True
        ).stdout

    def edit(self, title, *files):
        process = self.start(sys.executable, "-m", "etspell", *files)
        wait_for(lambda: title in self.title())
        time.sleep(0.6)  # The menus get their keys just after the first picture.
        return process

    def title(self):
        return self.do("getactivewindow", "getwindowname")

    def saved(self, path, text):
        wait_for(lambda: (self.do("key", "ctrl+s"), path.read_text() == text)[1])


@pytest.fixture
def desktop():
    with ExitStack() as stack:
        yield Desktop(stack)


def test_undo_takes_back_a_word_and_a_selection_can_be_dragged(desktop, tmp_path):
    (path := tmp_path / "note.txt").write_text("")
    desktop.edit("note.txt", path)
    desktop.do("type", "a" * 40 + " two three")
    desktop.do("key", "ctrl+z", "Return", "ctrl+Home", "ctrl+shift+Right")
    desktop.saved(path, "a" * 40 + " two \n")
    window = desktop.do("getactivewindow").strip()
    desktop.do("mousemove", "--window", window, 330, 112, "mousedown", 1, "sleep", 0.6)
    for y in range(120, 400, 20):
        desktop.do("mousemove", "--window", window, 330, y, "sleep", 0.03)
    desktop.do("mouseup", 1)
    desktop.saved(path, "two \n" + "a" * 40 + " ")


def test_open_files_and_unsaved_text_are_back_after_sigterm(desktop, tmp_path):
    (path := tmp_path / "note.txt").write_text("old")
    editor = desktop.edit("note.txt", path)
    desktop.do("type", "new ")
    wait_for(lambda: "*" in desktop.title())
    time.sleep(0.3)
    editor.terminate()
    editor.wait()
    desktop.edit("note.txt*")
    desktop.saved(path, "new old")
