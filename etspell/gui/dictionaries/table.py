"""The table of dictionaries."""

from collections.abc import Sequence
from typing import Final

from PySide6.QtCore import QMargins, Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from etspell.gui.dictionaries import descriptions
from etspell.library import Entry

_SIZE_COLUMN: Final = descriptions.COLUMNS.index("Size")
_CELL_MARGINS: Final = QMargins(4, 4, 16, 4)
_RIGHT: Final = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class DictionaryTable(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries: Sequence[Entry] = ()
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.setAccessibleName("Dictionaries")
        self.setAlternatingRowColors(True)
        self.setHeaderLabels(list(descriptions.COLUMNS))
        self.headerItem().setTextAlignment(_SIZE_COLUMN, _RIGHT)
        header = self.header()
        header.setStretchLastSection(False)
        header.setSectionsMovable(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    @property
    def selected(self) -> Entry | None:
        index = self.currentIndex().row()
        return self.entries[index] if 0 <= index < len(self.entries) else None

    def fill(self, entries: Sequence[Entry]) -> None:
        self.clear()
        self.entries = entries
        for entry in entries:
            item = QTreeWidgetItem(list(descriptions.row(entry)))
            item.setTextAlignment(_SIZE_COLUMN, _RIGHT)
            if entry.extends:
                item.setCheckState(0, Qt.CheckState.Checked if entry.enabled else Qt.CheckState.Unchecked)
            for column in range(item.columnCount()):
                item.setSizeHint(column, self.fontMetrics().size(0, item.text(column)).grownBy(_CELL_MARGINS))
            self.addTopLevelItem(item)

    def select(self, name: str) -> None:
        """Select the first, if none has this name."""
        index = next((index for index, entry in enumerate(self.entries) if entry.name == name), 0)
        if item := self.topLevelItem(index):
            self.setCurrentItem(item)
