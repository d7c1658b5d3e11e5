"""The few operations that differ between C and Python. `_compiled.pyx` has their C twins."""

from array import array
from collections.abc import MutableSequence
from typing import Any, TypeAlias

i64: TypeAlias = int
u32: TypeAlias = int
u64: TypeAlias = int
Cells: TypeAlias = MutableSequence[int]
WideCells: TypeAlias = MutableSequence[int]


def cells_of(buffer: Any) -> Cells:
    """Point at an array of 32-bit cells. The caller keeps the array alive, and its size fixed."""
    cells: Cells = buffer
    return cells


wide_cells_of = cells_of
count_bits = int.bit_count


def clear_cells(cells: Cells, count: int) -> None:
    cells[:count] = array("I", bytes(4 * count))


def prefetch(cells: Cells, index: int) -> None:
    """In C, ask the processor for a cell that will soon be read. The index may lie outside the array."""


def mix(digest: int, value: int) -> int:
    digest = ((digest ^ value) * 0x9E3779B1) & 0xFFFFFFFF
    return digest ^ (digest >> 15)


def text_of(cells: Cells, start: int, count: int) -> str:
    return "".join(map(chr, cells[start : start + count]))


def named_pair(kind: Any, first: object, second: object) -> Any:
    """Make a named tuple of two fields that cannot refer to it. In C, the garbage collector then never visits it."""
    return kind(first, second)


class CodePoints:
    """A string that can be read without the GIL."""

    def __init__(self, text: str) -> None:
        self.text = text

    def at(self, index: int) -> int:
        return ord(self.text[index])
