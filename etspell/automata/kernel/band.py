"""A column of the paper's matrix H (Figure 4) in one machine word.

Only the entries H(i, n) with i within 4 of n can be within the threshold (Figure 2), so a column has 12 bits for each
distance e from 0 to 4: bit 12e + 4 + (i - n) says that X[i] is e edits from Y[n]. The cut-off distance is within the
threshold exactly when some bit is set.
"""

from array import array

import cython

if not cython.compiled:
    from .graph import Alphabet, bit_of
    from .primitives import WideCells, i64, u32, u64, wide_cells_of
    from .storage import Vector


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def at_every_distance(bits: u64) -> u64:
    bits |= bits << 12
    return bits | bits << 24 | bits << 36


@cython.final
@cython.cclass
class Band:
    """The tables for one misspelled word X. Its length is at most 128, and the threshold at most 4."""

    buffers: object
    matches: WideCells  # for each letter of X and each n: where in the band X has that letter
    allowed: WideCells  # for each n: the bits that lie inside X and within the threshold
    goals: WideCells  # for each n: the bits at the end of X
    rows: Vector  # for each label: its row in `matches`, 0 for a letter that X lacks
    labels: Vector
    bits: Vector  # the label bit of X[i], at i + 5
    length: i64

    def __init__(self) -> None:
        matches, allowed, goals = array("Q", bytes(8 * 129 * 136)), array("Q", bytes(1088)), array("Q", bytes(1088))
        self.buffers = (matches, allowed, goals)
        self.matches, self.allowed, self.goals = wide_cells_of(matches), wide_cells_of(allowed), wide_cells_of(goals)
        self.rows, self.labels, self.bits = Vector(), Vector(128), Vector(152)
        self.length = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def read(self, points: Vector, alphabet: Alphabet, backwards: i64, threshold: i64) -> i64:
        index: i64
        n: i64
        for index in range(self.length):
            self.rows.cells[self.labels.cells[index]] = 0
        self.rows.reserve(alphabet.letters.size)
        self.length = points.size
        depth: i64 = self.length + threshold + 1
        free_row: i64 = 136
        one: u64 = 1
        for index in range(self.length):
            label: u32 = alphabet.label(points.cells[self.length - 1 - index if backwards else index])
            self.labels.cells[index] = label
            self.bits.cells[index + 5] = bit_of(label) if label else 0
            if not label:
                continue
            if not self.rows.cells[label]:
                self.rows.cells[label] = free_row
                for n in range(depth):
                    self.matches[free_row + n] = 0
                free_row += 136
            for n in range(max(0, index - threshold), index + threshold + 1):
                self.matches[self.rows.cells[label] + n] |= at_every_distance(one << (4 + index - n))
        for index in range(self.length + 5, self.length + 16):
            self.bits.cells[index] = 0
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def bound(self, threshold: i64, head: i64, head_threshold: i64) -> i64:
        """Allow `threshold` edits, but only `head_threshold` of them until more than `head` letters of X are read."""
        one: u64 = 1
        within: u64 = (one << (12 * threshold + 12)) - 1
        within_head: u64 = (one << (12 * head_threshold + 12)) - 1
        n: i64
        for n in range(self.length + threshold + 2):
            end: i64 = 4 + self.length - n
            inside: u64 = at_every_distance((one << min(max(end + 1, 0), 9)) - 1)
            in_head: u64 = at_every_distance((one << min(max(5 + head - n, 0), 9)) - 1)
            self.allowed[n] = inside & within & (within_head | ~in_head)
            self.goals[n] = at_every_distance(one << end) if 0 <= end <= 8 else 0
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def with_deletions(self, column: u64, n: i64) -> u64:
        column &= self.allowed[n]
        column |= column << 13
        column |= column << 26
        return (column | column << 13) & self.allowed[n]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def unmatched(self, column: u64, n: i64) -> u64:
        """Return column n + 1 for a letter that matches nothing: it replaces one of X, or is inserted."""
        return self.with_deletions(column << 12 | column << 11, n + 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def match(self, label: u32, n: i64) -> u64:
        return self.matches[self.rows.cells[label] + n]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def matched(self, column: u64, swaps: u64, match: u64, n: i64) -> u64:
        """Return what a letter adds to `unmatched` by matching, or by completing a transposition."""
        return self.with_deletions((column & match) | (swaps & match << 1), n + 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def swaps(self, column: u64, match: u64, n: i64) -> u64:
        """Return the transpositions that a letter begins, by matching one place too early."""
        return (column & match >> 1) << 12 & self.allowed[n + 2]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def wanted(self, column: u64, swaps: u64, n: i64) -> u32:
        """Return the label bits of the letters for which `matched` can give anything."""
        live: u64 = column | swaps >> 1
        live |= live >> 24
        live = (live | live >> 12 | live >> 24) & 0x1FF
        bits: u32 = 0
        index: i64 = n + 1
        while live:
            if live & 1:
                bits |= self.bits.cells[index]
            live >>= 1
            index += 1
        return bits

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def distance(self, column: u64, n: i64) -> i64:
        """Return ed(X[m], Y[n]), for a column that has a bit of `goals[n]`."""
        column &= self.goals[n]
        distance: i64 = 0
        while not column & 0xFFF:
            column >>= 12
            distance += 1
        return distance


@cython.cfunc
def read_word(word: str, threshold: i64, points: Vector) -> i64:
    """Copy a word's code points, refusing what the band cannot hold."""
    if len(word) > 128 or not 0 <= threshold <= 4:
        raise ValueError("the search takes words of up to 128 characters, and thresholds from 0 to 4")
    points.size = 0
    for letter in word:
        points.push(ord(letter))
    return 0
