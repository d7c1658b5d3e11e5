"""Fix All Sure: lists the changes, lets the writer untick some, and makes the rest as one undo step."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from etspell.gui.documents.document import Document
from etspell.gui.quotation import quote
from etspell.gui.slices import Steps
from etspell.gui.spelling.changes import all_findings
from etspell.gui.widgets.labels import counted, tool_tip
from etspell.gui.widgets.ticked_list import TickedListDialog
from etspell.text.span import Span

_Change = tuple[str, list[Span]]  # a fix and its places


class SureFixesDialog(TickedListDialog[_Change]):
    """A row stands for all the places with the same change."""

    chosen = Signal(object)  # a function that returns the changes; Qt would turn a list into its own types and back

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__("Fix All Sure", {"Change": 24, "To": 20, "Times": 8, "First place": 0}, 116, parent)
        self._document = document
        self.apply_button = self.add_button("&Fix")
        self.apply_button.clicked.connect(self._apply)
        document.buffer.edited.connect(self._list)  # as when the file is reloaded
        self._list()

    def summary_of(self, ticked: Sequence[_Change]) -> str:
        if not self._document.check.is_checking:
            return "This text is not being checked."
        if not self.table.topLevelItemCount():
            return "There is nothing that can be fixed without asking. Review goes through the rest."
        count = sum(len(spans) for _, spans in ticked)
        return f"{counted(count, 'change')} will be made, as one undo step. Untick any that you do not want."

    def _list(self) -> None:
        self.summary.setText("Checking…")
        self.fill(self._add_rows())

    def _add_rows(self) -> Steps[None]:
        rows: dict[tuple[str, str], tuple[QTreeWidgetItem, list[Span]]] = {}
        for found in all_findings(self._document.check.rechecker):
            if found and (fix := (finding := found[1]).sure_fix()) is not None:
                if (key := (finding.word, fix)) not in rows:
                    context, spans = "".join(quote(self._document.buffer, finding.span, 20, 50)), list[Span]()
                    item = self.add_row((fix, spans), [*key, "", context])
                    item.setToolTip(0, tool_tip(finding.reason))
                    rows[key] = item, spans
                rows[key][1].append(finding.span)
            yield
        for item, spans in rows.values():
            item.setText(2, f"{len(spans):,}")
            yield

    def _apply(self) -> None:
        self._document.buffer.edited.disconnect(self._list)
        changes = sorted((span, fix) for fix, spans in self.ticked() for span in spans)
        self.chosen.emit(lambda: changes)
        self.accept()
