"""Change All in a whole folder: lists the changes file by file, and lets the writer untick some."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from etspell.gui.projects.folder import FileChanges
from etspell.gui.projects.survey import Survey
from etspell.gui.slices import Slices, Steps
from etspell.gui.spelling.changes import Adapter
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.ticked_list import TickedListDialog, is_ticked
from etspell.proofing.finding import Finding

_COLUMNS = {"File": 30, "Change": 18, "To": 18, "Times": 8, "First place": 0}


class ChangeAllDialog(TickedListDialog):
    """It waits until every file has been checked. Its list then stays as it is shown."""

    chosen = Signal(object)  # a function that returns each file's changes

    def __init__(
        self, survey: Survey, slip: tuple[str, ...], finding: Finding, correction: str, parent: QWidget
    ) -> None:
        super().__init__("Change All in the Folder", _COLUMNS, 130, parent)
        self.apply_button = self.add_button("Change &All")
        self.apply_button.clicked.connect(self._apply)
        self._survey = survey
        self._slip = slip
        self._adapter = Adapter(finding.checker, finding, correction)
        self._rows: list[tuple[QTreeWidgetItem, FileChanges]] = []
        self._has_begun = False
        self._slices = Slices(self)
        survey.progressed.connect(self._list_when_checked)
        self._list_when_checked()

    def _list_when_checked(self) -> None:
        if self._has_begun:
            return
        self.summary.setText(f"Checking… {self._survey.checked_count:,} of {counted(len(self._survey.files), 'file')}")
        if self._survey.settled:
            self._has_begun = True
            self._slices.start(self._fill(), self._filled)

    def _fill(self) -> Steps[None]:
        for file in list(self._survey.files.values()):
            changes = [(each, self._adapter.for_finding(each)) for each, slip in file.found if slip == self._slip]
            if changes:
                old = ", ".join(dict.fromkeys(finding.word for finding, _ in changes))
                new = ", ".join(dict.fromkeys(text for _, text in changes))
                context = "".join(file.quotation(changes[0][0], 20, 50))
                item = self.new_row([self._survey.name_of(file.path), old, new, f"{len(changes):,}", context])
                self._rows.append((item, (file, changes)))
            yield
        self.table.addTopLevelItems([item for item, _ in self._rows])

    def _filled(self, _: None) -> None:
        self.table.itemChanged.connect(self._count)
        self._count()

    def _ticked(self) -> list[FileChanges]:
        return [changes for item, changes in self._rows if is_ticked(item)]

    def _count(self) -> None:
        files = self._ticked()
        self.apply_button.setEnabled(bool(files))
        self.summary.setText(
            f"{counted(sum(len(changes) for _, changes in files), 'change')} will be made in "
            f"{counted(len(files), 'file')}. Each opens in a tab, and nothing is saved until you save it."
        )

    def _apply(self) -> None:
        files = self._ticked()
        self.accept()
        self.chosen.emit(lambda: files)
