"""Shows the texts of licences, one at a time."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QPlainTextEdit, QVBoxLayout, QWidget

from etspell.gui.widgets.close_button import close_button


class LicenceDialog(QDialog):
    def __init__(self, texts: Mapping[str, str], parent: QWidget) -> None:
        """`texts` has each under the name of what it covers."""
        super().__init__(parent)
        self.setWindowTitle("Licences")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.subject = QComboBox(self)
        self.terms = terms = QPlainTextEdit(self, readOnly=True)
        terms.setAccessibleName("Sources and terms")
        terms.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.subject.currentTextChanged.connect(lambda subject: terms.setPlainText(texts[subject]))
        self.subject.addItems(list(texts))
        form = QFormLayout()
        form.addRow("&Licence of:", self.subject)
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addWidget(terms, 1)
        column.addWidget(close_button(self))
        self.resize(terms.fontMetrics().averageCharWidth() * 124, self.fontMetrics().lineSpacing() * 32)
