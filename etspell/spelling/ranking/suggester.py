"""Finds corrections for one typed word and orders them."""

from typing import Final

from etspell.automata import Cancellation, Dictionary, edit_distance
from etspell.automata.likely import Effort, LikelySearch, Prices, build_slips
from etspell.spelling.ranking.default_slips import PRICES, default_slips
from etspell.spelling.rules import Rules
from etspell.spelling.stored import numbers_of
from etspell.spelling.suggestion import Suggestion

_EFFORT: Final = Effort(13.0, 150, 9.0)


class Suggester:
    def __init__(self, dictionary: Dictionary, rules: Rules) -> None:
        self._rules = rules
        self._casing = casing = rules.casing
        surface = dictionary.surface
        slips = dictionary.recognizers.get("slips") or build_slips(
            default_slips(casing.lower(surface.alphabet)), surface.alphabet + casing.lower(surface.alphabet)
        )
        prices = Prices(**numbers_of(dictionary, "prices", PRICES._asdict()))
        self._search = LikelySearch(surface, slips, prices, casing.lower)

    def suggest(self, typed: str, before: str, after: str, limit: int, cancel: Cancellation | None) -> list[Suggestion]:
        found: dict[str, Suggestion] = {}
        lower = self._casing.lower(self._rules.to_automaton(typed))[:128]
        capitals = (25, 10) if typed.islower() else (0, 0)
        for cost, _, form, marks in self._search.find(lower, capitals, _EFFORT, 30 + 3 * len(typed), cancel):
            word = self._casing.follow(typed, self._rules.from_automaton(form))
            if word != typed and word not in found and all(map(self._rules.accepts, word.split())):
                found[word] = Suggestion(word, edit_distance(typed, word), cost)
                if len(found) == limit:
                    break
        return list(found.values())
