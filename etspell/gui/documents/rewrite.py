"""Any number of replacements as one undo step, made a few at a time so that the window stays alive.

The changes are first collected, while the text stands still, and then made from the last to the first, so that the
positions of those still to come hold. Each batch joins the undo step of the one before. Until the last is made, the
buffer declines every other edit.
"""

from array import array
from collections.abc import Callable, Iterable
from typing import Final

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.buffer import Buffer, Change
from etspell.gui.slices import Slices, Steps
from etspell.gui.timers import Delay
from etspell.text.span import Span

Changes = Iterable[Change | None]
"""From first to last. None only gives the window a turn, during a long search for the next."""

_BUSY: Final = "The text is still being changed. Undo stops that."
# Whoever follows the edits gets a batch as one stretch, from its first change to its last.
_BATCH_CHANGES: Final = 200
_BATCH_UNITS: Final = 50_000
_SLICES_AT_ONCE: Final = 10  # enough for a short text, which is then never seen half done


class Rewrite(QObject):
    progressed = Signal(int)  # per cent, a few times a second; 100 at the end, if there was any before

    def __init__(self, buffer: Buffer, parent: QObject) -> None:
        super().__init__(parent)
        self._buffer = buffer
        self._slices = Slices(self)
        self._has_changed = False
        self._has_reported = False
        self._share = 0.0
        self._report_soon = Delay(self, 150, self._report)
        buffer.emptied.connect(self._end)

    @property
    def running(self) -> bool:
        return self._slices.running

    def start(self, changes: Changes, done: Callable[[int], object] | None = None) -> None:
        """`done` gets the number of changes made, which leaves out those that an office document declines."""
        if self.running:
            self._buffer.declined.emit(_BUSY)
            return

        def finish(count: int) -> None:
            self._end()
            if done:
                done(count)

        self._buffer.lock, self._has_changed, self._share = _BUSY, False, 0.0
        self._slices.start(self._steps(changes), finish)
        for _ in range(_SLICES_AT_ONCE):
            self._slices.advance()

    def cancel(self) -> None:
        """Stop, and take back what has been changed so far."""
        if self.running:
            self._end()
            if self._has_changed:
                self._buffer.undo()
                self._buffer.clearUndoRedoStacks(Buffer.Stacks.RedoStack)

    def _steps(self, changes: Changes) -> Steps[int]:
        try:
            bounds, texts = yield from self._collect(changes)
            yield from self._make(bounds, texts)
        except Exception:
            self._end()  # Else a fault in finding the changes would leave the text locked for good.
            raise
        return len(texts)

    def _collect(self, changes: Changes) -> "Steps[tuple[array[int], list[str]]]":
        # Flat, since a million small objects would make each garbage collection a long pause.
        bounds, texts = array("I"), list[str]()
        office, length, reason = self._buffer.office, max(1, self._buffer.length()), None
        for change in changes:
            if change and office and (objection := office.objection(*change)):
                reason = objection
            elif change:
                bounds.extend(change[0])
                texts.append(change[1])
                self._share = change[0].end / length / 2
            self._report_soon.request()
            yield
        if reason:
            self._buffer.declined.emit(reason)
        return bounds, texts

    def _make(self, bounds: "array[int]", texts: list[str]) -> Steps[None]:
        end = len(texts)
        while end:
            first = end - 1
            while first and end - first < _BATCH_CHANGES and bounds[2 * end - 1] - bounds[2 * first - 2] < _BATCH_UNITS:
                first -= 1
            batch = [(Span(bounds[2 * at], bounds[2 * at + 1]), texts[at]) for at in range(first, end)]
            self._buffer.apply(batch, caret=bounds[1], join=self._has_changed)
            self._has_changed, self._share, end = True, 1 - first / len(texts) / 2, first
            self._report_soon.request()
            yield

    def _report(self) -> None:
        self._has_reported = True
        self.progressed.emit(min(99, int(100 * self._share)))

    def _end(self) -> None:
        self._slices.stop()
        self._report_soon.stop()
        self._buffer.lock = None
        if self._has_reported:
            self._has_reported = False
            self.progressed.emit(100)
