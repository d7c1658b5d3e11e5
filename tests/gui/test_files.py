import os
import zipfile

import pytest
from PySide6.QtWidgets import QPushButton

from etspell.limits import MAX_TEXT_BYTES
from tests.gui.driving import wait_until
from tests.systems import posix_only

AWKWARD = "one\u00a0two\u2028three\r\nfour\nfive\rsix\u2029seven\r\n\ufeff😀 e\u0301\x0c\x1b end"


@pytest.fixture
def note(tmp_path):
    path = tmp_path / "note.txt"
    path.write_bytes(b"old text\n")
    return path


def press_notice_button(app, text):
    buttons = app.tabs.page.notice.findChildren(QPushButton)
    next(button for button in buttons if button.isVisible() and text in button.text()).click()


@pytest.mark.parametrize(
    ("text", "encoding", "label"),
    [
        (AWKWARD, "utf-8", "UTF-8"),
        ("\ufeff" + AWKWARD, "utf-8", "UTF-8 with BOM"),
        ("\ufeff" + AWKWARD, "utf-16-be", "UTF-16 BE with BOM"),
        ("plain words\r\n", "utf-16-le", "UTF-16 LE"),
        ("a café’s naïve\r\n", "cp1252", "Western (Windows-1252)"),
        ("çalışıyoruz değil\r", "cp1254", "Turkish (Windows-1254)"),
        ("çok çeşitli \udcff stray\n", "utf-8", "UTF-8"),
    ],
)
def test_an_edit_changes_only_its_own_bytes(start, note, text, encoding, label):
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    note.write_bytes(text.encode(encoding, errors))
    app = start(note)
    assert app.status.encoding.text() == label
    app.press("Ctrl+S")
    assert note.read_bytes() == text.encode(encoding, errors)
    app.press("Ctrl+A", "Ctrl+X", "Ctrl+V")
    app.type("!")
    app.press("Ctrl+S")
    assert note.read_bytes() == (text + "!").encode(encoding, errors)


def test_a_new_line_ends_as_most_do_until_all_are_changed(start, note):
    note.write_bytes(b"a\r\nb\r\nc\nd")
    app = start(note)
    assert app.status.line_ends.text() == "Mixed, mostly CRLF"
    app.press("Ctrl+End", "Shift+Return", "Ctrl+S")
    assert note.read_bytes() == b"a\r\nb\r\nc\nd\r\n"
    app.choose("File", "Line Ends", "LF")
    assert app.titles == ["note.txt •"]
    app.press("Ctrl+S")
    assert note.read_bytes() == b"a\nb\nc\nd\n"


def test_reopening_and_saving_in_another_encoding(start, note):
    note.write_bytes("café\n".encode("cp1252"))
    app = start(note)
    app.choose("File", "Encoding", "Reopen As", "Cyrillic (Windows-1251)")
    app.settle()
    assert app.text == "cafй\n"
    app.choose("File", "Encoding", "Save In", "UTF-16 LE")
    app.press("Ctrl+S")
    assert note.read_bytes() == "\ufeffcafй\n".encode("utf-16-le")


def test_a_character_that_the_encoding_cannot_hold_leads_to_an_offer_of_utf8(start, note):
    note.write_bytes(b"caf\xe9")
    app = start(note)
    app.type("ş")
    with app.answering("Cancel") as asked:
        app.press("Ctrl+S")
    assert "“ş”" in asked[0]
    assert note.read_bytes() == b"caf\xe9"
    with app.answering("Save as UTF-8"):
        app.press("Ctrl+S")
    assert note.read_bytes() == "şcafé".encode()


@posix_only
def test_links_and_permissions_survive_a_save(start, note):
    note.chmod(0o640)
    (link := note.with_name("link.txt")).symlink_to(note)
    app = start(link)
    app.type("x")
    app.press("Ctrl+S")
    assert (link.is_symlink(), note.read_text(), note.stat().st_mode & 0o777) == (True, "xold text\n", 0o640)


def test_a_read_only_file_stays_whole_and_the_text_can_go_elsewhere(start, note):
    note.chmod(0o444)
    app = start(note)
    app.type("x")
    with app.answering("Save As", copy := note.with_name("copy.md")) as asked:
        app.press("Ctrl+S")
    assert "read-only" in asked[0]
    assert (note.read_text(), copy.read_text()) == ("old text\n", "xold text\n")
    assert (app.titles, app.status.syntax.text()) == (["copy.md"], "Markdown")


def test_unsaved_text_is_never_closed_without_a_question(app, tmp_path):
    app.type("keep me")
    with app.answering("Cancel", "Cancel"):
        app.press("Ctrl+W", "Ctrl+Q")
    assert app.window.isVisible()
    with app.answering("Save", path := tmp_path / "kept.txt"):
        app.press("Ctrl+W")
    assert (path.read_text(), app.titles, app.text) == ("keep me", ["Untitled"], "")


def test_a_file_opens_once_and_is_listed_as_recent(app, note):
    with app.answering(note):
        app.press("Ctrl+O")
    app.open(note)
    assert app.titles == ["note.txt"]
    app.press("Ctrl+W")
    app.choose("File", "Open Recent", "note.txt")
    app.settle()
    assert app.text == "old text\n"


def test_a_name_that_does_not_exist_yet_starts_a_file(start, tmp_path):
    app = start(path := tmp_path / "new.txt")
    app.type("hello")
    app.press("Ctrl+S")
    assert path.read_text() == "hello"


def test_what_is_not_text_is_refused_by_name(app, tmp_path):
    (tmp_path / "a.bin").write_bytes(bytes(range(256)))
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7\n")
    with zipfile.ZipFile(tmp_path / "a.docx", "w") as archive:
        archive.writestr("word/document.xml", "<w/>")
    (tmp_path / "huge.txt").touch()
    os.truncate(tmp_path / "huge.txt", MAX_TEXT_BYTES + 1)
    causes = {"a.bin": "binary", "a.pdf": "PDF", "a.docx": "Word", "huge.txt": "64 MB", "no/such.txt": "no such file"}
    for name, cause in causes.items():
        with app.answering("OK") as asked:
            app.open(tmp_path / name)
        assert cause in asked[0]
    assert app.titles == ["Untitled"]


def test_a_change_on_disk_is_taken_in_when_nothing_is_unsaved(start, note):
    app = start(note)
    note.write_bytes(b"new txet\n")
    wait_until(lambda: app.text == "new txet\n")
    assert (app.underlined(), app.titles) == (["txet"], ["note.txt"])
    assert "reloaded" in app.notice


def test_a_change_on_disk_never_overwrites_or_is_overwritten_unasked(start, note):
    app = start(note)
    app.type("my ")
    note.write_bytes(b"their text\n")
    wait_until(lambda: "another program" in app.notice)
    with app.answering("Cancel"):
        app.press("Ctrl+S")
    assert (app.text, note.read_text()) == ("my old text\n", "their text\n")
    press_notice_button(app, "Keep")
    app.press("Ctrl+S")
    assert note.read_text() == "my old text\n"


def test_a_deleted_file_counts_as_unsaved(start, note):
    app = start(note)
    note.unlink()
    wait_until(lambda: "deleted" in app.notice)
    assert app.titles == ["note.txt •"]


def test_text_typed_while_a_file_is_read_again_is_not_lost_unasked(start, note):
    note.write_text("old")
    app = start(note)
    app.focused()
    app.choose("File", "Reload")
    with app.answering("Cancel") as asked:
        app.type("new ")
    assert "again?" in asked[0]
    assert app.text == "new old"


def test_text_typed_after_giving_up_earlier_changes_brings_the_question_back(start, note):
    note.write_text("old")
    app = start(note)
    app.type("mine ")
    note.write_text("theirs")
    wait_until(lambda: "another program" in app.notice)
    app.tabs.page.notice.findChild(QPushButton).click()
    app.type("more ")
    app.settle()
    assert app.text == "mine more old"
    assert "unsaved changes here" in app.notice
