"""A large file is reloaded in slices, and its tab never holds half a text."""

import pytest

from etspell.gui.slices import Slices
from tests.gui.driving import wait_until

OLD, NEW = "The old text.\n" * 50, "The new text.\n" * 50


@pytest.fixture
def app(start, tmp_path, monkeypatch):
    monkeypatch.setattr("etspell.gui.files.reloading._AT_ONCE_CHARACTERS", 100)
    monkeypatch.setattr("etspell.gui.documents.buffer._FILL_CHARACTERS", 10)
    monkeypatch.setattr("etspell.gui.slices._SLICE_SECONDS", 0)
    (tmp_path / "other.txt").write_text("Other.")
    (path := tmp_path / "large.txt").write_text(OLD)
    app = start(path, tmp_path / "other.txt")
    app.tabs.setCurrentIndex(0)
    app.window.files.set_syntax("markdown")
    app.editor.place_caret(30)
    path.write_text(NEW)
    wait_until(lambda: any(type(each) is not Slices for each in app.tabs.page.findChildren(Slices)))
    return app


def test_the_old_text_stays_whole_until_the_new_one_takes_its_tab_caret_and_markup(app):
    seen = set()
    wait_until(lambda: seen.add(app.text) or "reloaded" in app.notice)
    assert seen == {OLD, NEW}
    assert app.titles == ["large.txt", "other.txt"]
    assert (app.editor.textCursor().position(), app.document.check.syntax) == (30, "markdown")
    assert app.underlined() == []


def test_what_is_typed_during_a_reload_is_kept_and_asked_about(app):
    app.editor.replace_selection("X")
    wait_until(lambda: "unsaved changes" in app.notice)
    assert app.text == f"{OLD[:30]}X{OLD[30:]}"


def test_a_tab_that_is_closed_during_a_reload_stays_closed(app):
    app.window.files.close(app.tabs.page)
    app.settle()
    assert app.titles == ["other.txt"]
