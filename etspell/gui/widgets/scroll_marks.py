"""A scroll bar that shows where in the document the mistakes are."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QScrollBar, QWidget

from etspell.gui.documents.document import Document
from etspell.gui.slices import Slices, Steps
from etspell.gui.timers import Delay
from etspell.gui.widgets.colours import kind_colour
from etspell.proofing.finding import Kind

_MARK_PITCH = 4
# The marks would be lost among a style's own lines and shades. The greys suit light and dark.
_FLAT = """
QScrollBar { background: transparent; width: 14px }
QScrollBar::handle { background: rgba(128, 132, 140, 125); border-radius: 4px; margin: 1px; min-height: 32px }
QScrollBar::handle:hover, QScrollBar::handle:pressed { background: rgba(128, 132, 140, 190) }
QScrollBar::add-line, QScrollBar::sub-line { height: 0 }
QScrollBar::add-page, QScrollBar::sub-page { background: none }
"""


class MarkedScrollBar(QScrollBar):
    def __init__(self, document: Document, view: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, view)
        self.setAccessibleName("Scroll bar, marked where the mistakes are")
        self.setStyleSheet(_FLAT)
        self.marks: dict[float, Kind] = {}  # from 0 at the top to 1 at the bottom
        self._view = view
        self._buffer = document.buffer
        self._check = document.check
        self._slices = Slices(self)
        self._measure_soon = Delay(self, 200, self._measure)
        self._check.progressed.connect(self._measure)
        self.rangeChanged.connect(self._measure_soon.request)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._measure_soon.request()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.maximum() > self.minimum():
            super().paintEvent(event)
        with QPainter(self) as painter:
            for mark, kind in self.marks.items():
                colour = kind_colour(kind, self._view.palette())
                painter.fillRect(4, round(mark * (self.height() - 2)), self.width() - 8, 2, colour)

    def _measure(self) -> None:
        self._slices.start(self._find_marks(), self._show_marks)

    def _find_marks(self) -> Steps[dict[float, Kind]]:
        """Ask once for each row of marks, so that the cost does not grow with the document."""
        lines = max(self._buffer.lineCount(), self.height() // self._view.fontMetrics().lineSpacing(), 1)
        rows = max(1, min(lines, self.height() // _MARK_PITCH))
        marks, start = dict[float, Kind](), 0
        for row in range(rows):
            end = self._start_of_line(lines * (row + 1) // rows)
            if kind := self._worst_kind(start, end):
                marks[(row + 0.5) / rows] = kind
            start = end
            yield
        return marks

    def _worst_kind(self, start: int, end: int) -> Kind | None:
        worst: Kind | None = None
        for mark in self._check.marks(start, end - 1):
            if mark.span.start >= start and self._check.is_loud(mark):
                worst = self._check.kind_of(mark)
                if worst == "misspelling":
                    break
        return worst

    def _start_of_line(self, number: int) -> int:
        """The scroll bar counts lines on the screen, and one for a paragraph that was never laid out."""
        block = self._buffer.findBlockByLineNumber(number)
        if not block.isValid():
            return self._buffer.length() + 1
        within = number - block.firstLineNumber()
        if within and within < block.layout().lineCount():
            return block.position() + block.layout().lineAt(within).textStart()
        return block.position() + block.length() * within // max(block.lineCount(), 1)

    def _show_marks(self, marks: dict[float, Kind]) -> None:
        if marks != self.marks:
            self.marks = marks
            self.update()
