"""The pronunciations of a dictionary's common words, in tables that are used in place.

A word is found by a hash of its small letters, which gives its number. The number leads to a run of bytes with one for
each phoneme, and a space between two pronunciations. `colour` and `color` have one number, and so share their sounds.
Older files also hold tables of word pairs, which are not read.
"""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Final

from etspell.automata import Dictionary
from etspell.automata.kernel import SortedKeys, key_of
from etspell.spelling.stored import malformed

_TYPE_CODES: Final = {"word keys": "I", "word numbers": "H", "sound starts": "I", "sounds": "B"}
_MOST_PHONEMES: Final = 256


class Pronunciations:
    def __init__(self, dictionary: Dictionary) -> None:
        try:
            tables = [memoryview(dictionary.tables[name]).cast(code) for name, code in _TYPE_CODES.items()]  # type: ignore[call-overload]
        except (KeyError, TypeError):
            raise malformed("pronunciations") from None
        keys, self._numbers, self._starts, self._sounds = tables
        if len(keys) != len(self._numbers):
            raise malformed("pronunciations")
        self._keys = SortedKeys(keys)
        self._word_count = len(self._starts) - 1

    def of(self, word: str) -> list[str]:
        """Return the pronunciations of a word in small letters, a character to a phoneme."""
        place = self._keys.place(word)
        if place < 0 or (number := self._numbers[place]) >= self._word_count:
            return []
        start, end = self._starts[number], self._starts[number + 1]
        return str(self._sounds[start:end], "latin-1").split() if end - start < _MOST_PHONEMES else []


def pronunciation_tables(numbers: Mapping[str, int], sounds: Sequence[Sequence[str]]) -> dict[str, bytes]:
    """Lay the tables out. `sounds` has each word's pronunciations, by its number."""
    keyed = dict(sorted((key_of(word), number) for word, number in numbers.items()))
    runs = [" ".join(each).encode("ascii") for each in sounds]
    columns: dict[str, Iterable[int]] = {
        "word keys": keyed.keys(),
        "word numbers": keyed.values(),
        "sound starts": accumulate(map(len, runs), initial=0),
        "sounds": b"".join(runs),
    }
    return {name: array(code, columns[name]).tobytes() for name, code in _TYPE_CODES.items()}
