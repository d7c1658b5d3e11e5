"""A transducer over l:s pairs (paper, section 3): its surface is a word, its lexical side an analysis."""

import re
from array import array
from collections.abc import Sequence
from typing import NamedTuple, cast

from etspell.limits import MAX_READINGS, MAX_WORD_LENGTH

from . import kernel
from .cells import CellArray
from .errors import NEVER, Cancellation
from .recognizer import LazyRecognizer, Recognizer, check_limits, determinised, finished

_FLAG = r"@([PNRDCU])\.([^.@]+)(?:\.([^@]*))?@"
_MAX_LOOKUP_READINGS = 2_000
_MAX_LOOKUP_STEPS = 5_000_000
_MAX_SEARCH_STEPS = 1_000_000_000


class Reading(NamedTuple):
    """One path. `offsets[i]` counts the surface characters that come before the arc of `symbols[i]`."""

    surface: str
    symbols: tuple[str, ...]
    offsets: tuple[int, ...]
    distance: int
    weight: float
    marks: int


class TooManyReadings(ValueError):
    """A search met more paths than are worth listing."""


def _lexical_tape(outputs: CellArray, symbols: list[str]) -> kernel.LexicalTape:
    flags = array("I", bytes(12 * len(symbols)))
    features: dict[str, int] = {}
    values = {"": 0}
    for index, symbol in enumerate(symbols if "@" in "".join(symbols) else ()):  # French has thousands, and no flag
        if symbol[:1] == "@" and (flag := re.fullmatch(_FLAG, symbol)):
            flags[3 * index] = "PNRDCU".index(flag[1]) + 1
            flags[3 * index + 1] = features.setdefault(flag[2], len(features))
            flags[3 * index + 2] = values.setdefault(flag[3] or "", 2 * len(values))
    return kernel.LexicalTape(outputs, symbols, flags, len(features))


class Transducer:
    """May be used from several threads at once."""

    def __init__(
        self, graph: kernel.Graph, alphabet: str, outputs: CellArray, symbols: Sequence[str], weighted: bool
    ) -> None:
        self.alphabet = alphabet
        self.outputs = outputs
        self.symbols = list(symbols)
        self.weighted = weighted
        self.arrays = cast("tuple[CellArray, CellArray]", graph.arrays())
        self.state_count = len(self.arrays[0]) // 4
        self.arc_count = len(outputs)
        self._graph = graph
        self._tape = _lexical_tape(outputs, self.symbols)
        self._idle: list[kernel.Transduction] = []

    def fault(self) -> str:
        """Say why a search could leave the arrays, or return an empty string."""
        if 2 * len(self.outputs) != len(self.arrays[1]):
            return "the two tapes of a transducer differ in length"
        return self._graph.fault(False) or self._tape.fault(self._graph)

    def lookup(self, word: str) -> list[Reading]:
        """Return the paths that spell the word; of an absurdly ambiguous word, the first few thousand."""
        if len(word) > MAX_WORD_LENGTH:
            return []
        search = self._borrow()
        search.run(word, 0, _MAX_LOOKUP_READINGS, _MAX_LOOKUP_STEPS, NEVER)
        readings = search.results(Reading)
        self._idle.append(search)
        return readings

    def search(self, word: str, threshold: int, cancel: Cancellation | None = None) -> tuple[list[Reading], int]:
        """Return the paths whose surface is within the threshold, and the number of arcs searched."""
        check_limits(word, threshold)
        search = self._borrow()
        complete = search.run(word, threshold, MAX_READINGS, _MAX_SEARCH_STEPS, cancel or NEVER)
        if cancel:
            cancel.raise_if_cancelled()
        if not complete:
            raise TooManyReadings(f"too many analyses are within {threshold} edits; lower the threshold")
        found = search.results(Reading), search.effort()
        self._idle.append(search)
        return found

    def determinise(self, max_states: int | None = None) -> Recognizer | None:
        """Return the minimal automaton of the surface forms (section 4.1), or None if it would blow up."""
        if max_states is None:
            max_states = min(4 * self.state_count + 100_000, 2_000_000)
        graph = determinised(self._graph, self._tape, max_states)
        return finished(graph, self.alphabet) if graph else None

    def as_recognizer(self) -> Recognizer:
        return LazyRecognizer(self._graph, self._tape, self.alphabet)

    def _borrow(self) -> kernel.Transduction:
        try:
            return self._idle.pop()
        except IndexError:
            return kernel.Transduction(self._graph, self._tape)
