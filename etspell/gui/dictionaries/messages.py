"""Labels and message boxes in which a file's name or a user's word stays text."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from etspell.gui.widgets.labels import menu_text


def plain_label(text: str = "") -> QLabel:
    return QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)


def warn(parent: QWidget | None, headline: str, detail: str) -> None:
    _box(parent, QMessageBox.Icon.Warning, headline, detail).open()


def confirm(parent: QWidget, headline: str, detail: str, verb: str, then: Callable[[], None]) -> None:
    box = _box(parent, QMessageBox.Icon.Question, headline, detail)
    box.addButton(verb, QMessageBox.ButtonRole.DestructiveRole).clicked.connect(lambda: then())
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.open()


def _box(parent: QWidget | None, icon: QMessageBox.Icon, headline: str, detail: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setIcon(icon)
    box.setWindowTitle("Dictionaries")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{headline}\n\n{detail}")
    return box


def question(
    parent: QWidget, headline: str, detail: str, answers: Mapping[str, Callable[[], object]], likeliest: int
) -> QMessageBox:
    """Return a box with a button for each answer, and one to cancel."""
    box = _box(parent, QMessageBox.Icon.Question, headline, detail)
    buttons = [box.addButton(menu_text(answer), QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    for button, action in zip(buttons, answers.values(), strict=True):
        button.clicked.connect(lambda _checked=False, action=action: action())
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[likeliest])
    return box
