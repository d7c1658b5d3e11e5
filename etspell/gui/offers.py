"""What to offer for a mistake, and how to carry one correction over to the word's other occurrences."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import Cancellation
from etspell.gui.utf16 import Span
from etspell.spelling.speller import shortlist
from etspell.text.words import normalise

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

SHORT_LIST = 5
_LONG_LIST = 25


class Mistake(NamedTuple):
    span: Span
    word: str
    before: str = ""
    after: str = ""

    def surroundings(self, ahead: int, behind: int) -> tuple[str, str]:
        """About so many characters of its paragraph on each side, in whole words."""
        before, after = self.before.rpartition("\n")[2], self.after.partition("\n")[0]
        if len(before) > ahead:
            before = "…" + before[-ahead:].partition(" ")[2]
        if len(after) > behind:
            after = after[:behind].rpartition(" ")[0] + "…"
        return before, after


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


def best_offers(checker: "Checker", mistake: Mistake, analyses: bool, cancel: Cancellation) -> list[Offer]:
    found = shortlist(checker.suggest(mistake.word, mistake.before, mistake.after, cancel=cancel))
    return [_offer(checker, suggestion.word, analyses) for suggestion in found[:SHORT_LIST]]


def further_offers(
    checker: "Checker", mistake: Mistake, analyses: bool, shown: Sequence[Offer], cancel: Cancellation
) -> list[Offer]:
    found = checker.suggest(mistake.word, mistake.before, mistake.after, limit=_LONG_LIST, cancel=cancel)
    known = {offer.word for offer in shown}
    return [_offer(checker, suggestion.word, analyses) for suggestion in found if suggestion.word not in known]


def _offer(checker: "Checker", word: str, analyses: bool) -> Offer:
    readings = (analysis.describe() for analysis in checker.analyze(word)) if analyses else ()
    return Offer(word, tuple(dict.fromkeys(readings)))


def carry_over(checker: "Checker", typed: str, correction: str, occurrence: str) -> str:
    """Correct another occurrence in its own case and apostrophe style: after Teh → The, TEH → THE and teh → the."""
    if occurrence == typed:
        return correction
    casing = checker.spellers[0].casing
    adapted = casing.follow(normalise(occurrence), _dictionary_form(checker, typed, correction))
    if "’" in occurrence:
        return adapted.replace("'", "’")
    return adapted.replace("’", "'") if "'" in occurrence else adapted


def _dictionary_form(checker: "Checker", typed: str, correction: str) -> str:
    """Take away the capitals that the correction owes to the typed word: The → the, but PARIS → Paris."""
    casing = checker.spellers[0].casing
    if typed == casing.lower(typed):
        return correction
    plain = casing.lower(correction)
    for form in (plain, casing.capitalise(plain), correction):
        if all(map(checker.check, form.split())):
            return form
    return plain if casing.follow(typed, plain) == correction else correction
