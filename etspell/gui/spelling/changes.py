"""Walks through all of a document's findings, for the commands that change many at once."""

from collections.abc import Iterator

from etspell.gui.documents.rewrite import Changes
from etspell.proofing.checker import Checker
from etspell.proofing.finding import Finding
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.respelling import Written
from etspell.text.words import normalise


def all_findings(rechecker: Rechecker, *, deep: bool = True) -> Iterator[tuple[Mark, Finding] | None]:
    """Finish the check, and yield what it found. None gives the window a turn. An edit calls for a new start."""
    yield from rechecker.settle(deep=deep)
    for marks in map(rechecker.passages.own_marks, range(len(rechecker.passages))):
        yield from zip(marks, rechecker.findings(marks), strict=True)
        yield None


def slip_of(finding: Finding, checker: Checker) -> tuple[str, ...]:
    """What the findings of one slip share. `their` for `there` and `their` for `they're` are two slips."""
    words = finding.typed, *(finding.corrections()[:1] if finding.kind == "context" else ())
    return tuple(checker.caseless(" ".join(normalise(word).split())) for word in words)


class Adapter:
    """Fits one correction to each occurrence of its slip: in its own case, and around its own markup."""

    def __init__(self, checker: Checker, finding: Finding, correction: str) -> None:
        self._recasing = checker.corrector.recasing
        self._finding = finding
        self._correction = correction
        self._adapted: dict[Written, str] = {}

    def for_finding(self, other: Finding) -> str:
        if other.written not in self._adapted:
            meant = self._recasing.carry_over(self._finding.typed, self._correction, other.typed, self._finding.context)
            self._adapted[other.written] = other.written.respelled(meant)
        return self._adapted[other.written]


def changes_for_all(rechecker: Rechecker, checker: Checker, finding: Finding, correction: str) -> Changes:
    slip, adapter = slip_of(finding, checker), Adapter(checker, finding, correction)
    for found in all_findings(rechecker):
        if found is None or slip_of(other := found[1], checker) != slip:
            yield None
        else:
            yield other.span, adapter.for_finding(other)
