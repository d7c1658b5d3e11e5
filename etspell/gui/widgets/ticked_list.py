"""A dialog that lists what is about to be done, and lets the writer untick some of it."""

from collections.abc import Mapping, Sequence
from typing import Generic, TypeVar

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

from etspell.gui.slices import Slices, Steps
from etspell.gui.widgets.labels import plain_label

Row = TypeVar("Row")


class TickedListDialog(QDialog, Generic[Row]):
    """Each row stands for a `Row`. The buttons work while some row is ticked."""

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
        self.table.itemChanged.connect(self._show_ticks)
        self._rows: list[tuple[QTreeWidgetItem, Row]] = []
        self._slices = Slices(self)
        self._accepting: list[QPushButton] = []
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
        self._accepting.append(button)
        return button

    def fill(self, steps: Steps[None]) -> None:
        """Make the list anew. `steps` call `add_row`, and the rows are shown once they have all run."""
        self._rows = []
        self.table.clear()
        self._enable_buttons(False)
        self._slices.start(self._shown_after(steps), lambda _: self._show_ticks())

    def add_row(self, row: Row, cells: Sequence[str], *, ticked: bool = True) -> QTreeWidgetItem:
        item = QTreeWidgetItem([" ".join(cell.split()) for cell in cells])
        item.setCheckState(0, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        item.setSizeHint(0, QSize(0, self.fontMetrics().height() + 8))
        self._rows.append((item, row))
        return item

    def ticked(self) -> list[Row]:
        return [row for item, row in self._rows if item.checkState(0) == Qt.CheckState.Checked]

    def summary_of(self, ticked: Sequence[Row]) -> str:
        """Say what the buttons will do."""
        raise NotImplementedError

    def _shown_after(self, steps: Steps[None]) -> Steps[None]:
        yield from steps
        for item, _ in self._rows:
            self.table.addTopLevelItem(item)
            yield

    def _show_ticks(self) -> None:
        ticked = self.ticked()
        self._enable_buttons(bool(ticked))
        self.summary.setText(self.summary_of(ticked))

    def _enable_buttons(self, is_enabled: bool) -> None:
        for button in self._accepting:
            button.setEnabled(is_enabled)
