"""Light or dark. The platform's own colours are used wherever it has the wanted kind."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from etspell.gui.preferences import Preferences
from etspell.gui.widgets.colours import is_dark

_SCHEMES = {"system": Qt.ColorScheme.Unknown, "light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
_LIGHT_AND_DARK = {
    "Window": ("#f1f2f4", "#2a2d32"),
    "WindowText": ("#1c1e21", "#e4e6e9"),
    "Base": ("#ffffff", "#1d1f23"),
    "AlternateBase": ("#f6f7f8", "#24272b"),
    "Text": ("#1c1e21", "#e4e6e9"),
    "ButtonText": ("#1c1e21", "#e4e6e9"),
    "PlaceholderText": ("#737880", "#92979f"),
    "Highlight": ("#2f6fd0", "#3a6fc4"),
    "Accent": ("#2f6fd0", "#3a6fc4"),
    "HighlightedText": ("#ffffff", "#ffffff"),
    "Link": ("#1f5cbd", "#82b1ff"),
}


class Appearance(QObject):
    def __init__(self, preferences: Preferences, parent: QObject) -> None:
        super().__init__(parent)
        self._preferences = preferences
        self._chosen = "system"
        self._own_palette = False
        preferences.changed.connect(self._follow_choice)
        # Queued, since the platform's palette changes after the signal.
        QApplication.styleHints().colorSchemeChanged.connect(self._match, Qt.ConnectionType.QueuedConnection)
        self._follow_choice()
        self._match()

    def _follow_choice(self) -> None:
        if self._chosen != self._preferences.now.appearance:
            self._chosen = self._preferences.now.appearance
            QApplication.styleHints().setColorScheme(_SCHEMES[self._chosen])
            self._match()

    def _match(self) -> None:
        if self._own_palette:
            QApplication.setPalette(QPalette())
        wanted = QApplication.styleHints().colorScheme() if self._chosen == "system" else _SCHEMES[self._chosen]
        dark = wanted == Qt.ColorScheme.Dark
        self._own_palette = wanted != Qt.ColorScheme.Unknown and dark != is_dark(QApplication.palette())
        if self._own_palette:
            if QApplication.style().name() != "fusion":  # The others ignore parts of a palette.
                QApplication.setStyle("fusion")
            palette = _palette(dark)
            QApplication.setPalette(palette)
            if dark:  # Else a menu would melt into the text behind it.
                palette.setColor(QPalette.ColorRole.Base, palette.button().color())
                QApplication.setPalette(palette, "QMenu")  # type: ignore[arg-type]
                # A check box's outline is a shade of the window's colour, and would not show.
                palette = _palette(dark)
                palette.setColor(QPalette.ColorRole.Window, QColor("#c4c9d1"))
                for kind in ("QCheckBox", "QRadioButton", "QTreeWidget"):
                    QApplication.setPalette(palette, kind)  # type: ignore[arg-type]


def _palette(dark: bool) -> QPalette:
    palette = QPalette(QColor("#383c43" if dark else "#f1f2f4"), QColor(_LIGHT_AND_DARK["Window"][dark]))
    for role, colours in _LIGHT_AND_DARK.items():
        palette.setColor(QPalette.ColorRole[role], QColor(colours[dark]))
    for role in ("WindowText", "Text", "ButtonText"):
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], QColor("#858a92"))
    return palette
