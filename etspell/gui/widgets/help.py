"""The Help page. Its keys come from the menus, so they are this platform's."""

from collections.abc import Sequence
from html import escape

from PySide6.QtWidgets import QDialog, QTextBrowser, QVBoxLayout, QWidget

from etspell.gui.widgets.close_button import close_button
from etspell.locations import bundled_folder


class HelpDialog(QDialog):
    def __init__(self, keys: Sequence[tuple[str, str]], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("etspell Help")
        rows = "".join(f"<tr><td>{escape(name)}</td><td><b>{escape(key)}</b></td></tr>" for name, key in keys)
        prose = (bundled_folder("resources") / "help.html").read_text("utf-8")
        self.page = QTextBrowser(self)
        self.page.setAccessibleName("Help")
        self.page.document().setDocumentMargin(16)
        self.page.setHtml(f"<style>td {{padding: 1px 24px 1px 0}}</style>{prose}<table>{rows}</table>")
        buttons = close_button(self)
        column = QVBoxLayout(self)
        column.addWidget(self.page)
        column.addWidget(buttons)
        self.resize(self.fontMetrics().averageCharWidth() * 90, self.fontMetrics().lineSpacing() * 42)
