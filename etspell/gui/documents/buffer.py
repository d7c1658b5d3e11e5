"""A QTextDocument that gives back exactly the characters that went in.

A line end that differs from the document's usual one is noted in the character format of the paragraph separator
that stands for it. Qt then carries the note through every edit, undo and redo.
"""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import TYPE_CHECKING

from PySide6 import QtGui, __version_info__
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCursor, QTextDocument
from PySide6.QtWidgets import QPlainTextDocumentLayout

from etspell.gui.documents.line_ends import is_exception, split_at_exceptions
from etspell.gui.slices import Steps
from etspell.gui.utf16 import Offsets, unit_length
from etspell.limits import MAX_WORD_LENGTH
from etspell.text.files.line_ends import LineEnds
from etspell.text.span import Span
from etspell.text.words import word_at

if TYPE_CHECKING:
    from etspell.gui.documents.office import OfficeText

Change = tuple[Span, str]

_ENDING = 0x100000  # QTextFormat.UserProperty. Loading the classes of formats slows the start, and few texts need them.
_PARAGRAPH = "\u2029"
_MARGIN = 16
_FILL_CHARACTERS = 32_000
_MARKS_STRAYS = __version_info__ < (6, 9)  # These give a question mark for a lone surrogate, where later ones drop it.
_LINE_END = re.compile("\r\n?|\n")


class Buffer(QTextDocument):
    edited = Signal(int, int, int)  # position, units removed, units added
    declined = Signal(str)  # why an edit was not made
    emptied = Signal()  # before it is filled anew

    def __init__(self, parent: QObject | None) -> None:
        super().__init__(parent)
        self.setDocumentLayout(QPlainTextDocumentLayout(self))
        self.setDocumentMargin(_MARGIN)
        self.clearUndoRedoStacks()
        self.setModified(False)
        self.line_ends = LineEnds()
        self.office: OfficeText | None = None
        """If the text is an office document's, every edit is made by this."""
        self.lock: str | None = None
        """While there is such a reason, every edit is declined."""
        self.edits = 0
        """Counts the changes to the text. Qt's `revision` also grows when a stretch is only read."""
        self._is_restyling = False
        self._undo_watchers: list[tuple[int, Callable[[], object]]] = []
        self._has_exceptions = False
        self._ever_had_exceptions = False
        self._length = 0
        self._ignored: list[tuple[QTextCursor, str]] = []
        self._ignored_spans: set[Span] | None = None
        self._stray_edit: tuple[int, int] | None = None
        self.contentsChange.connect(self._announce)
        self.contentsChanged.connect(self._redo_stray_edit)
        self.undoCommandAdded.connect(self._forget_undone)

    def length(self) -> int:
        return self.characterCount() - 1

    def read(self, start: int, end: int) -> str:
        """The text with a line feed for every line end. What an office document has struck out is blanked."""
        if self.office:
            return self.office.map.live(start, end)
        return self._raw(start, end).replace(_PARAGRAPH, "\n")

    def exact(self, start: int, end: int) -> str:
        """The text as it would be saved."""
        raw = self._raw(start, end)
        if not self._has_exceptions:
            return raw.replace(_PARAGRAPH, self.line_ends.usual)
        first, *lines = raw.split(_PARAGRAPH)
        pieces, block, endings = [first], self.findBlock(start), dict[int, str]()
        for line in lines:
            block = block.next()
            if (index := block.charFormatIndex()) not in endings:
                endings[index] = self._ending_of(block.charFormat())
            pieces += (endings[index], line)
        return "".join(pieces)

    def exact_text(self) -> str:
        return self.exact(0, self.length())

    def line_around(self, position: int) -> Span:
        block = self.findBlock(position)
        return Span(block.position(), block.position() + block.length() - 1)

    def word_at(self, position: int) -> str:
        """The word that holds or touches a position, or ""."""
        start = self.align(position - 2 * MAX_WORD_LENGTH)
        text = self.read(start, self.align(position + 2 * MAX_WORD_LENGTH))
        found = word_at(text, Offsets(text).to_index(position - start))
        return text[slice(*found)] if found else ""

    def align(self, position: int) -> int:
        """The nearest position within the text that does not cut an emoji in half."""
        position = max(0, min(position, self.length()))
        inside = "\udc00" <= self.characterAt(position) <= "\udfff" and _is_high(self.characterAt(position - 1))
        return position + inside

    def positions(self, string: str) -> Offsets:
        return Offsets(string)

    def select(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self)
        # Outside an edit block Qt lays the paragraph out to find the cursor's x, which reading does not need.
        cursor.beginEditBlock()
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        cursor.endEditBlock()
        return cursor

    def permits(self, span: Span, text: str) -> bool:
        """Every edit that the user asks for comes here first. If it may not be made, `declined` tells why."""
        reason = self.lock or (self.office.objection(span, text) if self.office else None)
        if reason:
            self.declined.emit(reason)
        return not reason

    def insert(self, cursor: QTextCursor, text: str, *, join: bool = False) -> None:
        """Replace the cursor's selection unasked, as one undo step. With `join`, that is the latest step."""
        _begin_step(cursor, join)
        cursor.removeSelectedText()
        for run, ending in split_at_exceptions(text, self.line_ends):
            self._insert_run(cursor, run)
            if ending:
                noted = QtGui.QTextCharFormat()
                noted.setProperty(_ENDING, ending)
                cursor.insertText("\n", noted)
                self._has_exceptions = self._ever_had_exceptions = True
        cursor.endEditBlock()

    def replace(self, changes: Iterable[Change], *, caret: int | None = None) -> bool:
        """Make a few replacements, given from first to last, as one undo step; or none, if one is declined."""
        ordered = list(changes)
        if not ordered or not all(self.permits(*change) for change in ordered):
            return False
        self.apply(ordered, caret=ordered[0][0].end if caret is None else caret)
        return True

    def apply(self, ordered: Sequence[Change], *, caret: int, join: bool = False) -> None:
        """Make replacements that have been permitted. Undoing them puts the caret at `caret`."""
        cursor = self.select(caret, caret)
        _begin_step(cursor, join)
        simple, keep = set(filter(self._is_simple, {text for _, text in ordered})), QTextCursor.MoveMode.KeepAnchor
        for (start, end), text in reversed(ordered):
            if self.office:
                self.office.correct(Span(start, end), text)
                continue
            cursor.setPosition(start)
            cursor.setPosition(end, keep)
            if text in simple:
                cursor.insertText(text)
            else:
                self.insert(cursor, text)
        cursor.endEditBlock()

    def restyle(self, block: "QtGui.QTextBlock", formats: "list[QtGui.QTextLayout.FormatRange]") -> None:
        """Change how a line looks. Qt reports that as an edit, which it is not."""
        self._is_restyling = True
        block.layout().setFormats(formats)
        self.markContentsDirty(block.position(), block.length())
        self._is_restyling = False

    def on_undo(self, action: Callable[[], object]) -> None:
        """Call `action` if the latest edit is ever undone."""
        self._undo_watchers.append((self.availableUndoSteps(), action))

    def fill(self, text: str, line_ends: LineEnds) -> Steps[None]:
        """Replace everything and forget the undo history, pausing after every few lines."""
        self.emptied.emit()
        self.office = None
        self._undo_watchers = []
        self.setUndoRedoEnabled(False)
        self.forget_ignored()
        self.select(0, self.length()).removeSelectedText()
        self.line_ends, self._has_exceptions = line_ends, False
        start = 0
        while start < len(text):
            found = _LINE_END.search(text, start + _FILL_CHARACTERS)
            end = found.end() if found else len(text)
            self.insert(self.select(self.length(), self.length()), text[start:end])
            start = end
            yield
        self.setUndoRedoEnabled(True)
        self.setModified(False)

    def ignore(self, span: Span) -> None:
        """Excuse one occurrence of a word, wherever later edits move it."""
        cursor = self.select(*span)
        cursor.setKeepPositionOnInsert(True)
        self._ignored.append((cursor, cursor.selectedText()))
        self._ignored_spans = None

    def forget_ignored(self) -> None:
        self._ignored, self._ignored_spans = [], None

    def ignored_spans(self) -> Collection[Span]:
        if self._ignored_spans is None:
            self._ignored = [(cursor, word) for cursor, word in self._ignored if cursor.selectedText() == word]
            self._ignored_spans = {Span(cursor.selectionStart(), cursor.selectionEnd()) for cursor, _ in self._ignored}
        return self._ignored_spans

    def _is_simple(self, text: str) -> bool:
        """Would Qt take it as it is? That is much quicker than `insert`."""
        return text.isprintable() and not self._ever_had_exceptions

    def _insert_run(self, cursor: QTextCursor, text: str) -> None:
        """An empty format keeps the text from inheriting the note on a line end before it."""
        plain = [QtGui.QTextCharFormat()] if self._ever_had_exceptions else []
        if not text.startswith(("\ufeff", "\ufffe")):
            cursor.insertText(text, *plain)
            return
        # PySide takes either for a byte-order mark at the start of a string, so a space goes first.
        guard = QTextCursor(cursor)
        guard.setKeepPositionOnInsert(True)
        cursor.insertText(" " + text, *plain)
        guard.setPosition(guard.position())
        guard.setPosition(guard.position() + 1, QTextCursor.MoveMode.KeepAnchor)
        guard.removeSelectedText()

    def _raw(self, start: int, end: int) -> str:
        """A stray byte in a UTF-8 file is a lone surrogate. Qt keeps those, but PySide drops them from strings."""
        start, end = max(0, start), min(end, self.length())
        text = self.select(start, end).selectedText() if start < end else ""
        if _MARKS_STRAYS and "?" in text:
            offsets = Offsets(text)
            return re.sub(r"\?", lambda mark: self.characterAt(start + offsets.to_units(mark.start())), text)
        if unit_length(text) >= end - start:
            return text
        middle = self.align((start + end) // 2)
        return self._raw(start, middle) + self._raw(middle, end) if start < middle < end else self.characterAt(start)

    def _ending_of(self, separator: "QtGui.QTextCharFormat") -> str:
        ending = separator.stringProperty(_ENDING)
        return ending if ending and is_exception(ending, self.line_ends) else self.line_ends.usual

    def _announce(self, position: int, _removed: int, added: int) -> None:
        if self._is_restyling:
            return
        # Qt's own counts sometimes take in the paragraph separator that follows the text.
        length = self.length()
        position = min(position, length, self._length)
        added = max(min(added, length - position), length - self._length)
        removed = self._length - length + added
        if self.office and not self.office.follows(self.availableUndoSteps(), Span(position, position + added)):
            self._stray_edit = position, length - position - added
            return
        self._length, self._ignored_spans = length, None
        if removed or added:
            self.edits += 1
            self.edited.emit(position, removed, added)
        while self._undo_watchers and self._undo_watchers[-1][0] > self.availableUndoSteps():
            self._undo_watchers.pop()[1]()

    def _forget_undone(self) -> None:
        if self.office:
            self.office.forget_undone()

    def _redo_stray_edit(self) -> None:
        """Qt has changed an office document's text by itself. Take that back, and make it as any other edit."""
        if self._stray_edit is None or (office := self.office) is None:
            return
        from etspell.text.office.differences import shared_ends

        (start, after), self._stray_edit = self._stray_edit, None
        old, new = office.map.shown(start, self._length - after), self.exact(start, self.length() - after)
        head, tail = shared_ends(old, new)
        cursor = self.select(start, self.length() - after)
        cursor.joinPreviousEditBlock()
        self.insert(cursor, old)
        span = Span(start + unit_length(old[:head]), start + unit_length(old[: len(old) - tail]))
        office.type(span, new[head : len(new) - tail])
        cursor.endEditBlock()


def _begin_step(cursor: QTextCursor, join: bool) -> None:
    if join:
        cursor.joinPreviousEditBlock()
    else:
        cursor.beginEditBlock()


def _is_high(unit: str) -> bool:
    return "\ud800" <= unit <= "\udbff"
