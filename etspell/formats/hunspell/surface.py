"""The automaton that suggestions search, with compounding as a cycle.

It has two copies of the parts' automaton. The first reads a word or a first part; the second reads
any later part, and loops. A compound ends in a CONDITIONAL state, since filters have the last word.
"""

from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.automata import (
    CONDITIONAL,
    FORBIDDEN,
    KEEP_CASE,
    NO_SUGGEST,
    WORD,
    Recognizer,
    Transducer,
    TransducerBuilder,
)
from etspell.automata.affix_tape import CLOSES, CONTINUES, OPENS, Settings
from etspell.automata.listing import list_states
from etspell.text.characters import normalise

_ALONE: Final = WORD | NO_SUGGEST | KEEP_CASE | FORBIDDEN
# Joints have a symbol, or else minimisation would determinise across them, which seldom ends.
_JOINT: Final = "[+]"
# A longer COMPOUNDMIN is left to the filters, as each letter counted may copy a layer of states.
_LONGEST_COUNT: Final = 6


class _Node(NamedTuple):
    state: int
    is_later: bool
    length: int


class _Fusion(NamedTuple):
    """The end of one part and the beginning of the next, written as one: Schiff + fahrt as Schiffahrt."""

    end: str
    begin: str
    written: str


def build_surface(parts: Recognizer, settings: Settings) -> Transducer:
    builder = TransducerBuilder()
    cycle = _Cycle(parts, settings)
    if "COMPLEXPREFIXES" in settings.switches:
        _add_backwards(builder, cycle)
    else:
        _add_forwards(builder, cycle)
    return builder.finish(minimise=True)


class _Cycle:
    def __init__(self, parts: Recognizer, settings: Settings) -> None:
        self._states = list_states(parts)
        self._shortest = min(settings.shortest_part, _LONGEST_COUNT) if settings.cyclic else 0
        self._spelled_out = dict(settings.ligatures)
        self._fusions: dict[str, list[_Fusion]] = {}
        for fusion in _fusions(settings, parts.alphabet):
            self._fusions.setdefault(fusion.end[:1], []).append(fusion)
        self.nodes = [_Node(0, False, 0)]
        self._numbers = {self.nodes[0]: 0}

    def marks(self, node: _Node) -> int:
        marks = self._states[node.state].marks
        if not node.is_later:
            return marks & _ALONE
        return CONDITIONAL if marks & CLOSES and node.length == self._shortest else 0

    def arcs(self) -> Iterator[tuple[int, int, str, str]]:
        """Yield source, target, text and symbol, numbering the nodes as they are met."""
        for source, node in enumerate(self.nodes):
            state, is_later, length = node
            length = min(length + 1, self._shortest)
            arcs = self._states[state].arcs
            for letter, target in arcs.items():
                yield source, self._number(_Node(target, is_later, length)), self._spelled_out.get(letter, letter), ""
            if self._may_go_on(node):
                yield source, self._number(_Node(0, True, 0)), "", _JOINT
            for first in ("", *arcs) if self._fusions else ():
                for end, begin, written in self._fusions.get(first, ()):
                    before = self._after(node, end)
                    if before and self._may_go_on(before) and (after := self._after(_Node(0, True, 0), begin)):
                        yield source, self._number(after), written, _JOINT

    def _may_go_on(self, node: _Node) -> bool:
        mark = CONTINUES if node.is_later else OPENS
        return node.length == self._shortest and bool(self._states[node.state].marks & mark)

    def _after(self, node: _Node, text: str) -> _Node | None:
        state = node.state
        for letter in text:
            if letter not in self._states[state].arcs:
                return None
            state = self._states[state].arcs[letter]
        return _Node(state, node.is_later, min(node.length + len(text), self._shortest))

    def _number(self, node: _Node) -> int:
        number = self._numbers.setdefault(node, len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(node)
        return number


def _fusions(settings: Settings, alphabet: str) -> Iterator[_Fusion]:
    if "SIMPLIFIEDTRIPLE" in settings.switches:
        yield from (_Fusion(letter * 2, letter, letter * 2) for letter in alphabet)
    for pattern in settings.joint_patterns:
        if pattern.written:
            yield _Fusion("" if pattern.end == "0" else pattern.end, pattern.begin, normalise(pattern.written))


def _add_forwards(builder: TransducerBuilder, cycle: _Cycle) -> None:
    states = [0]
    for source, target, text, symbol in cycle.arcs():
        if target == len(states):
            states.append(builder.add_state())
        builder.add_arc(states[source], states[target], text, symbol)
    for state, node in zip(states, cycle.nodes, strict=True):
        builder.set_final(state, cycle.marks(node))


def _add_backwards(builder: TransducerBuilder, cycle: _Cycle) -> None:
    """Undo COMPLEXPREFIXES' mirroring. A word's marks are known at its first letter now, so each has a copy."""
    arcs = list(cycle.arcs())
    marks = [cycle.marks(node) for node in cycle.nodes]
    for mark in (WORD, NO_SUGGEST, KEEP_CASE, FORBIDDEN, CONDITIONAL):
        if starts := [number for number, each in enumerate(marks) if each & mark]:
            states = [builder.add_state() for _ in marks]
            builder.set_final(states[0], mark)
            for number in starts:
                builder.add_arc(0, states[number])
            for source, target, text, symbol in arcs:
                builder.add_arc(states[target], states[source], text[::-1], symbol)
