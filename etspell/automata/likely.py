"""The error model, and the search for the words that a typed word most likely stands for.

This is the noisy channel: a word costs −ln P(word) − ln P(typed | word), in nats. The second term is the cheapest way
to turn the word into what was typed, by listed slips and, where none is listed, by plain edits. For `fone`, `phone`
pays for the slip f for ph, and `bone` for replacing a first letter. `ErrorModel` gives that term for words that are
known already, and `LikelySearch` finds the cheapest words of a whole dictionary. `docs/internals/ranking.md` has more.
"""

from array import array
from collections.abc import Callable, Iterable, Mapping
from typing import Final, NamedTuple, TypeAlias

from . import kernel
from .building import build_recognizer
from .cells import STEPS_PER_NAT, letter_bits, weight_cell
from .errors import NEVER, Cancellation
from .recognizer import Recognizer

WORD_START: Final = "\x02"
WORD_END: Final = "\x03"
_SEPARATOR: Final = "\x1f"
# Added to the cost of a space that follows a slip. Nearly any beginning of a typed word is one slip from some word, so
# without this such splits would crowd the better paths out of the beam.
SLIPPED_SPLIT: Final = 6.0

Slip: TypeAlias = tuple[str, str]
"""Typed letters, and the letters that were meant. The typed side may begin with WORD_START or end with WORD_END."""

Hit: TypeAlias = tuple[float, float, str, int]
"""A word's cost, the dictionary's share of that cost, its text and its marks."""


class EditCosts(NamedTuple):
    """In nats: each of the four edits where no slip is listed, what is added on the first letter, and a lost space."""

    replace: float
    omit: float
    extra: float
    swap: float
    at_start: float
    split: float


class Effort(NamedTuple):
    """See `kernel.beam`. The widths and `margin` are in nats.

    The first pass has `breadth` and at most `near_width`. Where it finds no word within one ordinary slip, the search
    is repeated with `far_breadth` and `width`.
    """

    width: float
    breadth: int
    far_breadth: int
    margin: float
    near_width: float = 25.0


def build_slips(costs: Mapping[Slip, float], alphabet: str) -> Recognizer:
    """Compile slips for searching dictionaries that have this alphabet, or its beginning."""
    paths = {typed + _SEPARATOR + meant: cost for (typed, meant), cost in costs.items()}
    return build_recognizer(list(paths), paths, alphabet=alphabet)


class ErrorModel:
    """The cost of typing a given word as it was typed."""

    def __init__(self, slips: Recognizer, edit_costs: EditCosts, band: float = 9.0) -> None:
        """An alignment is given up when it costs `band` more than the best at the same typed letter."""
        self._slips = slips
        self._band = weight_cell(band)
        self._edits = tuple(map(weight_cell, edit_costs[:4]))
        self._at_start = weight_cell(edit_costs.at_start)
        self._idle: list[kernel.Lattice] = []

    def costs(self, typed: str, words: Iterable[Iterable[str]]) -> list[float | None]:
        """Each word is given as its spellings, and costs as much as the cheapest; None if it has none."""
        try:
            lattice = self._idle.pop()
        except IndexError:
            lattice = self._slips.walk(lambda slips: kernel.Lattice(slips, self._band))
        lattice.read(typed, self._at_start)
        costs = lattice.least_costs(words, *self._edits)
        self._idle.append(lattice)
        return costs


class LikelySearch:
    """May be used from several threads at once."""

    _WIDEST: Final = 250

    def __init__(
        self, words: Recognizer, slips: Recognizer, edit_costs: EditCosts, lower: Callable[[str], str]
    ) -> None:
        self._words = words
        self._slips = slips
        self._edit_costs = tuple(map(weight_cell, (*edit_costs, edit_costs.split + SLIPPED_SPLIT)))
        self._near = weight_cell(0.7 * edit_costs.replace)
        labels = {letter: label for label, letter in enumerate(slips.alphabet, 1)}
        self._small = array("I", range(max(len(words.alphabet), len(slips.alphabet)) + 1))
        self._capital = array("I", [0]) * len(self._small)
        for label, letter in enumerate(words.alphabet, 1):
            if (small := labels.get(lower(letter), label)) != label:
                self._small[label], self._capital[small] = small, label
        self._bits = letter_bits(max(words.alphabet, slips.alphabet, key=len))
        self._idle: list[kernel.Beam] = []

    def find(
        self, typed: str, capitals: tuple[int, int], effort: Effort, ceiling: float, cancel: Cancellation | None
    ) -> list[Hit]:
        """Return words that cost at most `ceiling`, cheapest first.

        `typed` is in small letters; `capitals` is what a first and an inner capital cost, in tenths of a nat.
        """
        try:
            beam = self._idle.pop()
        except IndexError:
            beam = self._slips.walk(
                lambda slips: kernel.Beam(slips, self._small, self._capital, self._bits, self._edit_costs)
            )
        beam.read(typed, *capitals)
        width, margin = int(effort.width * STEPS_PER_NAT), int(effort.margin * STEPS_PER_NAT)
        near_width = min(width, int(effort.near_width * STEPS_PER_NAT))
        signal = cancel or NEVER

        def search(words: kernel.Graph) -> list[Hit]:
            highest = int(ceiling * STEPS_PER_NAT)
            lowered = beam.run(words, near_width, effort.breadth, margin, highest, signal)
            if effort.far_breadth > effort.breadth and beam.least_slipped() > self._near:
                beam.run(words, width, effort.far_breadth, margin, lowered, signal)
            if hits := beam.results():
                return hits
            beam.run(words, self._WIDEST, 2 * effort.far_breadth, margin, highest, signal)
            return beam.results()

        hits = self._words.walk(search)
        self._idle.append(beam)
        signal.raise_if_cancelled()
        return hits
