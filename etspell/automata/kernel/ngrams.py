"""A trigram model with back-off. Words are numbers, -1 is an unknown word, and costs are in steps (`cells.py`).

The cost of `tea` after `cup of` is that of the trigram if it is listed. If not, it is the back-off cost of `cup of`
plus the cost of `tea` after `of`, which may in turn back off to `tea` alone. Each word also has a class, which has a
number as a word does, so the same tables hold a second model, of classes.

A word's cell has four bytes: its cost, its back-off, its class, and its cost within that class. An n-gram's value has
its cost in the low 8 bits, and its back-off in the 4 above them.
"""

import cython

if not cython.compiled:
    from .hashed import HashedTable
    from .keys import SortedKeys
    from .primitives import Cells, cells_of, i64


@cython.ccall
@cython.exceptval(check=False)
def back_off_cost(code: i64) -> i64:
    """A bigram's back-off has only four bits, so it is stored to the nearest three steps. It may be below zero."""
    return 3 * code - 6


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def cost_in(estimate: i64) -> i64:
    """Take the cost out of what `Ngrams.estimate` returns."""
    return estimate >> 2


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def order_in(estimate: i64) -> i64:
    """Take the length of the listed n-gram out of what `Ngrams.estimate` returns."""
    return estimate & 3


@cython.final
@cython.cclass
class Ngrams:
    buffers: object
    keys: SortedKeys
    numbers: Cells
    words: Cells
    count: i64
    table: HashedTable

    def __init__(self, keys: object, numbers: object, words: object, table: HashedTable) -> None:
        """`numbers` has the number of the word with each of the `keys`. The last 256 `words` are the classes."""
        self.buffers = numbers, words
        self.keys = SortedKeys(keys)
        self.numbers = cells_of(numbers)
        self.words = cells_of(words)
        self.count = len(words) - 256  # type: ignore[arg-type]
        self.table = table
        if self.count < 0 or len(numbers) != len(keys):  # type: ignore[arg-type]
            raise ValueError("the tables of words do not match")

    @cython.ccall
    def number(self, word: str) -> i64:
        place: i64 = self.keys.place(word)
        if place < 0 or self.numbers[place] >= self.count:
            return -1
        return self.numbers[place]

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def alone(self, word: i64) -> i64:
        return self.words[word] & 0xFF

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def class_of(self, word: i64) -> i64:
        if word < 0:
            return -1
        return self.count + (self.words[word] >> 16 & 0xFF)

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def within_class(self, word: i64) -> i64:
        return self.words[word] >> 24

    @cython.cfunc
    @cython.exceptval(check=False)
    def estimate(self, first: i64, second: i64, word: i64) -> i64:
        """Return four times the word's cost after the other two, plus the length of the n-gram that was listed."""
        if word < 0:
            return 0
        if second < 0:
            return 4 * self.alone(word) + 1
        pair: i64 = self.table.get(second, word, 0)
        history: i64 = self.table.get(first, second, 0) if first >= 0 else -1
        cost: i64 = 0
        if history >= 0:
            triple: i64 = self.table.get(first, second, word + 1) if pair >= 0 else -1
            if triple >= 0:
                return 4 * (triple & 0xFF) + 3
            cost = back_off_cost(history >> 8)
        if pair >= 0:
            return 4 * max(cost + (pair & 0xFF), 0) + 2
        return 4 * max(cost + back_off_cost(self.words[second] >> 8 & 0xFF) + self.alone(word), 0) + 1

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def after(self, first: i64, second: i64, word: i64) -> i64:
        """Return the word's cost after the other two."""
        return cost_in(self.estimate(first, second, word))

    def cost(self, first: i64, second: i64, word: i64) -> int:
        if max(first, second, word) >= self.count:
            raise ValueError("no word has that number")
        return self.after(first, second, word)

    def affinities(self, phrases: list, around: tuple) -> list:  # type: ignore[type-arg]
        """Return how much cheaper each phrase and the two words after it are in their place than apart.

        `around` has the numbers of the two words before the place and of the two after it.
        """
        if max(around) >= self.count:
            raise ValueError("no word has that number")
        far_left: i64 = around[0]
        left: i64 = around[1]
        right: i64 = around[2]
        far_right: i64 = around[3]
        apart: i64 = self.after(-1, -1, right) + self.after(-1, right, far_right)
        found = []
        phrase: str
        for phrase in phrases:
            first: i64 = self.number(phrase)
            last: i64 = first
            inner: i64 = left
            if " " in phrase:
                words = phrase.split(" ")
                first, inner, last = self.number(words[0]), -1, self.number(words[len(words) - 1])
            gain: i64 = self.after(-1, -1, first) - self.after(far_left, left, first) + apart
            gain -= self.after(inner, last, right) + self.after(last, right, far_right)
            found.append(gain)
        return found
