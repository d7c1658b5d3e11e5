"""Runs a document's rechecker between events, and tells the widgets what it found."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Literal

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.buffer import Buffer
from etspell.gui.slices import Slices, Steps
from etspell.gui.timers import Delay
from etspell.proofing.finding import Finding, Kind
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.proofing.zones import Zone
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.proofing.proofreader import Proofreader
    from etspell.proofing.rechecking.text import Text

Hold = Literal["excluded", "preparing"]
"""Why a text is not checked for now: its project excludes it, or its dictionary is being prepared."""

_SMALL_EDIT_UNITS = 10_000
# What a word may go on after: doesn' is on its way to doesn't.
_JOINERS = ("'", "’", "\u00ad")


class LiveCheck(QObject):
    underlines_moved = Signal(int, int)  # between these positions, on the screen
    invalidated = Signal()  # what was read from here before is out of date
    progressed = Signal()  # a few times a second while counts change, and once more when they are final

    def __init__(self, buffer: Buffer, parent: QObject, text: "Text | None" = None) -> None:
        """`text` is the buffer as it is to be proofread, if that is not just as it is shown."""
        super().__init__(parent)
        self.rechecker = Rechecker(text or buffer, self._moved)
        self.proofreader: Proofreader | None = None
        self.syntax = "plain"
        self.zones: Callable[[Span], Sequence[Zone]] | None = None
        self.is_on = True
        self.holds: set[Hold] = set()
        self.all_red = False
        self.visible = Span(0, 0)
        self.has_seen_all = False  # if so, the counts lag by a few passages at most
        self._buffer = buffer
        self._active = False
        self._typing_at: int | None = None
        self._slices = Slices(self)
        self._report = Delay(self, 150, self.progressed.emit)
        buffer.edited.connect(self._edited)

    @property
    def checker(self) -> "Checker | None":
        return self.proofreader.checker if self.proofreader else None

    @property
    def is_checking(self) -> bool:
        return self.proofreader is not None and self.is_on and not self.holds

    @property
    def has_unchecked(self) -> bool:
        """Whether it is checking, but has passed over text in a language that is not on."""
        return self.is_checking and self.rechecker.passages.with_unchecked > 0

    @property
    def settled(self) -> bool:
        return self.checker is not None and self.rechecker.settled

    @property
    def word_count(self) -> int:
        return self.rechecker.passages.word_count

    @property
    def mistake_count(self) -> int:
        """Unfamiliar words are not counted."""
        counts, unfinished = self.rechecker.passages.counts, self._unfinished_word()
        quiet = 0 if self.all_red else counts["unfamiliar"]
        return counts.total() - quiet - (unfinished is not None and self.is_loud(unfinished))

    def kind_of(self, mark: Mark) -> Kind:
        """The kind as it is shown."""
        return "misspelling" if self.all_red and mark.diagnosis.kind == "unfamiliar" else mark.diagnosis.kind

    def is_loud(self, mark: Mark) -> bool:
        return self.kind_of(mark) != "unfamiliar"

    def follow(self, *, is_on: bool, all_red: bool) -> None:
        if (is_on, all_red) != (self.is_on, self.all_red):
            self.is_on, self.all_red = is_on, all_red
            self.underlines_moved.emit(0, self._buffer.length())
            self.recheck()

    def hold(self, cause: Hold) -> None:
        self.holds.add(cause)
        self.recheck()

    def release(self, cause: Hold) -> None:
        self.holds.discard(cause)
        self.recheck()

    def use_proofreader(self, proofreader: "Proofreader | None") -> None:
        if proofreader is not self.proofreader:
            self.proofreader = proofreader
            self.recheck()

    def use_syntax(self, syntax: str) -> None:
        if syntax != self.syntax:
            self.syntax = syntax
            self.recheck()

    def recheck(self) -> None:
        self.has_seen_all = False
        self.rechecker.configure(self.proofreader if self.is_checking else None, self.syntax, self.zones)
        self._wake()

    def invalidate(self) -> None:
        """Some words are judged otherwise now. The counts stay nearly right meanwhile."""
        self.rechecker.invalidate(0, self._buffer.length())
        self._wake()

    def invalidate_word(self, word: str) -> None:
        """Only its fix can change. No mark moves, so what was read from here stays good."""
        self.rechecker.invalidate_word(word)
        self._resume()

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
        self.rechecker.invalidate(*span)
        self._wake()

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        """What is known to overlap or touch a stretch, but for the word that is being typed."""
        unfinished = self._unfinished_word()
        return (mark for mark in self.rechecker.passages.marks(start, end) if mark != unfinished)

    def underlines(self, start: int, end: int) -> Iterator[Span]:
        return (mark.span for mark in self.marks(start, end))

    def finding_at(self, position: int) -> Finding | None:
        """The finding that touches a position, even if it has no underline yet."""
        return self.rechecker.finding_at(position)

    def finding_of(self, mark: Mark) -> Finding | None:
        return next(self.rechecker.findings([mark]), None)

    def _unfinished_word(self) -> Mark | None:
        if (caret := self._typing_at) is None:
            return None
        start = caret - 1 if self._buffer.characterAt(caret - 1) in _JOINERS else caret
        return next(self.rechecker.passages.marks(start, caret), None)

    def _edited(self, position: int, removed: int, added: int) -> None:
        self.has_seen_all &= added < _SMALL_EDIT_UNITS
        self.rechecker.edited(position, removed, added)
        self._wake()

    def _wake(self) -> None:
        self._resume()
        self.invalidated.emit()

    def _resume(self) -> None:
        if self._active and not self._slices.running:
            self._slices.start(self._sweep(), lambda _: self._report.request())

    def _sweep(self) -> Steps[None]:
        rechecker, was_behind = self.rechecker, False
        while (position := rechecker.next_position(self.visible)) is not None:
            was_behind = was_behind or rechecker.deep_progress is not None
            rechecker.check(position)
            self.has_seen_all = self.has_seen_all or rechecker.next_position(self.visible, deep=False) is None
            self._report.request()
            yield
        self.has_seen_all = True
        if was_behind:  # A list that did not wait for the deep check lacks its findings.
            self.invalidated.emit()

    def _moved(self, passage: Span) -> None:
        if passage.start <= self.visible.end and self.visible.start <= passage.end:
            self.underlines_moved.emit(*passage)
