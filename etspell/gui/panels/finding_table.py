"""The Review panel's list of words, under a heading for each kind. It asks only for the rows in sight."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import cast

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from etspell.gui.panels.finding_groups import TITLES, Group
from etspell.gui.quotation import Quotation
from etspell.gui.widgets.colours import kind_colour, quiet_colour
from etspell.proofing.finding import Kind

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_HEADINGS = ("Word", "Suggestion", "Context")
_CONTEXT = 2
_TOP = QModelIndex()


class _Model(QAbstractTableModel):
    def __init__(self, table: "FindingTable") -> None:
        super().__init__(table)
        self.rows: Sequence[Group | Kind] = ()
        self._table = table

    def rowCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _TOP) -> int:
        return len(_HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> str | None:
        return _HEADINGS[section] if role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal else None

    def flags(self, index: _Index) -> Qt.ItemFlag:
        is_heading = index.isValid() and isinstance(self.rows[index.row()], str)
        return Qt.ItemFlag.NoItemFlags if is_heading else Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        row, column, table = self.rows[index.row()], index.column(), self._table
        if isinstance(row, str):
            if role == _Role.ForegroundRole:
                return quiet_colour(table.palette()) if row == "unfamiliar" else kind_colour(row, table.palette())
            return _bold(table.font()) if role == _Role.FontRole else TITLES[row] if role == _Role.DisplayRole else None
        if role != _Role.DisplayRole:
            return None
        if column == 0:
            return " ".join(row.first.typed[:200].split()) + (f"  ×{len(row):,}" if len(row) > 1 else "")
        return "".join(table.context_of(row)) if column == _CONTEXT else table.suggestion_of(row)


class _ContextDelegate(QStyledItemDelegate):
    """Draws the word in bold, and gives up what stands before it until it fits."""

    def __init__(self, model: _Model, context_of: Callable[[Group], Quotation], parent: QObject) -> None:
        super().__init__(parent)
        self._model, self._context_of = model, context_of

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        if isinstance(group := self._model.rows[index.row()], str):
            return
        table = cast(QTableView, self.parent())
        table.style().drawPrimitive(QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, table)
        before, word, after = self._context_of(group)
        area, plain, bold = option.rect.adjusted(4, 0, -4, 0), table.font(), _bold(table.font())
        spare = area.width() - QFontMetrics(bold).horizontalAdvance(word)
        before = table.fontMetrics().elidedText(before, Qt.TextElideMode.ElideLeft, max(0, spare * 55 // 100))
        is_selected = QStyle.StateFlag.State_Selected in option.state
        painter.save()
        for text, font in ((before, plain), (word, bold), (after, plain)):
            ink = table.palette().text().color() if font is bold else quiet_colour(table.palette())
            painter.setPen(option.palette.highlightedText().color() if is_selected else ink)
            painter.setFont(font)
            shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, area.width())
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, shown)
            area.setLeft(area.left() + painter.fontMetrics().horizontalAdvance(text))
        painter.restore()


class FindingTable(QTableView):
    picked = Signal()  # by the user
    stepped = Signal(int)

    def __init__(
        self, context_of: Callable[[Group], Quotation], suggestion_of: Callable[[Group], str], parent: QWidget
    ) -> None:
        super().__init__(parent, showGrid=False, wordWrap=False)
        self.context_of, self.suggestion_of = context_of, suggestion_of
        self.groups: Sequence[Group] = ()
        self.setTabKeyNavigation(False)
        self.setAccessibleName("Findings")
        self._model = _Model(self)
        self._filling = False
        self.setModel(self._model)
        self.setItemDelegateForColumn(_CONTEXT, _ContextDelegate(self._model, context_of, self))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        header = self.horizontalHeader()
        header.hide()
        header.setStretchLastSection(True)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.selectionModel().currentRowChanged.connect(self._announce)
        self.clicked.connect(self._announce)

    @property
    def group(self) -> Group | None:
        row = self._model.rows[self.currentIndex().row()] if self.currentIndex().isValid() else None
        return row if isinstance(row, Group) else None

    def fill(self, groups: Sequence[Group], current: Group | None) -> None:
        scrolled, self._filling = self.verticalScrollBar().value(), True
        rows: list[Group | Kind] = []
        self._model.beginResetModel()
        self.groups, self._model.rows, headings = groups, rows, []
        for kind, members in groupby(groups, key=lambda group: group.kind):
            headings.append(len(rows))
            rows += (kind, *members)
        self._model.endResetModel()
        self.clearSpans()
        for row in headings:
            self.setSpan(row, 0, 1, len(_HEADINGS))
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)
        if current is not None:
            self.setCurrentIndex(self._model.index(rows.index(current), 0))
        self._filling = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stepped.emit(-1 if key == Qt.Key.Key_Left else 1)
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self.selectRow(1 if key == Qt.Key.Key_Home else len(self._model.rows) - 1)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for column, percent in enumerate((28, 24)):
            self.setColumnWidth(column, self.viewport().width() * percent // 100)

    def _announce(self) -> None:
        if self.currentIndex().row() == 1:
            self.scrollToTop()  # so that the first heading shows
        if not self._filling:
            self.picked.emit()


def _bold(font: QFont) -> QFont:
    bold = QFont(font)
    bold.setBold(True)
    return bold
