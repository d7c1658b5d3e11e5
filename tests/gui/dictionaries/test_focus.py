import pytest

from etspell.gui.dictionaries.add_language import AddLanguageDialog
from etspell.gui.dictionaries.dialog import DictionaryDialog
from etspell.gui.dictionaries.personal_dialog import PersonalWordsDialog
from etspell.library import Library
from tests.gui.driving import wait_until


@pytest.mark.parametrize(
    "make",
    [
        lambda: DictionaryDialog(Library()),
        lambda: AddLanguageDialog(Library(), None),
        lambda: PersonalWordsDialog(Library().personal("en_US"), "en_US"),
    ],
    ids=["dictionaries", "more languages", "personal words"],
)
def test_a_dialog_does_not_open_with_the_focus_on_close(qtbot, make):
    qtbot.addWidget(dialog := make())
    dialog.show()
    dialog.activateWindow()
    wait_until(dialog.focusWidget)
    assert dialog.focusWidget().property("text") != "Close"
