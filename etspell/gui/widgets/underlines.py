"""The three underlines. Qt's own depend on the theme, can vanish, and do not grow with the font."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap

from etspell.gui.widgets.line_geometry import Box
from etspell.proofing.finding import Kind

_STRIP_PERIODS = 12
_POINTS_PER_WAVE = 8


class Underline:
    """A strip of waves, double lines or dots, drawn once in device pixels and then only copied."""

    def __init__(self, kind: Kind, font_pixels: int, colour: QColor, pixel_ratio: float) -> None:
        self.key = (font_pixels, colour.rgb(), pixel_ratio)
        self._ratio = pixel_ratio
        size = max(font_pixels, 14) * pixel_ratio
        period, height, thickness = 2 * round(size * 0.19), round(size * 0.24), size * 0.075
        self._strip = QPixmap(period * _STRIP_PERIODS, height)
        self._strip.fill(Qt.GlobalColor.transparent)
        with QPainter(self._strip) as painter:
            if kind == "misspelling":
                _draw_wave(painter, QPen(colour, thickness, j=Qt.PenJoinStyle.RoundJoin), period, height)
                return
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour)
            line = max(1, round(size / 16))
            if kind == "context":
                for top in (height - 3 * line, height - line):
                    painter.drawRect(0, top, self._strip.width(), line)
            else:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                for left in range(0, self._strip.width(), period * 2 // 3):
                    painter.drawEllipse(QRectF(left, height - 3 * line, 2 * line, 2 * line))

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


def _draw_wave(painter: QPainter, pen: QPen, period: int, height: int) -> None:
    swing = (height - pen.widthF()) / 2
    turns = (step / _POINTS_PER_WAVE for step in range(-1, _STRIP_PERIODS * _POINTS_PER_WAVE + 2))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(pen)
    painter.drawPolyline(
        [QPointF(turn * period + 0.5, height / 2 + swing * math.cos(turn * math.tau)) for turn in turns]
    )
