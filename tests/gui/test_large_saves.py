"""A large text is saved while the window goes on working."""

import threading

import pytest

from etspell.gui.documents.drafts import read_draft
from etspell.gui.files.recovery import document_from
from etspell.library.files import prose_file
from tests.gui.driving import wait_until
from tests.patience import PATIENCE_SECONDS

TEXT = "one 😀 two\r\n" * 40 + "odd end\n"


@pytest.fixture
def note(tmp_path, monkeypatch):
    monkeypatch.setattr("etspell.gui.files.saver._SMALL_UNITS", 100)
    monkeypatch.setattr("etspell.gui.files.saver._PIECE_UNITS", 5)
    (path := tmp_path / "note.txt").write_bytes(TEXT.encode())
    return path


@pytest.fixture
def slow_disk(monkeypatch):
    """Writing waits between the first of these events and the second."""
    reached, may_go_on, write = threading.Event(), threading.Event(), prose_file.write_atomically

    def write_slowly(*arguments, **options):
        reached.set()
        assert may_go_on.wait(PATIENCE_SECONDS)
        write(*arguments, **options)

    monkeypatch.setattr(prose_file, "write_atomically", write_slowly)
    yield reached, may_go_on
    may_go_on.set()


def test_an_edit_while_the_text_is_read_out_is_saved_whole(start, note, monkeypatch):
    app = start(note)
    app.type("a")
    exact, calls = app.document.buffer.exact, []
    monkeypatch.setattr("etspell.gui.slices._SLICE_SECONDS", 0)
    monkeypatch.setattr(app.document.buffer, "exact", lambda *span: calls.append(span) or exact(*span))
    app.press("Ctrl+S")
    wait_until(lambda: len(calls) > 10)
    app.type("b")
    app.settle()
    assert (note.read_bytes(), app.titles) == (("ab" + TEXT).encode(), ["note.txt"])


def test_what_is_typed_while_the_disk_works_stays_unsaved_and_gets_a_draft(start, note, slow_disk, etspell_home):
    app = start(note)
    app.type("a")
    app.press("Ctrl+S")
    wait_until(slow_disk[0].is_set)
    app.type("b")
    slow_disk[1].set()
    app.settle()
    assert (note.read_bytes(), app.titles, app.notice) == (("a" + TEXT).encode(), ["note.txt •"], "")
    app.window.session.keep()
    app.settle()
    (draft,) = (etspell_home / "state" / "drafts").glob("*.draft")
    assert document_from(read_draft(draft), app.window).buffer.exact_text() == "ab" + TEXT
    app.press("Ctrl+Z")
    assert app.titles == ["note.txt"]


def test_a_second_save_follows_the_first(start, note, slow_disk):
    app = start(note)
    app.type("a")
    app.press("Ctrl+S")
    wait_until(slow_disk[0].is_set)
    app.type("b")
    app.press("Ctrl+S")
    slow_disk[1].set()
    wait_until(lambda: app.titles == ["note.txt"])
    assert note.read_bytes() == ("ab" + TEXT).encode()


def test_quitting_waits_for_the_save(start, note):
    app = start(note)
    app.type("a")
    with app.answering("Save"):
        app.quit()
    assert note.read_bytes() == ("a" + TEXT).encode()


def test_a_failed_save_keeps_the_tab_open_and_unsaved(start, note):
    app = start(note)
    app.type("a")
    note.chmod(0o444)
    with app.answering("Save", "Cancel") as asked:
        app.press("Ctrl+W")
    assert "read-only" in asked[1]
    assert (note.read_bytes(), app.titles) == (TEXT.encode(), ["note.txt •"])
