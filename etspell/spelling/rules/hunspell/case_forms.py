"""The spellings under which a typed word may be listed: STRASSE as Straße, L'EUROPE as l'Europe."""

from collections.abc import Iterator
from itertools import product
from typing import Final, NamedTuple

from etspell.automata.affix_tape import Capitals, LetterCase

_MOST_SHARPS: Final = 5


class CaseForm(NamedTuple):
    text: str
    changes_case: bool = False  # so it does not serve for a KEEPCASE word


class CaseForms:
    def __init__(self, case: LetterCase, knows_sharp_s: bool) -> None:
        self._case = case
        self._knows_sharp_s = knows_sharp_s

    def of(self, word: str, capitals: Capitals) -> Iterator[CaseForm]:
        yield CaseForm(word)
        if capitals in (Capitals.NONE, Capitals.MIXED):
            return
        lower = self._case.lower(word)
        if capitals is Capitals.ALL:
            yield from map(CaseForm, self._with_apostrophe(lower))
            if self._knows_sharp_s and "SS" in word:
                yield from map(CaseForm, _with_sharp_s(lower))
                yield from map(CaseForm, _with_sharp_s(self._case.capitalise(lower)))
            yield CaseForm(word[0] + lower[1:] if word[0] == "İ" else self._case.capitalise(lower), changes_case=True)
        if self._case.dotted or word[0] != "İ":
            keeps_sharp_s = self._knows_sharp_s and capitals is Capitals.FIRST and "ß" in lower
            yield CaseForm(lower, changes_case=not keeps_sharp_s)

    def _with_apostrophe(self, lower: str) -> Iterator[str]:
        article, apostrophe, name = lower.partition("'")
        if name:
            form = article + apostrophe + self._case.capitalise(name)
            yield form
            yield self._case.capitalise(form)


def _with_sharp_s(word: str) -> Iterator[str]:
    first, *pieces = word.split("ss", _MOST_SHARPS)
    for letters in product(("ß", "ss"), repeat=len(pieces)):
        if "ß" in letters:
            yield first + "".join(map(str.__add__, letters, pieces))
