"""Correct as I type: applies a sure fix when its word ends, or when the next words show that it was the wrong one."""

from collections import deque
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QTextCursor

from etspell.gui.documents.document import Document
from etspell.gui.preferences import Preferences
from etspell.gui.slices import Slices, Steps
from etspell.gui.utf16 import unit_length
from etspell.gui.widgets.tabs import Tabs
from etspell.proofing.finding import Finding
from etspell.text.span import Span

_RECENT_WORDS = 3
_PUNCTUATION_UNITS = 2
_PARAGRAPH_UNITS = 600  # how far back to look for markup that is still open
# After one of these a word may go on, as `adress.txt` and `adress:8080` do. It has ended once white space follows.
_MAY_GO_ON_AFTER = ".:?!"


class AsYouType(QObject):
    reported = Signal(str)

    def __init__(self, preferences: Preferences, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._preferences, self._tabs = preferences, tabs
        self._ends: deque[QTextCursor] = deque(maxlen=_RECENT_WORDS)  # each before the key that ended a word
        self._edits = 0  # of the text, when the latest word ended
        self._refused: set[str] = set()
        self._slices = Slices(self)
        tabs.word_ended.connect(self._word_ended)
        tabs.switched.connect(self._forget)

    def _forget(self) -> None:
        self._slices.stop()
        self._ends.clear()

    def _word_ended(self, caret: int) -> None:
        document = self._tabs.document
        buffer = document.buffer
        if not self._preferences.now.correct_typing:
            return
        if buffer.characterAt(caret - 1) in _MAY_GO_ON_AFTER:
            return
        self._ends.append(buffer.select(caret - 1, caret - 1))
        self._edits = buffer.edits
        self._slices.start(self._correct(document), lambda _: None)

    def _correct(self, document: Document) -> Steps[None]:
        """Typing goes on meanwhile, so the places are read anew after each pause."""
        rechecker, buffer = document.check.rechecker, document.buffer
        while True:
            ends = [cursor.position() for cursor in self._ends]
            if not (stale := [end for end in ends if rechecker.passages.first_stale(end, end) is not None]):
                break
            rechecker.check(stale[0])
            yield
        # A finding counts if only punctuation stands between it and one of those keys.
        marks = {
            mark
            for end in ends
            for mark in rechecker.passages.marks(max(0, end - _PUNCTUATION_UNITS), end)
            if mark.span.end <= end
        }
        for finding in reversed(list(rechecker.findings(sorted(mark for mark in marks if mark.diagnosis.sure)))):
            if finding.typed.casefold() not in self._refused and not _may_become_code(document, finding):
                self._apply(document, finding, is_prompt=buffer.edits == self._edits)

    def _apply(self, document: Document, finding: Finding, *, is_prompt: bool) -> None:
        editor, buffer, fix = self._tabs.editor, document.buffer, finding.sure_fix() or ""
        if buffer.lock or not buffer.replace([(finding.span, fix)], caret=editor.textCursor().position()):
            return
        buffer.on_undo(partial(self._refused.add, finding.typed.casefold()))
        editor.backspace_undoes = (buffer.edits, editor.textCursor().position()) if is_prompt else None
        editor.flash(Span(finding.start, finding.start + unit_length(fix)))
        self.reported.emit(f"{finding.word} → {fix}. Undo takes that back.")


def _may_become_code(document: Document, finding: Finding) -> bool:
    from etspell.text.unclosed import is_in_unclosed_markup

    before = document.buffer.read(document.buffer.align(finding.start - _PARAGRAPH_UNITS), finding.start)
    return is_in_unclosed_markup(before.rpartition("\n\n")[2].lstrip(), finding.word, document.check.syntax)
