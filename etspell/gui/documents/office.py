"""What a Word or OpenDocument file adds to a buffer.

The paragraphs, with each character's origin, are kept by a `History`, and the buffer only shows their text. Every edit
is made there first, and then copied into the buffer. Qt still runs undo and redo: each operation is noted with the
number of Qt's undo steps after it, and the history follows that number back and forth.
"""

import zlib
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Protocol

from etspell.gui.documents.paragraph_map import ParagraphMap
from etspell.gui.utf16 import Offsets, unit_length
from etspell.proofing.zones import Zone
from etspell.text.looks import Styled
from etspell.text.office import correcting, editing, showing, views
from etspell.text.office.differences import shared_start
from etspell.text.office.document import OfficeDocument
from etspell.text.office.errors import DeclinedError
from etspell.text.office.history import Clip, History, Kind, Operation
from etspell.text.office.model import Revision, layout_of
from etspell.text.span import Span

if TYPE_CHECKING:
    from PySide6.QtCore import SignalInstance
    from PySide6.QtGui import QTextCursor

    from etspell.library.marked_languages import Judges


class _Screen(Protocol):
    """What is needed of the buffer, which in turn hands its edits to an `OfficeText`."""

    lock: str | None

    @property
    def declined(self) -> "SignalInstance": ...
    def length(self) -> int: ...
    def exact(self, start: int, end: int) -> str: ...
    def select(self, start: int, end: int) -> "QTextCursor": ...
    def insert(self, cursor: "QTextCursor", text: str, *, join: bool = False) -> None: ...
    def availableUndoSteps(self) -> int: ...


class OfficeText:
    def __init__(self, source: OfficeDocument, buffer: _Screen) -> None:
        self.source = source
        self.history = History(source)
        self.map = ParagraphMap(self.history.paragraphs)
        self.judges: Judges | None = None
        self.author = ""
        self.is_tracking = source.standing.is_tracking
        self._buffer = buffer
        self._done_at: list[int] = []  # for each operation, the number of Qt's undo steps after it
        self._undone_at: list[int] = []

    @cached_property
    def identity(self) -> int:
        """Origins that come by the clipboard hold only in the same file."""
        return zlib.crc32(self.source.data)

    @property
    def title(self) -> str:
        return self.source.kind + (", tracking changes" if self.is_tracking else "")

    def objection(self, span: Span, text: str) -> str | None:
        """Say why a correction cannot be made, if so."""
        try:
            self.history.outcome(self._operation("correct", span, text))
        except DeclinedError as error:
            return str(error)
        return None

    def correct(self, span: Span, text: str) -> None:
        self._attempt(self._operation("correct", span, text))

    def type(self, span: Span, text: str, clips: Sequence[Clip] = (), *, join: bool = False) -> int | None:
        """Type, paste or delete, and return the caret's new position. If that is declined, the buffer tells why."""
        if self._buffer.lock:
            self._buffer.declined.emit(self._buffer.lock)
            return None
        return self._attempt(self._operation("type", span, text)._replace(clips=tuple(clips)), join=join)

    def add_comment(self, span: Span, text: str) -> None:
        """It is one undo step."""
        made, count = Revision.now(self.author), len(self.history.paragraphs)
        if (reason := self.comment_objection(span, text)) is not None:
            self._buffer.declined.emit(reason)
            return
        self.perform(self._operation("annotate", span, "")._replace(made=made))
        end = len(views.shown(self.history.paragraphs[-1])) - 1
        self.perform(Operation("comment", count - 1, count, end, end, text, made=made), join=True)

    def comment_objection(self, span: Span, text: str = "") -> str | None:
        try:
            for kind in ("annotate", "comment"):
                self.history.outcome(self._operation(kind, span, text))
        except DeclinedError as error:
            return str(error)
        return self._buffer.lock

    def copy(self, span: Span) -> list[Clip]:
        first, last, start, end = self.map.locate(span)
        return list(map(Clip.of, editing.copy(self.history.paragraphs[first:last], start, end)))

    def perform(self, operation: Operation, *, join: bool = False) -> int:
        """Return the caret's position after it. Raises DeclinedError."""
        splice, caret = self.history.outcome(operation)
        base = self.map.start_of(splice.first)
        old, new = ("".join(map(views.shown, each))[:-1] for each in (splice.old, splice.new))
        if splice.new != splice.old:
            self.forget_undone()
            self.map.follow(self.history.do(operation, splice))
            # The whole stretch is replaced even where its text stays, so that Qt has something to undo.
            head = min(operation.start, shared_start(old, new))
            tail = shared_start(old[max(head, operation.end) :][::-1], new[head:][::-1])
            cursor = self._buffer.select(base + unit_length(old[:head]), base + unit_length(old[: len(old) - tail]))
            self._buffer.insert(cursor, new[head : len(new) - tail], join=join)
            self._done_at.append(self._buffer.availableUndoSteps())
        return base + unit_length(new[:caret])

    def follows(self, steps: int, changed: Span) -> bool:
        """Bring the paragraphs to where Qt's undo or redo has brought the text, and tell whether the two agree."""
        while self._done_at and self._done_at[-1] > steps:
            self._undone_at.append(self._done_at.pop())
            self.map.follow(self.history.undo())
        while self._undone_at and self._undone_at[-1] <= steps:
            self._done_at.append(self._undone_at.pop())
            self.map.follow(self.history.redo())
        return self.map.length() == self._buffer.length() and self.map.shown(*changed) == self._buffer.exact(*changed)

    def forget_undone(self) -> None:
        self._undone_at.clear()
        self.history.forget_undone()

    def allows_sure_fix(self, span: Span) -> bool:
        first, last, start, end = self.map.locate(span)
        paragraphs, author = self.history.paragraphs[first:last], Revision.now(self.author).author
        return not correcting.doubt(paragraphs, start, end, author, is_tracking=self.is_tracking)

    def looks(self, line: Span) -> Iterator[Styled]:
        first, last, _, _ = self.map.locate(line)
        return showing.looks(self.history.paragraphs[first:last], self.source.paragraphs)

    def remarks(self, position: int) -> list[str]:
        """What there is to say of the character after a position."""
        run = self.map.run_at(position)
        return list(showing.remarks(run, self.history.paragraphs)) if run else []

    def place(self, number: int) -> str:
        return "".join(layout_of(paragraph).place for paragraph in self.history.paragraphs[number : number + 1])

    def zones(self, span: Span) -> list[Zone]:
        zones: list[Zone] = []
        for number in range(self.map.number_at(span.start), self.map.number_at(span.end) + 1):
            for paragraph in self.history.paragraphs[number : number + 1]:
                if self.judges and any(self.judges.is_special(run.style) for run in paragraph):
                    base, offsets = self.map.start_of(number), Offsets(views.shown(paragraph))
                    found = self.judges.zones(views.stretches(paragraph, (run.text for run in paragraph)))
                    zones += (Zone(base + offsets.to_units(a), base + offsets.to_units(b), by) for a, b, by in found)
        return zones

    def _operation(self, kind: Kind, span: Span, text: str) -> Operation:
        made = Revision.now(self.author) if self.is_tracking else None
        return Operation(kind, *self.map.locate(span), text, made=made)

    def _attempt(self, operation: Operation, *, join: bool = False) -> int | None:
        try:
            return self.perform(operation, join=join)
        except DeclinedError as error:
            self._buffer.declined.emit(str(error))
            return None
