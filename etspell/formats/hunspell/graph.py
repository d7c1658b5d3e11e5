"""The acyclic part of the transducer, built from its ends backwards so that equal sub-automata exist once."""

from collections.abc import Iterable

from etspell.automata import TransducerBuilder
from etspell.automata.affix_tape import BRANCH
from etspell.formats.hunspell.budget import Budget
from etspell.formats.hunspell.conditions import Condition
from etspell.formats.hunspell.roles import Outcome

Arc = tuple[str, str, int]  # surface text, lexical symbol, target


class SharedGraph:
    def __init__(self, builder: TransducerBuilder, budget: Budget) -> None:
        self._builder = builder
        self._budget = budget
        self._states: dict[tuple[Arc, ...], int] = {}
        self._arcs: dict[int, tuple[Arc, ...]] = {}
        self._finals: dict[int, int] = {}
        self._restricted: dict[tuple[int, Condition, int], int | None] = {}

    def state(self, arcs: Iterable[Arc]) -> int | None:
        """Return the state with just these arcs, or None if there are none, as it would lead nowhere."""
        key = tuple(arcs)
        return self._state(key) if key else None

    def tree(self, paths: Iterable[Arc]) -> int:
        """Return a state for sorted paths that read their text and then write their symbol.

        A state is complete as soon as a text no longer passes through it (Daciuk et al. 2000).
        """
        unfinished: list[list[Arc]] = [[]]
        previous = ""
        for text, symbol, target in paths:
            while not text.startswith(previous):
                last = self._state(tuple(unfinished.pop()))
                unfinished[-1].append((previous[-1], "", last))
                previous = previous[:-1]
            unfinished += [[] for _ in text[len(previous) :]]
            unfinished[-1].append(("", symbol, target))
            previous = text
        for letter in reversed(previous):
            last = self._state(tuple(unfinished.pop()))
            unfinished[-1].append((letter, "", last))
        return self._state(tuple(unfinished[0]))

    def ending(self, outcome: Outcome | None) -> list[Arc]:
        """Return the arc that gives a path's verdict and accepts it."""
        if outcome is None:
            return []
        if outcome.marks not in self._finals:
            self._finals[outcome.marks] = self._builder.add_state()
            self._builder.set_final(self._finals[outcome.marks], outcome.marks)
        return [("", outcome.symbol, self._finals[outcome.marks])]

    def branch(self, name: int, arcs: list[Arc]) -> list[Arc]:
        """Put arcs behind one arc, whose symbol keeps minimisation from copying them into every state that has it."""
        state = self.state(arcs) if len(arcs) > 1 else None
        return arcs if state is None else [("", f"{BRANCH}{name}", state)]

    def restricted(self, arcs: Iterable[Arc], condition: Condition, dropped: int) -> int | None:
        """Return a state for the paths that begin as the condition asks, less their first `dropped` letters."""
        kept = []
        for text, symbol, target in arcs:
            self._budget.glance(4)
            if all(letters.allows(letter) for letters, letter in zip(condition, text, strict=False)):
                rest = self._restricted_state(target, condition[len(text) :], max(dropped - len(text), 0))
                if rest is not None:
                    kept.append((text[dropped:], symbol, rest))
        return self.state(kept)

    def _state(self, arcs: tuple[Arc, ...]) -> int:
        self._budget.spend(len(arcs))
        state = self._states.get(arcs)
        if state is None:
            self._states[arcs] = state = self._builder.add_state()
            self._arcs[state] = arcs
            for text, symbol, target in arcs:
                following = self._state(((text[1:], "", target),)) if len(text) > 1 else target
                self._builder.add_arc(state, following, text[:1], symbol)
        return state

    def _restricted_state(self, state: int, condition: Condition, dropped: int) -> int | None:
        if not condition:
            return state
        key = (state, condition, dropped)
        if key not in self._restricted:
            self._restricted[key] = self.restricted(self._arcs.get(state, ()), condition, dropped)
        return self._restricted[key]
