"""The VFST file format, unweighted.

    16 bytes     two magic numbers, a byte that is 1 if the transducer is weighted, and zeros
    symbols      their count in 16 bits, then each in UTF-8 with a zero after it; padded to a multiple of 8 bytes
    cells        8 bytes each: input and output symbol in 16 bits each, target in 24, and in 8 how many cells follow

A state is a run of cells, and is named by the first. Input 0xFFFF makes the state final. Where 255 cells are said to
follow, the next cell holds the true count.
"""

import struct
import sys
from array import array
from collections.abc import Iterator
from typing import Final

_MAGIC: Final = (0x00013A6E, 0x000351FA)
_HEADER_BYTES: Final = 18
_FINAL: Final = 0xFFFF
_MANY: Final = 255
_MAX_SYMBOL_BYTES: Final = 128
_CUT_SHORT: Final = "the file is damaged or cut short"


class Vfst:
    """Raises ValueError with the cause, here or when a damaged state is reached."""

    def __init__(self, data: bytes) -> None:
        order = next((order for order in "<>" if data[:8] == struct.pack(f"{order}II", *_MAGIC)), None)
        if order is None:
            raise ValueError("this is not a Voikko transducer; choose the dictionary's mor.vfst")
        if len(data) < _HEADER_BYTES:
            raise ValueError(f"{_CUT_SHORT}: it ends inside its header")
        if data[8]:
            raise ValueError("this is a weighted Voikko transducer; only the Finnish mor.vfst is supported")
        if order == ">":
            raise ValueError("this file was made for a big-endian machine; install one that was made for this kind")
        count = int.from_bytes(data[16:_HEADER_BYTES], "little")
        *names, rest = data[_HEADER_BYTES:].split(b"\0", count)
        if len(names) < count or max(map(len, names), default=0) > _MAX_SYMBOL_BYTES:
            raise ValueError(f"{_CUT_SHORT}: it should list {count} symbols")
        try:
            self.symbols = [name.decode() for name in names]
        except UnicodeDecodeError:
            raise ValueError(f"{_CUT_SHORT}: a symbol is not UTF-8") from None
        table = rest[(len(rest) - len(data)) % 8 :]
        self._halves = array("I", table[: len(table) // 8 * 8])
        if sys.byteorder == "big":
            self._halves.byteswap()
        self.cell_count = len(self._halves) // 2

    def leaving(self, state: int) -> Iterator[tuple[str, str, int] | None]:
        """Yield the input, output and target of each arc, and None if the state is final."""
        halves, symbols = self._halves, self.symbols
        try:
            more = halves[2 * state + 1] >> 24
            skipped = 1 if more == _MANY else 0
            if skipped:
                more = halves[2 * state + 2]
            for index in range(more + 1):
                cell = state + index + skipped if index else state
                pair = halves[2 * cell]
                if pair & 0xFFFF == _FINAL:
                    yield None
                else:
                    yield symbols[pair & 0xFFFF], symbols[pair >> 16], halves[2 * cell + 1] & 0xFFFFFF
        except IndexError:
            raise ValueError(f"{_CUT_SHORT}: state {state} has a cell or a symbol that the file lacks") from None
