"""The font, its zoom and the width of the lines."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QWidget

from etspell.gui.preferences import Preferences
from etspell.gui.settings import FONT_SIZES, ZOOM_STEPS
from etspell.gui.widgets.tabs import Tabs


class TextStyle(QObject):
    def __init__(self, preferences: Preferences, tabs: Tabs, window: QWidget) -> None:
        super().__init__(window)
        self._preferences = preferences
        self._tabs = tabs
        self._window = window
        preferences.changed.connect(self._apply)
        tabs.zoom_requested.connect(self.zoom)
        self._apply()

    def zoom(self, steps: int) -> None:
        self._preferences.set(zoom=_within(ZOOM_STEPS, self._preferences.now.zoom + steps))

    def reset_zoom(self) -> None:
        self._preferences.set(zoom=0)

    def choose_font(self) -> None:
        from PySide6.QtWidgets import QFontDialog

        dialog = QFontDialog(self._font(self._preferences.now.font_size), self._window)
        dialog.setWindowTitle("Font")
        dialog.fontSelected.connect(self._use)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _use(self, font: QFont) -> None:
        self._preferences.set(font_family=font.family(), font_size=_within(FONT_SIZES, font.pointSize()), zoom=0)

    def _apply(self) -> None:
        settings = self._preferences.now
        self._tabs.set_style(self._font(settings.point_size), settings.narrow_column)

    def _font(self, points: float) -> QFont:
        font = QFont(self._preferences.now.font_family or self._window.font().family())
        font.setPointSizeF(points)
        return font


def _within(allowed: range, value: int) -> int:
    return max(allowed[0], min(value, allowed[-1]))
