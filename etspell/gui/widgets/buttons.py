"""Flat buttons, drawn in the palette's colours so that they suit light and dark at any scale."""

import math

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QToolButton, QWidget

from etspell.gui.widgets.colours import hover_colour, quiet_colour


def _arc(x: float, y: float, radius: float, first: float, last: float) -> list[tuple[float, float]]:
    """From one share of a turn to another."""
    angles = (math.tau * (first + (last - first) * step / 20) for step in range(21))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


_UNDO = [[(-0.9, -1.9), (-2, -0.8), (-0.9, 0.3)], [(-2, -0.8), *_arc(0.6, 0.5, 1.3, -0.25, 0.25), (-0.5, 1.8)]]
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "close": [[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]],
    "up": [[(-1.2, 0.6), (0, -0.6), (1.2, 0.6)]],
    "down": [[(-1.2, -0.6), (0, 0.6), (1.2, -0.6)]],
    "left": [[(0.6, -1.2), (-0.6, 0), (0.6, 1.2)]],
    "right": [[(-0.6, -1.2), (0.6, 0), (-0.6, 1.2)]],
    "plus": [[(-1.3, 0), (1.3, 0)], [(0, -1.3), (0, 1.3)]],
    "new": [[(0.5, -2), (-1.5, -2), (-1.5, 2), (1.5, 2), (1.5, -1), (0.5, -2), (0.5, -1), (1.5, -1)]],
    "open": [[(-2, 1.6), (-2, -1.6), (-0.7, -1.6), (-0.1, -0.9), (2, -0.9), (2, 1.6), (-2, 1.6)]],
    "save": [[(0, -2), (0, 0.7)], [(-1.1, -0.4), (0, 0.7), (1.1, -0.4)], [(-2, 0.7), (-2, 1.9), (2, 1.9), (2, 0.7)]],
    "undo": _UNDO,
    "redo": [[(-x, y) for x, y in stroke] for stroke in _UNDO],
    "find": [_arc(-0.4, -0.4, 1.45, 0, 1), [(0.7, 0.7), (1.9, 1.9)]],
}


class GlyphButton(QToolButton):
    """For the pointer only: each has a key that does the same."""

    def __init__(self, glyph: str, name: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._glyph = glyph
        self.setAccessibleName(name)
        self.setToolTip(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)

    def sizeHint(self) -> QSize:
        side = self.fontMetrics().height() + 6
        return QSize(side, side)

    def paintEvent(self, event: QPaintEvent) -> None:
        area, unit = QRectF(self.rect()), self.fontMetrics().height() / 4.4
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.underMouse() and self.isEnabled():
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(hover_colour(self.palette()))
                painter.drawRoundedRect(area, 4, 4)
            painter.setOpacity(1 if self.isEnabled() else 0.35)
            painter.setPen(
                QPen(quiet_colour(self.palette()), unit * 0.4, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
            )
            for stroke in _STROKES[self._glyph]:
                painter.drawPolyline([area.center() + QPointF(x, y) * unit for x, y in stroke])
