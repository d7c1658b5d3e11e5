"""Runs a document's proofreader between events, and tells the widgets what it found."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.buffer import Buffer
from etspell.gui.offers import Mistake
from etspell.gui.slices import Slices, Steps
from etspell.gui.timers import Delay
from etspell.gui.utf16 import Span
from etspell.proofing.rechecking.rechecker import Proofreader

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_CONTEXT_UNITS = 200
_SMALL_EDIT_UNITS = 10_000
# What a word may go on after: doesn' is on its way to doesn't.
_JOINERS = ("'", "’", "\u00ad")


class LiveCheck(QObject):
    underlines_moved = Signal(int, int)  # between these positions, on the screen
    spoiled = Signal()  # what was read from here before is out of date
    progressed = Signal()  # a few times a second while counts change, and once more when they are final

    def __init__(self, buffer: Buffer, parent: QObject) -> None:
        super().__init__(parent)
        self.proofreader = Proofreader(buffer, self._moved)
        self.checker: Checker | None = None
        self.syntax = "plain"
        self.visible = Span(0, 0)
        self.has_seen_all = False  # if so, the counts lag by a few passages at most
        self._buffer = buffer
        self._active = False
        self._typing_at: int | None = None
        self._slices = Slices(self)
        self._report = Delay(self, 150, self.progressed.emit)
        buffer.edited.connect(self._edited)

    @property
    def settled(self) -> bool:
        return self.checker is not None and self.proofreader.settled

    @property
    def word_count(self) -> int:
        return self.proofreader.passages.word_count

    @property
    def mistake_count(self) -> int:
        return self.proofreader.passages.mistake_count - (self._unfinished_word() is not None)

    def use_checker(self, checker: "Checker | None") -> None:
        if checker is not self.checker:
            self.checker = checker
            self.recheck()

    def use_syntax(self, syntax: str) -> None:
        if syntax != self.syntax:
            self.syntax = syntax
            self.recheck()

    def recheck(self) -> None:
        self.has_seen_all = False
        self.proofreader.configure(self.checker, self.syntax)
        self._wake()

    def recheck_mistakes(self) -> None:
        self.proofreader.passages.doubt()
        self._wake()

    def set_active(self, active: bool) -> None:
        """A document in a tab that is out of sight is left alone."""
        self._active = active
        if active:
            self._resume()
        else:
            self._slices.stop()

    def set_typing_at(self, position: int | None) -> None:
        """The word at this position is still being typed, and is no mistake yet."""
        before, self._typing_at = self._unfinished_word(), position
        if before != self._unfinished_word():
            self.underlines_moved.emit(0, self._buffer.length())
            self._wake()

    def ignore_once(self, span: Span) -> None:
        self._buffer.ignore(span)
        self.proofreader.passages.spoil(*span)
        self._wake()

    def underlines(self, start: int, end: int) -> Iterator[Span]:
        unfinished = self._unfinished_word()
        return (span for span in self.proofreader.passages.mistakes(start, end) if span != unfinished)

    def mistake_at(self, position: int) -> Mistake | None:
        """The mistake that touches a position, even if it has no underline yet."""
        if self.proofreader.passages.first_stale(position, position) is not None:
            self.proofreader.check(position)
        spans = list(self.proofreader.passages.mistakes(position, position))
        return self.describe(spans[-1]) if spans else None

    def describe(self, span: Span) -> Mistake:
        read, align = self._buffer.read, self._buffer.align
        before = read(align(span.start - _CONTEXT_UNITS), span.start)
        return Mistake(span, read(*span), before, read(span.end, align(span.end + _CONTEXT_UNITS)))

    def _unfinished_word(self) -> Span | None:
        if (caret := self._typing_at) is None:
            return None
        start = caret - 1 if self._buffer.characterAt(caret - 1) in _JOINERS else caret
        return next(self.proofreader.passages.mistakes(start, caret), None)

    def _edited(self, position: int, removed: int, added: int) -> None:
        self.has_seen_all &= added < _SMALL_EDIT_UNITS
        self.proofreader.edited(position, removed, added)
        self._wake()

    def _wake(self) -> None:
        self._resume()
        self.spoiled.emit()

    def _resume(self) -> None:
        if self._active and not self._slices.running:
            self._slices.start(self._sweep(), lambda _: self._report.request())

    def _sweep(self) -> Steps[None]:
        while (position := self.proofreader.next_position(self.visible)) is not None:
            self.proofreader.check(position)
            self._report.request()
            yield
        self.has_seen_all = True

    def _moved(self, passage: Span) -> None:
        if passage.start <= self.visible.end and self.visible.start <= passage.end:
            self.underlines_moved.emit(*passage)
