"""How letters and weights become the kernel's 32-bit cells."""

from array import array
from collections.abc import Mapping
from typing import Final, TypeAlias
from unicodedata import normalize

CellArray: TypeAlias = "array[int] | memoryview"

STEPS_PER_NAT: Final = 10
"""Every cost that is stored or added up as a whole number is in these steps. The `.etd` format fixes their size."""
MAX_WEIGHT: Final = 1023
WEIGHT_SHIFT: Final = 22


def weight_cell(cost: float) -> int:
    return round(min(cost * STEPS_PER_NAT, MAX_WEIGHT)) if cost > 0 else 0


def ordered_alphabet(counts: Mapping[str, int]) -> str:
    """Put the common small letters first: a state finds its arcs for the first thirty labels without searching."""
    return "".join(sorted(counts, key=lambda letter: (letter.isupper(), -counts[letter], letter)))


def letter_bits(alphabet: str) -> "array[int]":
    """Give each label the bit of its letter, whatever its case and marks. The first 22 letters have one."""
    bases = [normalize("NFD", letter.upper())[0] for letter in alphabet]
    bits = {base: 1 << rank for rank, base in zip(range(22), dict.fromkeys(bases), strict=False)}
    return array("I", [0, *(bits.get(base, 0) for base in bases)])


def zero_cells(count: int) -> "array[int]":
    return array("I", bytes(4 * count))
