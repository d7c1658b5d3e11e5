"""The error-tolerant search with costs in place of a count of edits: it finds the likeliest words, not all of them.

A hypothesis is a path through the dictionary that accounts for the typed word up to some position. Its cost is that of
its slips plus that of the likeliest word that it can still become. Positions are worked through from left to right,
cheapest hypotheses first. The paper's cut-off becomes two: a hypothesis may not cost `width` more than the best at its
position, nor `margin` more than the best whole word. At most `breadth` go on from a position, which bounds the arcs.
"""

import cython

if not cython.compiled:
    from .graph import (
        Graph,
        arc_at_bit,
        arc_from,
        bit_of,
        end_of,
        enter,
        final_weight_of,
        first_of,
        label_of,
        marks_of,
        weight_of,
    )
    from .lattice import Lattice
    from .primitives import Cells, cells_of, clear_cells, count_bits, i64, mix, text_of, u32
    from .storage import Signal, Vector


@cython.final
@cython.cclass
class Beam:
    """The working memory of one search at a time. Costs are in tenths of a nat."""

    graph: Graph
    slips: Graph
    lattice: Lattice
    signal: Signal
    buffers: object
    small: Cells  # for each label of the dictionary: that of its small letter
    capital: Cells  # and that of its capital, or 0
    letter_bits: Cells
    label_count: i64
    irregular: u32  # the lowest label bit that a capital may have
    replace: i64
    omit: i64
    extra: i64
    swap: i64
    at_start: i64
    split: i64
    first_capital: i64
    inner_capital: i64
    width: i64
    margin: i64
    ceiling: i64
    hypotheses: Vector  # each: the next in its list, state, cost, the dictionary's share, trail, digest, rank
    trails: Vector  # two cells a letter: the letter before it, and its label; label 0 is a space
    waiting: Vector  # for each position: its list of hypotheses
    lowest: Vector  # for each position: the least cost so far
    limits: Vector  # for each position: the greatest cost allowed
    awaited: Vector  # for each position: the label bits that go on without a slip
    ahead: Vector  # for each position: the letter bits of the rest of the typed word
    affordable: Vector  # for each edge and each nat of slack up to 15: the label bits of the first meant letters
    cheapest: Vector  # for each position: the least that a slip costs
    heaps: Vector  # for each position: how many ranks it holds, then the `breadth` lowest as a max-heap
    breadth: i64
    bound: i64  # on the slip being tried
    bucket: i64
    buckets: Vector  # for the current position: a list for each cost from the lowest up
    seen: Vector
    seen_mask: u32
    letters: Vector  # that the slip being tried adds
    found: Vector  # for each: cost, the dictionary's share, marks, trail
    position: i64
    trail: u32
    digest: u32
    arcs_followed: i64

    def __init__(self, slips: Graph, small: object, capital: object, bits: object, prices: tuple) -> None:  # type: ignore[type-arg]
        self.slips, self.lattice = slips, Lattice(slips)
        self.buffers = (small, capital, bits)
        self.small, self.capital, self.letter_bits = cells_of(small), cells_of(capital), cells_of(bits)
        self.label_count = min(len(small), len(capital), len(bits))  # type: ignore[arg-type]
        label: i64 = 1
        while label < min(self.label_count, 31) and self.small[label] == label:
            label += 1
        self.irregular = bit_of(label)
        self.replace, self.omit, self.extra, self.swap, self.at_start, self.split = prices
        self.hypotheses, self.trails, self.found, self.seen = Vector(), Vector(), Vector(), Vector()
        self.waiting, self.lowest, self.limits = Vector(132), Vector(132), Vector(132)
        self.awaited, self.cheapest, self.heaps = Vector(132), Vector(132), Vector()
        self.ahead, self.affordable = Vector(132), Vector()
        self.buckets, self.letters = Vector(256), Vector(8)

    def read(self, word: str, first_capital: i64, inner_capital: i64) -> None:
        """Take the typed word in small letters, and what a capital costs in a word that is found."""
        if len(word) > 128:
            raise ValueError("the search takes words of up to 128 characters")
        self.lattice.read(word, self.at_start)
        self.first_capital, self.inner_capital = first_capital, inner_capital
        self.arcs_followed = 0
        ahead: u32 = 0
        position: i64
        edge: i64
        self.affordable.reserve(6 * self.lattice.edges.size)
        for position in range(self.lattice.typed.size, -1, -1):
            label: u32 = self.lattice.typed.cells[position] if position < self.lattice.typed.size else 0
            self.awaited.cells[position] = 0
            if 0 < label < self.label_count:
                self.awaited.cells[position] = bit_of(label) | bit_of(self.capital[label])
                ahead |= self.letter_bits[label] << 10
            self.ahead.cells[position] = ahead
            cheapest: i64 = self.omit
            for edge in range(self.lattice.starts.cells[position], self.lattice.starts.cells[position + 1], 3):
                cheapest = min(cheapest, self.lattice.edges.cells[edge + 2])
                self.sort_by_cost(self.lattice.edges.cells[edge], edge // 3 * 16)
            self.cheapest.cells[position] = cheapest

    @cython.cfunc
    def sort_by_cost(self, rule: i64, base: i64) -> i64:
        masks: Cells = self.affordable.cells
        index: i64
        for index in range(16):
            masks[base + index] = 0
        for index in range(first_of(self.slips, rule), end_of(self.slips, rule)):
            cell: u32 = self.slips.arcs[2 * index]
            masks[base + min(weight_of(cell) // 10, 15)] |= bit_of(label_of(cell))
        for index in range(base + 1, base + 16):
            masks[index] |= masks[index - 1]
        return 0

    def run(self, graph: Graph, width: i64, breadth: i64, margin: i64, ceiling: i64, signal: Signal) -> int:
        """Search for words that cost at most `ceiling`, and return what the best one has lowered that to."""
        if graph.alphabet.letters.size > self.label_count or not 0 <= width < 256:
            raise ValueError("the search does not fit the dictionary")
        self.graph, self.signal = graph, signal
        self.width, self.margin, self.ceiling = width, margin, max(ceiling, 0)
        slots: i64 = 16
        while slots < 2 * breadth:
            slots *= 2
        self.seen.reserve(slots)
        self.breadth = max(breadth, 1)
        self.heaps.reserve((self.lattice.typed.size + 1) * (self.breadth + 1))
        self.seen_mask = slots - 1
        position: i64
        with cython.nogil:
            self.begin()
            for position in range(self.lattice.typed.size + 1):
                if self.waiting.cells[position] and not self.signal.raised:
                    self.advance(position, self.breadth_at(position))
        return self.ceiling

    def effort(self) -> int:
        return self.arcs_followed

    def least_slipped(self) -> int:
        """Return the least that the slips of any single word found have cost."""
        least: i64 = 1023
        cell: i64
        for cell in range(0, self.found.size, 4):
            self.trail = self.found.cells[cell + 3]
            if not self.spaces():
                least = min(least, self.found.cells[cell] - self.found.cells[cell + 1])
        return least

    def results(self) -> list:  # type: ignore[type-arg]
        """Return the cost, the dictionary's share of it, the text and the marks of each word, cheapest first."""
        results = []
        text: Vector = self.hypotheses
        cell: i64
        for cell in range(0, self.found.size, 4):
            if self.found.cells[cell] > self.ceiling:
                continue
            text.size = 0
            trail: i64 = self.found.cells[cell + 3]
            while trail:
                label: u32 = self.trails.cells[trail + 1]
                text.push(self.graph.alphabet.letters.cells[label] if label else 32)
                trail = self.trails.cells[trail]
            word = text_of(text.cells, 0, text.size)[::-1]
            cost, share = self.found.cells[cell] / 10.0, self.found.cells[cell + 1] / 10.0
            results.append((cost, share, word, self.found.cells[cell + 2]))
        results.sort()
        return results

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def begin(self) -> i64:
        position: i64
        for position in range(self.lattice.typed.size + 1):
            self.waiting.cells[position] = self.heaps.cells[position * (self.breadth + 1)] = 0
            self.lowest.cells[position] = self.limits.cells[position] = self.ceiling
        self.hypotheses.size, self.trails.size, self.found.size = 1, 2, 0
        self.position, self.trail, self.digest = -1, 0, 0x5BD1E995
        return self.propose(0, 0, 0, 0, 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def advance(self, position: i64, breadth: i64) -> i64:
        """Extend the best hypotheses of a position."""
        self.position = position
        lowest: i64 = self.lowest.cells[position]
        clear_cells(self.buckets.cells, self.width + 1)
        clear_cells(self.seen.cells, self.seen_mask + 1)
        hypothesis: i64 = self.waiting.cells[position]
        while hypothesis:
            following: i64 = self.hypotheses.cells[hypothesis]
            above: i64 = self.hypotheses.cells[hypothesis + 6] - lowest
            if above <= self.width:
                self.hypotheses.cells[hypothesis] = self.buckets.cells[above]
                self.buckets.cells[above] = hypothesis
            hypothesis = following
        self.bucket = 0
        while breadth > 0 and lowest + self.bucket <= self.limits.cells[position]:
            hypothesis = self.buckets.cells[self.bucket]
            if not hypothesis:
                self.bucket += 1
                continue
            self.buckets.cells[self.bucket] = self.hypotheses.cells[hypothesis]
            if self.is_new(mix(self.hypotheses.cells[hypothesis + 5], self.hypotheses.cells[hypothesis + 1]) | 1):
                breadth -= 1
                self.extend(hypothesis)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def is_new(self, key: u32) -> i64:
        """Several series of slips lead to the same letters; only the first, which is the cheapest, goes on."""
        slot: u32 = key >> 8 & self.seen_mask
        while self.seen.cells[slot]:
            if self.seen.cells[slot] == key:
                return 0
            slot = (slot + 1) & self.seen_mask
        self.seen.cells[slot] = key
        return 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def extend(self, hypothesis: i64) -> i64:
        state: i64 = self.hypotheses.cells[hypothesis + 1]
        cost: i64 = self.hypotheses.cells[hypothesis + 2]
        share: i64 = self.hypotheses.cells[hypothesis + 3]
        self.trail = self.hypotheses.cells[hypothesis + 4]
        self.digest = self.hypotheses.cells[hypothesis + 5]
        position: i64 = self.position
        enter(self.graph, state)
        marks: u32 = marks_of(self.graph, state)
        if marks & 17 and not marks & 10 and self.trail:  # WORD or CONDITIONAL; neither NO_SUGGEST nor FORBIDDEN
            weight: i64 = final_weight_of(self.graph, state)
            self.end_word(cost + weight, share + weight, marks)
        if position < self.lattice.typed.size:
            label: u32 = self.lattice.typed.cells[position]
            if 0 < label < self.label_count:
                self.take(arc_from(self.graph, state, label), state, position + 1, cost, share, 0)
                if self.capital[label]:
                    self.take(arc_from(self.graph, state, self.capital[label]), state, position + 1, cost, share, 0)
        edge: i64
        for edge in range(self.lattice.starts.cells[position], self.lattice.starts.cells[position + 1], 3):
            end: i64 = self.lattice.edges.cells[edge + 1]
            slipped: i64 = cost + self.lattice.edges.cells[edge + 2]
            self.bound = self.limits.cells[end]
            if end > position + 1:
                self.bound = min(self.bound, self.limits.cells[position + 1] + 15 * (end - position - 1))
            if slipped <= self.bound:
                labels: u32 = self.affordable.cells[edge // 3 * 16 + min((self.bound - slipped) // 10, 15)]
                self.arrive(self.lattice.edges.cells[edge], labels, state, end, slipped, share, 0)
        return self.edit(state, cost if position else cost + self.at_start, share)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def end_word(self, cost: i64, share: i64, marks: u32) -> i64:
        """Report a word, or, short of the typed word's end, take the paper's space arc back to the start state."""
        position: i64 = self.position
        if position < self.lattice.typed.size:
            if position and self.trails.cells[self.trail + 1]:
                self.letters.cells[0] = 0
                self.propose(0, position, cost + self.split_cost(cost - share), share, 1)
        elif cost <= self.ceiling and self.trails.cells[self.trail + 1]:
            self.found.push(cost)
            self.found.push(share)
            self.found.push(marks)
            self.found.push(self.trail)
            if marks & 1 and cost > share:  # the typed word itself is no correction
                self.ceiling = min(self.ceiling, cost + self.margin + 50 * self.spaces())
                self.limits.cells[position] = min(self.limits.cells[position], self.ceiling)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def split_cost(self, slipped: i64) -> i64:
        """With a slip, nearly any beginning is some word; such splits must not crowd out the rest."""
        return self.split if slipped < 30 else self.split + 60

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def spaces(self) -> i64:
        count: i64 = 0
        trail: i64 = self.trail
        while trail:
            count += self.trails.cells[trail + 1] == 0
            trail = self.trails.cells[trail]
        return count

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def edit(self, state: i64, cost: i64, share: i64) -> i64:
        """Try the paper's four edits, at the price of a slip that is not listed."""
        position: i64 = self.position
        left: i64 = self.lattice.typed.size - position
        arc: i64
        if cost + self.omit <= self.limits.cells[position]:
            for arc in range(first_of(self.graph, state), end_of(self.graph, state)):
                self.take(arc, state, position, cost + self.omit, share, 0)
        if left == 0:
            return 0
        self.propose(state, position + 1, cost + self.extra, share, 0)
        if cost + self.replace <= self.limits.cells[position + 1]:
            for arc in range(first_of(self.graph, state), end_of(self.graph, state)):
                self.take(arc, state, position + 1, cost + self.replace, share, 0)
        if left > 1 and cost + self.swap <= self.limits.cells[position + 2]:
            label: u32 = self.lattice.typed.cells[position + 1]
            if 0 < label < self.label_count:
                self.swapped(label, state, cost + self.swap, share)
                self.swapped(self.capital[label], state, cost + self.swap, share)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def swapped(self, label: u32, state: i64, cost: i64, share: i64) -> i64:
        arc: i64 = arc_from(self.graph, state, label)
        if arc < 0:
            return 0
        weight: i64 = weight_of(self.graph.arcs[2 * arc])
        cost += weight + self.case_cost(label, state)
        self.letters.cells[0] = label
        state = self.graph.arcs[2 * arc + 1]
        arc = arc_from(self.graph, state, self.lattice.typed.cells[self.position])
        return self.take(arc, state, self.position + 2, cost, share + weight, 1)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def slip(self, rule: i64, labels: u32, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        """Follow the meant sides of some slips and the dictionary in step."""
        rule_cells: Cells = self.slips.states
        bits: u32 = self.graph.states[4 * state + 2]
        rule_bits: u32 = rule_cells[4 * rule + 2]
        common: u32 = bits & labels & rule_bits & (self.irregular - 1)
        while common:
            below: u32 = (common - 1) & ~common
            common &= common - 1
            meant: i64 = rule_cells[4 * rule] + count_bits(rule_bits & below)
            self.step(meant, first_of(self.graph, state) + count_bits(bits & below), end, cost, share, depth)
        if bits >= self.irregular:
            self.slip_to_rare_letters(rule, labels, state, end, cost, share, depth)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def slip_to_rare_letters(
        self, rule: i64, labels: u32, state: i64, end: i64, cost: i64, share: i64, depth: i64
    ) -> i64:
        """Capitals, and letters without a bit of their own, must be looked up one by one."""
        arc: i64
        for arc in range(arc_at_bit(self.graph, state, self.irregular), end_of(self.graph, state)):
            cell: u32 = self.graph.arcs[2 * arc]
            small: u32 = self.small[label_of(cell)]
            if labels & bit_of(small) and cost + weight_of(cell) <= self.bound:
                meant: i64 = arc_from(self.slips, rule, small)
                if meant >= 0:
                    self.step(meant, arc, end, cost + self.case_cost(label_of(cell), state), share, depth)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def step(self, meant: i64, arc: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        self.arcs_followed += 1
        cell: u32 = self.graph.arcs[2 * arc]
        cost += weight_of(self.slips.arcs[2 * meant]) + weight_of(cell)
        if cost > self.bound:
            return 0
        self.letters.cells[depth] = label_of(cell)
        rule: i64 = self.slips.arcs[2 * meant + 1]
        labels: u32 = self.slips.states[4 * rule + 2]
        return self.arrive(rule, labels, self.graph.arcs[2 * arc + 1], end, cost, share + weight_of(cell), depth + 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def arrive(self, rule: i64, labels: u32, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        if marks_of(self.slips, rule) and cost + final_weight_of(self.slips, rule) <= self.bound:
            self.propose(state, end, cost + final_weight_of(self.slips, rule), share, depth)
        if labels and depth < 6:
            enter(self.graph, state)
            bits: u32 = self.graph.states[4 * state + 2]
            if bits & labels or bits >= self.irregular:
                self.slip(rule, labels, state, end, cost, share, depth)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def take(self, arc: i64, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        if arc < 0:
            return 0
        self.arcs_followed += 1
        label: u32 = label_of(self.graph.arcs[2 * arc])
        weight: i64 = weight_of(self.graph.arcs[2 * arc])
        self.letters.cells[depth] = label
        cost += weight + self.case_cost(label, state)
        return self.propose(self.graph.arcs[2 * arc + 1], end, cost, share + weight, depth + 1)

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
    def propose(self, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        """Add the hypothesis being extended, plus `letters[:depth]`, to those that wait at `end`."""
        if cost > self.limits.cells[end]:
            return 0
        rank: i64 = cost + self.foreseen(state, end)
        if rank > self.limits.cells[end]:
            return 0
        if end == self.position:
            rank = max(rank, self.lowest.cells[end] + self.bucket)
        elif rank < self.lowest.cells[end]:
            self.lowest.cells[end] = rank
            self.limits.cells[end] = min(self.limits.cells[end], rank + self.width)
        self.tighten(end, rank)
        self.trails.reserve(2 * depth)
        trail: u32 = self.trail
        digest: u32 = self.digest
        index: i64
        for index in range(depth):
            self.trails.cells[self.trails.size] = trail
            self.trails.cells[self.trails.size + 1] = self.letters.cells[index]
            trail = self.trails.size
            self.trails.size += 2
            digest = mix(digest, self.letters.cells[index])
        self.hypotheses.reserve(7)
        new: i64 = self.hypotheses.size
        self.hypotheses.size += 7
        cells: Cells = self.hypotheses.cells
        cells[new + 1], cells[new + 2], cells[new + 3] = state, cost, share
        cells[new + 4], cells[new + 5], cells[new + 6] = trail, digest, rank
        if end == self.position:
            bucket: i64 = rank - self.lowest.cells[end]
            cells[new] = self.buckets.cells[bucket]
            self.buckets.cells[bucket] = new
        else:
            cells[new] = self.waiting.cells[end]
            self.waiting.cells[end] = new
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def foreseen(self, state: i64, position: i64) -> i64:
        """Guess what a hypothesis has yet to pay: for its next letter, or for typed letters that it cannot reach."""
        states: Cells = self.graph.states
        if states[4 * state] == 0x7FFFFFFF:  # not made yet
            return 0
        if position == self.lattice.typed.size:
            return 0 if marks_of(self.graph, state) else self.cheapest.cells[position]
        absent: i64 = min(40 * count_bits(states[4 * state + 3] & self.ahead.cells[position]), 110)
        if states[4 * state + 2] & self.awaited.cells[position]:
            return absent
        return max(absent, self.cheapest.cells[position])

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def tighten(self, position: i64, rank: u32) -> i64:
        """Once `breadth` hypotheses wait at a position, the worst of the best of them is its limit."""
        heap: Cells = self.heaps.cells
        base: i64 = position * (self.breadth + 1)
        breadth: i64 = self.breadth_at(position)
        place: i64 = heap[base] + 1
        if place <= breadth:
            heap[base] = place
            while place > 1 and heap[base + place // 2] < rank:
                heap[base + place] = heap[base + place // 2]
                place //= 2
        else:
            place = 1
            while 2 * place < breadth:
                child: i64 = 2 * place + (heap[base + 2 * place + 1] > heap[base + 2 * place])
                if heap[base + child] <= rank:
                    break
                heap[base + place] = heap[base + child]
                place = child
        heap[base + place] = rank
        if heap[base] == breadth:
            self.limits.cells[position] = min(self.limits.cells[position], heap[base + 1])
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def breadth_at(self, position: i64) -> i64:
        """Near the start a state has many arcs, and writers seldom slip."""
        return self.breadth if position >= 4 else 1 + (self.breadth - 1) * (position + 2) // 6
