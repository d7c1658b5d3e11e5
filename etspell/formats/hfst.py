"""HFST's optimised-lookup transducers, alone or as the acceptor of a `.zhfst` speller.

After a header and the symbols come two tables. A state with many arcs is a row of the index table, in which the entry
for symbol `s` stands `1 + s` places on, and points to that symbol's transitions. Rows interleave, so an entry belongs
to the row that its own symbol implies. Any other state is a place in the transition table, with its arcs after it.
"""

import math
import re
import struct
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Final, Literal

from etspell.automata import Dictionary, DictionaryError, Progress
from etspell.formats.att.reader import dictionary_from
from etspell.formats.att.source import refuse_binary_transducer
from etspell.formats.att.symbols import is_flag
from etspell.formats.att.table import Label, Table
from etspell.formats.att.tapes import Tape
from etspell.formats.packages import opened
from etspell.formats.source_bytes import read_source
from etspell.limits import MAX_WORD_LENGTH

_SIGNATURE: Final = b"HFST\0"
_HEADER: Final = struct.Struct("<2xHII8xI32x")
_INDEX: Final = struct.Struct("<HI")
_NO_SYMBOL: Final = 0xFFFF
_NO_TARGET: Final = 0xFFFFFFFF
_TRANSITIONS: Final = 1 << 31  # Targets from here on are places in the transition table.
_READING_SHARE: Final = 0.4


def read_hfst(path: Path, progress: Progress | None = None, surface: Tape | Literal["auto"] = "auto") -> Dictionary:
    return _dictionary(read_source(path), path, progress or (lambda _: None), surface)


def read_zhfst(path: Path, progress: Progress | None = None) -> Dictionary:
    """The speller's error model is not used: suggestions are ranked as for any other dictionary."""
    with opened(path) as members:
        acceptors = sorted(
            (name for name in members if name.name.startswith("acceptor.")), key=lambda name: "default" not in name.name
        )
        if not acceptors:
            raise DictionaryError(f"{path}: there is no acceptor.default.hfst in it, so it is not an HFST speller")
        data = members[acceptors[0]]().data
        index = next((read().data for name, read in members.items() if name.name == "index.xml"), b"")
    locale = re.search(rb"<locale>\s*([A-Za-z_-]{2,20})\s*</locale>", index)
    dictionary = _dictionary(data, path, progress or (lambda _: None), "input")
    return dictionary.updated({"language": locale[1].decode() if locale else ""})


def _dictionary(data: bytes, path: Path, report: Progress, surface: Tape | Literal["auto"]) -> Dictionary:
    start = 0
    if data.startswith(_SIGNATURE):  # Files from before HFST 3 begin with the header proper.
        start = len(_SIGNATURE) + 3 + int.from_bytes(data[5:7], "little")
        if b"\0type\0HFST_OL" not in data[:start]:
            refuse_binary_transducer(data, path)
    try:
        reader = _Reader(data, start)
        table = reader.table(lambda done: report(done * _READING_SHARE))
    except (struct.error, IndexError, ValueError):
        raise DictionaryError(f"{path}: the transducer is damaged or cut short; download or make it again") from None
    notes = ["it holds several transducers, and only the first was read"] * data.startswith(_SIGNATURE, reader.end)
    return dictionary_from(table, path, report, surface, notes, usual="input")


class _Reader:
    def __init__(self, data: bytes, at: int) -> None:
        symbol_count, index_count, self._count, is_weighted = _HEADER.unpack_from(data, at)
        at += _HEADER.size
        self._symbols = []
        for _ in range(symbol_count):
            end = data.index(0, at, at + 4 * MAX_WORD_LENGTH)
            self._symbols.append(data[at:end].decode())
            at = end + 1
        self._symbols[0] = "@0@"
        self._is_null = [not number or is_flag(symbol) for number, symbol in enumerate(self._symbols)]
        self._transition = struct.Struct("<HHIf" if is_weighted else "<HHI")
        self._is_weighted, view = bool(is_weighted), memoryview(data)
        middle = at + index_count * _INDEX.size
        self.end = middle + self._count * self._transition.size
        if self.end > len(data):
            raise ValueError("the tables are cut short")
        self._index, self._transitions = view[at:middle], view[middle : self.end]
        self._rows: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
        for place, (symbol, target) in enumerate(_INDEX.iter_unpack(self._index)):
            if symbol != _NO_SYMBOL:
                self._rows[place - 1 - symbol].append((symbol, target - _TRANSITIONS))

    def table(self, report: Progress) -> Table:
        table, labels = Table(starts=[0]), dict[tuple[int, int, float], int]()
        waiting, numbers = [0], {0: 0}
        for source, state in enumerate(waiting):
            if source % 20_000 == 0:
                report(min(1, len(table.arcs) / (3 * self._count + 1)))
            if (weight := self._final_weight(state)) is not None:
                table.finals[source] = weight
            for first, second, target, *weights in self._arcs(state):
                if target not in numbers:
                    numbers[target] = len(waiting)
                    waiting.append(target)
                label = labels.setdefault((first, second, _rounded(sum(weights))), len(labels))
                table.arcs.extend((source, numbers[target], label))
            if len(table.arcs) > 3 * self._count:
                raise ValueError("states share their arcs")
        table.state_count = len(waiting)
        table.labels = [Label(self._symbols[one], self._symbols[other], weight, 0) for one, other, weight in labels]
        return table

    def _final_weight(self, state: int) -> float | None:
        if state >= _TRANSITIONS:
            first, second, target, *weights = self._at(state - _TRANSITIONS)
            return _rounded(sum(weights)) if (first, second, target) == (_NO_SYMBOL, _NO_SYMBOL, 1) else None
        symbol, target = _INDEX.unpack_from(self._index, state * _INDEX.size)
        if symbol != _NO_SYMBOL or target == _NO_TARGET:
            return None
        return _rounded(struct.unpack_from("<2xf", self._index, state * _INDEX.size)[0]) if self._is_weighted else 0.0

    def _arcs(self, state: int) -> Iterator[tuple[int, ...]]:
        """Flags are listed with the null symbol."""
        runs = [(-1, state - _TRANSITIONS + 1)] if state >= _TRANSITIONS else self._rows.get(state, [])
        for symbol, first in runs:
            for place in range(first, self._count) if first >= 0 else ():
                arc = self._at(place)
                if arc[0] == _NO_SYMBOL or symbol not in (-1, 0 if self._is_null[arc[0]] else arc[0]):
                    break
                yield arc

    def _at(self, place: int) -> tuple[int, ...]:
        return self._transition.unpack_from(self._transitions, place * self._transition.size)


def _rounded(weight: float) -> float:
    """Or each arc of a weighted file would have a label of its own."""
    return round(weight, 1) if math.isfinite(weight) else math.inf
