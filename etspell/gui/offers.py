"""A finding's corrections as the menu and the panels show them. Making them searches, so it is work for a thread."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import Cancellation

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.proofing.finding import Finding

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


def _offers(words: Iterable[str], analyser: "Checker | None") -> list[Offer]:
    if analyser is None:
        return [Offer(word) for word in words]
    return [Offer(word, tuple(dict.fromkeys(each.describe() for each in analyser.analyze(word)))) for word in words]
