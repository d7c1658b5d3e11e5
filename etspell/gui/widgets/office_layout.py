"""Sets an office document's paragraphs apart, and paints what stands around their text.

Qt's plain-text layout knows no margins. So whenever it has laid a block out, the lines are set again, lower and further
in. The room that this leaves takes a title, a bullet or a note's number, and a table's rules.
"""

from itertools import accumulate
from typing import Final, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPalette, QTextBlock, QTextOption
from PySide6.QtWidgets import QPlainTextDocumentLayout, QPlainTextEdit

from etspell.gui.documents.buffer import Buffer
from etspell.gui.documents.office import OfficeText
from etspell.gui.documents.paragraph_map import ParagraphMap
from etspell.gui.widgets.colours import change_colour, mistake_colour, quiet_colour, rule_colour
from etspell.text.office import showing, views
from etspell.text.office.model import NEXT_CELL, Layout, layout_of

# All in lines of text.
_SPACE: Final = 0.55
_SPACE_IN_LIST: Final = 0.15
_SPACE_IN_TABLE: Final = 0.25
_SPACE_FOR_TITLE: Final = 2.4
_INDENT: Final = 1.6
_CELL_PADDING: Final = 0.4
_LABEL_GAP: Final = 0.4

_SMALL_TYPE: Final = 0.85  # of the text's size
_RIGHTMOST_COLUMN: Final = 0.85  # of the width, so that a cell that wraps has some room


class _Shape(NamedTuple):
    """Of one block. Lengths are in lines of text."""

    number: int
    """Of its first paragraph."""
    layout: Layout
    title: str
    byline: str
    above: float
    indent: float
    starts_row: bool
    ends_table: bool


class OfficeLayout(QPlainTextDocumentLayout):
    def __init__(self, buffer: Buffer) -> None:
        super().__init__(buffer)
        self._buffer = buffer
        self._tables: tuple[OfficeText, dict[int, list[str]]] | None = None

    def blockBoundingRect(self, block: QTextBlock) -> QRectF:
        area = super().blockBoundingRect(block)
        office, layout = self._buffer.office, block.layout()
        if office is None or not office.map.paragraphs or not block.isValid() or not layout.lineCount():
            return area
        shape, unit = _shape_of(office.map, block), QFontMetricsF(self._buffer.defaultFont()).height()
        corner = QPointF(round(self._buffer.documentMargin() + shape.indent * unit), round(shape.above * unit) + 1)
        if layout.lineAt(0).position() != corner:
            room = layout.lineAt(0).x() + layout.lineAt(0).width() - corner.x()
            self._set_lines(block, corner, self._tab_stops(office, shape, room))
            area = super().blockBoundingRect(block)
        return area.adjusted(0, 0, 0, round(_SPACE_IN_TABLE * unit) if shape.layout.cell else 0)

    def paint_surroundings(self, view: QPlainTextEdit, painter: QPainter, offset: QPointF) -> None:
        block, top = view.firstVisibleBlock(), offset.y()
        while (office := self._buffer.office) and office.map.paragraphs and block.isValid() and top < view.height():
            area = self.blockBoundingRect(block).translated(offset.x(), top)
            area.setWidth(view.viewport().width())
            _Surroundings(painter, view.font(), view.palette(), block, area).paint(office.map)
            block, top = block.next(), area.bottom()

    def _tab_stops(self, office: OfficeText, shape: _Shape, room: float) -> list[float]:
        """Return where each further cell of a line starts. One that is too long for its column pushes the next on."""
        if (cell := shape.layout.cell) is None:
            return []
        if self._tables is None or self._tables[0] is not office:
            self._tables = office, showing.longest_cells(office.source.paragraphs)
        font = self._buffer.defaultFont()
        font.setBold(True)  # as a table's head may be
        metrics = QFontMetricsF(font)
        padding, paragraphs = 2 * _CELL_PADDING * metrics.height(), office.map.paragraphs
        wanted = [metrics.horizontalAdvance(text) + padding for text in self._tables[1].get(cell.table, [""])]
        edges = list(accumulate(showing.column_widths(wanted, room)))
        stops, number = [0.0], shape.number
        while paragraphs[number][-1].text == NEXT_CELL:
            needed = stops[-1] + metrics.horizontalAdvance(views.shown(paragraphs[number][:-1])) + padding
            stops.append(max([needed, *edges[cell.column + len(stops) - 1 :][:1]]))
            number += 1
        return [stop for stop in stops[1:] if stop < room]

    def _set_lines(self, block: QTextBlock, corner: QPointF, stops: list[float]) -> None:
        """Where a row's last cell wraps, it stays in its column."""
        layout, last_cell = block.layout(), block.text().rfind(NEXT_CELL) + 1 if stops else 0
        first = layout.lineAt(0)
        left, top, right = corner.x(), corner.y(), first.x() + first.width()
        if stops:
            option = layout.textOption()
            option.setTabs([QTextOption.Tab(stop, QTextOption.TabType.LeftTab) for stop in stops])
            layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLeadingIncluded(True)
            line.setLineWidth(max(1.0, right - left))
            line.setPosition(QPointF(left, top))
            top += line.height()
            if last_cell and line.textStart() < last_cell < line.textStart() + line.textLength():
                left = min(line.cursorToX(last_cell)[0], right * _RIGHTMOST_COLUMN)  # type: ignore[index]
        layout.endLayout()
        block.setLineCount(layout.lineCount())


class _Surroundings:
    def __init__(self, painter: QPainter, font: QFont, palette: QPalette, block: QTextBlock, area: QRectF) -> None:
        self._painter, self._font, self._palette, self._block, self._area = painter, font, palette, block, area
        self._unit = QFontMetricsF(font).height()
        margin = block.document().documentMargin()
        self._left, self._right = area.left() + margin, area.right() - margin

    def paint(self, paragraphs: ParagraphMap) -> None:
        shape, lines, painter = _shape_of(paragraphs, self._block), self._block.layout(), self._painter
        first, last = lines.lineAt(0), lines.lineAt(lines.lineCount() - 1)
        start = self._area.topLeft() + first.position()
        if shape.byline:
            self._write_small(shape.byline, QPointF(start.x(), start.y() - 0.25 * self._unit), is_bold=False)
        if shape.title:
            self._rule(self._area.top() + 0.9 * self._unit)
            self._write_small(shape.title, QPointF(self._left, self._area.top() + 1.95 * self._unit), is_bold=True)
        painter.setFont(self._font)
        if label := paragraphs.label(shape.number):
            room = start.x() - self._area.left() - _LABEL_GAP * self._unit
            metrics = QFontMetricsF(self._font)
            label = metrics.elidedText(label, Qt.TextElideMode.ElideLeft, room)
            painter.setPen(quiet_colour(self._palette))
            left = self._area.left() + room - metrics.horizontalAdvance(label)
            painter.drawText(QPointF(left, start.y() + first.ascent()), label)
        if shape.layout.cell:
            self._frame(paragraphs, shape, round(start.y() - _SPACE_IN_TABLE * self._unit))
        mark = paragraphs.run_at(self._block.position() + self._block.length() - 1)
        if mark and (mark.context.inserted or mark.context.deleted):
            font = QFont(self._font)
            font.setStrikeOut(mark.context.deleted is not None)
            painter.setFont(font)
            painter.setPen((mistake_colour if mark.context.deleted else change_colour)(self._palette))
            painter.drawText(
                self._area.topLeft() + QPointF(last.naturalTextRect().right(), last.y() + last.ascent()), "¶"
            )

    def _frame(self, paragraphs: ParagraphMap, shape: _Shape, top: float) -> None:
        bottom, lines, base = self._area.bottom() - 1, self._block.layout(), self._block.position()
        if shape.starts_row:
            self._rule(top)
        if shape.ends_table:
            self._rule(bottom)
        self._painter.setPen(rule_colour(self._palette))
        for x in (self._left, self._right):
            self._painter.drawLine(QLineF(x, top, x, bottom))
        number = shape.number
        while paragraphs.paragraphs[number][-1].text == NEXT_CELL:
            number += 1
            line = lines.lineForTextPosition(at := paragraphs.start_of(number) - base)
            x = self._area.left() + line.cursorToX(at)[0] - _CELL_PADDING * self._unit  # type: ignore[index]
            upper = top if line.lineNumber() == 0 else self._area.top() + line.y()
            is_clear_below = (
                lines.lineAt(lines.lineCount() - 1).x() > x - self._area.left()
                or lines.lineCount() == line.lineNumber() + 1
            )
            self._painter.drawLine(
                QLineF(x, upper, x, bottom if is_clear_below else self._area.top() + line.y() + line.height())
            )

    def _rule(self, y: float) -> None:
        self._painter.setPen(rule_colour(self._palette))
        self._painter.drawLine(QLineF(self._left, round(y), self._right, round(y)))

    def _write_small(self, text: str, start: QPointF, *, is_bold: bool) -> None:
        font = QFont(self._font)
        font.setPointSizeF(font.pointSizeF() * _SMALL_TYPE)
        font.setBold(is_bold)
        self._painter.setFont(font)
        self._painter.setPen(quiet_colour(self._palette))
        self._painter.drawText(start, " ".join(text.split()))


def _shape_of(paragraphs: ParagraphMap, block: QTextBlock) -> _Shape:
    number, last = (paragraphs.number_at(block.position() + at) for at in (0, block.length() - 1))
    layout = layout_of(paragraphs.paragraphs[number])
    before = layout_of(paragraphs.paragraphs[number - 1]) if number else None
    after = layout_of(paragraphs.paragraphs[last + 1]) if last + 1 < len(paragraphs.paragraphs) else None
    title = showing.title_between(before, layout)
    byline = showing.signed(layout.comment.made) if layout.comment and layout.label else ""
    row, row_before = (each.cell[:2] if each and each.cell else None for each in (layout, before))
    if title or before is None:
        above = _SPACE_FOR_TITLE if title else _SPACE_IN_TABLE * bool(row)
    elif row:
        above = _SPACE_IN_TABLE + (0 if row_before else _SPACE)
    else:
        above = _SPACE_IN_LIST if layout.item and before.item else _SPACE
    indent = _CELL_PADDING if row else 0.0
    if layout.item or layout.comment or layout.place.endswith("note"):
        indent += _INDENT * (layout.item.level + 1 if layout.item else 1)
    ends_table = after is None or after.cell is None
    return _Shape(number, layout, title, byline, above + bool(byline), indent, row != row_before, ends_table)
