"""Keeping the user's words as text in places where Qt would read them as markup."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget


def menu_text(text: str) -> str:
    """In a menu or a tab, & marks a mnemonic and a tab starts the shortcut."""
    return text.replace("&", "&&").replace("\t", " ").replace("\n", " ")


def tool_tip(text: str) -> str:
    escaped = text.replace("&", "&amp;").replace("<", "&lt;")
    return f'<p style="white-space:pre">{escaped}</p>' if text else ""


def plain_label(parent: QWidget, text: str = "") -> QLabel:
    label = QLabel(parent)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    return label


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + ("" if number == 1 else "s")
