"""What a user does to the dictionary dialogs."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLineEdit, QMessageBox

from tests.patience import PATIENCE_MILLISECONDS


def click(qtbot, button):
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)


def shown(qtbot, parent, kind):
    """Wait for a window of this kind to open."""

    def visible():
        return [window for window in parent.findChildren(kind) if window.isVisible()]

    qtbot.waitUntil(lambda: bool(visible()), timeout=PATIENCE_MILLISECONDS)
    return visible()[0]


def answer(qtbot, parent, text):
    """Press a button of the message box that opens, and return its message."""
    box = shown(qtbot, parent, QMessageBox)
    message = box.text()
    assert box.textFormat() == Qt.TextFormat.PlainText
    click(qtbot, next(button for button in box.buttons() if text in button.text()))
    return message


def choose(qtbot, parent, path):
    chooser = shown(qtbot, parent, QFileDialog)
    chooser.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    chooser.accept()


def rows(dialog):
    """The table's cells, by the dictionary's name."""
    items = map(dialog.table.topLevelItem, range(dialog.table.topLevelItemCount()))
    return {item.text(1): [item.text(column) for column in range(item.columnCount())] for item in items}
