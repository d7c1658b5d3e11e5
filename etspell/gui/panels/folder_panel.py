"""The Folder panel: the files of the open folder, each with its count of mistakes."""

from pathlib import Path

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QPushButton, QTableView, QWidget

from etspell.gui.panels.frame import Panel
from etspell.gui.preferences import Preferences
from etspell.gui.projects.checked_files import CheckedFile
from etspell.gui.projects.folder import OpenFolder
from etspell.gui.projects.survey import Survey
from etspell.gui.verdicts import UNCHECKED
from etspell.gui.widgets.colours import mistake_colour, quiet_colour
from etspell.gui.widgets.labels import counted, plain_label, tool_tip
from etspell.gui.widgets.tabs import Tabs

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_TOP = QModelIndex()
_COUNT = 1
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Model(QAbstractTableModel):
    def __init__(self, survey: Survey, preferences: Preferences, view: QWidget) -> None:
        super().__init__(view)
        self.paths: list[Path] = []
        self._survey = survey
        self._preferences = preferences
        self._view = view

    def rowCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.paths)

    def columnCount(self, parent: _Index = _TOP) -> int:
        return 2

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> object:
        if (file := self._survey.files.get(self.paths[index.row()])) is None:
            return None
        if role == _Role.ToolTipRole:
            return tool_tip(f"{self._survey.name_of(file.path)}\n{self._description(file)}")
        if index.column() != _COUNT:
            return " ".join(self._survey.name_of(file.path).splitlines()) if role == _Role.DisplayRole else None
        if role == _Role.DisplayRole:
            return "!" if file.problem else "…" if file.is_waiting else f"{self.mistakes_in(file):,}"
        if role == _Role.ForegroundRole:
            return (mistake_colour if file.problem or self.mistakes_in(file) else quiet_colour)(self._view.palette())
        return _RIGHT if role == _Role.TextAlignmentRole else None

    def mistakes_in(self, file: CheckedFile) -> int:
        return len(file.found) - (0 if self._preferences.now.all_red else file.counts["unfamiliar"])

    def relist(self) -> None:
        self.beginResetModel()
        self.paths = list(self._survey.files)
        self.endResetModel()

    def _description(self, file: CheckedFile) -> str:
        if file.problem or file.is_waiting:
            return file.problem or "Not checked yet"
        mistakes = self.mistakes_in(file)
        counts = f"{counted(mistakes, 'mistake')}, {counted(len(file.found) - mistakes, 'unfamiliar word')}"
        return f"{counts}. {UNCHECKED}" if file.has_unchecked else counts


class FolderPanel(Panel):
    review_requested = Signal()

    def __init__(self, folder: OpenFolder, preferences: Preferences, tabs: Tabs) -> None:
        super().__init__("Folder")
        self._folder = folder
        self._survey = survey = folder.survey
        self._tabs = tabs
        self.summary.setText(survey.folder.name or str(survey.folder))
        self.summary.setToolTip(tool_tip(str(survey.folder)))
        self.table = QTableView(self, showGrid=False, wordWrap=False)
        self._model = _Model(survey, preferences, self.table)
        self._set_up_table()
        self.totals = plain_label(self)
        self.totals.setWordWrap(True)
        self.review = QPushButton("Review All Files", self)
        self.column.setContentsMargins(10, 5, 2, 4)
        for widget in (self.table, self.totals, self.review):
            self.column.addWidget(widget)
        self.table.clicked.connect(self._open)
        self.review.clicked.connect(self.review_requested)
        self.dismissed.connect(folder.close_requested)
        survey.listed.connect(self._relist)
        survey.progressed.connect(self._show_counts)
        preferences.changed.connect(self._show_counts)
        tabs.switched.connect(self._follow_tab)
        self._relist()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.review.click() if self.review.hasFocus() else self._open(self.table.currentIndex())
        elif event.key() == Qt.Key.Key_Escape:
            self._tabs.editor.setFocus()  # Closing the folder would throw all its checking away.
        else:
            super().keyPressEvent(event)

    def _set_up_table(self) -> None:
        table, metrics = self.table, self.fontMetrics()
        table.setModel(self._model)
        table.setAccessibleName("Files")
        table.setTabKeyNavigation(False)
        table.setTextElideMode(Qt.TextElideMode.ElideLeft)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(1)
        table.verticalHeader().setDefaultSectionSize(metrics.height() + 7)
        table.horizontalHeader().hide()
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        table.setColumnWidth(_COUNT, metrics.horizontalAdvance("00,000") + 8)

    def _relist(self) -> None:
        scrolled = self.table.verticalScrollBar().value()
        self._model.relist()
        self.table.verticalScrollBar().setValue(scrolled)
        self._follow_tab()
        self._show_counts()

    def _follow_tab(self) -> None:
        if self._tabs.count() and (path := self._tabs.document.path) and path in self._survey.files:
            self.table.selectRow(self._model.paths.index(path))
        else:
            self.table.clearSelection()

    def _show_counts(self) -> None:
        self.table.viewport().update()
        self.review.setEnabled(bool(self._survey.files))
        self.totals.setText(self._totals())

    def _totals(self) -> str:
        survey, files = self._survey, counted(len(self._survey.files), "file")
        if not survey.files:
            return "This folder has no texts." if survey.settled else "Reading the folder…"
        if survey.checked_count < len(survey.files) - 1:  # The one that is being typed in would make it flicker.
            return f"Checking… {survey.checked_count:,} of {files}"
        mistakes = sum(map(self._model.mistakes_in, survey.files.values()))
        totals = f"{counted(mistakes, 'mistake') if mistakes else 'No mistakes'} in {files}"
        if partly := sum(file.has_unchecked for file in survey.files.values()):
            totals += f". Some text in {counted(partly, 'file')} was not checked"
        problems = [file.problem for file in survey.files.values() if file.problem]
        return f"{totals}. {len(problems):,} could not be checked: {problems[0]}" if problems else totals

    def _open(self, index: QModelIndex) -> None:
        if index.isValid():
            self._folder.open(self._model.paths[index.row()])
