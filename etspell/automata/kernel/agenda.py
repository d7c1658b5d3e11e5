"""The hypotheses of a beam search that wait at each position of the typed word, and the limits on joining them.

A hypothesis is eight cells: the next in its list, rank, position, state, digest, cost, share and trail. A rank may not
be `width` above the best at its position, nor above the best `breadth` there. So the ranks at a position span less than
256, and each has a list in a ring of that size.
"""

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, clear_cells, i64, mix, u32
    from .storage import Vector, zeros


@cython.final
@cython.cclass
class Agenda:
    hypotheses: Vector
    rings: Vector  # for each position and rank: the list's first hypothesis, and how many in it are alive
    buffers: object
    limits: Cells  # for each position: the greatest rank allowed
    room: Cells  # for each position: how many more may join, plus 2 ** 30
    latest: Vector  # by a hash of position, state and digest: the last hypothesis to have them
    width: i64
    position: i64
    rank: i64  # that is being handed out
    quota: i64

    def __init__(self) -> None:
        self.hypotheses, self.rings = Vector(), Vector()
        self.latest = Vector(2048)
        self.buffers = limits, room = zeros(132), zeros(132)
        self.limits, self.room = cells_of(limits), cells_of(room)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def begin(self, length: i64, width: i64, breadth: i64, ceiling: i64) -> i64:
        self.rings.reserve(512 * (length + 1))
        clear_cells(self.rings.cells, 512 * (length + 1))
        clear_cells(self.latest.cells, 2048)
        position: i64
        for position in range(length + 1):
            self.limits[position] = ceiling
            # Near the start a state has many arcs, and writers seldom slip.
            self.room[position] = (1 << 30) + 1 + breadth * min(position + 2, 6) // 6
        self.hypotheses.size, self.width, self.position = 8, width, -1
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def add(self, position: i64, rank: i64, state: u32, digest: u32, cost: i64) -> i64:
        """Return where the new hypothesis is, for the caller to fill in; 0 if the same letters wait at no more cost."""
        self.hypotheses.reserve(8)
        cells: Cells = self.hypotheses.cells
        slot: i64 = mix(digest, position) & 2047
        twin: i64 = self.latest.cells[slot]
        if twin and cells[twin + 4] == digest and cells[twin + 2] == position and cells[twin + 3] == state:
            if cells[twin + 5] <= cost:
                return 0
            self.withdraw(twin)
        if position == self.position:
            rank = max(rank, self.rank)
        self.lower_limit(position, rank + self.width)
        new: i64 = self.hypotheses.size
        self.hypotheses.size += 8
        self.latest.cells[slot] = new
        rings: Cells = self.rings.cells
        ring: i64 = 512 * position + 2 * (rank & 255)
        cells[new], cells[new + 1], cells[new + 2] = rings[ring], rank, position
        cells[new + 3], cells[new + 4], cells[new + 5] = state, digest, cost
        rings[ring] = new
        rings[ring + 1] += 1
        self.room[position] -= 1
        limit: i64 = self.limits[position]
        while self.room[position] + rings[512 * position + 2 * (limit & 255) + 1] <= 1 << 30:
            self.drop(position, limit)
            limit -= 1
        self.limits[position] = limit
        return new

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def withdraw(self, hypothesis: i64) -> i64:
        cells: Cells = self.hypotheses.cells
        position: i64 = cells[hypothesis + 2]
        if cells[hypothesis + 1] <= self.limits[position]:
            rings: Cells = self.rings.cells
            rings[512 * position + 2 * (cells[hypothesis + 1] & 255) + 1] -= 1
            self.room[position] += 1
        cells[hypothesis + 2] = 255  # no position
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def lower_limit(self, position: i64, limit: i64) -> i64:
        old: i64 = self.limits[position]
        rank: i64
        if limit < old:
            for rank in range(max(limit, old - self.width - 1) + 1, old + 1):
                self.drop(position, rank)
            self.limits[position] = limit
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def drop(self, position: i64, rank: i64) -> i64:
        ring: i64 = 512 * position + 2 * (rank & 255)
        self.room[position] += self.rings.cells[ring + 1]
        self.rings.cells[ring] = self.rings.cells[ring + 1] = 0
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def move_to(self, position: i64, quota: i64) -> i64:
        """Ties can outnumber the breadth, so at most `quota` are handed out."""
        self.position, self.quota = position, quota
        limit: i64 = self.limits[position]
        self.rank = max(limit - self.width, 0)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def next(self) -> i64:
        """Return the best hypothesis left at the position, or 0."""
        while self.quota > 0 and self.rank <= self.limits[self.position]:
            ring: i64 = 512 * self.position + 2 * (self.rank & 255)
            hypothesis: i64 = self.rings.cells[ring]
            if not hypothesis:
                self.rank += 1
                continue
            self.rings.cells[ring] = self.hypotheses.cells[hypothesis]
            if self.hypotheses.cells[hypothesis + 2] == self.position:
                self.quota -= 1
                return hypothesis
        return 0
