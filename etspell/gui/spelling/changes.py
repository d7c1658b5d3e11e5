"""Walks through all of a document's findings, for the commands that change many at once."""

from collections.abc import Iterator

from etspell.gui.documents.rewrite import Changes
from etspell.proofing.checker import Checker
from etspell.proofing.finding import Finding
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.respelling import Written
from etspell.text.words import normalise


def all_findings(rechecker: Rechecker) -> Iterator[tuple[Mark, Finding] | None]:
    """Finish the check, and yield what it found. None gives the window a turn. An edit calls for a new start."""
    yield from rechecker.settle()
    for marks in map(rechecker.passages.own_marks, range(len(rechecker.passages))):
        yield from zip(marks, rechecker.findings(marks), strict=True)
        yield None


def slip_of(finding: Finding, checker: Checker) -> tuple[str, ...]:
    """What the findings of one slip share. `their` for `there` and `their` for `they're` are two slips."""
    words = finding.typed, *(finding.corrections()[:1] if finding.kind == "context" else ())
    return tuple(checker.caseless(" ".join(normalise(word).split())) for word in words)


def changes_for_all(rechecker: Rechecker, checker: Checker, finding: Finding, correction: str) -> Changes:
    """Correct each occurrence of a slip, in its own case and around its own markup."""
    slip, adapted = slip_of(finding, checker), dict[Written, str]()
    for found in all_findings(rechecker):
        if found is None or slip_of(other := found[1], checker) != slip:
            yield None
            continue
        if other.written not in adapted:
            meant = checker.corrector.recasing.carry_over(finding.typed, correction, other.typed, finding.context)
            adapted[other.written] = other.written.respelled(meant)
        yield other.span, adapted[other.written]
