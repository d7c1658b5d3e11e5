"""An automaton as flat arrays, laid out as in the file. `docs/internals/file-format.md` draws the cells.

A state is four cells: its first arc; its arc count and marks; a bit for each label that leaves it; its final weight,
and a bit for each of 22 common letters that no path from it has.
An arc is two: its label and weight; its target. State 0 is the start, and each state's arcs are sorted by label.
Label 0 is the null symbol, and labels from 31 up share bit 31, so alphabets put their commonest letters first.
"""

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, count_bits, i64, u32
    from .storage import Vector


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def label_of(cell: u32) -> u32:
    return cell & 0x3FFFFF


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def weight_of(cell: u32) -> u32:
    return cell >> 22


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def bit_of(label: u32) -> u32:
    one: u32 = 1
    return one << (label if label < 31 else 31)


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def sort_arcs(arcs: Cells, first: i64, count: i64) -> i64:
    """Shell-sort `count` arcs by label, then target."""
    gap: i64 = 1
    while gap < count // 4:
        gap = gap * 9 // 4 + 1
    index: i64
    while gap:
        for index in range(first + gap, first + count):
            cell: u32 = arcs[2 * index]
            target: u32 = arcs[2 * index + 1]
            place: i64 = index
            while place - gap >= first:
                label: u32 = label_of(arcs[2 * (place - gap)])
                if label < label_of(cell) or (label == label_of(cell) and arcs[2 * (place - gap) + 1] <= target):
                    break
                arcs[2 * place] = arcs[2 * (place - gap)]
                arcs[2 * place + 1] = arcs[2 * (place - gap) + 1]
                place -= gap
            arcs[2 * place] = cell
            arcs[2 * place + 1] = target
        gap = 1 if gap == 2 else gap * 4 // 9
    return 0


@cython.cfunc
def spelled(paths: Vector, path: i64) -> str:
    letters = ""
    while path:
        letters = chr(paths.cells[path + 2]) + letters
        path = paths.cells[path + 1]
    return letters


@cython.final
@cython.cclass
class Alphabet:
    """Maps code points to labels and back. A letter that no arc has gets label 0."""

    letters: Vector
    labels: Vector

    def __init__(self, letters: str) -> None:
        self.letters = Vector(1)
        self.labels = Vector(ord(max(letters, default="\0")) + 1)
        for letter in letters:
            point: u32 = ord(letter)
            self.labels.cells[point] = self.letters.size
            self.letters.push(point)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def label(self, point: u32) -> u32:
        return self.labels.cells[point] if point < self.labels.size else 0


@cython.cclass
class Graph:
    """The searches drop bounds checks: arrays from a file must pass `fault` first."""

    buffers: object
    states: Cells
    arcs: Cells
    state_count: i64
    arc_count: i64
    alphabet: Alphabet

    def __init__(self, states: object, arcs: object, alphabet: Alphabet) -> None:
        self.buffers = (states, arcs)
        self.states = cells_of(states)
        self.arcs = cells_of(arcs)
        self.state_count = len(states) // 4  # type: ignore[arg-type]
        self.arc_count = len(arcs) // 2  # type: ignore[arg-type]
        self.alphabet = alphabet

    def arrays(self) -> object:
        return self.buffers

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def expand(self, state: i64) -> i64:
        """Make the arcs of a state that has only been named so far. A stored graph has none such."""
        return 0

    def fault(self, by_label_bits: i64) -> str:
        """Say why a search could leave the arrays, or return an empty string."""
        if not 0 < self.state_count < 1 << 30 or self.arc_count >= 1 << 30:
            return "an automaton has no start state, or far too many states"
        with cython.nogil:
            kind: i64 = kind_of_fault(self, by_label_bits)
        return (
            "",
            f"a state has arcs outside the {self.arc_count} that there are",
            "a state lists more letters than it has arcs",
            f"an arc leads outside the {self.state_count} states that there are",
            f"an arc has a letter outside the {self.alphabet.letters.size - 1} that there are",
        )[kind]

    def marks(self, word: str) -> int:
        """Recognise at threshold 0: return the marks of the state that `word` leads to, 0 if it is not final."""
        state: i64 = 0
        for letter in word:
            arc: i64 = arc_from(self, state, self.alphabet.label(ord(letter)))
            if arc < 0:
                return 0
            state = self.arcs[2 * arc + 1]
        enter(self, state)
        return marks_of(self, state)

    def in_any_case(self, upper: str, lower: str, spare: i64) -> list:  # type: ignore[type-arg]
        """Return words that take each letter from one of two spellings: iPod for IPOD and ipod.

        Of the paths that meet in a state, one goes on, unless fewer than `spare` have come as far.
        """
        if len(upper) != len(lower):
            raise ValueError("the two spellings differ in length")
        paths: Vector = Vector(3)  # for each: its state, the path before it, and its last letter
        reached: set = set()  # type: ignore[type-arg]
        first: i64 = 0
        index: i64
        path: i64
        case: i64
        for index in range(len(lower)):
            last: i64 = paths.size
            reached.clear()
            for path in range(first, last, 3):
                for case in range(2):
                    point: u32 = ord(upper[index]) if case else ord(lower[index])
                    arc: i64 = arc_from(self, paths.cells[path], self.alphabet.label(point))
                    if arc < 0 or (case and point == ord(lower[index])):
                        continue
                    if paths.size - last < 3 * spare or self.arcs[2 * arc + 1] not in reached:
                        reached.add(self.arcs[2 * arc + 1])
                        paths.push(self.arcs[2 * arc + 1])
                        paths.push(path)
                        paths.push(point)
            first = last
        forms = []
        for path in range(first, paths.size, 3):
            enter(self, paths.cells[path])
            if marks_of(self, paths.cells[path]):
                forms.append(spelled(paths, path))
        return forms

    def prefixes(self, word: str, start: i64) -> list:  # type: ignore[type-arg]
        """Return the end, marks and weight of each word that `word[start:]` begins with."""
        found = []
        state: i64 = 0
        weight: i64 = 0
        index: i64
        for index in range(max(start, 0), len(word)):
            arc: i64 = arc_from(self, state, self.alphabet.label(ord(word[index])))
            if arc < 0:
                break
            weight += weight_of(self.arcs[2 * arc])
            state = self.arcs[2 * arc + 1]
            enter(self, state)
            if marks_of(self, state):
                found.append((index + 1, marks_of(self, state), weight + final_weight_of(self, state)))
        return found


@cython.cfunc
@cython.nogil
@cython.exceptval(check=False)
def kind_of_fault(graph: Graph, by_label_bits: i64) -> i64:
    """Every dictionary passes through here when it opens, so the loops have no branches and the compiler vectorises
    them: a difference that comes out negative sets the top bit.
    """
    states: Cells = graph.states
    arcs: Cells = graph.arcs
    last_state: u32 = graph.state_count - 1
    last_label: u32 = graph.alphabet.letters.size - 1
    arc_count: u32 = graph.arc_count
    outside: u32 = 0
    overfull: u32 = 0
    spanned: i64 = 0
    index: i64
    for index in range(last_state + 1):
        count: u32 = states[4 * index + 1] & 0xFFFFFF
        spanned += count
        outside |= states[4 * index] | (arc_count - count - states[4 * index])
    if outside >> 30 or spanned > arc_count:
        return 1
    for index in range(last_state + 1 if by_label_bits else 0):
        overfull |= (states[4 * index + 1] & 0xFFFFFF) - count_bits(states[4 * index + 2])
    if overfull >> 30:
        return 2
    astray: u32 = 0
    for index in range(arc_count):
        outside |= last_label - label_of(arcs[2 * index])
        astray |= arcs[2 * index + 1] | (last_state - arcs[2 * index + 1])
    return 3 if astray >> 30 else 4 if outside >> 30 else 0


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(-1)
def enter(graph: Graph, state: i64) -> i64:
    """Call this before reading the cells of a state that may be made on the fly."""
    if graph.states[4 * state] == 0x7FFFFFFF:
        graph.expand(state)
    return 0


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def first_of(graph: Graph, state: i64) -> i64:
    return graph.states[4 * state]


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def count_of(graph: Graph, state: i64) -> i64:
    return graph.states[4 * state + 1] & 0xFFFFFF


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def end_of(graph: Graph, state: i64) -> i64:
    return first_of(graph, state) + count_of(graph, state)


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def marks_of(graph: Graph, state: i64) -> u32:
    return graph.states[4 * state + 1] >> 24


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def final_weight_of(graph: Graph, state: i64) -> u32:
    return graph.states[4 * state + 3] & 0x3FF


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def arc_at_bit(graph: Graph, state: i64, bit: u32) -> i64:
    return first_of(graph, state) + count_bits(graph.states[4 * state + 2] & (bit - 1))


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(-1)
def arc_from(graph: Graph, state: i64, label: u32) -> i64:
    """Return the arc of a deterministic state that has `label`, or -2."""
    enter(graph, state)
    if not graph.states[4 * state + 2] & bit_of(label):
        return -2
    low: i64 = arc_at_bit(graph, state, bit_of(label))
    if label < 31:
        return low
    count: i64 = end_of(graph, state) - low
    while count > 1:
        half: i64 = count >> 1
        low += half * (label_of(graph.arcs[2 * (low + half)]) <= label)  # no branch for the processor to miss
        count -= half
    return low if label_of(graph.arcs[2 * low]) == label else -2


@cython.cfunc
@cython.nogil
@cython.exceptval(-1)
def seal_state(states: Cells, state: i64, arcs: Vector, first: i64, marks: u32, weight: u32) -> i64:
    """Fill in the cells of a state whose arcs are those from `first` to the end of `arcs`."""
    bits: u32 = 0
    arc: i64
    for arc in range(first, arcs.size // 2):
        bits |= bit_of(label_of(arcs.cells[2 * arc]))
    states[4 * state] = first
    states[4 * state + 1] = (arcs.size // 2 - first) | marks << 24
    states[4 * state + 2] = bits
    states[4 * state + 3] = weight
    return 0
