"""Finds the words that a typed word may stand for, each with the cost of the slip and the cost of the word."""

import math
import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.automata import WORD, Cancellation, Dictionary
from etspell.automata.likely import Channel, Effort, Hit, LikelySearch, Prices
from etspell.spelling.ranking.default_slips import PRICES, compile_default_slips
from etspell.spelling.ranking.unlisted import UnlistedCosts
from etspell.spelling.rules import Rules
from etspell.spelling.stored import numbers_of

MENU: Final = Effort(width=13.0, breadth=16, far_breadth=70, margin=11.0)
THOROUGH: Final = Effort(width=18.0, breadth=400, far_breadth=600, margin=20.0)
_UNGUIDED: Final = Effort(width=14.0, breadth=60, far_breadth=120, margin=10.0)  # where no frequencies steer

_CAPITALS_IN_SMALL_WORD: Final = 25, 10
_CAPITALS_IN_CAPITALISED_WORD: Final = 0, 10
_DEAREST_WORD: Final = 25.0
_NEEDLESS_MARGIN: Final = 2.0  # an unlisted form nearly always costs this much more than the floor
_NOT_DIGITS: Final = re.compile(r"\D+")
_UNLISTED_SPLIT: Final = 8.0  # without frequencies, nothing else makes two words dearer than one
_SLIPPED_SPLIT: Final = 9.0  # what the search charges for a space after a slip
_SHORT_WORD: Final = 4
_MOST_NEIGHBOURS: Final = 200
_MOST_SPACES: Final = 2


class Finding(NamedTuple):
    cost: float
    word_cost: float
    form: str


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
        self._unlisted = UnlistedCosts(dictionary, rules, self._listed)

    def find(self, typed: str, small: str, effort: Effort, most: int, cancel: Cancellation | None) -> list[Finding]:
        """Return at most `most` findings, cheapest first. `small` is the typed word in small letters."""
        capitals = _CAPITALS_IN_SMALL_WORD if typed[0] == small[0] else _CAPITALS_IN_CAPITALISED_WORD
        capitals = (0, 0) if typed.isupper() else capitals
        most_slipped = self._prices.replace * max(2.4, 1 + len(small) / 3.3)
        most_in_split = self._prices.replace + _SLIPPED_SPLIT + len(small) / 2
        found: dict[str, Finding] = {}
        if self._among_listed:
            # A short word has many rivals, and few positions to search.
            guided = effort._replace(breadth=effort.far_breadth) if len(small) <= _SHORT_WORD else effort
            hits = self._among_listed.find(small, capitals, guided, most_slipped + _DEAREST_WORD, cancel)
            for cost, share, form, _ in hits[: 2 * most]:
                if cost - share <= (most_in_split if " " in form else most_slipped) and form.count(" ") <= _MOST_SPACES:
                    found[form] = Finding(cost, share, form)
        if self._among_all:
            best = min((each.cost for each in found.values() if each.form != small), default=math.inf)
            reach = effort.margin - _NEEDLESS_MARGIN
            ceiling = min(most_slipped + _UNLISTED_SPLIT, best + reach - self._unlisted.floor)
            unguided = effort if effort is THOROUGH else _UNGUIDED
            hits = self._among_all.find(small, capitals, unguided, ceiling, cancel) if ceiling >= 0 else []
            digits = _NOT_DIGITS.sub("", small)  # 1990'de is no slip for another year
            hits = [hit for hit in hits if hit[2] not in found and _NOT_DIGITS.sub("", hit[2]) in ("", digits)]
            hits = [
                hit for hit in hits if hit[0] <= (most_in_split + _UNLISTED_SPLIT if " " in hit[2] else most_slipped)
            ]
            found |= {each.form: each for each in self._confirmed(hits, most) if each.cost < best + effort.margin}
        self._add_neighbours(small, found, capitals)
        return sorted(found.values())[:most]

    def word_cost(self, form: str) -> float:
        listed = self._listed.cost(form) if self._listed else None
        return self._unlisted.cost(form) if listed is None else listed

    def _add_neighbours(self, small: str, found: dict[str, Finding], capitals: tuple[int, int]) -> None:
        """The beam may have let a rare word go. Add those at the paper's threshold 1, and NASA for nasa."""
        near = [form for form, _ in self._near.search(small, 1, self._reversed).candidates] if small.isalpha() else []
        if len(capitals_only := self._rules.casing.upper(small)) == len(small):
            near = self._near.in_any_case(capitals_only, small) + near
        missed = [
            form
            for form in near[:_MOST_NEIGHBOURS]
            if form not in found and form.isalpha() and self._rules.may_suggest(form, self._near.marks(form))
        ]
        if missed:
            slips = self._channel.costs(small, zip(map(self._rules.casing.lower, missed)))
            for form, slipped in zip(missed, slips, strict=True):
                cost = self.word_cost(form)
                found[form] = Finding(cost + (slipped or 0.0) + (0 if form.islower() else capitals[0] / 10), cost, form)

    def _confirmed(self, hits: list[Hit], most: int) -> Iterator[Finding]:
        """Confirming a compound and pricing it is slow, so only so many hits get that far."""
        for slipped, _, form, marks in hits[: 2 * most]:
            *others, last = form.split(" ")
            if len(others) > _MOST_SPACES or not self._rules.may_suggest(last, marks):
                continue
            if all(self._rules.may_suggest(part, self._rules.surface.marks(part) or WORD) for part in others):
                cost = sum(map(self.word_cost, (*others, last)))
                yield Finding(slipped - _UNLISTED_SPLIT * len(others) + cost, cost, form)
