import os

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QInputDialog, QListView, QMessageBox

from etspell.gui.dictionaries import import_dictionary, prepare_dictionary
from etspell.gui.dictionaries.progress import ProgressWindow
from etspell.library import child
from tests.gui.dictionaries.acting import answer, choose, click, rows, shown
from tests.gui.driving import drop
from tests.library.sources import TRANSDUCER, files_under, hunspell_pair, link_pair, package, word_list
from tests.patience import PATIENCE_MILLISECONDS
from tests.systems import posix_only


@posix_only
def test_bundled_imported_and_system_dictionaries_are_listed(dialog, library, system_folder, tmp_path):
    hunspell_pair(system_folder, "de_DE", "Haus")
    link_pair(system_folder, "de_LU", "de_DE")
    library.add(word_list(tmp_path / "pets.txt", "cat"))
    dialog.reload()
    listed = rows(dialog)
    assert listed["de_DE"] == ["German (Germany)", "de_DE", "System", "Hunspell", "Yes", "1 KB"]
    assert listed["pets"][:5] == ["pets", "pets", "Imported", "Word list", "No"]
    assert listed["en_US"][2] == "Bundled"
    assert "de_LU" not in listed
    dialog.select("de_DE")
    assert "de_LU" in dialog.details.toPlainText()
    assert not dialog.remove_button.isEnabled()


def test_a_chosen_file_is_added_and_can_be_removed(qtbot, dialog, library, tmp_path):
    click(qtbot, dialog.add_button)
    with qtbot.waitSignal(dialog.changed, timeout=PATIENCE_MILLISECONDS):
        choose(qtbot, dialog, word_list(tmp_path / "pets.txt", "cat"))
    assert dialog.table.currentItem().text(0) == "pets"
    assert library.load("pets").check("cat")

    click(qtbot, dialog.remove_button)
    answer(qtbot, dialog, "Cancel")
    assert "pets" in rows(dialog)
    click(qtbot, dialog.remove_button)
    with qtbot.waitSignal(dialog.changed, timeout=PATIENCE_MILLISECONDS):
        answer(qtbot, dialog, "Remove")
    assert "pets" not in rows(dialog)


def test_closing_the_chooser_ends_the_job(qtbot, dialog):
    click(qtbot, dialog.add_button)
    shown(qtbot, dialog, QFileDialog).reject()
    assert dialog.add_button.isEnabled()


def test_dropped_files_are_added_and_a_pair_counts_once(qtbot, dialog, tmp_path):
    words, changes = hunspell_pair(tmp_path, "is_IS", "hus"), []
    dialog.changed.connect(lambda: changes.append(True))
    drop(dialog, words.with_suffix(".aff"), words, word_list(tmp_path / "pets.txt", "cat"))
    qtbot.waitUntil(dialog.add_button.isEnabled, timeout=PATIENCE_MILLISECONDS)
    assert {"is_IS", "pets"} <= rows(dialog).keys()
    assert len(changes) == 2


def test_closing_the_dialog_lets_an_import_finish_and_its_message_be_read(qtbot, dialog, library, tmp_path):
    finished = []
    dialog.finished.connect(finished.append)
    drop(dialog, word_list(tmp_path / "pets.txt", "cat"), word_list(tmp_path / "empty.txt"))
    dialog.close()
    assert not dialog.isVisible()
    shown(qtbot, dialog, QMessageBox)
    assert library.load("pets").check("cat")
    assert not finished
    assert "empty.txt could not be added" in answer(qtbot, dialog, "OK")
    qtbot.waitUntil(lambda: len(finished) == 1, timeout=PATIENCE_MILLISECONDS)


@posix_only
def test_a_bad_file_gets_a_message_with_the_cause(qtbot, dialog, tmp_path, etspell_home):
    drop(dialog, word_list(tmp_path / "<b>none.txt"))
    message = answer(qtbot, dialog, "OK")
    assert "<b>none.txt could not be added" in message
    assert "empty" in message
    assert files_under(etspell_home) == []


def test_warnings_are_shown_on_import_and_afterwards(qtbot, dialog, tmp_path):
    drop(dialog, word_list(tmp_path / "pets.txt", "cat", "dog", "x" * 200))
    assert "line 3" in answer(qtbot, dialog, "OK")
    assert "line 3" in dialog.details.toPlainText()


def test_the_user_picks_among_the_dictionaries_of_a_package(qtbot, dialog, library, tmp_path):
    drop(dialog, package(tmp_path / "no.oxt", nb_NO="ikke", nn_NO="ikkje"))
    question = shown(qtbot, dialog, QInputDialog)
    view = shown(qtbot, question, QListView)
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(view.model().index(1, 0)).center())
    with qtbot.waitSignal(dialog.changed, timeout=PATIENCE_MILLISECONDS):
        question.accept()
    assert library.load("nn_NO").check("ikkje")
    assert "nb_NO" not in rows(dialog)


def test_a_transducers_surface_tape_can_be_overridden(qtbot, dialog, library, tmp_path):
    assert not dialog.tape.isVisible()
    library.add(word_list(tmp_path / "pets.att", TRANSDUCER), surface="input")
    dialog.reload()
    dialog.select("pets")
    with qtbot.waitSignal(dialog.changed, timeout=PATIENCE_MILLISECONDS):
        qtbot.keyClick(dialog.tape, Qt.Key.Key_Down)
    assert library.load("pets").check("dog")
    assert dialog.tape.currentData() == "output"


@posix_only
def test_cancel_stops_the_child_and_leaves_nothing(qtbot, dialog, library, tmp_path, etspell_home, monkeypatch):
    endless = word_list(tmp_path / "python", "#!/bin/sh", f"echo $$ > '{tmp_path}/pid'", "exec sleep 600")
    endless.chmod(0o755)
    monkeypatch.setattr(child.sys, "executable", str(endless))
    job = import_dictionary(library, word_list(tmp_path / "pets.txt", "cat"), dialog)
    window = shown(qtbot, dialog, ProgressWindow)
    assert not window.isModal()
    qtbot.waitUntil(
        lambda: (tmp_path / "pid").exists() and bool((tmp_path / "pid").read_text()), timeout=PATIENCE_MILLISECONDS
    )
    with qtbot.waitSignal(job.finished, timeout=PATIENCE_MILLISECONDS):
        click(qtbot, window.findChild(QDialogButtonBox).buttons()[0])
    assert files_under(etspell_home) == []
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


def test_preparing_a_system_dictionary_makes_it_ready(qtbot, dialog, library, system_folder):
    hunspell_pair(system_folder, "is_IS", "hus")
    with qtbot.waitSignal(
        prepare_dictionary(library, "is_IS", dialog).imported, timeout=PATIENCE_MILLISECONDS
    ) as imported:
        assert not library.entry("is_IS").ready
    assert imported.args == ["is_IS"]
    assert library.entry("is_IS").ready
