"""Adds up boosted decision trees over whole-number features.

Every tree is complete and four levels deep, and takes 31 cells. The first 15 are its questions, in the order of a heap:
a feature's index above a threshold of 16 bits. The other 16 are its leaves, in thousandths. Thresholds and leaves are
stored with 2**15 added, so that they may be negative.
"""

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, i64
    from .storage import Vector


@cython.final
@cython.cclass
class Forest:
    buffer: object
    cells: Cells
    trees: i64

    def __init__(self, cells: object) -> None:
        self.buffer = cells
        self.cells = cells_of(cells)
        self.trees = len(cells) // 31  # type: ignore[arg-type]

    def score(self, features: object) -> float:
        values: Vector = Vector()
        count: i64 = 0
        value: i64
        for value in features:  # type: ignore[attr-defined]
            values.push(max(0, min(value + 32768, 65535)))
            count += 1
        total: i64 = 0
        tree: i64
        for tree in range(self.trees):
            node: i64 = 0
            while node < 15:
                question: i64 = self.cells[31 * tree + node]
                if question >> 16 >= count:
                    raise ValueError("the trees ask for more features than were given")
                node = 2 * node + 1 + (values.cells[question >> 16] > question & 0xFFFF)
            total += self.cells[31 * tree + node]
        return (total - 32768 * self.trees) / 1000.0
