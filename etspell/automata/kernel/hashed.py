"""A read-only table from three numbers to a value of 12 bits, at a little over four bytes an entry.

The keys themselves are not stored. One hash of a key picks a bucket, and each cell in it holds 20 bits of a second hash
above its value. With 16 cells to a bucket, one absent key in 65,000 is therefore taken for another. A
bucket's cells are sorted and their hashes spread evenly, so a lookup starts where its cell should be.
"""

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, i64, mix, u32


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def hash_of_three(seed: u32, first: u32, second: u32, third: u32) -> u32:
    return mix(mix(mix(mix(seed, first), second), third), seed)


@cython.final
@cython.cclass
class HashedTable:
    buffers: object
    starts: Cells
    cells: Cells
    buckets: i64
    count: i64

    def __init__(self, starts: object, cells: object) -> None:
        """`starts` says where each bucket starts among the `cells`, and where the last one ends."""
        self.buffers = starts, cells
        self.starts = cells_of(starts)
        self.cells = cells_of(cells)
        self.buckets = len(starts) - 1  # type: ignore[arg-type]
        self.count = len(cells)  # type: ignore[arg-type]
        if self.buckets < 1:
            raise ValueError("a hashed table needs a bucket")

    @cython.ccall
    @cython.exceptval(check=False)
    def get(self, first: u32, second: u32, third: u32) -> i64:
        """Return the value, or -1."""
        bucket: i64 = hash_of_three(0x2545F491, first, second, third)
        bucket = bucket * self.buckets >> 32
        check: u32 = hash_of_three(0x6C078965, third, second, first) >> 12
        start: i64 = self.starts[bucket]
        end: i64 = self.starts[bucket + 1]
        end = min(end, self.count)
        if start >= end:
            return -1
        at: i64 = start + ((end - start) * check >> 20)
        while at > start and self.cells[at - 1] >> 12 >= check:
            at -= 1
        while at < end and self.cells[at] >> 12 < check:
            at += 1
        if at < end and self.cells[at] >> 12 == check:
            return self.cells[at] & 0xFFF
        return -1
