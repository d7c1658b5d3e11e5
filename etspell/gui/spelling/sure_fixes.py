"""Fix All Sure: lists the changes, lets the writer untick some, and makes the rest as one undo step."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from etspell.gui.documents.document import Document
from etspell.gui.quotation import quote
from etspell.gui.slices import Slices, Steps
from etspell.gui.spelling.changes import all_findings
from etspell.gui.widgets.labels import counted, tool_tip
from etspell.gui.widgets.ticked_list import TickedListDialog, is_ticked
from etspell.text.span import Span


class SureFixesDialog(TickedListDialog):
    """A row stands for all the places with the same change."""

    chosen = Signal(object)  # a function that returns the changes; Qt would turn a list into its own types and back

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__("Fix All Sure", {"Change": 24, "To": 20, "Times": 8, "First place": 0}, 116, parent)
        self._document = document
        self._rows: dict[tuple[str, str], tuple[QTreeWidgetItem, list[Span]]] = {}
        self._slices = Slices(self)
        self.apply_button = self.add_button("&Fix")
        self.apply_button.clicked.connect(self._apply)
        self.table.itemChanged.connect(self._count)
        document.buffer.edited.connect(self._list)  # as when the file is reloaded
        self._list()

    def _list(self) -> None:
        self._rows = {}
        self.table.clear()
        self.summary.setText("Checking…")
        self.apply_button.setEnabled(False)
        self._slices.start(self._collect(), lambda _: self._count())

    def _collect(self) -> Steps[None]:
        for found in all_findings(self._document.check.rechecker):
            if found and (fix := (finding := found[1]).sure_fix()) is not None:
                if (key := (finding.word, fix)) not in self._rows:
                    context = "".join(quote(self._document.buffer, finding.span, 20, 50))
                    item = self.new_row([*key, "", context])
                    item.setToolTip(0, tool_tip(finding.reason))
                    self._rows[key] = item, []
                self._rows[key][1].append(finding.span)
            yield
        for item, spans in self._rows.values():
            item.setText(2, f"{len(spans):,}")
            self.table.addTopLevelItem(item)
            yield

    def _ticked(self) -> list[tuple[str, list[Span]]]:
        return [(fix, spans) for (_, fix), (item, spans) in self._rows.items() if is_ticked(item)]

    def _count(self) -> None:
        count = sum(len(spans) for _, spans in self._ticked())
        self.apply_button.setEnabled(count > 0)
        if not self._document.check.is_checking:
            self.summary.setText("This text is not being checked.")
            return
        self.summary.setText(
            f"{counted(count, 'change')} will be made, as one undo step. Untick any that you do not want."
            if self._rows
            else "There is nothing that can be fixed without asking. Review goes through the rest."
        )

    def _apply(self) -> None:
        self._document.buffer.edited.disconnect(self._list)
        changes = sorted((span, fix) for fix, spans in self._ticked() for span in spans)
        self.chosen.emit(lambda: changes)
        self.accept()
