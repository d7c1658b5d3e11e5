"""The language model: how much likelier a candidate is among its neighbours than elsewhere.

A candidate's own frequency is already in its cost, so only this gain, its affinity, is added. It is in nats, and 0
where the words are unknown. For `cak` in `a piece of cak.`, the candidate `cake` gains by following `piece of`, and by
ending a sentence. A candidate of two words, such as `a lot`, also has an affinity between its halves.
"""

from itertools import pairwise
from typing import Final

from etspell.automata.cells import STEPS_PER_NAT
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.trigrams import NO_WORD, SENTENCE_END, SENTENCE_START, Trigrams
from etspell.text.context import SENTENCE_EDGE, Neighbours

# What the model has in the place of each of the four neighbours, where that lies outside the sentence.
_EDGES: Final = SENTENCE_START, SENTENCE_START, SENTENCE_END, SENTENCE_END


class LanguageModel:
    """Candidates and their words are in small letters."""

    def __init__(self, trigrams: Trigrams, casing: Casing) -> None:
        self._ngrams = trigrams.ngrams
        self._lower = casing.lower

    def affinity_within(self, words: list[str]) -> float:
        cost, steps = self._ngrams.cost, 0
        for first, second in pairwise(map(self._ngrams.number, words)):
            steps += cost(NO_WORD, NO_WORD, second) - cost(NO_WORD, first, second)
        return steps / STEPS_PER_NAT

    def affinities(self, candidates: list[str], neighbours: Neighbours) -> list[float]:
        words = [
            edge if word == SENTENCE_EDGE else self._lower(word) for word, edge in zip(neighbours, _EDGES, strict=True)
        ]
        around = tuple(map(self._ngrams.number, words))
        return [steps / STEPS_PER_NAT for steps in self._ngrams.affinities(candidates, around)]
