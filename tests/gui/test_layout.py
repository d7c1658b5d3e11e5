"""The text keeps its room, however the window and the panels are arranged."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QPushButton

from etspell.gui.widgets.colours import kind_colour
from tests.gui.driving import wait_until

SMALL_SCREEN = QSize(720, 450)  # 1440×900 at twice the scale


def test_a_tab_that_was_hidden_when_review_opened_wraps_like_the_one_in_sight(start, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.txt").write_text("Some words of a long line. " * 20)
    app = start(tmp_path / "a.txt", tmp_path / "b.txt")
    app.window.resize(1366, 740)
    for _ in range(2):
        app.tabs.step(1)
        app.settle()
    app.press("F7")
    lines = []
    for _ in range(2):
        app.settle()
        lines.append(app.document.buffer.firstBlock().layout().lineCount())
        app.tabs.step(1)
    assert lines[0] == lines[1]


def test_on_a_small_screen_a_notice_and_review_leave_half_of_each_direction_to_the_text(app):
    app.window.resize(SMALL_SCREEN - QSize(0, 30))
    app.press("F7")
    offer = "This text seems to be in German. Its dictionary is installed, and has to be prepared once."
    app.tabs.page.notice.tell(offer, {"&Prepare It": list, "&Not Now": list})
    app.status.language.setText("English (United States) + Turkish (Türkiye) + 2 more")
    app.status.syntax.setText("OpenDocument text, tracking changes")
    app.settle()
    assert app.window.size().boundedTo(SMALL_SCREEN) == app.window.size()
    assert app.editor.width() > SMALL_SCREEN.width() / 2
    assert app.editor.height() > app.window.height() / 2


def test_preferences_fit_a_small_screen_with_their_button_in_sight(app, monkeypatch):
    monkeypatch.setattr("etspell.gui.preferences_dialog.room_on", lambda _: SMALL_SCREEN)
    app.choose("Edit", "Preferences")
    dialog = app.window.findChild(QDialog)
    assert dialog.size().boundedTo(SMALL_SCREEN) == dialog.size()
    assert not dialog.findChild(QPushButton).visibleRegion().isEmpty()


def test_each_mark_on_the_scroll_bar_has_the_colour_of_its_underline(app):
    app.paste("We saw the the house.\n\n\nWe did not recieve it.")
    bar = app.editor.verticalScrollBar()
    wait_until(lambda: len(bar.marks) == 2)
    image = bar.grab().toImage()
    colours = [image.pixelColor(bar.width() // 2, round(mark * (bar.height() - 2))) for mark in bar.marks]
    assert colours == [kind_colour(kind, app.editor.palette()) for kind in ("context", "misspelling")]


def test_a_row_of_review_shows_a_fix_in_the_case_of_its_word(app):
    app.paste("Dont go there. I dont think so.")
    app.press("F7")
    model = app.window.workspace.review.table.model()

    def row():
        return [model.index(1, column).data() for column in (0, 1)] if model.rowCount() else []

    wait_until(lambda: row() == ["Dont  ×2", "Don't"])
    app.settle()
    app.press("Return")
    wait_until(lambda: row() == ["dont", "don't"])
