"""What the editor does for a text that its dictionaries do not suit."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton

from tests.formats.att.machines import tabbed
from tests.gui.driving import wait_until
from tests.library.server import serving

GERMAN = "der Hund und die Katze ist nicht mit das Hunde"


def accept_offer(app, words):
    wait_until(lambda: words in app.notice)
    next(button for button in app.tabs.page.notice.findChildren(QPushButton) if button.isVisible()).click()


def test_a_text_in_a_missing_language_gets_an_offer_in_place_of_red(app, monkeypatch):
    with serving(monkeypatch):
        app.paste(GERMAN)
        wait_until(lambda: "German" in app.notice)
        app.settle()
        assert app.document.check.mistake_count == 0
        accept_offer(app, "German")
        wait_until(lambda: app.document.languages == ("de_DE",))
    app.type(" Katez.")
    assert app.underlined() == ["Katez"]


def test_a_language_is_searched_for_downloaded_and_selected(app, monkeypatch):
    with serving(monkeypatch):
        app.choose("Language", "Add a Language")
        dialog = app.window.findChild(QDialog)
        dialog.search.setText("luxem")
        dialog.download_button.click()
        wait_until(lambda: app.document.languages == ("de_DE",))


def test_ascii_typed_turkish_is_restored_in_one_step_with_its_doubts_marked(app):
    app.paste(typed := "Simdi ayni seyi dusunuyorum, cunku cocuklar bu yemegi sik yiyor.")
    accept_offer(app, "Turkish")
    wait_until(lambda: app.text == "Şimdi aynı şeyi düşünüyorum, çünkü çocuklar bu yemeği sık yiyor.")
    assert "sık" in app.underlined()
    app.press("Ctrl+Z")
    assert app.text == typed


def test_detection_says_what_it_found(app):
    for text, said in (("qq zz xx", "No dictionary"), (" It is a fine day, and we are glad of it.", "English")):
        app.paste(text)
        app.choose("Language", "Detect")
        wait_until(lambda said=said: said in app.status.currentMessage())


def test_a_short_list_is_proposed_as_an_addition_and_the_manager_switches_it_off(app, tmp_path):
    (path := tmp_path / "terms.txt").write_text("zorblitis\n")
    app.paste("The zorblitis and wrod.")
    with app.answering("Add to English") as asked:
        app.window.language_commands.load_dictionary(path)
    assert "terms.txt" in asked[0]
    wait_until(lambda: app.underlined() == ["wrod"])
    app.choose("Language", "Dictionaries")
    table = app.window.findChild(QDialog).table
    table.topLevelItem(table.topLevelItemCount() - 1).setCheckState(0, Qt.CheckState.Unchecked)
    wait_until(lambda: app.underlined() == ["zorblitis", "wrod"])


def test_a_doubtful_tape_is_shown_by_samples_and_asked_about(app, tmp_path):
    (path := tmp_path / "two.att").write_text(tabbed("0 1 a x", "1 2 b y", "2"))
    with app.answering("Input Tape") as asked:
        app.window.language_commands.load_dictionary(path)
    assert "Input tape: ab\nOutput tape: xy" in asked[0]
    wait_until(lambda: (checker := app.document.check.checker) and checker.check("ab"))
