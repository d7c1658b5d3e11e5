"""The error-tolerant search with costs in place of a count of edits: it finds the likeliest words, not all of them.

A hypothesis is a path through the dictionary that accounts for the typed word up to some position. Its cost is that of
its slips plus the dictionary's share, which is the cost of the likeliest word that it can still become. Positions are
worked through from left to right, best hypotheses first. The agenda's limits take the place of the paper's cut-off, and
nothing may cost `margin` more than the best whole word.

For `fone`, position 1 holds the path `f` at no cost, and `ph` at the cost of the slip f for ph. Both follow the typed
`o` and `n` for nothing. No word goes on from `fon` with `e`, so that path needs a slip to reach `font`, while `phon`
reaches `phone` with no further one.
"""

import cython

if not cython.compiled:
    from ..marks import CONDITIONAL, FORBIDDEN, NO_SUGGEST, WORD
    from .agenda import Agenda
    from .graph import Graph, arc_from, end_of, enter, final_weight_of, first_of, label_of, marks_of, weight_of
    from .lattice import Lattice
    from .look_ahead import LookAhead
    from .primitives import Cells, cells_of, i64, mix, prefetch, text_of, u32
    from .slipping import Slipping
    from .storage import Signal, Vector


@cython.final
@cython.cclass
class Beam:
    """The working memory of one search at a time. Costs are in tenths of a nat."""

    graph: Graph
    slipping: Slipping
    lattice: Lattice
    signal: Signal
    buffers: object
    capital: Cells  # for each label of the dictionary: that of its capital, or 0
    letter_bits: Cells
    label_count: i64
    replace: i64
    omit: i64
    extra: i64
    swap: i64
    at_start: i64
    split: i64
    slipped_split: i64  # a space after slips of 3 nats or more
    margin: i64
    ceiling: i64
    agenda: Agenda
    look_ahead: LookAhead
    limits: Cells
    trails: Vector  # two cells a letter: the letter before it, and its label; label 0 is a space
    letters: Vector  # that the slip being tried adds
    found: Vector  # for each: cost, share, marks, trail
    position: i64  # this and the next two are those of the hypothesis being extended
    trail: u32
    digest: u32

    def __init__(self, slips: Graph, small: object, capital: object, bits: object, edit_costs: tuple) -> None:  # type: ignore[type-arg]
        self.slipping, self.lattice = Slipping(slips), Lattice(slips)
        self.buffers = (small, capital, bits)
        self.capital, self.letter_bits = cells_of(capital), cells_of(bits)
        self.label_count = min(len(small), len(capital), len(bits))  # type: ignore[arg-type]
        self.slipping.know_case(cells_of(small), self.label_count)
        self.replace, self.omit, self.extra, self.swap, self.at_start, self.split, self.slipped_split = edit_costs
        self.agenda, self.look_ahead = Agenda(), LookAhead(slips)
        self.limits = self.agenda.limits
        self.trails, self.found, self.letters = Vector(), Vector(), Vector(8)

    def read(self, word: str, first_capital: i64, inner_capital: i64) -> None:
        """Take the typed word in small letters, and what a capital costs in a word that is found."""
        if len(word) > 128:
            raise ValueError("the search takes words of up to 128 characters")
        self.lattice.read(word, self.at_start)
        self.slipping.first_capital, self.slipping.inner_capital = first_capital, inner_capital
        self.look_ahead.read(self.lattice, self.capital, self.letter_bits, self.label_count, self.omit)

    def run(self, graph: Graph, width: i64, breadth: i64, margin: i64, ceiling: i64, signal: Signal) -> int:
        """Search for words that cost at most `ceiling`, and return what the best one has lowered that to."""
        if graph.alphabet.letters.size > self.label_count or not 0 <= width < 256 or breadth < 1:
            raise ValueError("the search does not fit the dictionary")
        self.graph, self.slipping.graph, self.signal = graph, graph, signal
        self.margin, self.ceiling = margin, max(ceiling, 0)
        self.trails.size, self.found.size = 2, 0
        self.trail, self.digest = 0, 0x5BD1E995
        position: i64
        with cython.nogil:
            self.agenda.begin(self.lattice.typed.size, width, breadth, self.ceiling)
            self.propose(0, 0, 0, 0, 0)
            for position in range(self.lattice.typed.size + 1):
                self.position = position
                self.agenda.move_to(position, 0 if self.signal.raised else breadth)
                hypothesis: i64 = self.agenda.next()
                while hypothesis:
                    self.extend(hypothesis)
                    hypothesis = self.agenda.next()
        return self.ceiling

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
        results: dict = {}  # type: ignore[type-arg]
        text: Vector = Vector()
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
            if word not in results or cost < results[word][0]:
                results[word] = cost, share, word, self.found.cells[cell + 2]
        return sorted(results.values())

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def extend(self, hypothesis: i64) -> i64:
        cells: Cells = self.agenda.hypotheses.cells
        state: i64 = cells[hypothesis + 3]
        cost: i64 = cells[hypothesis + 5]
        share: i64 = cells[hypothesis + 6]
        self.digest, self.trail = cells[hypothesis + 4], cells[hypothesis + 7]
        position: i64 = self.position
        enter(self.graph, state)
        marks: u32 = marks_of(self.graph, state)
        if marks & (WORD | CONDITIONAL) and not marks & (NO_SUGGEST | FORBIDDEN) and self.trail:
            weight: i64 = final_weight_of(self.graph, state)
            self.end_word(cost + weight, share + weight, marks)
        if position < self.lattice.typed.size:
            label: u32 = self.lattice.typed.cells[position]
            if 0 < label < self.label_count:
                self.take(arc_from(self.graph, state, label), state, position + 1, cost, share, 0)
                if self.capital[label]:
                    self.take(arc_from(self.graph, state, self.capital[label]), state, position + 1, cost, share, 0)
        self.slip(state, cost, share)
        return self.edit(state, cost if position else cost + self.at_start, share)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def slip(self, state: i64, cost: i64, share: i64) -> i64:
        """Try the listed slips that begin at the position."""
        position: i64 = self.position
        first: i64 = self.lattice.starts.cells[position]
        last: i64 = self.lattice.starts.cells[position + 1]
        edges: Cells = self.lattice.edges.cells
        open_to: u32 = self.slipping.begin(state, last - first)
        index: i64
        for index in range(first, last, 3):
            end: i64 = edges[index + 1]
            slipped: i64 = cost + edges[index + 2]
            bound: i64 = self.limits[end]
            if end > position + 1:  # a long slip gets little more room than its first letter would
                bound = min(bound, self.limits[position + 1] + 15 * (end - position - 1))
            labels: u32 = self.look_ahead.affordable(index, max(bound - slipped, 0)) & open_to
            self.slipping.start(edges[index], state, end, slipped, share, bound, labels)
        self.slipping.follow()
        paths: Cells = self.slipping.paths.cells
        whole: Cells = self.slipping.whole.cells
        for index in range(0, self.slipping.whole.size, 2):
            path: i64 = whole[index]
            rank: i64 = whole[index + 1] + self.look_ahead.estimate(self.graph, paths[path + 1], paths[path + 2])
            if rank <= self.limits[paths[path + 2]]:
                depth: i64 = self.slipping.spell(path, self.letters.cells)
                self.enlist(paths[path + 1], paths[path + 2], whole[index + 1], paths[path + 4], depth, rank)
        return 0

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
                self.propose(0, position, cost + (self.split if cost - share < 30 else self.slipped_split), share, 1)
        elif cost <= self.ceiling and self.trails.cells[self.trail + 1]:
            self.found.push(cost)
            self.found.push(share)
            self.found.push(marks)
            self.found.push(self.trail)
            if marks & WORD and cost > share:  # the typed word itself is no correction
                self.ceiling = min(self.ceiling, cost + self.margin + 50 * self.spaces())
                self.agenda.lower_limit(position, self.ceiling)
        return 0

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
        """Try the paper's four edits, at the cost of a slip that is not listed."""
        position: i64 = self.position
        left: i64 = self.lattice.typed.size - position
        arc: i64
        if cost + self.omit <= self.limits[position]:
            for arc in range(first_of(self.graph, state), end_of(self.graph, state)):
                self.take(arc, state, position, cost + self.omit, share, 0)
        if left == 0:
            return 0
        self.propose(state, position + 1, cost + self.extra, share, 0)
        if cost + self.replace <= self.limits[position + 1]:
            for arc in range(first_of(self.graph, state), end_of(self.graph, state)):
                self.take(arc, state, position + 1, cost + self.replace, share, 0)
        if left > 1 and cost + self.swap <= self.limits[position + 2]:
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
        cost += weight + self.slipping.case_cost(label, state)
        self.letters.cells[0] = label
        state = self.graph.arcs[2 * arc + 1]
        arc = arc_from(self.graph, state, self.lattice.typed.cells[self.position])
        return self.take(arc, state, self.position + 2, cost, share + weight, 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def take(self, arc: i64, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        if arc < 0:
            return 0
        label: u32 = label_of(self.graph.arcs[2 * arc])
        weight: i64 = weight_of(self.graph.arcs[2 * arc])
        self.letters.cells[depth] = label
        cost += weight + self.slipping.case_cost(label, state)
        return self.propose(self.graph.arcs[2 * arc + 1], end, cost, share + weight, depth + 1)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def propose(self, state: i64, end: i64, cost: i64, share: i64, depth: i64) -> i64:
        """Add the hypothesis being extended, plus `letters[:depth]`, to those that wait at `end`."""
        if cost > self.limits[end]:
            return 0
        rank: i64 = cost + self.look_ahead.estimate(self.graph, state, end)
        return self.enlist(state, end, cost, share, depth, rank) if rank <= self.limits[end] else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def enlist(self, state: i64, end: i64, cost: i64, share: i64, depth: i64, rank: i64) -> i64:
        digest: u32 = self.digest
        index: i64
        for index in range(depth):
            digest = mix(digest, self.letters.cells[index])
        new: i64 = self.agenda.add(end, rank, state, digest, cost)
        if new:
            prefetch(self.graph.arcs, 2 * first_of(self.graph, state))
            self.trails.reserve(2 * depth)
            trail: u32 = self.trail
            for index in range(depth):
                self.trails.cells[self.trails.size] = trail
                self.trails.cells[self.trails.size + 1] = self.letters.cells[index]
                trail = self.trails.size
                self.trails.size += 2
            self.agenda.hypotheses.cells[new + 6] = share
            self.agenda.hypotheses.cells[new + 7] = trail
        return 0
