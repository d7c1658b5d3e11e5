"""Finds the words that a typed word may stand for, each with the cost of the slip and the cost of the word."""

import math
import re
from typing import Final, NamedTuple, TypeAlias

from etspell.automata import WORD, Cancellation, Dictionary
from etspell.automata.likely import SLIPPED_SPLIT, Channel, Effort, LikelySearch, Prices
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.ranking.default_slips import PRICES, compile_default_slips
from etspell.spelling.ranking.splits import Splits
from etspell.spelling.ranking.unlisted import UnlistedCosts
from etspell.spelling.rules.plain import Rules
from etspell.spelling.stored import numbers_of

MENU: Final = Effort(width=13.0, breadth=16, far_breadth=70, margin=11.0, near_width=9.5)
THOROUGH: Final = Effort(width=18.0, breadth=400, far_breadth=600, margin=20.0)
_UNGUIDED: Final = Effort(width=14.0, breadth=60, far_breadth=120, margin=10.0)  # where no frequencies steer

_CAPITALS_IN_SMALL_WORD: Final = 25, 10
_CAPITALS_IN_CAPITALISED_WORD: Final = 0, 10
_DEAREST_WORD: Final = 25.0
_NEEDLESS_MARGIN: Final = 2.0  # an unlisted form nearly always costs this much more than the floor
_NOT_DIGITS: Final = re.compile(r"\D+")
_UNLISTED_SPLIT: Final = 8.0  # without frequencies, nothing else makes two words dearer than one
_SHORT_WORD: Final = 4
_MOST_NEIGHBOURS: Final = 200
_MOST_SPACES: Final = 2


Finding: TypeAlias = tuple[float, float, str]
"""The cost of a form, the share of that which is the word's own, and the form."""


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
        self._prices = prices = Prices(**numbers_of(dictionary, "prices", PRICES._asdict()))
        self._channel = Channel(slips, prices)
        self._listed = everything if everything.weighted else dictionary.recognizers.get("frequent")
        self._reversed = None if everything is not dictionary.surface else dictionary.recognizers.get("reversed")
        self._near = everything if self._reversed or not self._listed else self._listed
        self._among_listed = LikelySearch(self._listed, slips, prices, lower) if self._listed else None
        self._among_all = None
        if not everything.weighted:
            dearer = prices._replace(split=prices.split + _UNLISTED_SPLIT)
            self._among_all = LikelySearch(everything, slips, dearer, lower)
        self._splits = Splits(dictionary)
        self._unlisted = UnlistedCosts(dictionary, rules, self._listed)

    def find(self, typed: str, small: str, effort: Effort, most: int, cancel: Cancellation | None) -> list[Finding]:
        """Return at most `most` findings, cheapest first. `small` is the typed word in small letters."""
        capitals = _CAPITALS_IN_SMALL_WORD if typed[0] == small[0] else _CAPITALS_IN_CAPITALISED_WORD
        replace = self._prices.replace
        typo = _Typo(
            small,
            (0, 0) if typed.isupper() else capitals,
            replace * max(2.4, 1 + len(small) / 3.3),
            replace + self._prices.split + SLIPPED_SPLIT + (len(small) + 1) / 2,
            self._splits,
        )
        found = self._listed_words(typo, effort, most, cancel)
        if self._among_all:
            found |= self._unlisted_words(self._among_all, typo, found, effort, most, cancel)
        self._add_neighbours(typo, found)
        return sorted(found.values())[:most]

    def word_cost(self, form: str) -> float:
        listed = self._listed.cost(form) if self._listed else None
        return self._unlisted.cost(form) if listed is None else listed

    def _listed_words(self, typo: _Typo, effort: Effort, most: int, cancel: Cancellation | None) -> dict[str, Finding]:
        if not self._among_listed:
            return {}
        if len(typo.small) <= _SHORT_WORD:  # it has many rivals, and few positions to search
            effort = effort._replace(breadth=effort.far_breadth, near_width=effort.width)
        elif self._among_all:  # beside the search that follows, a narrow pass would save little
            effort = effort._replace(near_width=effort.width)
        hits = self._among_listed.find(typo.small, typo.capitals, effort, typo.most_slipped + _DEAREST_WORD, cancel)
        return {
            form: (cost, share, form) for cost, share, form, _ in hits[: 2 * most] if typo.is_near(cost - share, form)
        }

    def _unlisted_words(
        self,
        search: LikelySearch,
        typo: _Typo,
        listed: dict[str, Finding],
        effort: Effort,
        most: int,
        cancel: Cancellation | None,
    ) -> dict[str, Finding]:
        best = min((cost for cost, _, form in listed.values() if form != typo.small), default=math.inf)
        reach = effort.margin - _NEEDLESS_MARGIN
        ceiling = min(typo.most_slipped + _UNLISTED_SPLIT, best + reach - self._unlisted.floor)
        if ceiling < 0:
            return {}
        digits = _NOT_DIGITS.sub("", typo.small)  # 1990'de is no slip for another year
        hits = [
            (slipped, form, marks)
            for slipped, _, form, marks in search.find(
                typo.small, typo.capitals, effort if effort is THOROUGH else _UNGUIDED, ceiling, cancel
            )
            if form not in listed
            and typo.is_near(slipped - _UNLISTED_SPLIT * (" " in form), form)
            and _NOT_DIGITS.sub("", form) in ("", digits)
        ]
        # Confirming a compound and pricing it is slow, so only so many hits get that far.
        priced = (self._priced(slipped, form) for slipped, form, marks in hits[: 2 * most] if self._passes(form, marks))
        return {finding[2]: finding for finding in priced if finding[0] < best + effort.margin}

    def _passes(self, form: str, marks: int) -> bool:
        *others, last = self._splits.words_of(form)
        rules = self._rules
        return rules.may_suggest(last, marks) and all(
            rules.may_suggest(part, rules.surface.marks(part) or WORD) for part in others
        )

    def _priced(self, slipped: float, form: str) -> Finding:
        words = self._splits.words_of(form)
        cost = sum(map(self.word_cost, words))
        return slipped - _UNLISTED_SPLIT * (len(words) - 1) + cost, cost, form

    def _add_neighbours(self, typo: _Typo, found: dict[str, Finding]) -> None:
        """The beam may have let a rare word go."""
        missed = [
            form
            for form in self._neighbours(typo)[:_MOST_NEIGHBOURS]
            if form not in found and form.isalpha() and self._rules.may_suggest(form, self._near.marks(form))
        ]
        if missed:
            slips = self._channel.costs(typo.small, zip(map(self._rules.casing.lower, missed)))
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
