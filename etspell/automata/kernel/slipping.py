"""Follows the meant sides of slips and the dictionary in step, from one state of the dictionary.

This is most of a suggestion's time, and the time goes to cache misses and to branches that cannot be foreseen. So all
paths grow by one letter in one loop, and are sorted in the next; each is written down, and kept by moving an index on.

A path is eight cells: its state among the slips, its state in the dictionary, the typed position that it leads to, its
cost, the dictionary's share of that, the most that it may cost, the path before it, and its last label. A path of no
letters has 0 before it, and in place of a label the bits of those that it can afford.
"""

import cython

if not cython.compiled:
    from .graph import Graph, arc_at_bit, arc_from, bit_of, end_of, enter, label_of, weight_of
    from .primitives import Cells, count_bits, i64, prefetch, u32
    from .storage import Vector


@cython.final
@cython.cclass
class Slipping:
    graph: Graph
    slips: Graph
    small: Cells  # for each label of the dictionary: that of its small letter
    irregular: u32  # the lowest label bit that a capital may have
    first_capital: i64
    inner_capital: i64
    paths: Vector
    growing: Vector  # for each: the path, and the bits of the labels that its slips can go on with
    whole: Vector  # for each path that ends a slip: the path, and its cost with the slip's last weight

    def __init__(self, slips: Graph) -> None:
        self.slips = slips
        self.paths, self.growing, self.whole = Vector(8), Vector(), Vector()

    @cython.cfunc
    @cython.exceptval(-1)
    def know_case(self, small: Cells, label_count: i64) -> i64:
        self.small = small
        label: i64 = 1
        while label < min(label_count, 31) and small[label] == label:
            label += 1
        self.irregular = bit_of(label)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def case_cost(self, label: u32, state: i64) -> i64:
        if self.small[label] == label:
            return 0
        return self.inner_capital if state else self.first_capital

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def begin(self, state: i64, most_starts: i64) -> i64:
        """Return the bits of the first meant letters that the state may have, and 1 for none."""
        self.paths.size, self.whole.size = 8, 0
        self.paths.reserve(8 * most_starts)
        bits: u32 = self.graph.states[4 * state + 2]
        every: u32 = 0xFFFFFFFF
        return every if bits >= self.irregular else bits | 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def start(self, rule: u32, state: u32, end: u32, cost: i64, share: u32, bound: i64, labels: u32) -> i64:
        cells: Cells = self.paths.cells
        new: i64 = self.paths.size
        cells[new], cells[new + 1], cells[new + 2], cells[new + 3] = rule, state, end, cost
        cells[new + 4], cells[new + 5], cells[new + 6], cells[new + 7] = share, max(bound, 0), 0, labels
        self.paths.size = new + 8 * ((cost <= bound) & (labels != 0))
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def follow(self) -> i64:
        """Fill `whole` with the slips of up to six meant letters that the paths begin."""
        first: i64 = 8
        depth: i64
        index: i64
        for depth in range(7):
            self.sort(first, 0xFFFFFFFF if depth else 0)
            first = self.paths.size
            for index in range(0, self.growing.size if depth < 6 else 0, 2):
                if self.paths.size < 1 << 20:  # only slips that form a cycle could get so far
                    self.grow(self.growing.cells[index], self.growing.cells[index + 1])
            if first == self.paths.size:
                break
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def sort(self, first: i64, any_label: u32) -> i64:
        """List which of the paths from `first` on end a slip, and which can grow."""
        self.growing.size = 0
        self.growing.reserve((self.paths.size - first) >> 2)
        self.whole.reserve((self.paths.size - first) >> 2)
        cells: Cells = self.paths.cells
        rules: Cells = self.slips.states
        growing: Cells = self.growing.cells
        whole: Cells = self.whole.cells
        grown: i64 = 0
        ended: i64 = self.whole.size
        irregular: u32 = self.irregular
        path: i64
        for path in range(first, self.paths.size, 8):
            if any_label:
                self.complete(path)
            rule: i64 = cells[path]
            state: i64 = cells[path + 1]
            cost: u32 = cells[path + 3] + (rules[4 * rule + 3] & 0x3FF)
            whole[ended], whole[ended + 1] = path, cost
            ended += 2 * ((rules[4 * rule + 1] >> 24 != 0) & (cost <= cells[path + 5]))
            labels: u32 = rules[4 * rule + 2] & (cells[path + 7] | any_label)
            if self.graph.states[4 * state] == 0x7FFFFFFF and labels:
                enter(self.graph, state)
            bits: u32 = self.graph.states[4 * state + 2]
            prefetch(self.graph.arcs, 2 * self.graph.states[4 * state])
            prefetch(self.slips.arcs, 2 * rules[4 * rule])
            growing[grown], growing[grown + 1] = path, labels
            grown += 2 * ((bits & labels != 0) | ((bits >= irregular) & (labels != 0)))
        self.growing.size, self.whole.size = grown, ended
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def grow(self, path: i64, labels: u32) -> i64:
        self.paths.reserve(8 * 32)
        rule: i64 = self.paths.cells[path]
        state: i64 = self.paths.cells[path + 1]
        first_meant: i64 = self.slips.states[4 * rule]
        rule_bits: u32 = self.slips.states[4 * rule + 2]
        first_arc: i64 = self.graph.states[4 * state]
        bits: u32 = self.graph.states[4 * state + 2]
        common: u32 = bits & labels & (self.irregular - 1)
        cost: u32 = self.paths.cells[path + 3]
        bound: u32 = self.paths.cells[path + 5]
        new: i64 = self.paths.size
        while common:
            below: u32 = (common - 1) & ~common
            common &= common - 1
            meant: i64 = first_meant + count_bits(rule_bits & below)
            new = self.step(new, path, meant, first_arc + count_bits(bits & below), cost, bound)
        self.paths.size = new
        return self.grow_by_rare_letters(path, labels) if bits >= self.irregular else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def grow_by_rare_letters(self, path: i64, labels: u32) -> i64:
        """Capitals, and letters without a bit of their own, must be looked up one by one."""
        state: i64 = self.paths.cells[path + 1]
        cost: u32 = self.paths.cells[path + 3]
        bound: u32 = self.paths.cells[path + 5]
        arc: i64
        for arc in range(arc_at_bit(self.graph, state, self.irregular), end_of(self.graph, state)):
            cell: u32 = self.graph.arcs[2 * arc]
            small: u32 = self.small[label_of(cell)]
            raised: u32 = cost + self.case_cost(label_of(cell), state)
            if raised + weight_of(cell) <= bound and labels & bit_of(small):
                meant: i64 = arc_from(self.slips, self.paths.cells[path], small)
                if meant >= 0:
                    self.paths.reserve(8)
                    self.paths.size = self.step(self.paths.size, path, meant, arc, raised, bound)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def step(self, new: i64, path: i64, meant: i64, arc: i64, cost: u32, bound: u32) -> i64:
        """Begin a longer path at `new`, which `sort` completes, and return where the next one goes."""
        cells: Cells = self.paths.cells
        cost += weight_of(self.slips.arcs[2 * meant]) + weight_of(self.graph.arcs[2 * arc])
        cells[new], cells[new + 1], cells[new + 3], cells[new + 6] = meant, arc, cost, path
        return new + 8 * (cost <= bound)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def complete(self, path: i64) -> i64:
        cells: Cells = self.paths.cells
        meant: i64 = cells[path]
        arc: i64 = cells[path + 1]
        earlier: i64 = cells[path + 6]
        cell: u32 = self.graph.arcs[2 * arc]
        cells[path], cells[path + 1] = self.slips.arcs[2 * meant + 1], self.graph.arcs[2 * arc + 1]
        cells[path + 2], cells[path + 4] = cells[earlier + 2], cells[earlier + 4] + weight_of(cell)
        cells[path + 5], cells[path + 7] = cells[earlier + 5], label_of(cell)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def spell(self, path: i64, letters: Cells) -> i64:
        """Write a path's labels, and return how many there are."""
        cells: Cells = self.paths.cells
        count: i64 = 0
        earlier: i64 = cells[path + 6]
        while earlier:
            count += 1
            earlier = cells[earlier + 6]
        index: i64
        for index in range(count - 1, -1, -1):
            letters[index] = cells[path + 7]
            path = cells[path + 6]
        return count
