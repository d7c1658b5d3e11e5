"""How well each word that was found fits the typed sounds, and the words around it."""

from itertools import pairwise
from typing import Final

from etspell.automata import Dictionary
from etspell.automata.likely import Channel, Prices
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.word_facts import SENTENCE_END, SENTENCE_START, WordFacts
from etspell.text.context import SENTENCE_EDGE

_SOUND_PRICES: Final = Prices(replace=12.0, omit=7.0, extra=7.0, swap=50.0, at_start=0.0, split=0.0)
_SOUND_BAND: Final = 6.5


class Company:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        self._facts = WordFacts(dictionary) if "word keys" in dictionary.tables else None
        sound_slips = dictionary.recognizers.get("sound slips")
        self._ear = Channel(sound_slips, _SOUND_PRICES, _SOUND_BAND) if sound_slips else None
        self.hears = self._ear is not None

    def of(
        self, small: str, words: list[str], heard: int, neighbours: tuple[str, str]
    ) -> tuple[list[float | None], list[float], list[float]]:
        """Return each word's sound cost, the affinity between its halves, and its affinity with its neighbours.

        Without neighbours to lift them, words after the first `heard` have no hope, and get no sound cost.
        """
        inner, outer = [0.0] * len(words), [0.0] * len(words)
        facts = self._facts
        if facts is None:
            return [None] * len(words), inner, outer
        before, after = neighbours
        heard = len(words) if before or after else heard
        left = facts.number(SENTENCE_START if before == SENTENCE_EDGE else self._lower(before)) if before else None
        right = facts.number(SENTENCE_END if after == SENTENCE_EDGE else self._lower(after)) if after else None
        sounds: list[list[str]] = [[]] * len(words)
        for index, word in enumerate(words):
            if " " in word:
                first, *_, last = numbers = list(map(facts.number, word.split(" ")))
                inner[index] = sum(facts.affinity(*pair) for pair in pairwise(numbers))
                if index < heard and all(parts := list(map(facts.sounds, numbers))):
                    sounds[index] = ["".join(each[0] for each in parts)]
            elif index < heard:
                first = last = facts.number(word)
                sounds[index] = facts.sounds(first)
            if before or after:
                outer[index] = facts.affinity(left, first) + facts.affinity(last, right)
        return self._ear.costs(small, sounds) if self._ear else [None] * len(words), inner, outer
