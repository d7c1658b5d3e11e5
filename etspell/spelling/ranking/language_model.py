"""The language model: how much likelier a candidate is among its neighbours than elsewhere.

A candidate's own frequency is already in its cost, so only this gain, its affinity, is added. It is in nats, and 0
where the words are unknown. For `cak` in `a piece of cak.`, the candidate `cake` gains by following `piece of`, and by
ending a sentence. A candidate of two words, such as `a lot`, also has an affinity between its halves.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Protocol

from etspell.spelling.casing import Casing
from etspell.spelling.ranking.trigrams import STEPS_PER_NAT, Trigrams
from etspell.spelling.ranking.word_tables import SENTENCE_END, SENTENCE_START, WordTables
from etspell.text.context import SENTENCE_EDGE, Neighbours


class LanguageModel(Protocol):
    """Candidates and their words are in small letters."""

    def affinity_within(self, words: list[str]) -> float: ...
    def affinities(self, candidates: list[str], neighbours: Neighbours) -> list[float]: ...


class TrigramModel:
    def __init__(self, trigrams: Trigrams, casing: Casing) -> None:
        self._ngrams = trigrams.ngrams
        self._lower = casing.lower

    def affinity_within(self, words: list[str]) -> float:
        cost = self._ngrams.cost
        pairs = pairwise(map(self._ngrams.number, words))
        return sum(cost(-1, -1, second) - cost(-1, first, second) for first, second in pairs) / STEPS_PER_NAT

    def affinities(self, candidates: list[str], neighbours: Neighbours) -> list[float]:
        words = _model_words(neighbours, self._lower)
        return self._ngrams.affinities(candidates, tuple(map(self._ngrams.number, words)))


class PairModel:
    """The word pairs that a dictionary may hold itself."""

    def __init__(self, tables: WordTables, casing: Casing) -> None:
        self._tables = tables
        self._lower = casing.lower

    def affinity_within(self, words: list[str]) -> float:
        return sum(self._tables.affinity(*pair) for pair in pairwise(self._tables.numbers(words)))

    def affinities(self, candidates: list[str], neighbours: Neighbours) -> list[float]:
        affinity = self._tables.affinity
        _, left, right, _ = self._tables.numbers(_model_words(neighbours, self._lower))
        numbers = (self._tables.numbers(candidate.split(" ")) for candidate in candidates)
        return [affinity(left, each[0]) + affinity(each[-1], right) for each in numbers]


def _model_words(neighbours: Neighbours, lower: Callable[[str], str]) -> list[str]:
    edges = SENTENCE_START, SENTENCE_START, SENTENCE_END, SENTENCE_END
    return [edge if word == SENTENCE_EDGE else lower(word) for word, edge in zip(neighbours, edges, strict=True)]
