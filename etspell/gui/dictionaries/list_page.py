"""A list of words with a Remove button: either page of the personal words dialog."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QGridLayout, QLabel, QListView, QPushButton, QVBoxLayout, QWidget


class ListPage(QWidget):
    """`heading` is one widget across the top, or a field and its button."""

    removed = Signal(list)
    edited = Signal(str, str)

    def __init__(self, name: str, heading: Sequence[QWidget]) -> None:
        super().__init__()
        self.rows: list[str] = []
        self._model = QStringListModel(self)
        self.view = QListView(uniformItemSizes=True)
        self.view.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.view.setAccessibleName(name)
        self.view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.view.setModel(self._model)
        self._placeholder = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._placeholder.setEnabled(False)
        QVBoxLayout(self.view.viewport()).addWidget(self._placeholder)
        self._buttons = QVBoxLayout()
        self._buttons.addStretch()

        grid = QGridLayout(self)
        for column, widget in enumerate(heading):
            grid.addWidget(widget, 0, column, 1, 2 // len(heading))
        grid.addWidget(self.view, 1, 0)
        grid.addLayout(self._buttons, 1, 1)
        self.remove_button = self.add_button("&Remove")

        self.remove_button.clicked.connect(self._remove_selected)
        self.view.selectionModel().selectionChanged.connect(self._update_button)
        self._model.dataChanged.connect(self._report_edit)
        delete = QShortcut(QKeySequence.StandardKey.Delete, self.view, context=Qt.ShortcutContext.WidgetShortcut)
        delete.activated.connect(self.remove_button.click)

    def add_button(self, text: str) -> QPushButton:
        button = QPushButton(text, self, autoDefault=False)
        self._buttons.insertWidget(self._buttons.count() - 1, button)
        return button

    def allow_editing(self) -> None:
        self.view.setEditTriggers(QListView.EditTrigger.DoubleClicked | QListView.EditTrigger.EditKeyPressed)

    def show_rows(self, rows: list[str], placeholder: str) -> None:
        position = self.view.verticalScrollBar().value()
        self.rows = rows
        self._model.setStringList(rows)
        self.view.verticalScrollBar().setValue(position)
        self._placeholder.setText(placeholder)
        self._placeholder.setVisible(not rows)
        self._update_button()

    def _update_button(self) -> None:
        self.remove_button.setEnabled(self.view.selectionModel().hasSelection())

    def _remove_selected(self) -> None:
        self.removed.emit([self.rows[index.row()] for index in self.view.selectedIndexes()])

    def _report_edit(self, index: QModelIndex) -> None:
        self.edited.emit(self.rows[index.row()], index.data())
