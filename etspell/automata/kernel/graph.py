"""An automaton as flat arrays, laid out as in the file. `docs/file-format.md` draws the cells.

A state is four cells: its first arc; its arc count and marks; a bit for each label that leaves it; its final weight.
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

    def fault(self) -> str:
        """Say why a search could leave the arrays, or return an empty string."""
        if self.state_count == 0:
            return "an automaton has no start state"
        index: i64
        spanned: i64 = 0
        for index in range(self.state_count):
            count: i64 = count_of(self, index)
            spanned += count
            if first_of(self, index) + count > self.arc_count or spanned > self.arc_count:
                return f"the arcs of state {index} lie outside the {self.arc_count} that there are"
        last_label: u32 = 0
        last_target: u32 = 0
        for index in range(self.arc_count):
            last_label = max(last_label, label_of(self.arcs[2 * index]))
            last_target = max(last_target, self.arcs[2 * index + 1])
        if last_target >= self.state_count:
            return f"an arc leads to state {last_target}, but there are {self.state_count} states"
        if last_label >= self.alphabet.letters.size:
            return f"an arc has letter {last_label}, but there are {self.alphabet.letters.size - 1} letters"
        return ""

    def recognizer_fault(self) -> str:
        """The same, for a graph whose arcs will be found through its states' label bits."""
        index: i64
        for index in range(self.state_count):
            if count_bits(self.states[4 * index + 2]) > count_of(self, index):
                return f"state {index} lists more letters than it has arcs"
        return self.fault()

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
                found.append((index + 1, marks_of(self, state), weight + self.states[4 * state + 3]))
        return found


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
    high: i64 = end_of(graph, state) - 1
    while low < high:
        middle: i64 = (low + high) // 2
        if label_of(graph.arcs[2 * middle]) < label:
            low = middle + 1
        else:
            high = middle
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
