"""How long a compound may be: COMPOUNDWORDMAX parts, or more if they have at most COMPOUNDSYLLABLE syllables."""

from typing import NamedTuple

from etspell.automata.affix_tape import IS_COMPOUND, Settings, is_hungarian
from etspell.spelling.rules.hunspell.parts import Part


class Tally(NamedTuple):
    parts: int
    syllables: int


class Tallies:
    def __init__(self, settings: Settings) -> None:
        self._most_parts = settings.most_parts
        self._most_syllables = settings.most_syllables
        self._vowels = settings.vowels
        self._is_hungarian = is_hungarian(settings.language)

    def after(self, tally: Tally, part: Part | None) -> Tally:
        if not self._most_parts:
            return tally
        syllables = self._syllables(part.text) if part and self._is_hungarian else 0
        return Tally(tally.parts + _parts_in(part), tally.syllables + syllables)

    def allows(self, tally: Tally, last: Part | None) -> bool:
        if not self._most_parts or tally.parts + _parts_in(last) <= self._most_parts:
            return True
        if not self._most_syllables or last is None:
            return False
        return tally.syllables + self._last_syllables(last) <= self._most_syllables

    def _last_syllables(self, part: Part) -> int:
        flags = part.stem.flags
        if not part.prefix and not part.suffixes:
            return self._syllables(part.text) - (self._is_hungarian and "I" in flags and "J" not in flags)
        if not self._is_hungarian:
            return 0
        suffix = part.suffixes[-1][1] if part.suffixes else None
        return self._syllables(part.text) + (suffix.syllables + (suffix.flag == "I" and "J" in flags) if suffix else 0)

    def _syllables(self, text: str) -> int:
        return sum(map(self._vowels.__contains__, text))


def _parts_in(part: Part | None) -> int:
    if part is None:
        return 1
    return 1 + bool(part.stem.traits & IS_COMPOUND) + (part.prefix.extra_parts if part.prefix else 0)
