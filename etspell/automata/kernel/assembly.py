"""Lays graphs out: from loose arcs, backwards, without dead states, and as transducers."""

from typing import Any

import cython

if not cython.compiled:
    from .graph import (
        Alphabet,
        Graph,
        bit_of,
        end_of,
        final_weight_of,
        first_of,
        label_of,
        marks_of,
        seal_state,
        sort_arcs,
    )
    from .primitives import Cells, cells_of, i64
    from .storage import Vector


@cython.final
@cython.cclass
class Incoming:
    """The arcs that enter each state: `arcs[starts[state] : starts[state + 1]]`, and the source of every arc."""

    starts: Vector
    arcs: Vector
    sources: Vector

    def __init__(self, graph: Graph) -> None:
        self.starts = Vector(graph.state_count + 2)
        self.arcs, self.sources = Vector(graph.arc_count), Vector(graph.arc_count)
        state: i64
        arc: i64
        for state in range(graph.state_count):
            for arc in range(first_of(graph, state), end_of(graph, state)):
                self.sources.cells[arc] = state
                self.starts.cells[graph.arcs[2 * arc + 1] + 2] += 1
        for state in range(graph.state_count):
            self.starts.cells[state + 2] += self.starts.cells[state + 1]
        for state in range(graph.state_count):
            for arc in range(first_of(graph, state), end_of(graph, state)):
                place: i64 = graph.arcs[2 * arc + 1] + 1
                self.arcs.cells[self.starts.cells[place]] = arc
                self.starts.cells[place] += 1


def from_loose_arcs(triples: object, finals: object, relabel: object, alphabet: Alphabet) -> Graph:
    """Take (source, label, target) cells in any order, and (marks, weight) cells for each state."""
    loose: Cells = cells_of(triples)
    final: Cells = cells_of(finals)
    labels: Cells = cells_of(relabel)
    arc_count: i64 = len(triples) // 3  # type: ignore[arg-type]
    state_count: i64 = len(finals) // 2  # type: ignore[arg-type]
    latest: Vector = Vector(state_count)
    earlier: Vector = Vector(arc_count)
    arc: i64
    for arc in range(arc_count):
        earlier.cells[arc] = latest.cells[loose[3 * arc]]
        latest.cells[loose[3 * arc]] = arc + 1
    states: Vector = Vector(4 * state_count)
    arcs: Vector = Vector()
    state: i64
    for state in range(state_count):
        first: i64 = arcs.size // 2
        arc = latest.cells[state]
        while arc:
            arcs.push(labels[loose[3 * arc - 2]])
            arcs.push(loose[3 * arc - 1])
            arc = earlier.cells[arc - 1]
        sort_arcs(arcs.cells, first, arcs.size // 2 - first)
        seal_state(states.cells, state, arcs, first, final[2 * state], final[2 * state + 1])
    return Graph(states.copy(), arcs.copy(), alphabet)


def mirrored(graph: Graph) -> Graph:
    """Turn every arc round, below a new start state that has null arcs to the old final states."""
    incoming: Incoming = Incoming(graph)
    states: Vector = Vector(4 * graph.state_count + 4)
    arcs: Vector = Vector()
    state: i64
    index: i64
    for state in range(graph.state_count):
        if marks_of(graph, state):
            arcs.push(0)
            arcs.push(state + 1)
    seal_state(states.cells, 0, arcs, 0, 0, 0)
    for state in range(graph.state_count):
        first: i64 = arcs.size // 2
        for index in range(incoming.starts.cells[state], incoming.starts.cells[state + 1]):
            arc: i64 = incoming.arcs.cells[index]
            arcs.push(label_of(graph.arcs[2 * arc]))
            arcs.push(incoming.sources.cells[arc] + 1)
        seal_state(states.cells, state + 1, arcs, first, state == 0, 0)
    return Graph(states.copy(), arcs.copy(), graph.alphabet)


@cython.cfunc
def quotient(graph: Graph, start: i64, classes: Vector) -> Graph:
    """Keep one state of each class that `start` reaches; class 0 is dropped.

    Siblings get neighbouring numbers and chains lie in a row, which is the order that a search reads them in.
    """
    numbers: Vector = Vector(graph.state_count + 1)
    states: Vector = Vector(4 * graph.state_count)
    arcs: Vector = Vector()
    agenda: Vector = Vector()
    agenda.push(start)
    numbers.cells[classes.cells[start]] = 1
    count: i64 = 1
    arc: i64
    while agenda.size:
        state: i64 = agenda.pop()
        first: i64 = arcs.size // 2
        for arc in range(first_of(graph, state), end_of(graph, state)):
            kind: i64 = classes.cells[graph.arcs[2 * arc + 1]]
            if not kind:
                continue
            if not numbers.cells[kind]:
                count += 1
                numbers.cells[kind] = count
                agenda.push(graph.arcs[2 * arc + 1])
            arcs.push(graph.arcs[2 * arc])
            arcs.push(numbers.cells[kind] - 1)
        number: i64 = numbers.cells[classes.cells[state]] - 1
        seal_state(states.cells, number, arcs, first, marks_of(graph, state), final_weight_of(graph, state))
    states.size = 4 * count
    return Graph(states.copy(), arcs.copy(), graph.alphabet)


def trimmed(graph: Graph, start: i64 = 0) -> Graph:
    """Keep the states that lie on a path from `start` to a final state."""
    incoming: Incoming = Incoming(graph)
    classes: Vector = Vector(graph.state_count)
    agenda: Vector = Vector()
    state: i64
    index: i64
    for state in range(graph.state_count):
        if marks_of(graph, state):
            classes.cells[state] = state + 1
            agenda.push(state)
    while agenda.size:
        state = agenda.pop()
        for index in range(incoming.starts.cells[state], incoming.starts.cells[state + 1]):
            source: i64 = incoming.sources.cells[incoming.arcs.cells[index]]
            if not classes.cells[source]:
                classes.cells[source] = source + 1
                agenda.push(source)
    return quotient(graph, start, classes)


def split_pairs(graph: Graph, surfaces: object, lexicals: object) -> Any:
    """Turn a graph whose labels number l:s pairs into a transducer, in place, and return its arcs' lexical symbols."""
    surface: Cells = cells_of(surfaces)
    lexical: Cells = cells_of(lexicals)
    outputs: Vector = Vector(graph.arc_count)
    arc: i64
    for arc in range(graph.arc_count):
        pair: i64 = graph.arcs[2 * arc]
        graph.arcs[2 * arc] = surface[pair]
        outputs.cells[arc] = lexical[pair]
    look_ahead(graph)
    return outputs.copy()


@cython.cfunc
def look_ahead(graph: Graph) -> i64:
    """Give each state the bits of the letters that can come next past null arcs, and bit 0 if the word can end."""
    bits: Vector = Vector(graph.state_count)
    state: i64
    arc: i64
    for state in range(graph.state_count):
        bits.cells[state] = marks_of(graph, state) != 0
        for arc in range(first_of(graph, state), end_of(graph, state)):
            if label_of(graph.arcs[2 * arc]):
                bits.cells[state] |= bit_of(label_of(graph.arcs[2 * arc]))
    spread_back(graph, bits, 1)
    for state in range(graph.state_count):
        graph.states[4 * state + 2] = bits.cells[state]
    return 0


def note_absent_letters(graph: Graph, letter_bits: object) -> None:
    """Tell each state which letters no path from it has. `letter_bits` holds at most one of 22 bits for each label."""
    letters: Cells = cells_of(letter_bits)
    bits: Vector = Vector(graph.state_count)
    state: i64
    arc: i64
    for state in range(graph.state_count):
        for arc in range(first_of(graph, state), end_of(graph, state)):
            bits.cells[state] |= letters[label_of(graph.arcs[2 * arc])]
    spread_back(graph, bits, 0)
    for state in range(graph.state_count):
        graph.states[4 * state + 3] = final_weight_of(graph, state) | (bits.cells[state] ^ 0x3FFFFF) << 10


@cython.cfunc
def spread_back(graph: Graph, bits: Vector, null_arcs_only: i64) -> i64:
    """Add to each state's bits those of the states that it leads to."""
    incoming: Incoming = Incoming(graph)
    agenda: Vector = Vector()
    state: i64
    index: i64
    for state in range(graph.state_count):
        agenda.push(state)
    while agenda.size:
        state = agenda.pop()
        for index in range(incoming.starts.cells[state], incoming.starts.cells[state + 1]):
            arc: i64 = incoming.arcs.cells[index]
            source: i64 = incoming.sources.cells[arc]
            if bits.cells[state] & ~bits.cells[source] and not (null_arcs_only and label_of(graph.arcs[2 * arc])):
                bits.cells[source] |= bits.cells[state]
                agenda.push(source)
    return 0
