"""The tables that hold the pronunciations of a dictionary's common words, and the affinities of word pairs.

The tables are used in place. A word is found by a hash of its small letters, which gives its number. The number leads
to a run of pronunciations, and to a sorted run of the words that are known to follow it. For `of cake`, the number of
`cake` is sought by bisection among the followers of `of`. A word that is not among them gets the one affinity that
`of` has with all others. The pairs count only where the language has no trigram model.
"""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import Final

from etspell.automata import Dictionary
from etspell.automata.kernel import SortedKeys, key_of
from etspell.spelling.stored import malformed

SENTENCE_START: Final = "<s>"
SENTENCE_END: Final = "</s>"

_TABLES: Final = {
    "word keys": "I",
    "word numbers": "H",
    "sound starts": "I",
    "sounds": "B",
    "pair starts": "I",
    "pair seconds": "H",
    "pair affinities": "b",
    "other affinities": "b",
}
_MOST_PHONEMES: Final = 256
_STEPS_PER_NAT: Final = 4


class WordTables:
    def __init__(self, dictionary: Dictionary) -> None:
        try:
            tables = [memoryview(dictionary.tables[name]).cast(code) for name, code in _TABLES.items()]  # type: ignore[call-overload]
        except (KeyError, TypeError):
            raise malformed("word pairs") from None
        self._keys, self._numbers, self._sound_starts, self._sounds = tables[:4]
        self._pair_starts, self._seconds, self._affinities, self._others = tables[4:]
        self._places = SortedKeys(self._keys)
        self._count = count = len(self._others)
        sizes = len(self._keys), len(self._seconds), count + 1, count + 1
        if sizes != tuple(map(len, (self._numbers, self._affinities, self._sound_starts, self._pair_starts))):
            raise malformed("word pairs")

    def number(self, word: str) -> int | None:
        place = self._places.place(word)
        number: int = self._numbers[place] if place >= 0 else self._count
        return number if number < self._count else None

    def numbers(self, words: Iterable[str]) -> list[int | None]:
        return [self.number(word) for word in words]

    def sounds(self, number: int | None) -> list[str]:
        """Return the word's pronunciations, a character to a phoneme."""
        if number is None:
            return []
        start, end = self._sound_starts[number], self._sound_starts[number + 1]
        return str(self._sounds[start:end], "latin-1").split() if end - start < _MOST_PHONEMES else []

    def affinity(self, first: int | None, second: int | None) -> float:
        """Return how much likelier, in nats, the second word is after the first than elsewhere."""
        if first is None or second is None:
            return 0.0
        end = min(self._pair_starts[first + 1], len(self._seconds))
        place = bisect_left(self._seconds, second, self._pair_starts[first], end)
        is_listed = place < end and self._seconds[place] == second
        return float(self._affinities[place] if is_listed else self._others[first]) / _STEPS_PER_NAT


def build_word_tables(
    numbers: Mapping[str, int],
    sounds: Sequence[Sequence[str]],
    followers: Sequence[Mapping[int, float]] = (),
    others: Sequence[float] = (),
) -> dict[str, bytes]:
    """Lay the tables out. By a word's number: its sounds, its followers' affinities, and that of any other word."""
    followers, others = followers or [{}] * len(sounds), others or [0.0] * len(sounds)
    keyed = dict(sorted((key_of(word), number) for word, number in numbers.items()))
    spelled = [" ".join(each).encode("ascii") for each in sounds]
    pairs = [pair for each in followers for pair in sorted(each.items())]
    columns: tuple[Iterable[int], ...] = (
        keyed.keys(),
        keyed.values(),
        accumulate(map(len, spelled), initial=0),
        b"".join(spelled),
        accumulate(map(len, followers), initial=0),
        (second for second, _ in pairs),
        (_step(affinity) for _, affinity in pairs),
        map(_step, others),
    )
    return {name: array(code, column).tobytes() for (name, code), column in zip(_TABLES.items(), columns, strict=True)}


def _step(affinity: float) -> int:
    return max(-128, min(round(affinity * _STEPS_PER_NAT), 127))
