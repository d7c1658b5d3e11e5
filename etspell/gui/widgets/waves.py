"""The wavy underline. Qt's own depends on the theme, can vanish, and does not grow with the font."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap

from etspell.gui.widgets.line_geometry import Box

_STRIP_WAVES = 12
_POINTS_PER_WAVE = 8


class Wave:
    """A strip of waves, drawn once in device pixels and then only copied."""

    def __init__(self, font_pixels: int, colour: QColor, pixel_ratio: float) -> None:
        self.key = (font_pixels, colour.rgb(), pixel_ratio)
        self._ratio = pixel_ratio
        size = max(font_pixels, 14) * pixel_ratio
        period, height, thickness = 2 * round(size * 0.19), round(size * 0.24), size * 0.075
        self._strip = QPixmap(period * _STRIP_WAVES, height)
        self._strip.fill(Qt.GlobalColor.transparent)
        swing = (height - thickness) / 2
        turns = (step / _POINTS_PER_WAVE for step in range(-1, _STRIP_WAVES * _POINTS_PER_WAVE + 2))
        points = [QPointF(turn * period + 0.5, height / 2 + swing * math.cos(turn * math.tau)) for turn in turns]
        with QPainter(self._strip) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(colour, thickness, j=Qt.PenJoinStyle.RoundJoin))
            painter.drawPolyline(points)

    def draw_under(self, painter: QPainter, boxes: Iterable[Box]) -> None:
        """Stay inside each line's box, which is what Qt repaints."""
        ratio, length, height = self._ratio, self._strip.width(), self._strip.height()
        painter.save()
        painter.scale(1 / ratio, 1 / ratio)
        for box in boxes:
            top, right = round(box.bottom * ratio) - height, round(box.right * ratio)
            for left in range(round(box.left * ratio), right, length):
                painter.drawPixmap(left, top, self._strip, 0, 0, min(length, right - left), height)
        painter.restore()
