"""Finds the words that a typed word may stand for, each with the cost of the slip and the cost of the word."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.automata import NO_SUGGEST, WORD, Cancellation, Dictionary
from etspell.automata.likely import Channel, Effort, Hit, LikelySearch, Prices
from etspell.spelling.ranking.default_slips import PRICES, compile_default_slips
from etspell.spelling.ranking.unlisted import UnlistedCosts
from etspell.spelling.rules import Rules
from etspell.spelling.stored import numbers_of

MENU: Final = Effort(width=14.0, breadth=48, far_breadth=110, margin=12.0)
UNGUIDED: Final = Effort(width=14.0, breadth=120, far_breadth=200, margin=10.0)  # where no frequencies steer
THOROUGH: Final = Effort(width=18.0, breadth=400, far_breadth=600, margin=20.0)

_CAPITALS_IN_SMALL_WORD: Final = 25, 10
_CAPITALS_IN_CAPITALISED_WORD: Final = 0, 10
_DEAREST_WORD: Final = 25.0
_UNLISTED_MARGIN: Final = 8.0
_UNLISTED_SPLIT: Final = 8.0  # without frequencies, nothing else makes two words dearer than one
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
        everything = dictionary.recognizers.get("suggestible") or dictionary.surface
        slips = dictionary.recognizers.get("slips") or compile_default_slips(everything.alphabet, lower)
        self._prices = prices = Prices(**numbers_of(dictionary, "prices", PRICES._asdict()))
        self._channel = Channel(slips, prices)
        self._listed = everything if everything.weighted else dictionary.recognizers.get("frequent")
        self._reversed = dictionary.recognizers.get("reversed") if everything.weighted else None
        self._among_listed = self._listed and LikelySearch(self._listed, slips, prices, lower)
        self._among_all = None
        if not everything.weighted:
            dearer = prices._replace(split=prices.split + _UNLISTED_SPLIT)
            self._among_all = LikelySearch(everything, slips, dearer, lower)
        self._unlisted = UnlistedCosts(dictionary, rules, self._listed)

    def find(self, typed: str, small: str, effort: Effort, most: int, cancel: Cancellation | None) -> list[Finding]:
        """Return at most `most` findings, cheapest first. `small` is the typed word in small letters."""
        capitals = _CAPITALS_IN_SMALL_WORD if typed[0] == small[0] else _CAPITALS_IN_CAPITALISED_WORD
        capitals = (0, 0) if typed.isupper() else capitals
        most_slipped = self._prices.replace * max(2.4, len(small) / 2)
        found: dict[str, Finding] = {}
        if self._among_listed:
            for cost, share, form, _ in self._among_listed.find(
                small, capitals, effort, most_slipped + _DEAREST_WORD, cancel
            ):
                if cost - share <= most_slipped and form.count(" ") <= _MOST_SPACES:
                    found[form] = Finding(cost, share, form)
            self._add_neighbours(small, found, most)
        if self._among_all:
            best = min((each.cost for each in found.values() if each.form != small), default=float("inf"))
            ceiling = min(most_slipped + _UNLISTED_SPLIT, best + _UNLISTED_MARGIN - self._unlisted.floor)
            if effort is THOROUGH:
                ceiling += self._prices.replace
            hits = (
                self._among_all.find(small, capitals, effort if effort is THOROUGH else UNGUIDED, ceiling, cancel)
                if ceiling >= 0
                else []
            )
            unseen = [hit for hit in hits if hit[2] not in found]
            found.update(
                (each.form, each) for each in self._confirmed(unseen, most) if each.cost < best + effort.margin
            )
        return sorted(found.values())[:most]

    def word_cost(self, form: str) -> float:
        listed = self._listed and self._listed.cost(form)
        return self._unlisted.cost(form) if listed is None else listed

    def _add_neighbours(self, small: str, found: dict[str, Finding], most: int) -> None:
        """The beam may have let a rare word go, so add all that the paper's search finds at threshold 1."""
        if self._listed is None or len(found) >= most:
            return
        near = self._listed.search(small, 1, self._reversed).candidates
        missed = [form for form, _ in near if form not in found and not self._listed.marks(form) & NO_SUGGEST]
        if missed:
            for form, slipped in zip(missed, self._channel.costs(small, missed), strict=True):
                cost = self.word_cost(form)
                found[form] = Finding(slipped + cost, cost, form)

    def _confirmed(self, hits: list[Hit], most: int) -> Iterator[Finding]:
        """Confirming a compound and pricing it is slow, so only so many hits get that far."""
        for slipped, _, form, marks in hits[: 2 * most]:
            *others, last = form.split(" ")
            if len(others) > _MOST_SPACES or not self._rules.may_suggest(last, marks):
                continue
            if all(self._rules.may_suggest(part, self._rules.surface.marks(part) or WORD) for part in others):
                cost = sum(map(self.word_cost, (*others, last)))
                yield Finding(slipped - _UNLISTED_SPLIT * len(others) + cost, cost, form)
