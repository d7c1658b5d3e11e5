"""A flat row of tabs, in which the current one runs on into the page below."""

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QTabBar, QWidget

from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.colours import quiet_colour, rule_colour

_PADDING = 14
_RIGHT = QTabBar.ButtonPosition.RightSide


class TabBar(QTabBar):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._sizes: dict[str, QSize] = {}  # Qt asks for every tab's size, several times, whenever one tab changes.
        self.setAccessibleName("Open documents")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def tabInserted(self, index: int) -> None:
        button = GlyphButton("close", "Close Tab", self)
        button.clicked.connect(lambda: self.tabCloseRequested.emit(self.tabAt(button.geometry().center())))
        self.setTabButton(index, _RIGHT, button)

    def tabSizeHint(self, index: int) -> QSize:
        if (title := self.tabText(index)) not in self._sizes:
            metrics = self.fontMetrics()
            text = min(metrics.horizontalAdvance(title), 40 * metrics.averageCharWidth())
            self._sizes[title] = QSize(_PADDING + text + metrics.height() + 26, metrics.height() + 16)
        return self._sizes[title]

    minimumTabSizeHint = tabSizeHint

    def changeEvent(self, event: QEvent) -> None:
        self._sizes = {}  # The font may be another.
        super().changeEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Qt's own dragging would draw the tab in the platform's style."""
        point, current = event.position().toPoint(), self.currentIndex()
        target = self.tabAt(point)
        if event.buttons() == Qt.MouseButton.LeftButton and target not in (-1, current):
            area = self.tabRect(target)
            depth = area.right() - point.x() if target > current else point.x() - area.left()
            if depth < self.tabRect(current).width():  # Else a wider neighbour would swap straight back.
                self.moveTab(current, target)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        index = self.tabAt(event.position().toPoint())
        if event.button() == Qt.MouseButton.MiddleButton and index >= 0:
            self.tabCloseRequested.emit(index)
        else:
            super().mouseReleaseEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _fill(painter, QRect(0, self.height() - 1, self.width(), 1), rule_colour(self.palette()))
            for index in range(max(0, self.tabAt(QPoint(0, self.height() // 2))), self.count()):
                if self.tabRect(index).left() > self.width():
                    break
                self._paint_tab(painter, index)

    def _paint_tab(self, painter: QPainter, index: int) -> None:
        area, palette, current = self.tabRect(index), self.palette(), index == self.currentIndex()
        if current:
            _fill(painter, area, palette.base().color())
            _fill(painter, QRect(area.left(), area.top(), area.width(), 2), palette.highlight().color())
        _fill(painter, QRect(area.right(), area.top() + 2, 1, area.height() - 2), rule_colour(palette))
        painter.setPen(palette.text().color() if current else quiet_colour(palette))
        room = area.adjusted(_PADDING, 0, -self.fontMetrics().height() - 16, 0)
        title = self.fontMetrics().elidedText(self.tabText(index), Qt.TextElideMode.ElideMiddle, room.width())
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, title.replace("&&", "&"))


def _fill(painter: QPainter, area: QRect, colour: QColor) -> None:
    """`fillRect` would make PySide load every kind of gradient, which slows the start."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawRect(area)
