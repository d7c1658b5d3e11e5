"""Looks a word up in a sorted table of keys, which is quicker here than through `bisect` on a mapped file."""

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, i64, mix, u32


@cython.ccall
def key_of(word: str) -> i64:
    digest: u32 = 0x5BD1E995
    for letter in word:
        digest = mix(digest, ord(letter))
    return digest


@cython.final
@cython.cclass
class SortedKeys:
    buffer: object
    keys: Cells
    count: i64

    def __init__(self, keys: object) -> None:
        self.buffer = keys
        self.keys = cells_of(keys)
        self.count = len(keys)  # type: ignore[arg-type]

    @cython.ccall
    def place(self, word: str) -> i64:
        """Return where the word's key stands, or -1. Keys are spread evenly, so the search starts at a good guess."""
        key: i64 = key_of(word)
        place: i64 = key * self.count >> 32
        step: i64 = 16
        while step:
            while place >= step and self.keys[place - step] >= key:
                place -= step
            while place + step <= self.count and self.keys[place + step - 1] < key:
                place += step
            step >>= 2
        return place if place < self.count and self.keys[place] == key else -1
