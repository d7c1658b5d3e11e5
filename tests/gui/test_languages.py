import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from tests.gui.driving import drop, entries, wait_until

TURKISH = "Yarın arkadaşlarımızla birlikte okula gideceğiz ve kitap okuyacağız.\n"


def test_the_first_start_shows_a_sample_in_two_languages_once(start):
    app = start(first_start=True)
    assert {"recieve", "evlerimizdn"} <= set(app.underlined())
    assert not {"Welcome", "arkadaşlarımızla"} & set(app.underlined())
    app.quit()
    assert start(first_start=True).titles == ["Untitled"]


@pytest.mark.parametrize(("locale", "language"), [("en_GB.UTF-8", "en_GB"), ("tr_TR", "tr_TR"), ("ja_JP", "en_US")])
def test_a_new_text_has_the_systems_language_if_there_is_a_dictionary(start, monkeypatch, locale, language):
    monkeypatch.setenv("LC_ALL", locale)
    monkeypatch.delenv("LANGUAGE", raising=False)
    assert start().document.languages == (language,)


def test_switching_language_checks_again_and_is_remembered(start):
    app = start()
    app.paste("color colour")
    assert app.underlined() == ["colour"]
    app.choose("Language", "English (United Kingdom)")
    assert app.underlined() == ["color"]
    assert start().document.languages == ("en_GB",)


def test_with_several_languages_one_is_enough_and_suggestions_follow_the_sentence(app):
    app.choose("Language", "Several", "Turkish")
    app.paste("We should definately read.\nYarın okula gidecegiz ve kitap okuyacağız.")
    assert app.underlined() == ["definately", "gidecegiz"]
    assert "gideceğiz" in entries(app.right_click("gidecegiz"))
    app.press("Escape")
    app.choose("Language", "English (United States)")
    assert "should" in app.underlined()


def test_a_file_gets_the_language_that_fits_until_the_user_chooses(start, tmp_path):
    path = tmp_path / "mektup.txt"
    path.write_text(TURKISH, "utf-8")
    app = start(path)
    assert app.document.languages == ("tr_TR",)
    app.choose("Language", "English (United Kingdom)")
    app.press("Ctrl+N")
    app.choose("Language", "English (United States)")
    app.quit()
    again = start(path)
    assert again.document.languages == ("en_GB",)
    again.choose("Language", "Detect")
    assert again.underlined() == []


def test_a_loaded_word_list_is_used_at_once_and_after_a_restart(start, tmp_path):
    path = tmp_path / "birds.txt"
    path.write_text("wren 5\r\n\r\nrobin\r\nR&B<i>\r\n", "utf-16")
    app = start()
    app.paste("wren robbin house")
    with app.answering(path, "Use as a Language"):
        app.choose("Language", "Load Dictionary")
    wait_until(lambda: app.document.languages == ("birds",))
    assert app.underlined() == ["robbin", "house"]
    app.choose("View", "Analyses")
    assert entries(app.right_click("robbin"))[:3] == ["robin", "More", "Change All To"]
    app.press("Escape")
    assert start().document.languages == ("birds",)


def test_a_binary_dictionary_gets_a_message_and_changes_nothing(app, tmp_path):
    path = tmp_path / "noise.txt"
    path.write_bytes(bytes(range(256)) * 20)
    with app.answering(path, "OK") as asked:
        app.choose("Language", "Load Dictionary")
    assert "noise.txt" in asked[0]
    assert app.document.languages == ("en_US",)


def test_a_dictionary_that_has_gone_does_not_stop_the_start(start):
    first = start()
    first.services.preferences.set(languages=("gone",))
    first.quit()
    app = start()
    assert app.document.languages == ("en_US",)
    assert "gone" in app.notice


def test_removing_the_dictionary_in_use_falls_back_to_another(app, tmp_path):
    path = tmp_path / "birds.txt"
    path.write_text("wren\n")
    app.services.library.add(path)
    app.choose("Language", "birds")
    app.paste("wren house")
    assert app.underlined() == ["house"]
    app.choose("Language", "Dictionaries")
    dialog = wait_until(QApplication.activeModalWidget)
    dialog.select("birds")
    with app.answering("Remove"):
        dialog.remove_button.click()
    wait_until(lambda: app.document.languages == ("en_US",))
    assert app.underlined() == []


def test_dropping_opens_a_text_and_loads_a_hunspell_pair(app, tmp_path):
    (text := tmp_path / "note.txt").write_text("wrens wrenz\n")
    (dic := tmp_path / "birds.dic").write_text("1\nwren/S\n")
    (aff := tmp_path / "birds.aff").write_text("SFX S Y 1\nSFX S 0 z .\n")
    assert drop(app.editor.viewport(), text) == Qt.DropAction.CopyAction
    assert app.underlined() == ["wrenz"]
    assert app.titles == ["note.txt"]
    drop(app.editor.viewport(), dic, aff)
    wait_until(lambda: app.document.languages == ("birds",))
    assert app.underlined() == ["wrens"]
