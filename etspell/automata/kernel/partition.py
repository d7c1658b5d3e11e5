"""Minimises a deterministic automaton that may have cycles, in O(arcs × log states) (Valmari 2012).

States and arcs are both kept in partitions. A set of arcs splits the states by whether one of those arcs leaves them,
and a set of states splits the arcs by whether they enter it, until nothing splits.
"""

import cython

if not cython.compiled:
    from .assembly import Incoming, quotient, trimmed
    from .graph import Graph, final_weight_of, marks_of
    from .primitives import i64
    from .storage import Register, Vector


@cython.final
@cython.cclass
class Partition:
    """The members of a set lie together in `members`, with the marked ones at the front."""

    members: Vector
    places: Vector
    set_of: Vector
    starts: Vector
    ends: Vector
    marked: Vector
    touched: Vector
    count: i64

    def __init__(self, keys: Vector) -> None:
        """Start with one set for each key."""
        size: i64 = keys.size
        self.members, self.places, self.set_of = Vector(size), Vector(size), Vector(size)
        self.starts, self.ends, self.marked, self.touched = Vector(size), Vector(size), Vector(size), Vector()
        register: Register = Register()
        key: Vector = Vector(1)
        member: i64
        part: i64
        for member in range(size):
            key.cells[0] = keys.cells[member]
            part = register.number(key.cells, 1)
            self.set_of.cells[member] = part
            self.ends.cells[part] += 1
        self.count = register.count
        total: i64 = 0
        for part in range(self.count):
            self.starts.cells[part] = total
            total += self.ends.cells[part]
            self.ends.cells[part] = self.starts.cells[part]
        for member in range(size):
            part = self.set_of.cells[member]
            self.put(member, self.ends.cells[part])
            self.ends.cells[part] += 1

    @cython.cfunc
    @cython.inline
    def put(self, member: i64, place: i64) -> i64:
        self.members.cells[place] = member
        self.places.cells[member] = place
        return 0

    @cython.cfunc
    def mark(self, member: i64) -> i64:
        part: i64 = self.set_of.cells[member]
        front: i64 = self.starts.cells[part] + self.marked.cells[part]
        self.put(self.members.cells[front], self.places.cells[member])
        self.put(member, front)
        if not self.marked.cells[part]:
            self.touched.push(part)
        self.marked.cells[part] += 1
        return 0

    @cython.cfunc
    def split(self) -> i64:
        """Part marked from unmarked members. The smaller side becomes the new set, which bounds the work."""
        place: i64
        while self.touched.size:
            part: i64 = self.touched.pop()
            start: i64 = self.starts.cells[part]
            end: i64 = self.ends.cells[part]
            middle: i64 = start + self.marked.cells[part]
            self.marked.cells[part] = 0
            if middle == end:
                continue
            if middle - start <= end - middle:
                self.starts.cells[part] = end = middle
            else:
                self.ends.cells[part] = start = middle
            self.starts.cells[self.count] = start
            self.ends.cells[self.count] = end
            for place in range(start, end):
                self.set_of.cells[self.members.cells[place]] = self.count
            self.count += 1
        return 0


def minimised(deterministic: Graph) -> Graph:
    graph: Graph = trimmed(deterministic)
    incoming: Incoming = Incoming(graph)
    classes: Vector = Vector(graph.state_count)
    labels: Vector = Vector(graph.arc_count)
    state: i64
    index: i64
    place: i64
    for state in range(graph.state_count):
        classes.cells[state] = marks_of(graph, state) | final_weight_of(graph, state) << 8
    for index in range(graph.arc_count):
        labels.cells[index] = graph.arcs[2 * index]
    states: Partition = Partition(classes)
    arcs: Partition = Partition(labels)
    state_set: i64 = 1
    arc_set: i64 = 0
    while arc_set < arcs.count:
        for place in range(arcs.starts.cells[arc_set], arcs.ends.cells[arc_set]):
            states.mark(incoming.sources.cells[arcs.members.cells[place]])
        states.split()
        arc_set += 1
        while state_set < states.count:
            for place in range(states.starts.cells[state_set], states.ends.cells[state_set]):
                state = states.members.cells[place]
                for index in range(incoming.starts.cells[state], incoming.starts.cells[state + 1]):
                    arcs.mark(incoming.arcs.cells[index])
            arcs.split()
            state_set += 1
    for state in range(graph.state_count):
        classes.cells[state] = states.set_of.cells[state] + 1
    return quotient(graph, 0, classes)
