import re
import tomllib
from collections import Counter

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QDialog,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QSpinBox,
    QTabBar,
    QTextEdit,
    QWidget,
)

from etspell.automata import COMPILED
from etspell.gui.widgets.about import AboutDialog
from etspell.gui.widgets.colours import is_dark
from etspell.gui.widgets.help import HelpDialog
from etspell.gui.window import MainWindow
from etspell.library import Library
from etspell.locations import bundled_folder
from tests.gui.driving import submenu, wait_until
from tests.systems import posix_only


def test_the_window_comes_back_as_it_was_left(start, tmp_path):
    paths = [tmp_path / name for name in ("a.txt", "b.txt", "gone.txt")]
    for path in paths:
        path.write_text("some words here\n")
    app = start(*paths)
    app.window.resize(700, 500)
    app.press("Ctrl+PgUp", "End", "Ctrl+=", "F9")
    app.quit()
    paths[2].unlink()
    again = start()
    assert (again.titles, again.document.title) == (["a.txt", "b.txt"], "b.txt")
    assert again.editor.textCursor().position() == 15
    assert again.editor.font().pointSizeF() == pytest.approx(13.2)
    assert again.window.size().toTuple() == (700, 500)
    assert again.window.workspace.word.isVisible()


def test_a_tab_in_the_background_comes_back_with_its_caret_in_sight(start, tmp_path):
    for name in "ab":
        (tmp_path / name).write_text(("many words " * 50 + "\n") * 100)
    app = start(tmp_path / "a", tmp_path / "b")
    app.press("Ctrl+End", "Ctrl+PgUp")
    app.quit()
    again = start()
    again.press("Ctrl+PgDown")
    again.settle()
    assert again.editor.textCursor().atEnd()
    assert again.editor.viewport().rect().contains(again.editor.cursorRect())


def test_tabs_are_changed_by_key_and_closed_by_their_button(app):
    app.press("Ctrl+N", "Ctrl+N", "Ctrl+Tab")
    assert app.document.title == "Untitled"
    QTest.mouseClick(app.tabs.tabBar().tabButton(1, QTabBar.ButtonPosition.RightSide), Qt.MouseButton.LeftButton)
    assert app.titles == ["Untitled", "Untitled 3"]


@posix_only
def test_a_files_name_stays_text(start, tmp_path):
    (path := tmp_path / "R&D [*].txt").write_text("text")
    app = start(path)
    assert app.window.windowHandle().title() == "R&D [*].txt – etspell"
    app.press("Ctrl+W")
    app.choose("File", "Open Recent", "R&D [*].txt")


def test_the_chosen_font_is_used_and_zoom_returns_to_it(app):
    app.choose("Edit", "Preferences")
    dialog = app.window.findChild(QDialog)
    dialog.findChild(QSpinBox).setValue(24)
    dialog.reject()
    app.press("Ctrl+-")
    assert app.editor.font().pointSizeF() < 24
    app.press("Ctrl+0")
    assert app.editor.font().pointSizeF() == 24


def test_lines_keep_a_comfortable_width_in_a_wide_window(app):
    app.window.resize(2000, 500)
    wait_until(lambda: app.editor.width() > 1900)
    assert app.editor.viewport().width() < 1000
    app.choose("View", "Comfortable")
    assert app.editor.viewport().width() > 1900


def test_dark_can_be_chosen_and_given_up(app):
    app.choose("View", "Appearance", "Dark")
    wait_until(lambda: is_dark(app.editor.palette()))
    app.choose("View", "Appearance", "Follow")
    wait_until(lambda: not is_dark(app.editor.palette()))


def test_the_edit_menu_acts_on_the_field_that_has_the_focus(app):
    app.type("text")
    app.press("Ctrl+F")
    app.type("sought")
    app.choose("Edit", "Undo")
    assert (app.text, app.window.workspace.find_bar().sought.text()) == ("text", "")


def test_no_key_has_two_commands(app):
    keys = Counter(key.toString() for action in app.window.findChildren(QAction) for key in action.shortcuts())
    assert keys.most_common(1)[0][1] == 1


def test_every_control_has_a_name_for_screen_readers(app):
    app.press("F7", "F9")
    app.choose("Edit", "Replace")
    labelled = {label.buddy() for label in app.window.findChildren(QLabel)}
    kinds = (QAbstractButton, QAbstractItemView, QLineEdit, QPlainTextEdit, QTextEdit)
    controls = [each for each in app.window.findChildren(QWidget) if isinstance(each, kinds) and each.isVisible()]
    nameless = [
        each
        for each in controls
        if not (each.accessibleName() or (isinstance(each, QAbstractButton) and each.text()))
        and not labelled & {each, each.parent()}
    ]
    assert len(controls) > 20
    assert nameless == []


def test_help_lists_the_keys(app):
    app.press("F1")
    assert "Next Mistake\nF8" in app.window.findChild(HelpDialog).page.toPlainText()


def test_about_names_the_kernel_and_shows_every_licence(app):
    app.choose("Help", "About")
    dialog, shown = app.window.findChild(AboutDialog), ""
    assert f"kernel: {'compiled' if COMPILED else 'interpreted'}" in dialog.summary.text()
    dialog.licences_button.click()
    dialog = dialog.findChild(QDialog)
    for index in range(dialog.subject.count()):
        dialog.subject.setCurrentIndex(index)
        shown += dialog.terms.toPlainText()
    licences = list(bundled_folder("dictionaries").glob("*/LICENSE"))
    assert len(licences) >= 3
    assert "Permission is hereby granted" in shown
    project = tomllib.loads((bundled_folder("resources").parent / "pyproject.toml").read_text("utf-8"))["project"]
    assert all(re.match(r"\w+", library)[0].lower() in shown.lower() for library in project["dependencies"])
    assert all(" ".join(path.read_text("utf-8").split()) in " ".join(shown.split()) for path in licences)


def test_an_idle_window_has_no_timer_running(app):
    app.press("F7", "F9")
    app.editor.setFocus()
    app.type("a wrod ")
    wait_until(lambda: not any(timer.isActive() for timer in app.window.findChildren(QTimer)))
    QApplication.processEvents()
    assert app.status.counts.text() == "2 words, 1 mistake"


def test_a_small_file_is_there_when_the_window_appears_and_the_menus_follow(qtbot, tmp_path):
    (path := tmp_path / "letter.txt").write_text("The old hosue")
    qtbot.addWidget(window := MainWindow(Library()))
    window.session.begin([path])
    assert [document.buffer.exact_text() for document in window.tabs.documents] == ["The old hosue"]
    window.show()
    wait_until(lambda: all(submenu(window, action).actions() for action in window.menus.actions()))
    window.close()
    window.services.background.close()
