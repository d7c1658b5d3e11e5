"""A dialog that lists what is about to be done, and lets the writer untick some of it."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from etspell.gui.widgets.labels import plain_label


class TickedListDialog(QDialog):
    def __init__(self, title: str, columns: Mapping[str, int], width: int, parent: QWidget) -> None:
        """`columns` has each heading with its width. Widths are in characters, and the last column takes the rest."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.summary = plain_label(self)
        self.summary.setWordWrap(True)
        self.table = QTreeWidget(self)
        self.table.setRootIsDecorated(False)
        self.table.setUniformRowHeights(True)
        self.table.setAlternatingRowColors(True)
        self.table.setAccessibleName(title)
        self.table.setHeaderLabels(list(columns))
        unit = self.fontMetrics().averageCharWidth()
        for column, characters in enumerate(columns.values()):
            self.table.setColumnWidth(column, characters * unit)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self._buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.summary, self.table, self._buttons):
            layout.addWidget(widget)
        self.resize(width * unit, 26 * self.fontMetrics().lineSpacing())

    def add_button(self, text: str, *, is_default: bool = True) -> QPushButton:
        button = self._buttons.addButton(text, QDialogButtonBox.ButtonRole.AcceptRole)
        button.setDefault(is_default)
        button.setEnabled(False)
        return button

    def new_row(self, cells: Sequence[str], *, ticked: bool = True) -> QTreeWidgetItem:
        """It is not in the table yet."""
        item = QTreeWidgetItem([" ".join(cell.split()) for cell in cells])
        item.setCheckState(0, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 8))
        return item


def is_ticked(item: QTreeWidgetItem) -> bool:
    return item.checkState(0) == Qt.CheckState.Checked
