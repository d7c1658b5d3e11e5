"""Flat buttons, drawn in the palette's colours so that they suit light and dark at any scale."""

from typing import Literal

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QToolButton, QWidget

from etspell.gui.widgets.colours import hover_colour, quiet_colour

Glyph = Literal["close", "up", "down", "left", "right"]

_STROKES: dict[Glyph, list[list[tuple[float, float]]]] = {
    "close": [[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]],
    "up": [[(-1.2, 0.6), (0, -0.6), (1.2, 0.6)]],
    "down": [[(-1.2, -0.6), (0, 0.6), (1.2, -0.6)]],
    "left": [[(0.6, -1.2), (-0.6, 0), (0.6, 1.2)]],
    "right": [[(-0.6, -1.2), (0.6, 0), (-0.6, 1.2)]],
}


class GlyphButton(QToolButton):
    """For the pointer only: each has a key that does the same."""

    def __init__(self, glyph: Glyph, name: str, parent: QWidget) -> None:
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
            painter.setPen(QPen(quiet_colour(self.palette()), unit * 0.4, c=Qt.PenCapStyle.RoundCap))
            for stroke in _STROKES[self._glyph]:
                painter.drawPolyline([area.center() + QPointF(x, y) * unit for x, y in stroke])
