"""Orders the corrections for one typed word, and gives them its case."""

import re
from operator import mul
from typing import Final

from etspell.automata import Cancellation, Dictionary, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.ranking.evidence import Evidence, Witness
from etspell.spelling.ranking.finder import MENU, THOROUGH, Finder, Finding
from etspell.spelling.ranking.irregular import IrregularForms
from etspell.spelling.rules import Rules
from etspell.spelling.stored import numbers_of
from etspell.spelling.suggestion import Suggestion

_MENU_LENGTH: Final = 10
_SPARE: Final = 4  # findings beyond the limit, which the evidence may yet lift into it
_SPARE_IN_CONTEXT: Final = 14
_DRAWN_OUT: Final = re.compile(r"(.)\1{3,}")  # sooooo; German has three in Schifffahrt


class Suggester:
    def __init__(self, dictionary: Dictionary, rules: Rules) -> None:
        self._rules = rules
        self._casing = rules.casing
        self._finder = Finder(dictionary, rules)
        self._witness = Witness(dictionary, rules.casing)
        self._irregular = IrregularForms(dictionary)
        self._weights = Evidence(**numbers_of(dictionary, "evidence", Evidence()._asdict()))

    def suggest(self, typed: str, before: str, after: str, limit: int, cancel: Cancellation | None) -> list[Suggestion]:
        forms, evidence = self.weigh(typed, before, after, limit, cancel)
        costs = [sum(map(mul, self._weights, each)) for each in evidence]
        suggestions: dict[str, Suggestion] = {}
        for cost, form in sorted(zip(costs, forms, strict=True)):
            word = self._as_typed(typed, form)
            if word and word != typed and (folded := word.lower()) not in suggestions:
                suggestions[folded] = Suggestion(word, edit_distance(typed, word), cost)
                if len(suggestions) == limit:
                    break
        return list(suggestions.values())

    def weigh(
        self, typed: str, before: str, after: str, limit: int, cancel: Cancellation | None
    ) -> tuple[list[str], list[tuple[float, ...]]]:
        """Return the forms that were found, and the evidence on each."""
        small = self._casing.lower(self._rules.to_automaton(typed))
        small = _DRAWN_OUT.sub(lambda run: run[0][:3], small)[:MAX_WORD_LENGTH]
        if not small:
            return [], []
        effort = MENU if limit <= _MENU_LENGTH else THOROUGH
        most = max(limit, _MENU_LENGTH) + (_SPARE_IN_CONTEXT if before or after else _SPARE)
        findings = self._finder.find(typed, small, effort, most, cancel)
        if irregular := self._irregular.meant_by(small):
            findings = [finding for finding in findings if finding.form not in irregular]
            findings += [Finding(cost := self._finder.word_cost(form), cost, form) for form in irregular]
        evidence = self._witness.evidence(typed, small, findings, irregular, before, after)
        return [finding.form for finding in findings], evidence

    def _as_typed(self, typed: str, form: str) -> str:
        """Return the form in the typed word's case if the checker accepts it so, else as it is, else nothing."""
        written = self._rules.from_automaton(form)
        if written == form and form.isalpha() and typed.islower() and self._rules.plain_marks_decide:
            return form  # the finder has confirmed it
        for word in (self._casing.follow(typed, written), written):
            if all(any(map(str.isalpha, part)) and self._rules.accepts(part) for part in word.split(" ")):
                return word
        return ""
