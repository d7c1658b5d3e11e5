"""How large a window may be."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QScreen

_FRAME = QSize(20, 60)  # the title bar and borders, which are not known before the window is shown


def room_on(screen: QScreen) -> QSize:
    return screen.availableSize() - _FRAME
