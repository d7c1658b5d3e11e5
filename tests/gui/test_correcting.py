import threading

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QDialog

from etspell.proofing.checker import Checker
from tests.gui.driving import click_entry, entries, entry, wait_until


class HeldSearch:
    """Holds up every search until it is released."""

    def __init__(self, monkeypatch):
        self.released = threading.Event()
        self.calls = []
        suggest = Checker.suggest

        def held(checker, *arguments, **options):
            self.calls.append((threading.current_thread(), arguments, options["cancel"]))
            self.released.wait(30)
            return suggest(checker, *arguments, **options)

        monkeypatch.setattr(Checker, "suggest", held)


@pytest.fixture
def held(monkeypatch):
    search = HeldSearch(monkeypatch)
    yield search
    search.released.set()


def test_a_correction_replaces_the_clicked_word_in_one_undo_step(app):
    app.type("😀👩‍👩‍👧 Did you recieve it? Yes")
    click_entry(app.right_click("recieve"), "receive")
    app.type("!")
    assert app.text == "😀👩‍👩‍👧 Did you receive it? Yes!"
    app.press("Ctrl+Z", "Ctrl+Z")
    assert app.text == "😀👩‍👩‍👧 Did you recieve it? Yes"


def test_the_menu_has_a_short_list_then_more_then_the_usual_entries(app):
    app.paste("a smal thing")
    menu = app.right_click("smal")
    names = entries(menu)
    assert names[0] == "small"
    assert names.index("More") <= 5
    assert names[-8:] == ["Add to Dictionary", "Ignore All", "Undo", "Redo", "Cut", "Copy", "Paste", "Select All"]
    further = entries(menu.more)
    assert further
    assert not set(further) & set(names)
    menu.more.actions()[0].trigger()
    assert app.text == f"a {further[0]} thing"


def test_the_menu_opens_while_the_search_runs_on_another_thread_and_then_nothing_moves(app, held):
    app.paste("did you recieve it")
    menu = app.right_click("recieve", wait=False)
    assert entries(menu)[0] == "Searching"
    places = [menu.geometry(), *map(menu.actionGeometry, menu.actions())]
    held.released.set()
    app.settle()
    assert entries(menu)[0] == "receive"
    assert [menu.geometry(), *map(menu.actionGeometry, menu.actions())] == places
    thread, arguments, _ = held.calls[0]
    assert thread is not threading.main_thread()
    assert arguments == ("recieve", "did you ", " it")


def test_closing_the_menu_cancels_the_search(app, held):
    app.paste("recieve")
    app.right_click("recieve", wait=False)
    cancel = wait_until(lambda: held.calls)[0][2]
    assert not cancel.cancelled
    app.press("Escape")
    assert cancel.cancelled


@pytest.mark.parametrize("word", ["qzxqzxqzxqzxqzxqzxq", "ab" * 70])
def test_a_search_that_finds_nothing_says_so(app, word):
    app.paste(word)
    first = app.right_click(word).actions()[0]
    assert (first.text(), first.isEnabled()) == ("No suggestions", False)


def test_a_right_word_and_the_space_beyond_a_line_get_the_plain_menu(app):
    app.paste("good wrod")
    assert entries(app.right_click("good"))[0] == "Undo"
    app.press("Escape")
    assert entries(app.right_click_at(QPoint(500, 25)))[0] == "Undo"


def test_the_menu_key_and_enter_take_the_first_correction(app):
    app.type("Teh")
    QApplication.sendEvent(app.editor, QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, QPoint(), QPoint()))
    app.menu()
    app.press("Return")
    assert app.text == "The"


def test_a_correction_keeps_the_apostrophe_style(app):
    app.paste("it doens’t")
    click_entry(app.right_click("doens’t"), "doesn")
    assert app.text == "it doesn’t"


def test_a_late_correction_leaves_a_word_that_has_changed(app, held):
    app.type("recieve")
    app.press("Ctrl+;")
    app.type("rs")
    held.released.set()
    app.settle()
    assert app.text == "recievers"


def test_a_late_correction_follows_its_word(app, held):
    app.type("recieve")
    app.press("Ctrl+;", "Home")
    app.type("we ")
    held.released.set()
    app.settle()
    assert app.text == "we receive"


def test_the_top_suggestion_is_taken_without_leaving_the_line(app):
    app.type("I recieve many letters")
    app.press("Ctrl+;")
    app.settle()
    app.type(".")
    assert app.text == "I receive many letters."


def test_next_and_previous_mistake_go_round_the_end(app):
    app.paste("one twoo three\n" + "good\n" * 500 + "fuor five")
    selected = []
    for key in ("F8", "F8", "F8", "Shift+F8"):
        before = app.editor.selection()
        app.press(key)
        wait_until(lambda before=before: app.editor.selection() != before)
        selected.append(app.editor.textCursor().selectedText())
    assert selected == ["twoo", "fuor", "twoo", "fuor"]


def test_an_added_word_counts_at_once_is_suggested_and_outlives_a_restart(start):
    app = start()
    app.paste("Zorblat and Zorblatt and Zorblat")
    click_entry(app.right_click("Zorblat"), "Add to Dictionary")
    assert app.underlined() == ["Zorblatt"]
    assert entries(app.right_click("Zorblatt"))[0] == "Zorblat"
    app.press("Escape")
    again = start()
    again.paste("Zorblat")
    assert again.underlined() == []


def test_a_word_added_in_a_second_copy_loses_its_underline_in_the_first(start):
    first = start()
    first.paste("Zorblat")
    second = start()
    second.type("Zorblat")
    second.press("Ctrl+Shift+D")
    wait_until(lambda: first.underlined() == [])


def test_ignore_all_holds_in_every_tab_until_it_is_taken_back(app):
    app.paste("Zorblat, Zorblat")
    click_entry(app.right_click("Zorblat"), "Ignore All")
    assert app.underlined() == []
    app.press("Ctrl+N")
    app.paste("Zorblat")
    assert app.underlined() == []
    app.choose("Spelling", "Stop Ignoring")
    assert app.underlined() == ["Zorblat"]


def test_a_pick_comes_first_next_time_until_it_is_cleared(app):
    app.paste("a smal")
    first, second = entries(menu := app.right_click("smal"))[0], entries(menu.more)[0]
    menu.more.actions()[0].trigger()
    menu.close()
    app.press("Ctrl+Z")
    app.settle()
    assert entries(app.right_click("smal"))[0] == second
    app.press("Escape")
    app.choose("Language", "Personal Words")
    dialog = app.window.findChild(QDialog)
    with app.answering("Forget"):
        dialog.clear_button.click()
    wait_until(lambda: not app.services.library.personal("en_US").corrections)
    dialog.close()
    assert entries(app.right_click("smal"))[0] == first


def test_analyses_in_the_menu_are_an_option(app):
    app.choose("Language", "Turkish")
    app.paste("evlerimizdn")
    assert entries(app.right_click("evlerimizdn"))[0].isalpha()
    app.press("Escape")
    app.choose("View", "Analyses")
    menu = app.right_click("evlerimizdn")
    assert entry(menu, "evlerimizden").text().startswith("evlerimizden — ev, noun, plural")
    readings = [name for name in entries(menu.readings) if name.startswith("evlerimizden — ")]
    assert len(readings) == len({each.describe() for each in app.document.check.checker.analyze("evlerimizden")})
    click_entry(menu, "evlerimizden")
    assert app.text == "evlerimizden"
