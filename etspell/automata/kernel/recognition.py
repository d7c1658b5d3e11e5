"""Error-tolerant recognition (Figure 3): a depth-first walk that turns back where the cut-off distance is too great.

Most of the work is near the start state, where every arc is within the threshold. With the reversed automaton the
search runs twice instead: t edits cannot put more than a in the head of the word and more than t - 1 - a in its
tail, so each direction can be strict about the part that it reads first (Mihov and Schulz 2004).
"""

import cython

if not cython.compiled:
    from .band import Band, read_word
    from .graph import Graph, arc_at_bit, arc_from, end_of, enter, first_of, label_of, marks_of
    from .primitives import Cells, clear_cells, i64, mix, named_pair, text_of, u32, u64
    from .storage import Signal, Vector


@cython.final
@cython.cclass
class Recognition:
    """The working memory of one search at a time."""

    forward: Graph
    reverse: Graph
    signal: Signal
    band: Band
    points: Vector
    candidate: Vector
    found: Vector  # for each: distance, marks, length, code points
    order: Vector  # where each different word is in `found`, nearest first
    slots: Vector
    room: i64
    backwards: i64
    arcs_followed: i64

    def __init__(self) -> None:
        self.band = Band()
        self.points, self.candidate, self.found = Vector(), Vector(136), Vector()
        self.order, self.slots = Vector(), Vector()

    def run(self, forward: Graph, reverse: object, word: str, threshold: i64, most: i64, signal: Signal) -> int:
        """Search until `most` paths are found, and return how many were."""
        read_word(word, threshold, self.points)
        length: i64 = self.points.size
        self.forward = forward
        self.signal = signal
        self.found.size = self.arcs_followed = self.backwards = 0
        self.room = most
        one_way: i64 = reverse is None or threshold == 0 or length < 2 * threshold
        self.reverse = forward if one_way else reverse  # type: ignore[assignment]
        with cython.nogil:  # once only: a thread that has to wait for the GIL is slow to wake
            if one_way:
                self.search(self.forward, threshold, 0, threshold)
            else:
                # The direction that is allowed more edits gets the longer part.
                head: i64 = (length - 1) // 2 if threshold & 1 else (3 * length - 2) // 5
                self.search(self.forward, threshold, head, threshold // 2)
                self.backwards = 1
                self.search(self.reverse, threshold, length - head - 1, (threshold - 1) // 2)
            self.put_in_order(most - self.room, threshold)
        return most - self.room

    def effort(self) -> int:
        return self.arcs_followed

    def results(self, kind: object, mask: u32, plain: u32, confirms: object) -> list:  # type: ignore[type-arg]
        """Return each word once, nearest first, as a `kind(word, distance)`.

        A word whose marks under `mask` are not just `plain` is kept only if `confirms(word, marks)`.
        """
        results = []
        index: i64
        for index in range(self.order.size):
            cell: i64 = self.order.cells[index]
            word = text_of(self.found.cells, cell + 3, self.found.cells[cell + 2])
            marks: u32 = self.found.cells[cell + 1]
            if marks & mask == plain or confirms(word, marks):  # type: ignore[operator]
                results.append(named_pair(kind, word, self.found.cells[cell]))
        return results

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def put_in_order(self, count: i64, threshold: i64) -> i64:
        """Both directions may have found a word."""
        size: i64 = 16
        while size < 2 * count:
            size *= 2
        self.slots.size = self.order.size = 0
        self.slots.reserve(size)
        clear_cells(self.slots.cells, size)
        distance: i64
        for distance in range(threshold + 1):
            cell: i64 = 0
            while cell < self.found.size:
                if self.found.cells[cell] == distance and self.is_new(cell, size - 1):
                    self.order.push(cell)
                cell += 3 + self.found.cells[cell + 2]
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(check=False)
    def is_new(self, cell: i64, last_slot: i64) -> i64:
        found: Cells = self.found.cells
        end: i64 = 3 + found[cell + 2]
        digest: u32 = 1
        index: i64
        for index in range(2, end):
            digest = mix(digest, found[cell + index])
        slot: i64 = digest & last_slot
        while self.slots.cells[slot]:
            other: i64 = self.slots.cells[slot] - 1
            index = 2
            while index < end and found[other + index] == found[cell + index]:
                index += 1
            if index == end:
                return 0
            slot = (slot + 1) & last_slot
        self.slots.cells[slot] = cell + 1
        return 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def search(self, graph: Graph, threshold: i64, head: i64, head_threshold: i64) -> i64:
        self.band.read(self.points, graph.alphabet, self.backwards, threshold)
        self.band.bound(threshold, head, head_threshold)
        return self.visit(graph, 0, 0, self.band.with_deletions(16, 0), 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def visit(self, graph: Graph, state: i64, n: i64, column: u64, swaps: u64) -> i64:
        enter(graph, state)
        if column & self.band.goals[n] and marks_of(graph, state):
            self.output(graph, state, n, column)
        unmatched: u64 = self.band.unmatched(column, n)
        arc: i64 = first_of(graph, state)
        if unmatched:
            if self.signal.raised or not self.room:
                return 0
        else:
            # The threshold is used up: go straight to the arcs that match.
            wanted: u32 = graph.states[4 * state + 2] & self.band.wanted(column, swaps, n)
            while wanted & 0x7FFFFFFF:
                bit: u32 = wanted & ~(wanted - 1)
                wanted ^= bit
                self.follow(graph, arc_at_bit(graph, state, bit), n, column, swaps, 0)
            if not wanted:
                return 0
            arc = arc_at_bit(graph, state, wanted)
        end: i64 = end_of(graph, state)
        while arc < end:
            self.follow(graph, arc, n, column, swaps, unmatched)
            arc += 1
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def follow(self, graph: Graph, arc: i64, n: i64, column: u64, swaps: u64, unmatched: u64) -> i64:
        label: u32 = label_of(graph.arcs[2 * arc])
        match: u64 = self.band.match(label, n)
        extended: u64 = unmatched | self.band.matched(column, swaps, match, n)
        self.arcs_followed += 1
        if extended:
            self.candidate.cells[n] = label
            self.visit(graph, graph.arcs[2 * arc + 1], n + 1, extended, self.band.swaps(column, match, n))
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def output(self, graph: Graph, state: i64, n: i64, column: u64) -> i64:
        if not self.room:
            return 0
        self.room -= 1
        start: i64 = self.found.size
        self.found.push(self.band.distance(column, n))
        self.found.push(marks_of(graph, state))
        self.found.push(n)
        index: i64
        for index in range(n):
            label: u32 = self.candidate.cells[n - 1 - index if self.backwards else index]
            self.found.push(graph.alphabet.letters.cells[label])
        if self.backwards:
            self.found.cells[start + 1] = self.forward_marks(start + 3)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def forward_marks(self, start: i64) -> i64:
        """The reversed automaton has no marks of its own, so read the word just found from the front."""
        state: i64 = 0
        index: i64
        for index in range(start, self.found.size):
            arc: i64 = arc_from(self.forward, state, self.forward.alphabet.label(self.found.cells[index]))
            if arc < 0:
                return 0
            state = self.forward.arcs[2 * arc + 1]
        enter(self.forward, state)
        return marks_of(self.forward, state)
