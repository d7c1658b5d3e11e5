"""A finding's corrections as the menu and the panels show them. Making them searches, so it is work for a thread."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import Cancellation

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.proofing.finding import Finding
    from etspell.spelling.morphology.analysis import Analysis

SHORT_LIST = 5


class Offer(NamedTuple):
    word: str
    readings: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        """eve — ev, noun, dative"""
        if not self.readings:
            return self.word
        others = f"  (+{len(self.readings) - 1})" if len(self.readings) > 1 else ""
        return f"{self.word} — {self.readings[0]}{others}"


def best_offers(finding: "Finding", analyser: "Checker | None", cancel: Cancellation) -> list[Offer]:
    """With an `analyser`, each offer has its readings."""
    return _offers(finding.corrections(cancel), analyser)


def further_offers(finding: "Finding", analyser: "Checker | None", cancel: Cancellation) -> list[Offer]:
    return _offers(finding.further_corrections(cancel), analyser)


def reading_of(word: str, analysis: "Analysis") -> str:
    """Describe an analysis without repeating the word: `verb` for `receive, verb`. It may say nothing."""
    text = analysis.describe()
    is_own_lemma = analysis.lemma.casefold() == word.casefold()
    return text.removeprefix(analysis.lemma).lstrip(", ") if is_own_lemma else text


def _offers(words: Iterable[str], analyser: "Checker | None") -> list[Offer]:
    def readings(word: str) -> Iterable[str]:
        return filter(None, (reading_of(word, each) for each in analyser.analyze(word))) if analyser else ()

    return [Offer(word, tuple(dict.fromkeys(readings(word)))) for word in words]
