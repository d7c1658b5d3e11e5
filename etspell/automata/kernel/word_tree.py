"""Builds the minimal automaton of sorted words as they arrive (Daciuk, Mihov, Watson and Watson 2000).

Only the path of the latest word is open. When the next word leaves that path, the states that it leaves behind can
gain no more arcs, and each is replaced by an equal one if the register has it. Weights move towards the start on the
way, so the weight of a prefix is that of the likeliest word that begins with it.
"""

import cython

if not cython.compiled:
    from .assembly import trimmed
    from .graph import Alphabet, Graph, seal_state, sort_arcs
    from .primitives import i64, u32
    from .storage import Register, Vector


@cython.final
@cython.cclass
class WordTree:
    alphabet: Alphabet
    register: Register
    path: Vector  # for each open state: the label that enters it, its marks, its weight, where its arcs begin
    open_arcs: Vector  # label, target, weight
    signature: Vector
    lightest: u32

    def __init__(self, alphabet: Alphabet) -> None:
        self.alphabet = alphabet
        self.register = Register()
        self.path, self.open_arcs, self.signature = Vector(4), Vector(), Vector()
        self.lightest = 0

    def add(self, word: str, marks: u32, weight: u32) -> None:
        """Add a word that sorts after all earlier ones."""
        length: i64 = len(word)
        shared: i64 = 0
        while shared < min(length, self.path.size // 4 - 1):
            if self.path.cells[4 * shared + 4] != self.alphabet.label(ord(word[shared])):
                break
            shared += 1
        self.close_beyond(shared)
        index: i64
        for index in range(shared, length):
            self.path.push(self.alphabet.label(ord(word[index])))
            self.path.push(0)
            self.path.push(0)
            self.path.push(self.open_arcs.size)
        self.path.cells[4 * length + 1] = marks
        self.path.cells[4 * length + 2] = weight

    def finish(self) -> Graph:
        self.close_beyond(0)
        start: i64 = self.close_state()
        states: Vector = Vector(4 * self.register.count)
        arcs: Vector = Vector()
        state: i64
        index: i64
        for state in range(self.register.count):
            first: i64 = arcs.size // 2
            begin: i64 = self.register.starts.cells[state]
            for index in range(begin + 2, self.register.starts.cells[state + 1]):
                arcs.push(self.register.items.cells[index])
            marks: u32 = self.register.items.cells[begin]
            seal_state(states.cells, state, arcs, first, marks, self.register.items.cells[begin + 1])
        return trimmed(Graph(states.copy(), arcs.copy(), self.alphabet), start)

    @cython.cfunc
    def close_beyond(self, depth: i64) -> i64:
        while self.path.size > 4 * depth + 4:
            state: i64 = self.close_state()
            self.open_arcs.push(self.path.cells[self.path.size])
            self.open_arcs.push(state)
            self.open_arcs.push(self.lightest)
        return 0

    @cython.cfunc
    def close_state(self) -> i64:
        """Register the deepest open state, less the weight that all its words share, which stays in `lightest`."""
        self.path.size -= 4
        marks: u32 = self.path.cells[self.path.size + 1]
        weight: u32 = self.path.cells[self.path.size + 2]
        begin: i64 = self.path.cells[self.path.size + 3]
        count: i64 = (self.open_arcs.size - begin) // 3
        index: i64
        self.lightest = 0 if self.path.size == 0 else weight if marks else 1023
        for index in range(count):
            self.lightest = min(self.lightest, self.open_arcs.cells[begin + 3 * index + 2])
        self.signature.size = 0
        self.signature.push(marks)
        self.signature.push(weight - self.lightest if marks else 0)
        for index in range(count):
            cell: i64 = begin + 3 * index
            self.signature.push(self.open_arcs.cells[cell] | (self.open_arcs.cells[cell + 2] - self.lightest) << 22)
            self.signature.push(self.open_arcs.cells[cell + 1])
        self.open_arcs.size = begin
        sort_arcs(self.signature.cells, 1, count)
        return self.register.number(self.signature.cells, self.signature.size)
