"""Builds recognizers from words, and transducers from arcs."""

from array import array
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest

from etspell.limits import MAX_ARCS, MAX_STATES

from . import kernel
from .cells import WEIGHT_SHIFT, ordered_alphabet, weight_cell
from .errors import Progress
from .marks import WORD
from .recognizer import NO_TAPE, Recognizer, determinised, finished
from .transducer import Transducer

_BATCH = 20_000


def build_recognizer(
    words: Iterable[str] | Mapping[str, int],
    costs: Mapping[str, float] | None = None,
    progress: Progress | None = None,
    *,
    alphabet: str = "",
) -> Recognizer:
    """Return the minimal automaton of the words, which may map to their marks.

    A word that `costs` leaves out costs a little more than the costliest one that it has. The letters of `alphabet`
    get the first labels, so that a search can follow this automaton and another in step.
    """
    marks = words if isinstance(words, Mapping) else dict.fromkeys(words, WORD)
    ordered = sorted(marks)
    counts = dict.fromkeys(set().union(*ordered), 0) | Counter("".join(ordered[:: len(ordered) // _BATCH + 1]))
    alphabet = "".join(dict.fromkeys(alphabet + ordered_alphabet(counts)))
    unlisted = max(costs.values()) + 1 if costs else 0.0
    tree = kernel.WordTree(kernel.Alphabet(alphabet))
    for start in range(0, len(ordered), _BATCH):
        if progress:
            progress(start / len(ordered))
        for word in ordered[start : start + _BATCH]:
            tree.add(word, marks[word], weight_cell(costs.get(word, unlisted)) if costs else 0)
    return finished(tree.finish(), alphabet, weighted=bool(costs))


class TransducerBuilder:
    """Collects states and arcs in any order. State 0 is the start, and "" is the null symbol."""

    def __init__(self) -> None:
        # Until `finish`, an arc's label numbers its surface letter, lexical symbol and weight together.
        self._pairs: dict[tuple[str, str, int], int] = {("", "", 0): 0}
        self._arcs = array("I")
        self._finals = array("I", (0, 0))

    def add_state(self) -> int:
        state = len(self._finals) // 2
        if state >= MAX_STATES:
            raise ValueError(f"the automaton has more than {MAX_STATES:,} states")
        self._finals.extend((0, 0))
        return state

    def add_arc(self, source: int, target: int, surface: str = "", lexical: str = "", weight: float = 0) -> None:
        """A surface of several characters becomes a chain. A lexical symbol like @P.CASE.GEN@ is a flag diacritic."""
        if len(surface) > 1:
            for letter in surface[:-1]:
                state = self.add_state()
                self.add_arc(source, state, letter, lexical, weight)
                source, lexical, weight = state, "", 0
            surface = surface[-1]
        if len(self._arcs) >= 3 * MAX_ARCS:
            raise ValueError(f"the automaton has more than {MAX_ARCS:,} arcs")
        pair = self._pairs.setdefault((surface, lexical, weight_cell(weight) if weight else 0), len(self._pairs))
        self._arcs.extend((source, pair, target))

    def add_path(self, source: int, target: int, surface: str, lexical: Sequence[str]) -> None:
        """Join two states by a chain of arcs that pairs off the letters and the symbols."""
        *steps, last = list(zip_longest(surface, lexical, fillvalue="")) or [("", "")]
        for letter, symbol in steps:
            state = self.add_state()
            self.add_arc(source, state, letter, symbol)
            source = state
        self.add_arc(source, target, *last)

    def set_final(self, state: int, marks: int = WORD, weight: float = 0) -> None:
        self._finals[2 * state] = marks & 0xFF
        self._finals[2 * state + 1] = weight_cell(weight)

    def finish(self, minimise: bool = False) -> Transducer:
        """Drop the useless states; with `minimise`, also merge equal paths, unless that would blow up."""
        self._check()
        pairs = list(self._pairs)
        alphabet = self._alphabet(pairs)
        labels = {letter: label for label, letter in enumerate(["", *alphabet])}
        symbols = {symbol: number for number, symbol in enumerate(sorted({pair[1] for pair in pairs}))}
        ordered = sorted(pairs, key=lambda pair: (labels[pair[0]], pair))
        ranks = {pair: rank for rank, pair in enumerate(ordered)}
        relabel = array("I", map(ranks.__getitem__, pairs))
        graph = kernel.trimmed(kernel.from_loose_arcs(self._arcs, self._finals, relabel, kernel.Alphabet(alphabet)))
        if minimise:
            graph = determinised(graph, NO_TAPE, min(2 * len(self._finals) + 10_000, MAX_STATES)) or graph
        outputs = kernel.split_pairs(
            graph,
            array("I", (labels[letter] | weight << WEIGHT_SHIFT for letter, _, weight in ordered)),
            array("I", (symbols[symbol] for _, symbol, _ in ordered)),
        )
        weighted = any(weight for _, _, weight in pairs) or any(self._finals[1::2])
        return Transducer(graph, alphabet, outputs, list(symbols), weighted)

    def _check(self) -> None:
        if len(self._pairs) >= 1 << WEIGHT_SHIFT:
            raise ValueError(f"the automaton has more than {1 << WEIGHT_SHIFT:,} different labels")
        last = max(max(self._arcs[0::3], default=0), max(self._arcs[2::3], default=0))
        if last >= len(self._finals) // 2:
            raise ValueError(f"an arc touches state {last}, which was never added")

    def _alphabet(self, pairs: list[tuple[str, str, int]]) -> str:
        counts: Counter[str] = Counter()
        for pair, count in Counter(self._arcs[1::3]).items():
            counts[pairs[pair][0]] += count
        del counts[""]
        return ordered_alphabet(counts)
