"""Error-tolerant morphological analysis (Figure 6): the walk of Figure 3 over l:s pairs, keeping the lexical side.

An arc with a null surface symbol leaves the column of H as it is. A run of such arcs may not come back to a state
with the same flag values, which is what ends epsilon loops. The stack is explicit, since such runs can be long.
"""

from array import array
from typing import Any

import cython

if not cython.compiled:
    from .band import Band, read_word
    from .flags import LexicalTape, apply_flag
    from .graph import Graph, bit_of, end_of, final_weight_of, first_of, label_of, marks_of, weight_of
    from .primitives import Cells, WideCells, clear_cells, i64, mix, text_of, u32, u64, wide_cells_of
    from .storage import Signal, Vector


@cython.final
@cython.cclass
class Transduction:
    """The working memory of one search at a time."""

    graph: Graph
    tape: LexicalTape
    signal: Signal
    band: Band
    points: Vector
    buffer: object
    columns: WideCells  # for each surface length: the column, and the transpositions begun
    wanted: Vector  # for each surface length: the label bits that can come next, and bit 0 if the word can end
    values: Vector  # of the flags' features
    digest: u32  # of `values`
    stack: Vector  # six cells a frame: state, next arc, surface length, digest, the arc taken, the value it replaced
    found: Vector  # for each: distance, final state, arc count, arcs
    room: i64
    arcs_followed: i64

    def __init__(self, graph: Graph, tape: LexicalTape) -> None:
        self.graph, self.tape = graph, tape
        self.band = Band()
        self.buffer = array("Q", bytes(8 * 272))
        self.columns = wide_cells_of(self.buffer)
        self.points, self.stack, self.found = Vector(), Vector(), Vector()
        self.wanted, self.values = Vector(136), Vector(tape.feature_count)

    def run(self, word: str, threshold: i64, most: i64, max_arcs: i64, signal: Signal) -> bool:
        """Search, and return whether it ended within `most` paths and `max_arcs` steps."""
        read_word(word, threshold, self.points)
        self.signal = signal
        self.found.size = self.stack.size = self.arcs_followed = self.digest = 0
        self.room = most
        clear_cells(self.values.cells, self.values.size)
        self.band.read(self.points, self.graph.alphabet, 0, threshold)
        self.band.bound(threshold, 0, threshold)
        self.set_column(0, self.band.with_deletions(16, 0), 0)
        self.push(0, 0, 0, 0)
        # A short lookup keeps the GIL. Freed for microseconds, it is back before a waiting thread wakes, and that
        # thread's wait for a forced turn starts afresh.
        max_arcs -= self.follow(min(max_arcs, 20_000))
        if self.stack.size:
            with cython.nogil:
                self.follow(max_arcs)
        return self.stack.size == 0

    def effort(self) -> int:
        return self.arcs_followed

    def results(self, kind: object) -> list:  # type: ignore[type-arg]
        """Return a `kind(surface, symbols, offsets, distance, weight, marks)` for each path."""
        results = []
        make: Any = tuple.__new__  # the named tuple's own __new__ is Python, and slow
        cell: i64 = 0
        index: i64
        while cell < self.found.size:
            state: i64 = self.found.cells[cell + 1]
            end: i64 = cell + 3 + self.found.cells[cell + 2]
            weight: i64 = final_weight_of(self.graph, state)
            symbols, offsets = [], []
            self.points.size = 0
            for index in range(cell + 3, end):
                arc: i64 = self.found.cells[index]
                symbol: i64 = self.tape.outputs[arc]
                if symbol and not self.tape.flags[3 * symbol]:
                    symbols.append(self.tape.symbols[symbol])
                    offsets.append(self.points.size)
                weight += weight_of(self.graph.arcs[2 * arc])
                if label_of(self.graph.arcs[2 * arc]):
                    self.points.push(self.graph.alphabet.letters.cells[label_of(self.graph.arcs[2 * arc])])
            surface = text_of(self.points.cells, 0, self.points.size)
            marks: u32 = marks_of(self.graph, state)
            fields = (surface, tuple(symbols), tuple(offsets), self.found.cells[cell], weight / 10.0, marks)
            results.append(make(kind, fields))
            cell = end
        return results

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def set_column(self, n: i64, column: u64, swaps: u64) -> i64:
        self.columns[2 * n] = column
        self.columns[2 * n + 1] = swaps
        any_letter: u32 = 0x7FFFFFFF
        wanted: u32 = any_letter << 1 if self.band.unmatched(column, n) else self.band.wanted(column, swaps, n)
        self.wanted.cells[n] = wanted | (column & self.band.goals[n] != 0)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def follow(self, max_steps: i64) -> i64:
        steps: i64 = 0
        while self.stack.size and self.room > 0 and steps < max_steps and not self.signal.raised:
            steps += self.advance()
        return steps

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def advance(self) -> i64:
        """Take the top frame's next useful arc, or back off if it has none. Return the work done."""
        top: i64 = self.stack.size - 6
        n: i64 = self.stack.cells[top + 2]
        start: i64 = self.stack.cells[top + 1]
        end: i64 = end_of(self.graph, self.stack.cells[top])
        wanted: u32 = self.wanted.cells[n]
        arcs: Cells = self.graph.arcs
        arc: i64
        for arc in range(start, end):
            label: u32 = label_of(arcs[2 * arc])
            if label:
                if bit_of(label) > wanted:  # the arcs are sorted
                    break
                if not (bit_of(label) & wanted and self.extend(n, label)):
                    continue
            self.arcs_followed += 1
            length: i64 = n + 1 if label else n
            if self.graph.states[4 * arcs[2 * arc + 1] + 2] & self.wanted.cells[length]:
                self.stack.cells[top + 1] = arc + 1
                return arc - start + self.take(arc, length)
        self.pop()
        return end - start + 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def extend(self, n: i64, label: u32) -> i64:
        column: u64 = self.columns[2 * n]
        match: u64 = self.band.match(label, n)
        extended: u64 = self.band.unmatched(column, n) | self.band.matched(column, self.columns[2 * n + 1], match, n)
        if extended:
            self.set_column(n + 1, extended, self.band.swaps(column, match, n))
        return extended != 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def take(self, arc: i64, n: i64) -> i64:
        """Follow an arc unless its flag blocks it or it closes an epsilon loop. Return the work done."""
        flag: i64 = 3 * self.tape.outputs[arc]
        replaced: u32 = 0
        if self.tape.flags[flag]:
            replaced = self.values.cells[self.tape.flags[flag + 1]]
            value: i64 = apply_flag(self.tape.flags[flag], self.tape.flags[flag + 2], replaced)
            if value < 0:
                return 1
            self.set_flag(arc, value)
        target: u32 = self.graph.arcs[2 * arc + 1]
        frame: i64 = self.stack.size - 6
        while frame >= 0 and self.stack.cells[frame + 2] == n:
            if self.stack.cells[frame] == target and self.stack.cells[frame + 3] == self.digest:
                self.set_flag(arc, replaced)
                return (self.stack.size - frame) // 6
            frame -= 6
        self.push(target, n, arc, replaced)
        return (self.stack.size - frame) // 6

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def set_flag(self, arc: i64, value: u32) -> i64:
        flag: i64 = 3 * self.tape.outputs[arc]
        if self.tape.flags[flag]:
            feature: u32 = self.tape.flags[flag + 1]
            self.digest ^= mix(mix(1, feature), self.values.cells[feature]) ^ mix(mix(1, feature), value)
            self.values.cells[feature] = value
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def push(self, state: i64, n: i64, arc: i64, replaced: u32) -> i64:
        self.stack.reserve(6)
        top: i64 = self.stack.size
        self.stack.cells[top] = state
        self.stack.cells[top + 1] = first_of(self.graph, state)
        self.stack.cells[top + 2] = n
        self.stack.cells[top + 3] = self.digest
        self.stack.cells[top + 4] = arc
        self.stack.cells[top + 5] = replaced
        self.stack.size += 6
        if self.wanted.cells[n] & 1 and marks_of(self.graph, state):
            self.output(state, n)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def pop(self) -> i64:
        self.stack.size -= 6
        if self.stack.size:
            self.set_flag(self.stack.cells[self.stack.size + 4], self.stack.cells[self.stack.size + 5])
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def output(self, state: i64, n: i64) -> i64:
        frames: i64 = self.stack.size // 6
        self.room -= 1 + frames // 256  # a very long path takes the memory of many
        self.found.push(self.band.distance(self.columns[2 * n], n))
        self.found.push(state)
        self.found.push(frames - 1)
        frame: i64
        for frame in range(1, frames):
            self.found.push(self.stack.cells[6 * frame + 4])
        return 0
