"""A trigram model with back-off, as arrays of probabilities, and how it is pruned."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Numbers = NDArray[np.int64]
Shares = NDArray[np.float64]


class BackOffModel:
    """`pairs` and `triples` have a row of word numbers each. The back-off weights follow from what is listed."""

    def __init__(self, alone: Shares, pairs: Numbers, pair_shares: Shares, triples: Numbers, triple_shares: Shares):
        self.alone, self.size = alone, len(alone)
        order = np.argsort(pairs[:, 0] * self.size + pairs[:, 1])
        self.pairs, self.pair_shares = pairs[order], pair_shares[order]
        self._keys = self.pairs[:, 0] * self.size + self.pairs[:, 1]
        histories, tails = self._places(triples[:, :2]), self._places(triples[:, 1:])
        kept = (histories >= 0) & (tails >= 0)
        self.triples, self.triple_shares = triples[kept], triple_shares[kept]
        self.histories, self.tails = histories[kept], tails[kept]
        self.word_weights = _weights(self.pairs[:, 0], self.pair_shares, alone[self.pairs[:, 1]], self.size)
        self.pair_weights = _weights(self.histories, self.triple_shares, self.pair_shares[self.tails], len(pairs))

    @cached_property
    def pair_surplus(self) -> sparse.csr_array:
        """What each listed pair has beyond its back-off, by its first and second word."""
        first, second = self.pairs.T
        surplus = self.pair_shares - self.word_weights[first] * self.alone[second]
        return sparse.csr_array((surplus, (first, second)), shape=(self.size, self.size))

    def frequencies(self, start: int, end: int) -> Shares:
        """Return how often each word occurs. `alone` does not say, as it counts only the contexts of a word."""
        shares = self.alone
        for _ in range(12):
            shares = shares.copy()
            shares[start], shares[end] = shares[end], 0
            shares = shares @ self.pair_surplus + shares @ self.word_weights * self.alone
            shares /= shares.sum()
        shares[start] = shares[end]
        return np.maximum(shares, 1e-12)

    def pruned(self, frequencies: Shares, pair_count: int, triple_count: int) -> "BackOffModel":
        """Keep the n-grams whose loss would change the model most: those that are common, and unlike their back-off."""
        first, second = self.pairs.T
        joint = frequencies[first] * self.pair_shares
        backed_off = self.pair_weights[self.histories] * self.pair_shares[self.tails]
        worth = joint[self.histories] * self.triple_shares * np.abs(np.log(self.triple_shares / backed_off))
        triples = _best(worth, triple_count)
        worth = joint * np.abs(np.log(self.pair_shares / (self.word_weights[first] * self.alone[second])))
        worth[self.histories[triples]] = worth[self.tails[triples]] = np.inf
        pairs = _best(worth, pair_count)
        return BackOffModel(
            self.alone, self.pairs[pairs], self.pair_shares[pairs], self.triples[triples], self.triple_shares[triples]
        )

    def _places(self, pairs: Numbers) -> Numbers:
        keys = pairs[:, 0] * self.size + pairs[:, 1]
        places = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        return np.where(self._keys[places] == keys, places, -1)


def _weights(histories: Numbers, shares: Shares, lower_shares: Shares, count: int) -> Shares:
    """What a history leaves over goes to the unlisted words, in proportion to their shares in the lower order."""
    left, lower_left = (1 - np.bincount(histories, each, count) for each in (shares, lower_shares))
    return np.maximum(left, 1e-3) / np.maximum(lower_left, 1e-3)


def _best(worth: Shares, count: int) -> Numbers:
    return np.argsort(-worth.astype(np.float32), kind="stable")[:count]
