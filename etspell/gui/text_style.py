"""The font, its zoom and the width of the lines."""

from functools import cache

from PySide6.QtCore import QObject
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QWidget

from etspell.gui.preferences import Preferences
from etspell.gui.settings import ZOOM_STEPS
from etspell.gui.widgets.tabs import Tabs
from etspell.locations import bundled_folder


class TextStyle(QObject):
    def __init__(self, preferences: Preferences, tabs: Tabs, window: QWidget) -> None:
        super().__init__(window)
        self._preferences = preferences
        self._tabs = tabs
        preferences.changed.connect(self._apply)
        tabs.zoom_requested.connect(self.zoom)
        self._apply()

    def zoom(self, steps: int) -> None:
        self._preferences.set(zoom=_within(ZOOM_STEPS, self._preferences.now.zoom + steps))

    def reset_zoom(self) -> None:
        self._preferences.set(zoom=0)

    def _apply(self) -> None:
        settings = self._preferences.now
        font = QFont(settings.font_family or own_family())
        font.setPointSizeF(settings.point_size)
        self._tabs.set_style(font, settings.line_width if settings.narrow_column else 0)


@cache
def own_family() -> str:
    """Load the font that comes with etspell. Qt's plain-text layout has no line spacing, so the air is the font's."""
    files = sorted((bundled_folder("resources") / "fonts").glob("*.ttf"))
    numbers = [QFontDatabase.addApplicationFont(str(file)) for file in files]
    return next((family for number in numbers for family in QFontDatabase.applicationFontFamilies(number)), "")


def _within(allowed: range, value: int) -> int:
    return max(allowed[0], min(value, allowed[-1]))
