import threading

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QDialog

import etspell
from etspell.proofing.finding import Finding
from tests.gui.driving import click_entry, entries, entry, wait_until


class HeldSearch:
    """Holds up every search for corrections until it is released."""

    def __init__(self, monkeypatch):
        self.released = threading.Event()
        self.calls = []
        corrections = Finding.corrections

        def held(finding, cancel=None):
            self.calls.append((threading.current_thread(), (finding.typed, *finding.context.neighbours[1:3]), cancel))
            self.released.wait(30)
            return corrections(finding, cancel)

        monkeypatch.setattr(Finding, "corrections", held)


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


def test_the_menu_has_a_short_list_then_more_and_no_entry_that_does_not_apply(app):
    app.paste("a smal thing")
    menu = app.right_click("smal")
    names = entries(menu)
    assert names[0] == "small"
    assert names.index("More") <= 5
    assert names[-3:] == ["Add to Dictionary", "Ignore Once", "Ignore All"]
    assert all(entry(menu, name).isEnabled() for name in names)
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
    assert arguments == ("recieve", "you", "it")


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
    assert not entry(app.right_click(word), "No suggestions").isEnabled()


def test_a_right_word_and_the_space_beyond_a_line_get_the_plain_menu(app):
    app.paste("good wrod")
    assert entries(app.right_click("good")) == ["Undo", "Paste", "Select All"]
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
    first, *_, reason = entries(app.right_click("Zorblatt"))
    assert (first, reason) == ("Zorblat", "“Zorblat” occurs 2 times.")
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
    app.press("Ctrl+A")
    app.paste("a smal")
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


def test_a_doubled_word_is_underlined_as_one_and_corrected_from_either_half(app):
    app.type("It is in the\nthe house")
    assert app.underlined() == ["the\nthe"]
    app.press("Home", "Ctrl+.")
    assert entries(app.menu()) == ["the", "Change All To", "Ignore Once", "Ignore All", "The word “the” is repeated."]
    app.press("Return")
    assert (app.text, app.underlined()) == ("It is in the house", [])
    assert not app.services.library.personal("en_US").corrections


def test_a_word_with_markup_inside_is_corrected_as_one_word(app):
    app.document.set_syntax("markdown")
    app.paste("**R**ecieve it")
    click_entry(app.right_click("ecieve"), "Receive")
    assert app.text == "**R**eceive it"


@pytest.mark.parametrize(
    ("syntax", "text"),
    [("markdown", "more <b>thn</b> ten"), ("markdown", "more [thn](x.html) ten"), ("latex", r"more \emph{thn} ten")],
)
def test_the_menu_offers_what_proofreading_the_whole_text_does(app, syntax, text):
    app.document.set_syntax(syntax)
    app.paste(text)
    offered = entries(app.right_click("thn"))
    (finding,) = etspell.load("en_US").proofread(text, syntax)
    assert tuple(offered[: offered.index("More")]) == finding.suggestions
    assert offered[0] == "than"


def test_ignoring_a_word_also_clears_its_hyphenated_form_in_another_passage(app):
    app.paste("Zorblax is here. " + "All is well. " * 200 + "So is Zor-blax.")
    assert app.underlined() == ["Zorblax", "Zor", "blax"]
    app.press("Ctrl+Home")
    click_entry(app.right_click("Zorblax"), "Ignore All")
    assert app.underlined() == []


def test_with_no_room_below_the_menu_opens_above_the_word(app):
    app.paste("\n" * 100 + "a smal thing")
    app.window.move(0, app.window.screen().availableGeometry().height() - app.window.height())
    app.settle()
    menu = app.right_click("smal")
    (box,) = app.editor.boxes([app.span_of("smal")])
    assert menu.geometry().bottom() <= app.editor.viewport().mapToGlobal(QPoint(0, round(box.top))).y()
