import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLineEdit

from etspell.gui.dictionaries.personal_dialog import PersonalWordsDialog
from etspell.library import Library
from tests.gui.dictionaries.acting import answer, choose, click, shown
from tests.library.sources import word_list
from tests.patience import PATIENCE_MILLISECONDS


@pytest.fixture
def editor(qtbot, dialog, library):
    personal = library.personal("en_US")
    personal.add_all(["Oflazer", "zork"])
    personal.remember("teh", "tech")
    personal.remember("alot", "allot")
    dialog.select("en_US")
    click(qtbot, dialog.personal_button)
    return shown(qtbot, dialog, PersonalWordsDialog)


@pytest.fixture
def saved(qtbot, dialog):
    return lambda: qtbot.waitSignal(dialog.changed, timeout=PATIENCE_MILLISECONDS)


def stored():
    return Library().personal("en_US")


def test_typing_finds_words_and_enter_adds_one(qtbot, editor, saved):
    qtbot.keyClicks(editor.field, "of")
    assert editor.words.rows == ["Oflazer"]
    qtbot.keyClicks(editor.field, "t&<b>")
    with saved():
        qtbot.keyClick(editor.field, Qt.Key.Key_Return)
    assert editor.words.rows == ["Oflazer", "oft&<b>", "zork"]
    assert "oft&<b>" in stored().words
    assert editor.isVisible()


def test_only_the_words_that_are_shown_and_selected_are_removed(qtbot, editor, saved):
    qtbot.keyClicks(editor.field, "zo")
    editor.words.view.selectAll()
    with saved():
        click(qtbot, editor.words.remove_button)
    assert stored().words == {"Oflazer"}


def test_a_word_is_respelled_in_place(qtbot, editor, saved):
    view = editor.words.view
    view.edit(view.model().index(1))
    field = view.findChild(QLineEdit)
    qtbot.keyClicks(field, "Zork")
    with saved():
        qtbot.keyClick(field, Qt.Key.Key_Return)
    assert stored().words == {"Oflazer", "Zork"}


def test_a_hunspell_list_is_imported(qtbot, editor, saved, tmp_path):
    click(qtbot, editor.import_button)
    with saved():
        choose(qtbot, editor, word_list(tmp_path / ".hunspell_en_US", "blorb/orb", "*alot", "zork"))
    assert stored().words == {"blorb", "Oflazer", "zork"}
    assert "Added 1 new word from .hunspell_en_US. Left out 1 word" in editor.status.text()


def test_a_list_that_cannot_be_imported_gets_a_message(qtbot, editor, tmp_path):
    click(qtbot, editor.import_button)
    choose(qtbot, editor, word_list(tmp_path / "empty.txt"))
    assert "empty.txt: the file is empty" in answer(qtbot, editor, "OK")


def test_words_are_exported_in_the_chosen_format(qtbot, editor, saved, tmp_path):
    click(qtbot, editor.export_button)
    chooser = shown(qtbot, editor, QFileDialog)
    chooser.selectNameFilter(chooser.nameFilters()[-1])
    with saved():
        choose(qtbot, editor, tmp_path / "mine.dic")
    assert (tmp_path / "mine.dic").read_text() == "OOoUserDict1\nlang: en-US\ntype: positive\n---\nOflazer\nzork\n"


def test_picked_corrections_are_forgotten_singly_or_all_at_once(qtbot, editor, saved):
    editor.tabs.setCurrentWidget(editor.corrections)
    editor.corrections.view.setCurrentIndex(editor.corrections.view.model().index(0))
    with saved():
        click(qtbot, editor.corrections.remove_button)
    assert stored().corrections == {"teh": "tech"}
    click(qtbot, editor.clear_button)
    with saved():
        answer(qtbot, editor, "Forget")
    assert (stored().corrections, stored().words) == ({}, {"Oflazer", "zork"})
