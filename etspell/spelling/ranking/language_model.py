"""The language model: how much likelier a candidate is beside its neighbours than elsewhere.

The model is of word pairs. The affinity of a pair is its pointwise mutual information, ln P(second | first) / P(second)
in nats, and is 0 if either word is unknown. A candidate's own frequency is already in its cost, so only this gain is
added. For `cak` in `a piece of cak.`, the candidate `cake` gains the affinities of `of cake` and of `cake` with the end
of the sentence. A candidate of two words, such as `a lot`, also has an affinity between its halves.
"""

from itertools import pairwise

from etspell.spelling.casing import Casing
from etspell.spelling.ranking.word_tables import SENTENCE_END, SENTENCE_START, WordTables
from etspell.text.context import SENTENCE_EDGE


class LanguageModel:
    def __init__(self, tables: WordTables, casing: Casing) -> None:
        self._tables = tables
        self._lower = casing.lower

    def affinity_within(self, words: list[str]) -> float:
        return sum(self._tables.affinity(*pair) for pair in pairwise(self._tables.numbers(words)))

    def affinities_between(
        self, before: str, candidates: list[str], numbers: list[int | None], after: str
    ) -> list[float]:
        """Return each candidate's affinity with both neighbours. `numbers` are the candidates' in the word tables."""
        affinity = self._tables.affinity
        left, right = self._neighbour(before, SENTENCE_START), self._neighbour(after, SENTENCE_END)
        affinities = []
        for candidate, first in zip(candidates, numbers, strict=True):
            last = first
            if " " in candidate:
                first, *_, last = self._tables.numbers(candidate.split(" "))
            affinities.append(affinity(left, first) + affinity(last, right))
        return affinities

    def _neighbour(self, word: str, edge: str) -> int | None:
        return self._tables.number(edge if word == SENTENCE_EDGE else self._lower(word)) if word else None
