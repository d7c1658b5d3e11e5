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

# What a candidate pays for a first and for an inner capital, in tenths of a nat.
_CAPITALS_IN_SMALL_WORD: Final = 25, 10
_CAPITALS_IN_CAPITALISED_WORD: Final = 0, 10
_DEAREST_WORD: Final = 25.0
# An unlisted form nearly always costs this much more than `UnlistedCosts.floor`, so its search can stop that sooner.
_NEEDLESS_MARGIN: Final = 2.0
_NOT_DIGITS: Final = re.compile(r"\D+")
# Added for a space in the search of all forms, where words cost nothing, and two would else be as cheap as one.
_UNLISTED_SPLIT: Final = 8.0
_SHORT_WORD: Final = 4
_MOST_NEIGHBOURS: Final = 200
_MOST_SPACES: Final = 2


CostedCandidate: TypeAlias = tuple[float, float, str]
"""The cost of slips and word together, that of the word alone, and the form. A plain tuple is the quickest to make."""


class _Typo(NamedTuple):
    small: str
    capitals: tuple[int, int]  # what a first and an inner capital cost
    most_slipped: float
    most_in_split: float
    splits: Splits

    def is_near(self, slipped: float, form: str) -> bool:
        if " " not in form:
            return slipped <= self.most_slipped
        return slipped <= self.most_in_split and form.count(" ") <= _MOST_SPACES and self.splits.allow(form)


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
            dearer = edit_costs._replace(split=edit_costs.split + _UNLISTED_SPLIT)
            self._among_all = LikelySearch(everything, slips, dearer, lower)
        self._splits = Splits(dictionary)
        self._unlisted = UnlistedCosts(dictionary, rules, self._listed)

    def find(
        self, typed: str, small: str, effort: Effort, most: int, cancel: Cancellation | None
    ) -> list[CostedCandidate]:
        """Return about `most` candidates, cheapest first. `small` is the typed word in small letters."""
        capitals = _CAPITALS_IN_SMALL_WORD if typed[0] == small[0] else _CAPITALS_IN_CAPITALISED_WORD
        replace = self._edit_costs.replace
        typo = _Typo(
            small,
            (0, 0) if typed.isupper() else capitals,
            replace * max(2.4, 1 + len(small) / 3.3),
            replace + self._edit_costs.split + SLIPPED_SPLIT + (len(small) + 1) / 2,
            self._splits,
        )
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

    def _listed_words(
        self, typo: _Typo, effort: Effort, most: int, cancel: Cancellation | None
    ) -> dict[str, CostedCandidate]:
        if not self._among_listed:
            return {}
        if len(typo.small) <= _SHORT_WORD:  # A short word has many rivals and few positions, so search widely at once.
            effort = effort._replace(breadth=effort.far_breadth, near_width=effort.width)
        elif self._among_all:  # The search of all forms follows, and is so much slower that narrowing saves little.
            effort = effort._replace(near_width=effort.width)
        hits = self._among_listed.find(typo.small, typo.capitals, effort, typo.most_slipped + _DEAREST_WORD, cancel)
        is_near = typo.is_near
        return {form: (cost, share, form) for cost, share, form, _ in hits[: 2 * most] if is_near(cost - share, form)}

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
        reach = effort.margin - _NEEDLESS_MARGIN
        ceiling = min(typo.most_slipped + _UNLISTED_SPLIT, best + reach - self._unlisted.floor)
        if ceiling < 0:
            return {}
        digits = _NOT_DIGITS.sub("", typo.small)  # A candidate keeps the typed digits: 1990'de is no slip for 1991'de.
        hits = [
            (slipped, form, marks)
            for slipped, _, form, marks in search.find(
                typo.small, typo.capitals, effort if effort is THOROUGH else _UNGUIDED, ceiling, cancel
            )
            if form not in listed
            and typo.is_near(slipped - _UNLISTED_SPLIT * (" " in form), form)
            and _NOT_DIGITS.sub("", form) in ("", digits)
        ]
        # Confirming a compound and working out its cost is slow, so only the best hits get that far.
        candidates = (
            self._candidate(slipped, form) for slipped, form, marks in hits[: 2 * most] if self._passes(form, marks)
        )
        return {candidate[2]: candidate for candidate in candidates if candidate[0] < best + effort.margin}

    def _passes(self, form: str, marks: int) -> bool:
        *others, last = self._splits.words_of(form)
        rules = self._rules
        return rules.may_suggest(last, marks) and all(
            rules.may_suggest(part, rules.surface.marks(part) or WORD) for part in others
        )

    def _candidate(self, slipped: float, form: str) -> CostedCandidate:
        words = self._splits.words_of(form)
        cost = sum(map(self.word_cost, words))
        return slipped - _UNLISTED_SPLIT * (len(words) - 1) + cost, cost, form

    def _add_neighbours(self, typo: _Typo, found: dict[str, CostedCandidate]) -> None:
        """Add the forms within one edit that the beam search dropped, as it may a rare word."""
        missed = [
            form
            for form in self._neighbours(typo)[:_MOST_NEIGHBOURS]
            if form not in found and form.isalpha() and self._rules.may_suggest(form, self._near.marks(form))
        ]
        if missed:
            slips = self._error_model.costs(typo.small, zip(map(self._rules.casing.lower, missed)))
            for form, slipped in zip(missed, slips, strict=True):
                cost = self.word_cost(form)
                found[form] = cost + (slipped or 0.0) + (0 if form.islower() else typo.capitals[0] / 10), cost, form

    def _neighbours(self, typo: _Typo) -> list[str]:
        """Return NASA for nasa, and the forms at the paper's threshold 1: for Sephen, those of sephen and Sephen."""
        small, casing = typo.small, self._rules.casing
        upper = casing.upper(small)
        forms = self._near.in_any_case(upper, small) if len(upper) == len(small) else []
        if small.isalpha():
            for spelling in (small,) if typo.capitals[0] else (small, casing.capitalise(small)[:MAX_WORD_LENGTH]):
                forms += [form for form, _ in self._near.search(spelling, 1, self._reversed).candidates]
        return forms
