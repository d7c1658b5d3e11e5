"""Add All Unfamiliar: shows the words first, with those that look like slips unticked."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from etspell.gui.background import Background
from etspell.gui.panels.finding_groups import Group
from etspell.gui.quotation import Quotation
from etspell.gui.slices import Steps
from etspell.gui.widgets.labels import counted
from etspell.gui.widgets.ticked_list import TickedListDialog
from etspell.proofing.likely_slips import Unfamiliar, likely_slips


class AddAllDialog(TickedListDialog[Group]):
    chosen = Signal(object, bool)  # a function that returns the groups, and whether they are for the project

    def __init__(
        self, groups: Sequence[Group], context_of: Callable[[Group], Quotation], background: Background, parent: QWidget
    ) -> None:
        super().__init__(
            "Add All Unfamiliar", {"Word": 26, "Times": 8, "May be a slip for": 22, "First place": 0}, 116, parent
        )
        self.dictionary_button = self.add_button("Add to &Dictionary")
        self.project_button = self.add_button("Add to &Project Words", is_default=False)
        self.dictionary_button.clicked.connect(lambda: self._choose(for_project=False))
        self.project_button.clicked.connect(lambda: self._choose(for_project=True))
        self._groups = groups
        self._context_of = context_of
        self._slip_count = 0
        self.summary.setText("Looking for slips among them…")
        work = partial(likely_slips, [Unfamiliar(group.word, len(group), group.first) for group in groups])
        job = background.run(self, work, self._list, self.summary.setText)
        self.finished.connect(job.cancel)

    def summary_of(self, ticked: Sequence[Group]) -> str:
        hint = "Those that look like slips start unticked." if self._slip_count else "Untick any that you do not want."
        return f"{counted(len(ticked), 'word')} will be added. {hint}"

    def _list(self, slips: dict[str, str]) -> None:
        self._slip_count = len(slips)
        self.fill(self._add_rows(slips))

    def _add_rows(self, slips: dict[str, str]) -> Steps[None]:
        """Those that look like slips come first, where they are seen."""
        for group in sorted(self._groups, key=lambda group: group.word not in slips):
            cells = group.word, f"{len(group):,}", slips.get(group.word, ""), "".join(self._context_of(group))
            self.add_row(group, cells, ticked=group.word not in slips)
            yield

    def _choose(self, *, for_project: bool) -> None:
        groups = self.ticked()
        self.accept()
        self.chosen.emit(lambda: groups, for_project)
