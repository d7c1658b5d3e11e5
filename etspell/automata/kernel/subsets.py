"""The subset construction, one state at a time: a transducer's surface automaton (paper, section 4.1).

Expanding every state gives the whole recognizer. Where that would blow up, the searches expand just the states that
they reach. A member of a subset is a state of the transducer together with the values of its flags.
"""

import cython

if not cython.compiled:
    from .flags import LexicalTape, apply_flag
    from .graph import Graph, end_of, final_weight_of, first_of, label_of, marks_of, seal_state, sort_arcs
    from .primitives import i64, u32
    from .storage import Register, Vector


@cython.final
@cython.cclass
class SubsetGraph(Graph):
    """For one thread at a time. Raises OverflowError when it would hold more than `room` cells."""

    source: Graph
    tape: LexicalTape
    features: i64
    room: i64
    effort: i64
    state_cells: Vector
    arc_cells: Vector
    subsets: Register
    members: Register
    settings: Register
    visited: Vector
    agenda: Vector
    moves: Vector
    scratch: Vector

    def __init__(self, source: Graph, tape: LexicalTape, room: i64) -> None:
        self.source = source
        self.alphabet = source.alphabet
        self.tape = tape
        self.features = tape.feature_count
        self.room = room
        self.effort = self.state_count = self.arc_count = 0
        self.state_cells, self.arc_cells = Vector(), Vector()
        self.subsets, self.members, self.settings = Register(), Register(), Register()
        self.visited = Vector(0 if self.features else source.state_count)
        self.agenda, self.moves, self.scratch = Vector(), Vector(), Vector(self.features + 2)
        start: i64 = self.member(0, self.settings.number(self.scratch.cells, self.features))
        self.scratch.cells[0] = start
        self.name_subset(1)
        self.arcs = self.arc_cells.cells

    def arrays(self) -> object:
        return self.state_cells.copy(), self.arc_cells.copy()

    def cells_held(self) -> int:
        return self.held()

    def expand_all(self, max_states: i64) -> bool:
        """Return whether the whole automaton fitted."""
        state: i64 = 0
        with cython.nogil:
            while state < self.state_count <= max_states and self.effort < 8 * self.room:
                self.expand(state)
                state += 1
        return state == self.state_count

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def held(self) -> i64:
        named: i64 = self.subsets.items.size + self.settings.items.size + 8 * self.members.count
        return named + 2 * self.state_cells.size + self.arc_cells.size

    @cython.cfunc
    @cython.with_gil
    @cython.exceptval(-1)
    def overflow(self) -> i64:
        raise OverflowError("the automaton has too many paths to follow at once")

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def member(self, state: i64, setting: i64) -> i64:
        if not self.features:
            return state
        self.scratch.cells[0] = state
        self.scratch.cells[1] = setting
        number: i64 = self.members.number(self.scratch.cells, 2)
        if number == self.visited.size:
            self.visited.push(0)
            if self.held() > self.room:
                self.overflow()
        return number

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def name_subset(self, size: i64) -> i64:
        state: i64 = self.subsets.number(self.scratch.cells, size)
        if state == self.state_count:
            self.state_cells.reserve(4)
            self.state_cells.size += 4
            self.states = self.state_cells.cells
            self.states[4 * state] = 0x7FFFFFFF
            self.state_count += 1
        return state

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def setting_after(self, setting: i64, arc: i64) -> i64:
        """Return the flags' values after an arc, or -2 if it blocks."""
        if not self.features:
            return setting
        flag: i64 = 3 * self.tape.outputs[arc]
        if not self.tape.flags[flag]:
            return setting
        feature: i64 = self.tape.flags[flag + 1]
        current: u32 = self.settings.items.cells[setting * self.features + feature]
        value: i64 = apply_flag(self.tape.flags[flag], self.tape.flags[flag + 2], current)
        if value < 0:
            return value
        if value == current:
            return setting
        index: i64
        for index in range(self.features):
            self.scratch.cells[index] = self.settings.items.cells[setting * self.features + index]
        self.scratch.cells[feature] = value
        return self.settings.number(self.scratch.cells, self.features)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def schedule(self, member: i64, subset: i64) -> i64:
        if self.visited.cells[member] != subset + 1:
            self.visited.cells[member] = subset + 1
            self.agenda.push(member)
        return 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def collect_moves(self, member: i64, subset: i64) -> i64:
        """Schedule a member's null arcs, note its other arcs in `moves`, and return its state."""
        state: i64 = self.members.items.cells[2 * member] if self.features else member
        setting: i64 = self.members.items.cells[2 * member + 1] if self.features else 0
        arc: i64
        for arc in range(first_of(self.source, state), end_of(self.source, state)):
            self.effort += 1
            after: i64 = self.setting_after(setting, arc)
            if after < 0:
                continue
            target: i64 = self.member(self.source.arcs[2 * arc + 1], after)
            label: u32 = label_of(self.source.arcs[2 * arc])
            if label:
                self.moves.push(label)
                self.moves.push(target)
            else:
                self.schedule(target, subset)
        return state

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def expand(self, state: i64) -> i64:
        if self.held() > self.room:
            self.overflow()
        index: i64
        for index in range(self.subsets.starts.cells[state], self.subsets.starts.cells[state + 1]):
            self.schedule(self.subsets.items.cells[index], state)
        marks: u32 = 0
        weight: u32 = 1023
        self.moves.size = 0
        while self.agenda.size:
            reached: i64 = self.collect_moves(self.agenda.pop(), state)
            if marks_of(self.source, reached):
                marks |= marks_of(self.source, reached)
                weight = min(weight, final_weight_of(self.source, reached))
        first: i64 = self.arc_count
        self.add_arcs()
        return seal_state(self.states, state, self.arc_cells, first, marks, weight if marks else 0)

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def add_arcs(self) -> i64:
        """Turn `moves` into one arc a label."""
        count: i64 = self.moves.size // 2
        sort_arcs(self.moves.cells, 0, count)
        self.scratch.reserve(count)
        index: i64 = 0
        while index < count:
            label: u32 = self.moves.cells[2 * index]
            size: i64 = 0
            while index < count and self.moves.cells[2 * index] == label:
                if size == 0 or self.scratch.cells[size - 1] != self.moves.cells[2 * index + 1]:
                    self.scratch.cells[size] = self.moves.cells[2 * index + 1]
                    size += 1
                index += 1
            self.arc_cells.push(label)
            self.arc_cells.push(self.name_subset(size))
        self.arcs = self.arc_cells.cells
        self.arc_count = self.arc_cells.size // 2
        return 0
