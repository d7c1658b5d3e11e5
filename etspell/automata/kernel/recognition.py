"""Error-tolerant recognition (Figure 3): a depth-first walk that turns back where the cut-off distance is too great.

Most of the work is near the start state, where every arc is within the threshold. With the reversed automaton the
search runs twice instead: t edits cannot put more than a in the head of the word and more than t - 1 - a in its
tail, so each direction can be strict about the part that it reads first (Mihov and Schulz 2004).
"""

import cython

if not cython.compiled:
    from .band import Band, read_word
    from .graph import Graph, arc_at_bit, arc_from, end_of, enter, first_of, label_of, marks_of
    from .primitives import i64, named_pair, text_of, u32, u64
    from .storage import Signal, Vector


@cython.final
@cython.cclass
class Recognition:
    """The working memory of one search at a time."""

    graph: Graph
    forward: Graph
    signal: Signal
    band: Band
    points: Vector
    candidate: Vector
    found: Vector  # for each: distance, marks, length, code points
    room: i64
    backwards: i64
    arcs_followed: i64

    def __init__(self) -> None:
        self.band = Band()
        self.points, self.candidate, self.found = Vector(), Vector(136), Vector()

    def run(self, forward: Graph, reverse: object, word: str, threshold: i64, most: i64, signal: Signal) -> int:
        """Search until `most` paths are found, and return how many were."""
        read_word(word, threshold, self.points)
        length: i64 = self.points.size
        self.graph = self.forward = forward
        self.signal = signal
        self.found.size = self.arcs_followed = self.backwards = 0
        self.room = most
        if reverse is None or threshold == 0 or length < 2 * threshold:
            self.search(threshold, 0, threshold)
        else:
            # The direction that is allowed more edits gets the longer part.
            head: i64 = (length - 1) // 2 if threshold & 1 else (3 * length - 2) // 5
            self.search(threshold, head, threshold // 2)
            self.graph = reverse  # type: ignore[assignment]
            self.backwards = 1
            self.search(threshold, length - head - 1, (threshold - 1) // 2)
        return most - self.room

    def effort(self) -> int:
        return self.arcs_followed

    def results(self, kind: object, mask: u32, plain: u32, confirms: object) -> list:  # type: ignore[type-arg]
        """Return each word once, nearest first, as a `kind(word, distance)`.

        A word whose marks under `mask` are not just `plain` is kept only if `confirms(word, marks)`.
        """
        results = []
        seen = set()
        distance: i64
        for distance in range(5):
            cell: i64 = 0
            while cell < self.found.size:
                length: i64 = self.found.cells[cell + 2]
                if self.found.cells[cell] == distance:
                    word = text_of(self.found.cells, cell + 3, length)
                    if word not in seen:
                        seen.add(word)
                        marks: u32 = self.found.cells[cell + 1]
                        if marks & mask == plain or confirms(word, marks):  # type: ignore[operator]
                            results.append(named_pair(kind, word, distance))
                cell += 3 + length
        return results

    @cython.cfunc
    def search(self, threshold: i64, head: i64, head_threshold: i64) -> i64:
        with cython.nogil:
            self.band.read(self.points, self.graph.alphabet, self.backwards, threshold)
            self.band.bound(threshold, head, head_threshold)
            self.visit(0, 0, self.band.with_deletions(16, 0), 0)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def visit(self, state: i64, n: i64, column: u64, swaps: u64) -> i64:
        enter(self.graph, state)
        if column & self.band.goals[n] and marks_of(self.graph, state):
            self.output(state, n, column)
        unmatched: u64 = self.band.unmatched(column, n)
        arc: i64 = first_of(self.graph, state)
        if unmatched:
            if self.signal.raised or not self.room:
                return 0
        else:
            # The threshold is used up: go straight to the arcs that match.
            wanted: u32 = self.graph.states[4 * state + 2] & self.band.wanted(column, swaps, n)
            while wanted & 0x7FFFFFFF:
                bit: u32 = wanted & ~(wanted - 1)
                wanted ^= bit
                self.follow(arc_at_bit(self.graph, state, bit), n, column, swaps, 0)
            if not wanted:
                return 0
            arc = arc_at_bit(self.graph, state, wanted)
        end: i64 = end_of(self.graph, state)
        while arc < end:
            self.follow(arc, n, column, swaps, unmatched)
            arc += 1
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def follow(self, arc: i64, n: i64, column: u64, swaps: u64, unmatched: u64) -> i64:
        label: u32 = label_of(self.graph.arcs[2 * arc])
        match: u64 = self.band.match(label, n)
        extended: u64 = unmatched | self.band.matched(column, swaps, match, n)
        self.arcs_followed += 1
        if extended:
            self.candidate.cells[n] = label
            self.visit(self.graph.arcs[2 * arc + 1], n + 1, extended, self.band.swaps(column, match, n))
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def output(self, state: i64, n: i64, column: u64) -> i64:
        if not self.room:
            return 0
        self.room -= 1
        start: i64 = self.found.size
        self.found.push(self.band.distance(column, n))
        self.found.push(marks_of(self.graph, state))
        self.found.push(n)
        index: i64
        for index in range(n):
            label: u32 = self.candidate.cells[n - 1 - index if self.backwards else index]
            self.found.push(self.graph.alphabet.letters.cells[label])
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
