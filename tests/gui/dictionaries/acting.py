"""What a user does to the dictionary dialogs."""

from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

PATIENCE = 60_000


def click(qtbot, button):
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)


def shown(qtbot, parent, kind):
    """Wait for a window of this kind to open."""

    def visible():
        return [window for window in parent.findChildren(kind) if window.isVisible()]

    qtbot.waitUntil(lambda: bool(visible()), timeout=PATIENCE)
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


def drop(widget, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    actions = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPoint(20, 20), actions, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier)
        QApplication.sendEvent(widget, event)
        assert event.isAccepted()
        assert event.dropAction() == Qt.DropAction.CopyAction


def rows(dialog):
    """The table's cells, by the dictionary's name."""
    items = map(dialog.table.topLevelItem, range(dialog.table.topLevelItemCount()))
    return {item.text(1): [item.text(column) for column in range(item.columnCount())] for item in items}
