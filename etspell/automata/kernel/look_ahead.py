"""The beam search's look-ahead: an estimate of what a path has yet to pay, so that dead ends are dropped early.

Each state of the dictionary records the labels of its arcs, and the letters that no path from it holds. For each
position of the typed word, this records the next letter and the letters that remain. Comparing the two takes a few bit
operations. With `quiz` typed and `qu` read, a state with no arc for `i` needs at least the cheapest slip, and one from
which no path holds a `z` is charged 4 nats.
"""

import cython

if not cython.compiled:
    from .graph import Graph, bit_of, end_of, enter, final_weight_of, first_of, label_of, marks_of, weight_of
    from .lattice import Lattice
    from .primitives import Cells, count_bits, i64, u32
    from .storage import Vector


@cython.final
@cython.cclass
class LookAhead:
    length: i64
    awaited: Vector  # for each position: the label bits that go on without a slip
    ahead: Vector  # for each position: the letter bits of the rest of the word
    cheapest: Vector  # for each position: the least that a slip costs
    masks: Vector  # for each rule met so far, and each nat up to 15: the bits of first meant letters, 1 for none
    masks_of_rule: Vector  # for each state of the slips: where its masks start, or 0 if it has none yet
    masks_of_edge: Vector  # the same for each edge of the lattice

    def __init__(self, slips: Graph) -> None:
        self.awaited, self.ahead, self.cheapest = Vector(132), Vector(132), Vector(132)
        self.masks, self.masks_of_rule, self.masks_of_edge = Vector(1), Vector(slips.state_count), Vector(0)

    @cython.cfunc
    @cython.exceptval(-1)
    def read(self, lattice: Lattice, capitals: Cells, letter_bits: Cells, label_count: i64, dearest: i64) -> i64:
        self.length = lattice.typed.size
        self.masks_of_edge.reserve(lattice.edges.size // 3)
        ahead: u32 = 0
        position: i64
        edge: i64
        for position in range(self.length, -1, -1):
            label: u32 = lattice.typed.cells[position] if position < self.length else 0
            self.awaited.cells[position] = 0
            if 0 < label < label_count:
                self.awaited.cells[position] = bit_of(label) | bit_of(capitals[label])
                ahead |= letter_bits[label] << 10
            self.ahead.cells[position] = ahead
            cheapest: i64 = dearest
            for edge in range(lattice.starts.cells[position], lattice.starts.cells[position + 1], 3):
                cheapest = min(cheapest, lattice.edges.cells[edge + 2])
                rule: i64 = lattice.edges.cells[edge]
                if not self.masks_of_rule.cells[rule]:
                    self.add_masks(lattice.slips, rule)
                self.masks_of_edge.cells[edge // 3] = self.masks_of_rule.cells[rule]
            self.cheapest.cells[position] = cheapest
        return 0

    @cython.cfunc
    @cython.exceptval(-1)
    def add_masks(self, slips: Graph, rule: i64) -> i64:
        base: i64 = self.masks.size
        self.masks_of_rule.cells[rule] = base
        self.masks.reserve(16)  # New cells are 0.
        self.masks.size += 16
        masks: Cells = self.masks.cells
        index: i64
        for index in range(first_of(slips, rule), end_of(slips, rule)):
            cell: u32 = slips.arcs[2 * index]
            masks[base + min(weight_of(cell) // 10, 15)] |= bit_of(label_of(cell))
        if marks_of(slips, rule):
            masks[base + min(final_weight_of(slips, rule) // 10, 15)] |= 1
        for index in range(base + 1, base + 16):
            masks[index] |= masks[index - 1]
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def affordable(self, edge: i64, slack: i64) -> u32:
        return self.masks.cells[self.masks_of_edge.cells[edge // 3] + min(slack // 10, 15)]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def estimate(self, graph: Graph, state: i64, position: i64) -> i64:
        """Guess what a path has yet to pay: for its next letter, or 4 nats for each typed one that it cannot reach."""
        enter(graph, state)  # Else the guess would depend on which states earlier searches have made.
        states: Cells = graph.states
        if position == self.length:
            return 0 if marks_of(graph, state) else self.cheapest.cells[position]
        absent: i64 = min(40 * count_bits(states[4 * state + 3] & self.ahead.cells[position]), 110)
        if states[4 * state + 2] & self.awaited.cells[position]:
            return absent
        return max(absent, self.cheapest.cells[position])
