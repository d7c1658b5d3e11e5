"""The three kinds of finding, and the ways to fix many."""

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QAccessible, QHelpEvent
from PySide6.QtWidgets import QApplication, QDialog, QToolTip

from etspell.gui.panels.add_all import AddAllDialog
from tests.gui.driving import click_entry, entries, entry, wait_until

MIXED = "We met Oflazer, and it went better then we expected. We recieved it."


def kinds(app):
    app.settle()
    check, buffer = app.document.check, app.document.buffer
    return {buffer.read(*mark.span): check.kind_of(mark) for mark in check.marks(0, buffer.length())}


def test_only_loud_findings_are_counted_and_visited_until_every_word_is_red(app, monkeypatch):
    told = []
    monkeypatch.setattr(QAccessible, "updateAccessibility", lambda event: told.append(event.message()))
    app.paste(MIXED)
    assert kinds(app) == {"Oflazer": "unfamiliar", "then": "context", "recieved": "misspelling"}
    app.press("Ctrl+Home", "F8")
    assert (app.editor.selection(), app.document.check.mistake_count) == (app.span_of("then"), 2)
    assert "“than”" in told[0]
    app.services.preferences.set(all_red=True)
    assert (kinds(app)["Oflazer"], app.document.check.mistake_count) == ("misspelling", 3)


def test_hovering_shows_the_fix_and_the_reason(app):
    app.paste(MIXED)
    box = next(app.editor.boxes([app.span_of("then")]))
    point, viewport = QPoint(round(box.left) + 8, round(box.top) + 8), app.editor.viewport()
    QApplication.sendEvent(viewport, QHelpEvent(QEvent.Type.ToolTip, point, viewport.mapToGlobal(point)))
    assert "<b>than</b>" in wait_until(QToolTip.text)
    assert "fits this sentence" in QToolTip.text()
    QToolTip.hideText()


def test_a_name_is_added_first_can_be_taken_back_and_can_be_removed(app):
    app.paste(MIXED)
    personal = app.services.library.personal("en_US")
    for undo in (app.status.undo_button.click, lambda: click_entry(app.right_click("Oflazer"), "Remove “Oflazer”")):
        menu = app.right_click("Oflazer")
        assert next(each.iconText() for each in menu.actions() if each.isEnabled()) == "Add to Dictionary"
        click_entry(menu, "Add to Dictionary")
        assert (personal.words, app.status.currentMessage()) == ({"Oflazer"}, "Added “Oflazer” to your dictionary")
        app.settle()
        undo()
        assert (personal.words, kinds(app)["Oflazer"]) == (set(), "unfamiliar")


def test_change_all_in_the_menu_is_one_undo_step(app):
    app.paste("Teh cat and teh dog.")
    menu = app.right_click("teh")
    entry(menu.change_all, "the").trigger()
    menu.close()
    app.settle()
    assert app.text == "The cat and the dog."
    app.press("Ctrl+Z")
    assert app.text == "Teh cat and teh dog."


def test_a_correction_that_is_undone_is_not_learned(app):
    app.paste("It is thier house.")
    menu = app.right_click("thier")
    other = menu.more.actions()[0]
    word = other.data()
    other.trigger()
    menu.close()
    app.settle()
    assert app.services.library.personal("en_US").corrections == {"thier": word}
    app.press("Ctrl+Z")
    app.settle()
    assert entries(app.right_click("thier"))[0] == "their"


def test_the_top_fix_of_a_context_finding_is_taken_by_key(app):
    app.type("It went better then we expected")
    app.press("Ctrl+;")
    wait_until(lambda: app.text == "It went better than we expected")


def test_fix_all_sure_makes_the_ticked_changes_as_one_undo_step(app):
    app.paste(text := "We recieved it becuase Oflazer recieved it. It is definately late.")
    app.press("Shift+F7")
    app.settle()
    dialog = app.window.findChild(QDialog)
    rows = [dialog.table.topLevelItem(row) for row in range(dialog.table.topLevelItemCount())]
    assert [(row.text(1), row.text(2)) for row in rows] == [("received", "2"), ("because", "1"), ("definitely", "1")]
    rows[1].setCheckState(0, Qt.CheckState.Unchecked)
    dialog.apply_button.click()
    app.settle()
    assert app.text == "We received it becuase Oflazer received it. It is definitely late."
    app.press("Ctrl+Z")
    assert app.text == text


@pytest.mark.parametrize("key", ["Backspace", "Ctrl+Z"])
def test_correct_as_i_type_is_off_at_first_and_leaves_a_word_that_was_taken_back(app, key):
    app.type("It is definately ")
    app.settle()
    app.choose("Spelling", "Correct as I Type")
    app.type("so. Now we have all recieved ")
    app.settle()
    assert app.text == "It is definately so. Now we have all received "
    app.press(key)
    app.type("it and recieved more.")
    app.settle()
    assert app.text == "It is definately so. Now we have all recieved it and recieved more."


def test_review_groups_by_kind_and_adds_all_unfamiliar_words_at_once(app):
    app.paste(f"{MIXED} So did Priyanka.")
    app.press("F7")
    panel = app.window.workspace.review
    wait_until(lambda: panel.is_fresh)
    assert [group.word for group in panel.table.groups] == ["recieved", "then", "Oflazer", "Priyanka"]
    app.press("End")
    app.settle()
    assert panel.form.field.text() == ""
    panel.form.add_all.click()
    app.settle()
    app.window.findChild(AddAllDialog).dictionary_button.click()
    assert app.services.library.personal("en_US").words == {"Oflazer", "Priyanka"}


def test_preferences_switch_checks_off_and_are_kept(start):
    app = start()
    app.paste("The the WRODS and wrods.")
    app.choose("Edit", "Preferences")
    dialog = app.window.findChild(QDialog)
    assert app.underlined() == ["The the", "WRODS", "wrods"]
    dialog.checks["doubled-word"].click()
    dialog.switches["check_capitals"].click()
    assert app.underlined() == ["wrods"]
    dialog.switches["checking"].click()
    assert app.underlined() == []
    assert start().services.preferences.now.checks_off == ("doubled-word",)
