import pytest

from etspell.gui.dictionaries import DictionaryDialog
from etspell.library import Library
from tests.library.conftest import system_folder  # noqa: F401 - a fixture


@pytest.fixture
def library():
    return Library()


@pytest.fixture
def dialog(qtbot, library):
    dialog = DictionaryDialog(library)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.waitExposed(dialog)
    return dialog
