"""Restore Turkish Letters: gives a text that was typed in ASCII its ç, ğ, ı, ö, ş and ü back, as one undo step."""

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
from etspell.proofing.checks.turkish.letters import Restorer
from etspell.proofing.finding import Diagnosis
from etspell.proofing.rechecking.passages import Mark
from etspell.text.markup import prose
from etspell.text.span import Span

_DOUBT = "This word can be read with other Turkish letters too."
_MOST_DOUBTS = 2000  # Each is moved along at every key press.


class _Restoration(NamedTuple):
    changes: list[Change]
    doubts: list[Mark]
    """At their places once the changes are made."""


def restore_letters(document: Document, span: Span, background: Background, report: Callable[[str], object]) -> None:
    """Turkish must be among the document's languages."""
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
    read, offsets, result, growth = prose(text, syntax), Offsets(text), _Restoration([], []), 0
    turkish = [speller for speller in checker.spellers if speller.language.startswith("tr")]
    for (start, end, meant), others in Restorer(turkish[0]).restored(read.text) if turkish else ():
        cancel.raise_if_cancelled()
        span, written = Span(*map(offsets.to_units, read.to_source(start, end))), read.written(start, end)
        if span.start < within.start or within.end < span.end or checker.words.is_own(read.text[start:end]):
            continue
        if (new := written.respelled(meant)) != written.source:
            result.changes.append((span, new))
        if others:
            place = Span(span.start + growth, span.end + growth + len(new) - len(written.source))
            result.doubts.append(Mark(place, Diagnosis("context", _DOUBT, others)))
        growth += len(new) - len(written.source)
    return result
