"""Where to get a language that is not listed."""

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QComboBox, QDialog, QGroupBox, QLabel, QLineEdit, QVBoxLayout, QWidget

from etspell.gui.dictionaries.messages import plain_label
from etspell.gui.widgets.close_button import close_button
from etspell.library import advice
from etspell.library.language_names import LANGUAGES


class MoreLanguagesDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Get More Languages")
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 84)
        self.language = QComboBox(placeholderText="Choose a language", maxVisibleItems=16)
        self.language.setAccessibleName("Language")
        for code, name in sorted(LANGUAGES.items(), key=lambda pair: pair[1]):
            if advice.debian_command(code):
                self.language.addItem(name, code)
        self.language.currentIndexChanged.connect(self._show_command)
        self.command = QLineEdit(readOnly=True, placeholderText="The command to run in a terminal")
        self.command.setAccessibleName("Command")
        self.command.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        close = close_button(self)

        layout = QVBoxLayout(self)
        layout.addWidget(plain_label("etspell uses the same dictionaries as LibreOffice and Firefox."))
        packages = _group("From your system’s packages", self.language, self.command)
        layout.addWidget(packages)
        packages.setVisible(advice.is_debian())
        layout.addWidget(_group("From the web", plain_label("Download one, then add its file."), _links()))
        layout.addWidget(
            plain_label("Dictionaries that LibreOffice or a package manager installs join the list by themselves.")
        )
        layout.addStretch()
        layout.addWidget(close)

    def _show_command(self) -> None:
        self.command.setText(advice.debian_command(self.language.currentData()) or "")
        self.command.setCursorPosition(0)


def _links() -> QLabel:
    links = (f'<a href="{address}">{title}</a>' for title, address in advice.DOWNLOAD_PAGES.items())
    return QLabel("<br>".join(links), openExternalLinks=True)


def _group(title: str, *widgets: QWidget) -> QGroupBox:
    group = QGroupBox(title)
    layout = QVBoxLayout(group)
    for widget in widgets:
        layout.addWidget(widget)
    return group
