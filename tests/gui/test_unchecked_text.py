"""What can be checked is checked, and what cannot is never called clean."""

import threading

import pytest

from etspell.library import Library
from tests.gui.driving import wait_until
from tests.gui.test_remedies import accept_offer
from tests.library.server import serving

GERMAN = (
    "Die Regierung hat am Mittwoch beschlossen, dass die neuen Regeln erst im nächsten Jahr gelten sollen. "
    "Viele Bürger sind damit nicht einverstanden, weil sie schon lange auf eine Lösung warten."
)


def review(app):
    app.services.preferences.set(review_panel=True)
    app.settle()
    wait_until(lambda: app.window.workspace.review.is_fresh)
    return app.window.workspace.review


def test_english_above_german_is_marked_while_german_is_offered(app):
    app.paste(f"I beleive that teh letter has come.\n\n{GERMAN}")
    wait_until(lambda: "German" in app.notice)
    panel = review(app)
    assert [group.word for group in panel.table.groups] == ["beleive", "teh"]
    assert panel.unchecked.isVisible()
    wait_until(lambda: app.status.counts.text().endswith("2 mistakes, some text not checked"))


def test_taking_the_offer_for_part_of_a_text_keeps_the_language_of_the_rest(app, monkeypatch):
    with serving(monkeypatch):
        app.paste(f"I beleive that teh letter has come.\n\n{GERMAN}")
        accept_offer(app, "Part of this text seems to be in German")
        wait_until(lambda: app.document.languages == ("en_US", "de_DE"))
    assert app.underlined()[:2] == ["beleive", "teh"]


@pytest.mark.parametrize("other", [GERMAN, "Мы отправили письмо вчера."])
def test_a_text_is_called_clean_only_once_its_unchecked_part_is_gone(app, other):
    app.paste("The letter has come.\n\n")
    app.paste(other)
    assert review(app).summary.text() == "No mistakes in what was checked"
    app.press("F8")
    wait_until(lambda: app.status.currentMessage() == "No mistakes in what was checked")
    app.editor.undo()
    panel = review(app)
    assert (panel.summary.text(), panel.unchecked.isVisible()) == ("No mistakes", False)
    wait_until(lambda: app.status.counts.text() == "4 words, 0 mistakes")


def test_with_checking_off_review_says_so(app):
    app.paste("The wrod.")
    app.services.preferences.set(checking=False)
    assert review(app).summary.text() == "Not checked"


def test_a_folder_tells_of_files_that_are_partly_unchecked(start, tmp_path):
    (folder := tmp_path / "letters").mkdir()
    (folder / "one.txt").write_text("The letter has come, and we are glad of it. Спасибо.", "utf-8")
    (folder / "two.txt").write_text("The letter has come.")
    totals = start(folder).window.workspace.folder_panel.totals
    wait_until(lambda: totals.text() == "No mistakes in 2 files. Some text in 1 file was not checked")


def test_nothing_is_checked_while_a_download_is_prepared_and_all_is_once_that_is_cancelled(app, monkeypatch):
    from etspell.gui.dictionaries import ImportJob

    with serving(monkeypatch):
        app.paste(f"I beleive that it has come.\n\n{GERMAN}")
        accept_offer(app, "German")
        assert not app.document.check.is_checking
        app.window.findChild(ImportJob).cancel()
        wait_until(lambda: app.document.check.is_checking)


def test_the_old_language_stops_judging_while_the_new_one_opens(app, monkeypatch):
    app.paste("The wrod.")
    released, usable_checker = threading.Event(), Library.usable_checker
    monkeypatch.setattr(Library, "usable_checker", lambda *given: released.wait() and usable_checker(*given))
    try:
        app.window.languages.choose(app.document, ("tr_TR",))
        wait_until(lambda: not list(app.document.check.underlines(0, 9)))
        assert not app.document.check.is_checking
    finally:
        released.set()
    app.settle()
    assert app.document.check.is_checking
