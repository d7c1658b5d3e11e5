"""A real kill -9 and a real full disk, each in an editor of its own process."""

import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

from etspell.gui.documents.drafts import read_draft
from tests.gui.driving import wait_until

ROOT = Path(__file__).parents[2]
OPENING = """
import json, sys
from pathlib import Path
from etspell.gui.application import Application
from tests.gui.driving import Driver
application = Application()
note = Path(sys.argv[1])
"""
TYPING = """
app = Driver([note])
app.settle()
app.press("Ctrl+End")
app.type("😀 more\\nwords")
app.press("Backspace", "Ctrl+N")
app.type("never saved")
print("typed", flush=True)
application.exec()
"""
FILLING_THE_DISK = """
note.write_text("old text")
app = Driver([note])
app.settle()
app.paste("new " * 50_000)
with app.answering("Cancel") as asked:
    app.press("Ctrl+S")
files = {path.name: path.read_text() for path in note.parent.iterdir()}
print(json.dumps([asked, files, len(app.text), app.titles]))
app.services.background.close()
"""
SMALL_DISK = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=64k none "$0" && exec "$@"']


def drafts(home):
    return list((home / "state" / "drafts").glob("*.draft"))


def test_unsaved_text_is_back_after_kill_9(start, tmp_path):
    (note := tmp_path / "note.txt").write_bytes(b"one\r\ntwo\r\nthree\n")
    command = [sys.executable, "-X", "utf8", "-c", OPENING + TYPING, note]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as editor:
        try:
            assert editor.stdout.readline() == "typed\n"
            time.sleep(2.5)
            assert start().titles == ["note.txt"], "a running copy keeps its drafts"
        finally:
            editor.kill()
    app = start(note)
    texts = {document.title: document.buffer.exact_text() for document in app.tabs.documents}
    assert texts == {"note.txt": "one\r\ntwo\r\nthree\n😀 more\r\nword", "Untitled": "never saved"}
    assert note.read_bytes() == b"one\r\ntwo\r\nthree\n"
    app.press("Ctrl+S")
    assert note.read_bytes() == texts["note.txt"].encode()


def test_a_full_disk_leaves_the_old_file_whole_and_the_text_in_the_window(tmp_path):
    if not shutil.which("unshare") or subprocess.run([*SMALL_DISK, tmp_path, "true"], capture_output=True).returncode:
        pytest.skip("a small disk cannot be mounted here: it takes Linux's user namespaces")
    command = [*SMALL_DISK, tmp_path, sys.executable, "-c", OPENING + FILLING_THE_DISK, tmp_path / "note.txt"]
    output = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True, timeout=60).stdout
    (message,), files, length, titles = json.loads(output)
    assert "the disk is full" in message
    assert (files, length, titles) == ({"note.txt": "old text"}, 200_008, ["note.txt •"])


def test_a_draft_goes_when_its_text_is_saved_or_given_up(start, tmp_path, etspell_home):
    app = start(tmp_path / "note.txt")
    app.type("first")
    wait_until(lambda: drafts(etspell_home))
    app.press("Ctrl+S")
    wait_until(lambda: not drafts(etspell_home))
    app.type(" second")
    assert read_draft(*wait_until(lambda: drafts(etspell_home))).edits[0].text == "first"
    with app.answering("Don’t Save"):
        app.quit()
    assert list((etspell_home / "state" / "drafts").iterdir()) == []


def test_closing_the_edited_sample_asks_first(start):
    app = start(first_start=True)
    app.type("Mine.")
    with app.answering("Cancel") as asked:
        app.press("Ctrl+W")
    assert "Welcome" in asked[0]
    assert app.text.endswith("Mine.")


def test_the_editor_works_and_says_so_when_it_cannot_write_its_own_files(start, etspell_home):
    for name in ("config", "data", "state"):
        (etspell_home / name).touch()
    app = start()
    app.paste("a hosue")
    wait_until(lambda: "would not survive a crash" in app.notice)
    assert app.underlined() == ["hosue"]
