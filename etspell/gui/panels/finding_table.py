"""The Review panel's list of words. It asks only for the rows in sight, so its length costs nothing."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView, QWidget

from etspell.gui.panels.finding_groups import Group

_Index = QModelIndex | QPersistentModelIndex
_HEADINGS = ("Word", "Count", "Context")
_DISPLAY = Qt.ItemDataRole.DisplayRole.value
_ALIGNMENT = Qt.ItemDataRole.TextAlignmentRole.value
_TOP = QModelIndex()


class _Model(QAbstractTableModel):
    def __init__(self, context_of: Callable[[Group], str], parent: QObject) -> None:
        super().__init__(parent)
        self.groups: Sequence[Group] = ()
        self._context_of = context_of

    def rowCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.groups)

    def columnCount(self, parent: _Index = _TOP) -> int:
        return len(_HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> str | None:
        return _HEADINGS[section] if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None

    def data(self, index: _Index, role: int = _DISPLAY) -> object:
        if role == _DISPLAY:
            group, column = self.groups[index.row()], index.column()
            return group.word[:200] if column == 0 else f"{len(group):,}" if column == 1 else self._context_of(group)
        return Qt.AlignmentFlag.AlignCenter if role == _ALIGNMENT and index.column() == 1 else None


class FindingTable(QTableView):
    picked = Signal()  # by the user
    stepped = Signal(int)

    def __init__(self, context_of: Callable[[Group], str], parent: QWidget) -> None:
        super().__init__(parent, showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self.setAccessibleName("Mistakes")
        self._model = _Model(context_of, self)
        self._filling = False
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setAccessibleName("Column headings")
        header.setStretchLastSection(True)
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.selectionModel().currentRowChanged.connect(self._announce)
        self.clicked.connect(self._announce)

    @property
    def groups(self) -> Sequence[Group]:
        return self._model.groups

    @property
    def group(self) -> Group | None:
        row = self.currentIndex().row()
        return self.groups[row] if row >= 0 else None

    def fill(self, groups: Sequence[Group], current: Group | None) -> None:
        scrolled, self._filling = self.verticalScrollBar().value(), True
        self._model.beginResetModel()
        self._model.groups = groups
        self._model.endResetModel()
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)
        if current is not None:
            self.setCurrentIndex(self._model.index(groups.index(current), 0))
        self._filling = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stepped.emit(-1 if key == Qt.Key.Key_Left else 1)
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_End):
            self.selectRow(0 if key == Qt.Key.Key_Home else len(self.groups) - 1)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.setColumnWidth(0, self.viewport().width() * 34 // 100)
        self.setColumnWidth(1, self.fontMetrics().horizontalAdvance("00,000") + 10)

    def _announce(self) -> None:
        if not self._filling:
            self.picked.emit()
