"""Change All in a whole folder: lists the changes file by file, and lets the writer untick some."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from etspell.gui.projects.folder import FileChanges
from etspell.gui.projects.survey import Survey
from etspell.gui.slices import Steps
from etspell.gui.spelling.changes import Adapter
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.ticked_list import TickedListDialog
from etspell.proofing.finding import Finding

_COLUMNS = {"File": 30, "Change": 18, "To": 18, "Times": 8, "First place": 0}


class ChangeAllDialog(TickedListDialog[FileChanges]):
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
        self._has_begun = False
        survey.progressed.connect(self._list_when_checked)
        self._list_when_checked()

    def summary_of(self, ticked: Sequence[FileChanges]) -> str:
        return (
            f"{counted(sum(len(changes) for _, changes in ticked), 'change')} will be made in "
            f"{counted(len(ticked), 'file')}. Each opens in a tab, and nothing is saved until you save it."
        )

    def _list_when_checked(self) -> None:
        if self._has_begun:
            return
        self.summary.setText(f"Checking… {self._survey.checked_count:,} of {counted(len(self._survey.files), 'file')}")
        if self._survey.settled:
            self._has_begun = True
            self.fill(self._add_rows())

    def _add_rows(self) -> Steps[None]:
        for file in list(self._survey.files.values()):
            changes = [(each, self._adapter.for_finding(each)) for each, slip in file.found if slip == self._slip]
            if changes:
                old = ", ".join(dict.fromkeys(finding.word for finding, _ in changes))
                new = ", ".join(dict.fromkeys(text for _, text in changes))
                context = "".join(file.quotation(changes[0][0], 20, 50))
                self.add_row((file, changes), [self._survey.name_of(file.path), old, new, f"{len(changes):,}", context])
            yield

    def _apply(self) -> None:
        files = self.ticked()
        self.accept()
        self.chosen.emit(lambda: files)
