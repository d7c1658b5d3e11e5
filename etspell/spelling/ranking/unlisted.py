"""What a form costs that no frequency list holds.

It costs at least as much as the rarest listed word. A weighted grammar gives the cost of its root and suffixes.
Otherwise the form is covered as cheaply as can be, from left to right, by listed words and loose letters, and that
cost is added. `Haustürschlüsseln` pays a share of the costs of `Haustür` and `Schlüssel`, and for one loose `n`.
"""

import re
from typing import Final

from etspell.automata import WORD, Dictionary, Recognizer
from etspell.spelling.rules.plain import Rules
from etspell.spelling.stored import numbers_of

# Costs are in nats.
_FLOOR_WITHOUT_A_LIST: Final = 12.0
_SHORTEST_PART: Final = 3  # letters
_PART_SHARE: Final = 0.35  # of a listed word's cost, where it is a part of the form
_LOOSE_LETTER_COST: Final = 1.2
_COVER_ALLOWANCE: Final = 3.0  # So much of the cost of the parts and loose letters is already in the floor.
_HYPHEN_COST: Final = 1.5
# A form that the dictionary spells out is a real word, however rare. One that only its compounding allows may be junk.
_MAX_COVER_COST_IF_STORED: Final = 3.0
_COMPOUND_COST: Final = 2.0
# A short form that is in no frequency list is most likely an abbreviation, and pays for each letter that it is short.
_SHORTEST_ORDINARY_FORM: Final = 5  # letters
_MISSING_LETTER_COST: Final = 2.5
# French dictionaries allow an elision before a consonant, as in the l'mur of verse. It is hardly ever what was meant.
_FORCED_ELISION: Final = re.compile(r"\w{1,2}'[bcdfgj-np-tvwxz]\w\w", re.IGNORECASE)
_FORCED_ELISION_COST: Final = 6.0


class UnlistedCosts:
    def __init__(self, dictionary: Dictionary, rules: Rules, listed: Recognizer | None) -> None:
        self._rules = rules
        self._listed = listed
        self._has_probabilities = dictionary.info.get("weights") == "probabilities"
        self.floor = numbers_of(dictionary, "unlisted", {"floor": _FLOOR_WITHOUT_A_LIST})["floor"]
        """The least that an unlisted form costs: a likelier one would be in the list."""

    def cost(self, form: str) -> float:
        rarity = _MISSING_LETTER_COST * max(_SHORTEST_ORDINARY_FORM - len(form), 0) if self._listed else 0.0
        if self._has_probabilities and (readings := self._rules.readings(form)):
            return max(min(reading.weight for reading in readings), self.floor) + rarity
        if not self._listed:
            return self.floor
        if _FORCED_ELISION.match(form):
            rarity += _FORCED_ELISION_COST
        is_stored = bool(self._rules.surface.marks(form) & WORD)
        halves = [self._listed.cost(half) for half in form.split("-")]
        if is_stored and len(halves) > 1 and all(halves):  # A list counts the halves of rendez-vous apart.
            return min(max(filter(None, halves)) + _HYPHEN_COST, self.floor)
        cover = max(self._cover_cost(form, self._listed) - _COVER_ALLOWANCE, 0)
        if is_stored:
            return self.floor + rarity + min(cover, _MAX_COVER_COST_IF_STORED)
        return self.floor + rarity + (cover + _COMPOUND_COST)

    def _cover_cost(self, form: str, listed: Recognizer) -> float:
        """Cover the form by listed words and loose letters: Haustür + schlüssel + n."""
        small = self._rules.casing.lower(form)
        costs = [_LOOSE_LETTER_COST * end for end in range(len(small) + 1)]
        starts = {0}
        for start in range(len(small)):
            costs[start + 1] = min(costs[start + 1], costs[start] + _LOOSE_LETTER_COST)
            if start not in starts:
                continue
            rest = small[start:]
            for length, cost in listed.prefix_costs(rest) + listed.prefix_costs(self._rules.casing.capitalise(rest)):
                end = start + length
                if length >= _SHORTEST_PART and end < len(costs):
                    costs[end] = min(costs[end], costs[start] + _PART_SHARE * cost)
                    starts.update((end, end + 1))
                elif small[end : end + 1] == "'":  # A word may also begin after an elision, as in l'école.
                    starts.add(end + 1)
        return costs[-1]
