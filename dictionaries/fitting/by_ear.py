"""Misspellings that follow the sound, made up from a dictionary's own pronunciations.

The real tables come from adults, who mostly know how a word looks. These stand in for children and poor spellers.
"""

import math
import random
from collections.abc import Iterable, Iterator
from typing import Final

from dictionaries.english.sound_spellings import EarWriter, align_sounds
from dictionaries.fitting.counting import Alignment
from etspell.automata import Dictionary
from etspell.spelling.ranking.languages import read_frequencies
from etspell.spelling.ranking.pronunciations import Pronunciations

_WORDS: Final = 15_000
_DOUBT: Final = 0.45


class Ear:
    def __init__(self, dictionary: Dictionary) -> None:
        self._sounds = Pronunciations(dictionary).of
        common = (word for word in read_frequencies(dictionary.info["language"][:2]) if word.isalpha())
        listed = {word: cost for word in common if (cost := dictionary.surface.cost(word)) and self._sounds(word)}
        self._costs = dict(list(listed.items())[:_WORDS])
        self._aligned = {word: align_sounds(word, self._sounds(word)[0]) for word in self._costs}

    def misspellings(self, count: int, preference: float, seed: int) -> list[tuple[str, str]]:
        """Return typed and meant words. With a `preference` of 1, words are drawn as often as they are written."""
        writer = EarWriter(self._aligned.values(), seed)
        words = [word for word in self._costs if len(word) > 2]
        drawn = random.Random(seed).choices(
            words, [math.exp(-preference * self._costs[word]) for word in words], k=count
        )
        return [(typed, word) for word in drawn if (typed := writer.write(self._aligned[word], _DOUBT))]

    def spellings(self, real: Iterable[tuple[str, str, float]]) -> Iterator[tuple[Alignment, float]]:
        """Yield weighted alignments of letters with sounds: of the right spellings, and of real wrong ones."""
        for word, alignment in self._aligned.items():
            yield alignment, math.exp(0.35 * (10 - self._costs[word]))
        for typed, meant, weight in real:
            if sounds := self._sounds(meant):
                yield align_sounds(typed, sounds[0]), 3 * weight
