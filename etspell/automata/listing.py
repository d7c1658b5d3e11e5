"""A recognizer's states as Python values, for building other automata out of it."""

from typing import NamedTuple

from .cells import WEIGHT_SHIFT
from .recognizer import Recognizer


class State(NamedTuple):
    marks: int
    arcs: dict[str, int]


def list_states(recognizer: Recognizer) -> list[State]:
    """State 0 is the start. Weights are left out."""
    states, arcs = recognizer.arrays
    alphabet = ["", *recognizer.alphabet]
    letters = [alphabet[cell & ((1 << WEIGHT_SHIFT) - 1)] for cell in arcs[0::2]]
    targets = arcs[1::2]
    listed = []
    for first, count_and_marks in zip(states[0::4], states[1::4], strict=True):
        last = first + (count_and_marks & 0xFFFFFF)
        listed.append(State(count_and_marks >> 24, dict(zip(letters[first:last], targets[first:last], strict=True))))
    return listed
