"""The slips that may have produced each part of a typed word.

Slips are themselves a weighted automaton, of strings "typed letters, separator, meant letters". Reading the typed
side leaves a state from which the meant sides branch, so that a search can follow it and a dictionary in step.
"""

from typing import Any

import cython

if not cython.compiled:
    from .graph import Graph, arc_from, final_weight_of, marks_of, weight_of
    from .primitives import i64, u32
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

    def __init__(self, slips: Graph) -> None:
        self.slips = slips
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
        """Return the least cost of turning `meant` into the typed word, by slips and by edits at these prices."""
        self.meant.size = self.table.size = 0
        for letter in meant:
            self.meant.push(self.slips.alphabet.label(ord(letter)))
        width: i64 = self.meant.size + 1
        position: i64
        index: i64
        edge: i64
        for position in range(self.typed.size + 1):
            for index in range(width):
                self.table.push(position * extra + index * omit)
        for position in range(self.typed.size + 1):
            least: i64 = self.table.cells[position * width]
            for index in range(position * width, (position + 1) * width):
                least = min(least, self.table.cells[index])
            for index in range(width):
                cell: i64 = position * width + index
                cost: i64 = self.table.cells[cell]
                if cost > least + 90 and position < self.typed.size:  # far off the best alignment
                    continue
                if position < self.typed.size:
                    self.lower(cell + width, cost + extra)
                if index < self.meant.size:
                    self.lower(cell + 1, cost + omit)
                if position < self.typed.size and index < self.meant.size:
                    self.lower(cell + width + 1, cost if self.agree(position, index) else cost + replace)
                if self.agree(position + 1, index) and self.agree(position, index + 1):
                    self.lower(cell + 2 * width + 2, cost + swap)
                for edge in range(self.starts.cells[position], self.starts.cells[position + 1], 3):
                    self.spell(edge, index, cost)
        return self.table.cells[self.table.size - 1]

    @cython.cfunc
    @cython.inline
    @cython.exceptval(check=False)
    def agree(self, position: i64, index: i64) -> i64:
        inside: i64 = position < self.typed.size and index < self.meant.size
        return inside and self.typed.cells[position] == self.meant.cells[index] != 0

    @cython.cfunc
    @cython.inline
    @cython.exceptval(-1)
    def spell(self, edge: i64, index: i64, cost: i64) -> i64:
        state: i64 = self.edges.cells[edge]
        row: i64 = self.edges.cells[edge + 1] * (self.meant.size + 1)
        cost += self.edges.cells[edge + 2]
        while True:
            if marks_of(self.slips, state):
                self.lower(row + index, cost + final_weight_of(self.slips, state))
            arc: i64 = arc_from(self.slips, state, self.meant.cells[index]) if index < self.meant.size else -2
            if arc < 0:
                return 0
            state = self.slips.arcs[2 * arc + 1]
            cost += weight_of(self.slips.arcs[2 * arc])
            index += 1

    @cython.cfunc
    @cython.inline
    @cython.exceptval(-1)
    def lower(self, cell: i64, cost: i64) -> i64:
        if cost < self.table.cells[cell]:
            self.table.cells[cell] = cost
        return 0
