"""The slips that may have produced each part of a typed word.

Slips are themselves a weighted automaton, of strings "typed letters, separator, meant letters". Reading the typed
side leaves a state from which the meant sides branch, so that a search can follow it and a dictionary in step.
"""

from typing import Any

import cython

if not cython.compiled:
    from .graph import Graph, arc_from, final_weight_of, marks_of, weight_of
    from .primitives import Cells, i64, u32
    from .storage import Vector


@cython.final
@cython.cclass
class Lattice:
    slips: Graph
    typed: Vector  # labels
    starts: Vector  # for each position: where its edges begin
    edges: Vector  # for each: the state of `slips` at which the meant side begins, the position it leads to, its cost
    meant: Vector
    table: Vector
    band: i64  # an alignment that falls so far behind the best is given up

    def __init__(self, slips: Graph, band: i64 = 90) -> None:
        self.slips, self.band = slips, band
        self.typed, self.starts, self.edges = Vector(), Vector(), Vector()
        self.meant, self.table = Vector(), Vector()

    @cython.ccall
    def read(self, word: str, at_start: i64) -> i64:
        """A slip that is not tied to the start of the word costs `at_start` more there."""
        self.typed.size = self.starts.size = self.edges.size = 0
        for letter in word:
            self.typed.push(self.slips.alphabet.label(ord(letter)))
        position: i64
        for position in range(self.typed.size + 1):
            self.starts.push(self.edges.size)
            if position == 0:
                arc: i64 = self.sign(0, 2)
                if arc >= 0:
                    self.add_edges(self.slips.arcs[2 * arc + 1], 0, weight_of(self.slips.arcs[2 * arc]))
            self.add_edges(0, position, 0 if position else at_start)
        self.starts.push(self.edges.size)
        return 0

    @cython.cfunc
    @cython.exceptval(-1)
    def sign(self, state: i64, point: u32) -> i64:
        """Return the arc for 2 (the start of the word), 3 (its end) or 31 (the separator), or -2."""
        return arc_from(self.slips, state, self.slips.alphabet.label(point))

    @cython.cfunc
    @cython.exceptval(-1)
    def add_edges(self, state: i64, position: i64, cost: i64) -> i64:
        end: i64
        for end in range(position, min(position + 8, self.typed.size) + 1):
            self.add_edge(state, end, cost)
            arc: i64 = (
                self.sign(state, 3) if end == self.typed.size else arc_from(self.slips, state, self.typed.cells[end])
            )
            if arc < 0:
                break
            state = self.slips.arcs[2 * arc + 1]
            cost += weight_of(self.slips.arcs[2 * arc])
            if end == self.typed.size:
                self.add_edge(state, end, cost)
        return 0

    @cython.cfunc
    @cython.exceptval(-1)
    def add_edge(self, state: i64, end: i64, cost: i64) -> i64:
        arc: i64 = self.sign(state, 31)
        if arc >= 0:
            self.edges.push(self.slips.arcs[2 * arc + 1])
            self.edges.push(end)
            self.edges.push(cost + weight_of(self.slips.arcs[2 * arc]))
        return 0

    def least_costs(self, words: Any, replace: i64, omit: i64, extra: i64, swap: i64) -> list:  # type: ignore[type-arg]
        """Return, in nats, the least `cost_of` any spelling of each word."""
        costs = []
        for spellings in words:
            least: i64 = -2
            for meant in spellings:
                cost: i64 = self.cost_of(meant, replace, omit, extra, swap)
                least = cost if least < 0 else min(least, cost)
            costs.append(None if least < 0 else least / 10.0)
        return costs

    @cython.cfunc
    @cython.exceptval(-1)
    def cost_of(self, meant: str, replace: i64, omit: i64, extra: i64, swap: i64) -> i64:
        """Return the least cost of turning `meant` into the typed word, by slips and by edits at these costs."""
        self.meant.size = 0
        for letter in meant:
            self.meant.push(self.slips.alphabet.label(ord(letter)))
        self.meant.push(0)  # no slip goes on with it
        width: i64 = self.meant.size
        length: i64 = self.typed.size
        self.table.reserve((length + 3) * width + 2)  # with room for the edits that lead outside
        table: Cells = self.table.cells
        position: i64
        index: i64
        for position in range(length + 1):
            for index in range(width):
                table[position * width + index] = position * extra + index * omit
        for position in range(length + 1):
            row: i64 = position * width
            furthest: i64 = table[row]
            for index in range(row, row + width):
                furthest = min(furthest, table[index])
            furthest = furthest + self.band if position < length else 1 << 32
            for index in range(width):
                cost: i64 = table[row + index]
                if cost <= furthest:
                    self.edit(position, index, cost, replace, omit, extra, swap)
                    self.slip(position, index, cost)
        return table[(length + 1) * width - 1]

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def edit(self, position: i64, index: i64, cost: i64, replace: i64, omit: i64, extra: i64, swap: i64) -> i64:
        table: Cells = self.table.cells
        width: i64 = self.meant.size
        cell: i64 = position * width + index
        lower(table, cell + width, cost + extra)
        if index + 1 < width:
            lower(table, cell + 1, cost + omit)
            lower(table, cell + width + 1, cost if self.agree(position, index) else cost + replace)
            if self.agree(position + 1, index) and self.agree(position, index + 1):
                lower(table, cell + 2 * width + 2, cost + swap)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def agree(self, position: i64, index: i64) -> i64:
        return position < self.typed.size and self.typed.cells[position] == self.meant.cells[index] != 0

    @cython.cfunc
    @cython.inline
    @cython.exceptval(-1)
    def slip(self, position: i64, first: i64, start: i64) -> i64:
        """Lower the cells that the slips at a position reach, from a cell that costs `start`."""
        edges: Cells = self.edges.cells
        edge: i64
        for edge in range(self.starts.cells[position], self.starts.cells[position + 1], 3):
            state: i64 = edges[edge]
            row: i64 = edges[edge + 1] * self.meant.size
            cost: i64 = start + edges[edge + 2]
            index: i64
            for index in range(first, self.meant.size):
                if marks_of(self.slips, state):
                    lower(self.table.cells, row + index, cost + final_weight_of(self.slips, state))
                arc: i64 = arc_from(self.slips, state, self.meant.cells[index])
                if arc < 0:
                    break
                state = self.slips.arcs[2 * arc + 1]
                cost += weight_of(self.slips.arcs[2 * arc])
        return 0


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def lower(table: Cells, cell: i64, cost: i64) -> i64:
    table[cell] = min(table[cell], cost)
    return 0
