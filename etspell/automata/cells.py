"""How letters and weights become the kernel's 32-bit cells."""

from array import array
from collections.abc import Mapping
from typing import Final, TypeAlias

CellArray: TypeAlias = "array[int] | memoryview"

STEPS_PER_NAT: Final = 10
MAX_WEIGHT: Final = 1023
WEIGHT_SHIFT: Final = 22


def weight_cell(cost: float) -> int:
    return round(min(cost * STEPS_PER_NAT, MAX_WEIGHT)) if cost > 0 else 0


def ordered_alphabet(counts: Mapping[str, int]) -> str:
    """Put the common small letters first: a state finds its arcs for the first thirty labels without searching."""
    return "".join(sorted(counts, key=lambda letter: (letter.isupper(), -counts[letter], letter)))


def zero_cells(count: int) -> "array[int]":
    return array("I", bytes(4 * count))
