"""The tooltip over a finding: its reason and its best fix. In an office document, also changes and comments."""

from html import escape

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QToolTip

from etspell.gui.background import Background, Job
from etspell.gui.widgets.tabs import Tabs

_LONGEST_UNWRAPPED_LINE = 70


class Hover(QObject):
    def __init__(self, background: Background, tabs: Tabs) -> None:
        super().__init__(tabs)
        self._background, self._tabs, self._job = background, tabs, Job()
        tabs.switched.connect(self._watch)
        tabs.edited.connect(self._cancel)
        self._watch()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return False
        self._cancel()
        editor, point = self._tabs.editor, event.globalPos()
        remarks = "".join(map(_paragraph, editor.remarks_under(event.pos())))
        if (found := editor.finding_under(event.pos())) is None:
            QToolTip.showText(point, remarks, editor.viewport())  # With no text, that hides it.
            return True
        finding, box = found
        area = QRectF(QPointF(*box[:2]), QPointF(*box[2:])).toRect().adjusted(-4, -2, 4, 2)

        def show(corrections: tuple[str, ...]) -> None:
            fix = f"<b>{escape(corrections[0])}</b><br>" if corrections and finding.kind != "unfamiliar" else ""
            QToolTip.showText(
                point, f'<p style="white-space:pre">{fix}{escape(finding.reason)}</p>{remarks}', editor.viewport(), area
            )

        self._job = self._background.run(editor, finding.corrections, show)
        return True

    def _watch(self) -> None:
        self._cancel()
        self._tabs.editor.viewport().installEventFilter(self)

    def _cancel(self) -> None:
        self._job.cancel()


def _paragraph(text: str) -> str:
    """Left to wrap a short text, Qt makes a narrow column of it."""
    spacing = "pre" if all(len(line) <= _LONGEST_UNWRAPPED_LINE for line in text.splitlines()) else "pre-wrap"
    return f'<p style="white-space:{spacing}">{escape(text)}</p>'
