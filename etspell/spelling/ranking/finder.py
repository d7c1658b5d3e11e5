"""Finds the candidates for a typed word, each with the cost of its slips and the cost of the word.

There are three sources. A beam search runs over the words that have frequencies. In a language with more forms than
its frequency list holds, a second runs over all forms, but only as far as one could still rival the best listed word.
Last, the paper's exact search adds every form within one edit, since a beam may drop a rare word. For the German
`Haustürschlüsel`, the first search has nothing near. The second reaches the compound `Haustürschlüssel`, which the
dictionary's rules confirm, and which is given a cost from the listed words that it is made of.
"""

import math
import re
from typing import Final, NamedTuple, TypeAlias

from etspell.automata import WORD, Cancellation, Dictionary
from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.likely import SLIPPED_SPLIT, EditCosts, Effort, ErrorModel, LikelySearch
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.ranking.default_slips import EDIT_COSTS, compile_default_slips
from etspell.spelling.ranking.splits import Splits
from etspell.spelling.ranking.unlisted import UnlistedCosts
from etspell.spelling.rules.plain import Rules
from etspell.spelling.stored import numbers_of

MENU: Final = Effort(width=13.0, breadth=16, far_breadth=70, margin=11.0, near_width=9.5)
THOROUGH: Final = Effort(width=18.0, breadth=400, far_breadth=600, margin=20.0)
# The search of all forms has no frequencies to steer it, so it keeps more paths.
_UNGUIDED: Final = Effort(width=14.0, breadth=60, far_breadth=120, margin=10.0)

# What a candidate pays for a first and for an inner capital, in steps. All other costs here are in nats.
_CAPITALS_IN_SMALL_WORD: Final = round(2.5 * STEPS_PER_NAT), STEPS_PER_NAT
_CAPITALS_IN_CAPITALISED_WORD: Final = 0, STEPS_PER_NAT
_MAX_WORD_COST: Final = 25.0
# A word's slips may cost as much as one unlisted edit, and one more for every few letters. A short word gets no less.
_LETTERS_PER_EDIT: Final = 3.3
_FEWEST_EDITS_ALLOWED: Final = 2.4
# A split may hold one unlisted edit besides its space, and this much more for each letter.
_SPLIT_ALLOWANCE_PER_LETTER: Final = 0.5
# An unlisted form nearly always costs this much more than `UnlistedCosts.floor`, so its search can stop that sooner.
_USUAL_COST_ABOVE_FLOOR: Final = 2.0
_NOT_DIGITS: Final = re.compile(r"\D+")
# Added for a space in the search of all forms, where words cost nothing, and two would else be as cheap as one.
_UNLISTED_SPLIT_COST: Final = 8.0
_LONGEST_SHORT_WORD: Final = 4  # letters
_MOST_NEIGHBOURS: Final = 200
_MOST_SPACES: Final = 2


CostedCandidate: TypeAlias = tuple[float, float, str]
"""The cost of slips and word together, that of the word alone, and the form. A plain tuple is the quickest to make."""


class _Typo(NamedTuple):
    small: str
    capitals: tuple[int, int]  # what a first and an inner capital cost
    max_slip_cost: float
    max_split_slip_cost: float
    splits: Splits

    def is_near(self, slip_cost: float, form: str) -> bool:
        if " " not in form:
            return slip_cost <= self.max_slip_cost
        return slip_cost <= self.max_split_slip_cost and form.count(" ") <= _MOST_SPACES and self.splits.allow(form)


class Finder:
    """Searches the words that have frequencies, and then, in a language that has more, all the others."""

    def __init__(self, dictionary: Dictionary, rules: Rules) -> None:
        self._rules = rules
        lower = rules.casing.lower
        everything = dictionary.suggestible
        slips = dictionary.recognizers.get("slips") or compile_default_slips(everything.alphabet, lower)
        self._edit_costs = edit_costs = EditCosts(**numbers_of(dictionary, "prices", EDIT_COSTS._asdict()))
        self._error_model = ErrorModel(slips, edit_costs)
        self._listed = everything if everything.weighted else dictionary.recognizers.get("frequent")
        self._reversed = None if everything is not dictionary.surface else dictionary.recognizers.get("reversed")
        self._near = everything if self._reversed or not self._listed else self._listed
        self._among_listed = LikelySearch(self._listed, slips, edit_costs, lower) if self._listed else None
        self._among_all = None
        if not everything.weighted:
            costlier_splits = edit_costs._replace(split=edit_costs.split + _UNLISTED_SPLIT_COST)
            self._among_all = LikelySearch(everything, slips, costlier_splits, lower)
        self._splits = Splits(dictionary)
        self._unlisted = UnlistedCosts(dictionary, rules, self._listed)

    def find(
        self, typed: str, small: str, effort: Effort, most: int, cancel: Cancellation | None
    ) -> list[CostedCandidate]:
        """Return about `most` candidates, cheapest first. `small` is the typed word in small letters."""
        typo = self._typo(typed, small)
        found = self._listed_words(typo, effort, most, cancel)
        if self._among_all:
            found |= self._unlisted_words(self._among_all, typo, found, effort, most, cancel)
        self._add_neighbours(typo, found)
        ranked = sorted(found.values())
        # The features favour a form that differs only in its capitals, however far behind it is: RNA for rna.
        return ranked[:most] + [each for each in ranked[most:] if each[2].lower() == small]

    def word_cost(self, form: str) -> float:
        listed = self._listed.cost(form) if self._listed else None
        return self._unlisted.cost(form) if listed is None else listed

    def slip_cost(self, typed: str, form: str) -> float | None:
        lower = self._rules.casing.lower
        small = lower(self._rules.to_automaton(typed))[:MAX_WORD_LENGTH]
        return self._error_model.costs(small, [[lower(form)]])[0]

    def listed_neighbours(self, word: str) -> list[tuple[str, float]]:
        if not self._listed:
            return []
        forms = self._listed.search(self._rules.to_automaton(word)[:MAX_WORD_LENGTH], 1).candidates
        return [(form, self.word_cost(form)) for form, _ in forms]

    def _typo(self, typed: str, small: str) -> _Typo:
        if typed.isupper():
            capitals = 0, 0
        elif typed[0] == small[0]:
            capitals = _CAPITALS_IN_SMALL_WORD
        else:
            capitals = _CAPITALS_IN_CAPITALISED_WORD
        edit_cost = self._edit_costs.replace
        edits_allowed = max(_FEWEST_EDITS_ALLOWED, 1 + len(small) / _LETTERS_PER_EDIT)
        split_with_one_edit = edit_cost + self._edit_costs.split + SLIPPED_SPLIT
        split_allowance = _SPLIT_ALLOWANCE_PER_LETTER * (len(small) + 1)
        return _Typo(small, capitals, edit_cost * edits_allowed, split_with_one_edit + split_allowance, self._splits)

    def _listed_words(
        self, typo: _Typo, effort: Effort, most: int, cancel: Cancellation | None
    ) -> dict[str, CostedCandidate]:
        if not self._among_listed:
            return {}
        # A short word has many rivals and few positions, so search widely at once.
        if len(typo.small) <= _LONGEST_SHORT_WORD:
            effort = effort._replace(breadth=effort.far_breadth, near_width=effort.width)
        elif self._among_all:  # The search of all forms follows, and is so much slower that narrowing saves little.
            effort = effort._replace(near_width=effort.width)
        hits = self._among_listed.find(typo.small, typo.capitals, effort, typo.max_slip_cost + _MAX_WORD_COST, cancel)
        is_near = typo.is_near
        return {
            form: (cost, word_cost, form)
            for cost, word_cost, form, _ in hits[: 2 * most]
            if is_near(cost - word_cost, form)
        }

    def _unlisted_words(
        self,
        search: LikelySearch,
        typo: _Typo,
        listed: dict[str, CostedCandidate],
        effort: Effort,
        most: int,
        cancel: Cancellation | None,
    ) -> dict[str, CostedCandidate]:
        best = min((cost for cost, _, form in listed.values() if form != typo.small), default=math.inf)
        reach = effort.margin - _USUAL_COST_ABOVE_FLOOR
        ceiling = min(typo.max_slip_cost + _UNLISTED_SPLIT_COST, best + reach - self._unlisted.floor)
        if ceiling < 0:
            return {}
        digits = _NOT_DIGITS.sub("", typo.small)  # A candidate keeps the typed digits: 1990'de is no slip for 1991'de.
        unguided = effort if effort is THOROUGH else _UNGUIDED
        hits = []
        for slip_cost, _, form, marks in search.find(typo.small, typo.capitals, unguided, ceiling, cancel):
            surcharge = _UNLISTED_SPLIT_COST if " " in form else 0.0
            is_new_and_near = form not in listed and typo.is_near(slip_cost - surcharge, form)
            if is_new_and_near and _NOT_DIGITS.sub("", form) in ("", digits):
                hits.append((slip_cost, form, marks))
        # Confirming a compound and working out its cost is slow, so only the best hits get that far.
        candidates = (
            self._candidate(slip_cost, form)
            for slip_cost, form, marks in hits[: 2 * most]
            if self._may_suggest(form, marks)
        )
        return {candidate[2]: candidate for candidate in candidates if candidate[0] < best + effort.margin}

    def _may_suggest(self, form: str, marks: int) -> bool:
        *others, last = self._splits.words_of(form)
        rules = self._rules
        return rules.may_suggest(last, marks) and all(
            rules.may_suggest(part, rules.surface.marks(part) or WORD) for part in others
        )

    def _candidate(self, slip_cost: float, form: str) -> CostedCandidate:
        words = self._splits.words_of(form)
        cost = sum(map(self.word_cost, words))
        return slip_cost - _UNLISTED_SPLIT_COST * (len(words) - 1) + cost, cost, form

    def _add_neighbours(self, typo: _Typo, found: dict[str, CostedCandidate]) -> None:
        """Add the forms within one edit that the beam search dropped, as it may a rare word."""
        missed = [
            form
            for form in self._neighbours(typo)[:_MOST_NEIGHBOURS]
            if form not in found and form.isalpha() and self._rules.may_suggest(form, self._near.marks(form))
        ]
        if missed:
            slips = self._error_model.costs(typo.small, zip(map(self._rules.casing.lower, missed)))
            for form, slip_cost in zip(missed, slips, strict=True):
                word_cost = self.word_cost(form)
                capital_cost = 0.0 if form.islower() else typo.capitals[0] / STEPS_PER_NAT
                found[form] = word_cost + (slip_cost or 0.0) + capital_cost, word_cost, form

    def _neighbours(self, typo: _Typo) -> list[str]:
        """Return NASA for nasa, and the forms at the paper's threshold 1: for Sephen, those of sephen and Sephen."""
        small, casing = typo.small, self._rules.casing
        upper = casing.upper(small)
        forms = self._near.in_any_case(upper, small) if len(upper) == len(small) else []
        if small.isalpha():
            spellings = [small]
            if not typo.capitals[0]:  # A first capital is free where the typed word has one.
                spellings.append(casing.capitalise(small)[:MAX_WORD_LENGTH])
            for spelling in spellings:
                forms += [form for form, _ in self._near.search(spelling, 1, self._reversed).candidates]
        return forms
