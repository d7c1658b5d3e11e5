import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.gui.panels.alignment import Fate, align
from etspell.proofing.checker import Checker
from etspell.proofing.finding import Finding
from tests.gui.driving import wait_until
from tests.systems import posix_only


class Review:
    def __init__(self, app, text):
        self.app = app
        app.paste(text)
        app.press("F7")
        self.panel = app.window.workspace.review
        self.wait()

    def wait(self):
        wait_until(lambda: self.panel.is_fresh)
        self.app.settle()

    def press(self, *keys):
        for key in keys:
            self.app.press(key)
            self.wait()

    def rows(self):
        model = self.panel.table.model()
        rows = [row for row in range(model.rowCount()) if model.index(row, 0).flags()]
        wait_until(lambda: all(model.index(row, 1).data() for row in rows))
        return [tuple(model.index(row, column).data() for column in range(3)) for row in rows]


def test_review_groups_mistakes_by_word_with_counts_and_context(app):
    review = Review(app, "😀 Teh cat\nsaw teh <b> hosue\nTEH END")
    assert review.rows() == [("Teh  ×3", "The", "😀 Teh cat"), ("hosue", "house", "saw teh <b> hosue")]
    review.press("Down")
    assert app.editor.selection() == app.span_of("hosue")
    assert "&lt;b&gt;" in review.panel.form.context.text()
    assert review.panel.form.field.text() == "house"


def test_review_tells_of_a_search_that_fails(app, monkeypatch):
    def fail(*_given):
        raise DictionaryError("en_US.etd: the file is damaged")

    monkeypatch.setattr(Finding, "corrections", fail)
    Review(app, "We saw the hosue.")
    wait_until(lambda: "Review could not search for suggestions. en_US.etd: the file is damaged" in app.notice)


def test_change_all_keeps_each_case_and_is_one_undo_step(app):
    review = Review(app, "Teh cat, teh dog, TEH END")
    review.press("Shift+Return")
    assert (app.text, review.rows()) == ("The cat, the dog, THE END", [])
    review.press("Ctrl+Z")
    assert app.text == "Teh cat, teh dog, TEH END"


@pytest.mark.parametrize("languages", [("en_US", "tr_TR"), ("tr_TR", "en_US")])
@posix_only
def test_change_all_takes_its_capitals_from_the_language_of_the_correction(app, languages):
    app.window.languages.choose(app.document, languages)
    review = Review(app, "We recieve it. RECIEVE it.\n\nO eve gelyor. O EVE GELYOR.")
    review.press("Shift+Return", "Shift+Return")
    assert app.text == "We receive it. RECEIVE it.\n\nO eve geliyor. O EVE GELİYOR."


def test_change_all_keeps_the_markup_inside_each_occurrence(app):
    app.document.set_syntax("markdown")
    Review(app, "We recieve it. **R**ecieve it. In the *the* end, the\nthe end.").press("Shift+Return", "Shift+Return")
    assert app.text == "We receive it. **R**eceive it. In *the* end, the end."


def test_a_whole_review_works_from_the_list(app):
    review = Review(app, "teh teh hosue Zorblat Qwixot Qwixot")
    review.press("Del", "Return", "Return", "+", "Shift+Del")
    assert app.text == "teh the house Zorblat Qwixot Qwixot"
    assert (app.underlined(), review.panel.summary.text()) == ([], "No mistakes")
    assert app.services.library.personal("en_US").words == {"Zorblat"}
    app.press("Escape")
    assert (review.panel.isVisible(), app.focused()) == (False, app.editor)


def test_a_typed_correction_goes_to_the_chosen_occurrence(app):
    review = Review(app, "one wrod, two wrod")
    review.press("Right", "Alt+T", "Ctrl+A")
    app.type("words")
    review.press("Return")
    assert app.text == "one wrod, two words"


def test_review_follows_edits_and_tabs(app):
    review = Review(app, "a hosue")
    app.editor.setFocus()
    app.press("Home")
    app.type("in ")
    review.panel.form.change.click()
    wait_until(lambda: app.text == "in a house")
    app.press("Ctrl+N")
    app.paste("wrod")
    review.wait()
    assert review.rows() == [("wrod", "word", "wrod")]


def open_word_panel(app):
    app.press("F9")
    return app.window.workspace.word


def test_the_word_panel_follows_the_caret_and_shows_morphemes(app):
    app.choose("Language", "Turkish")
    app.paste("Evlerimizde kitap")
    panel = open_word_panel(app)
    app.press("Home")
    wait_until(lambda: "ev·ler·imiz·de" in panel.results.toPlainText())
    exploration = app.document.check.checker.explore("evlerimizde", 1)
    assert panel.summary.text() == f"{len(exploration.matches)} candidates, {exploration.arcs:,} arcs searched"
    assert panel.results.toPlainText().startswith("Distance 0 · 1 word\nevlerimizde\n")
    panel.notation.click()
    assert "((CAT NOUN)(ROOT ev)(AGR 3PL)(POSS 1PL)(CASE LOC))" in panel.results.toPlainText()


def test_the_word_panel_searches_for_a_typed_word_in_the_background(app, monkeypatch):
    threads, explore = [], Checker.explore
    monkeypatch.setattr(
        Checker, "explore", lambda *given: threads.append(threading.current_thread()) or explore(*given)
    )
    panel = open_word_panel(app)
    panel.field.setFocus()
    app.type("recieve")
    panel.threshold.setValue(2)
    wait_until(lambda: "Distance 2" in panel.results.toPlainText())
    assert threading.main_thread() not in threads
    swapped = panel.results.document().find("receive")
    swapped.setPosition(swapped.selectionStart() + 4)
    assert swapped.charFormat().fontUnderline()


def test_the_word_panel_says_when_a_word_is_too_long(app):
    panel = open_word_panel(app)
    panel.field.setFocus()
    app.type("a" * 129 + "\n")
    wait_until(lambda: "128" in panel.results.toPlainText())


@pytest.mark.parametrize(
    ("typed", "candidate", "runs"),
    [
        ("eva", "ev", [(Fate.KEPT, "ev"), (Fate.DROPPED, "a")]),
        ("eva", "deva", [(Fate.NEW, "d"), (Fate.KEPT, "eva")]),
        ("recieve", "receive", [(Fate.KEPT, "rec"), (Fate.NEW, "ei"), (Fate.KEPT, "ve")]),
    ],
)
def test_changed_letters_are_marked(typed, candidate, runs):
    assert align(typed, candidate) == runs


@given(st.text("abc", max_size=6), st.text("abc", max_size=6))
def test_an_alignment_spells_the_candidate(typed, candidate):
    assert "".join(letters for fate, letters in align(typed, candidate) if fate is not Fate.DROPPED) == candidate


def test_find_goes_through_the_matches_and_round_the_end(app):
    app.paste("😀 Cat, cat and scatter")
    app.press("Ctrl+Home", "Ctrl+F")
    bar = app.window.workspace.find_bar()
    app.type("cat")
    app.settle()
    starts = [app.editor.selection().start]
    for key in ("Return", "Return", "Return", "Shift+Return"):
        app.press(key)
        app.settle()
        starts.append(app.editor.selection().start)
    assert starts == [3, 8, 17, 3, 17]
    for box, tally in ((None, "3 of 3"), (bar.whole_words, "1 of 2"), (bar.match_case, "1 of 1")):
        if box:
            box.click()
        wait_until(lambda tally=tally: bar.tally.text() == tally)
    app.press("Escape")
    assert app.focused() is app.editor


def test_replace_takes_one_and_replace_all_is_one_undo_step(app):
    app.paste("a.b a.b axb a.b")
    app.press("Ctrl+Home")
    app.choose("Edit", "Replace")
    bar = app.window.workspace.find_bar()
    app.type("a.b")
    app.settle()
    app.press("Tab")
    app.type("\\1\n")
    assert app.text == "\\1 a.b axb a.b"
    bar.replace_all_button.click()
    assert (app.text, bar.tally.text()) == ("\\1 \\1 axb \\1", "2 replaced")
    app.editor.undo()
    assert app.text == "\\1 a.b axb a.b"
