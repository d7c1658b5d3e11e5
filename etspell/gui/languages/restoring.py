"""Restore Letters: gives a text that was typed in ASCII its ç, é or ö back, as one undo step."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from etspell.automata import Cancellation
from etspell.gui.background import Background
from etspell.gui.documents.buffer import Change
from etspell.gui.documents.document import Document
from etspell.gui.utf16 import Offsets
from etspell.gui.widgets.labels import counted
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISSING_MARKS
from etspell.proofing.finding import Diagnosis
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.restoration import restorations
from etspell.text.markup import prose
from etspell.text.span import Span

_DOUBT = "This word can be read with other marks too."
_MOST_DOUBTS = 2000  # Each is moved along at every key press.


class _Restoration(NamedTuple):
    changes: list[Change]
    doubts: list[Mark]
    """At their places once the changes are made."""


def restore_letters(document: Document, span: Span, background: Background, report: Callable[[str], object]) -> None:
    """The text's language must be among those of the document."""
    buffer, check, edits = document.buffer, document.check, document.buffer.edits

    def apply(found: _Restoration) -> None:
        if buffer.edits != edits:
            report("The text was edited meanwhile, so its letters were not restored")
        else:
            document.rewrite.start(found.changes, partial(finish, found))

    def finish(found: _Restoration, count: int) -> None:
        check.rechecker.pin(found.doubts[:_MOST_DOUBTS] if count == len(found.changes) else ())
        check.invalidate()
        doubts = f"; {counted(len(found.doubts), 'doubtful one')} marked in blue" if found.doubts else ""
        report(f"Restored {counted(count, 'word')}{doubts}")

    if check.checker:
        work = partial(_restoration, check.checker, buffer.read(0, buffer.length()), check.syntax, span)
        background.run(document, work, apply, report)


def _restoration(checker: Checker, text: str, syntax: str, within: Span, cancel: Cancellation) -> _Restoration:
    offsets, result, growth = Offsets(text), _Restoration([], []), 0
    for finding in restorations(checker, prose(text, syntax), cancel):
        span = Span(offsets.to_units(finding.start), offsets.to_units(finding.end))
        if span.start < within.start or within.end < span.end:
            continue
        best, *others = finding.proposed
        if (new := finding.written.respelled(best)) != finding.word:
            result.changes.append((span, new))
        own_growth = len(new) - len(finding.word)
        if others and not finding.sure:
            place = Span(span.start + growth, span.end + growth + own_growth)
            result.doubts.append(Mark(place, Diagnosis("context", _DOUBT, tuple(others), check=MISSING_MARKS)))
        growth += own_growth
    return result
