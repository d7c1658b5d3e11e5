"""Stores a `Dictionary` in an `.etd` file, and checks one before the kernel sees it: docs/internals/file-format.md."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from . import kernel
from .cells import CellArray
from .container import Damaged, padding, read_container, read_index, release_pages, write_container
from .dictionary import Dictionary
from .errors import DictionaryError
from .info import Info
from .recognizer import Recognizer
from .transducer import Transducer

T = TypeVar("T")


class _Layout:
    """Gives each block its place: an offset and a size in bytes."""

    def __init__(self) -> None:
        self.blocks: list[memoryview] = []
        self._size = 0

    def place(self, data: "bytes | CellArray") -> list[int]:
        block = memoryview(data).cast("B") if len(data) else memoryview(b"")
        self.blocks.append(block)
        offset = self._size
        self._size += len(block) + padding(len(block))
        return [offset, len(block)]

    def describe(self, automaton: Recognizer | Transducer) -> dict[str, Any]:
        states, arcs = map(self.place, automaton.arrays)
        entry = {"alphabet": automaton.alphabet, "weighted": automaton.weighted, "states": states, "arcs": arcs}
        if isinstance(automaton, Transducer):
            entry["outputs"] = self.place(automaton.outputs)
            entry["symbol text"] = self.place(_joined(automaton.symbols))
        return entry


def _joined(symbols: list[str]) -> bytes:
    """Put a character that none of them has before each symbol."""
    used = set("".join(symbols))
    separator = next(letter for letter in map(chr, count()) if letter not in used)
    return (separator + separator.join(symbols)).encode("utf-8", "surrogatepass")


def write_dictionary(dictionary: Dictionary, path: str | Path) -> None:
    """Write atomically. The same dictionary always gives the same bytes."""
    layout = _Layout()
    index = {
        "info": dict(dictionary.info),
        "recognizers": {name: layout.describe(each) for name, each in sorted(dictionary.recognizers.items())},
        "transducers": {name: layout.describe(each) for name, each in sorted(dictionary.transducers.items())},
        "tables": {name: layout.place(each) for name, each in sorted(dictionary.tables.items())},
    }
    write_container(Path(path), index, layout.blocks)


def read_dictionary(path: str | Path, *, on_demand: bool = False) -> Dictionary:
    """With `on_demand`, an automaton's cells are checked when it is first asked for; all else is checked now."""
    path = Path(path)
    with _naming(path):
        index, data = read_container(path)
        recognizers = _Automata(path, index["recognizers"], lambda entry: _recognizer(entry, data))
        transducers = _Automata(path, index["transducers"], lambda entry: _transducer(entry, data))
        if "surface" not in recognizers and not transducers.keys() & {"surface", "analyses"}:
            raise Damaged("it holds no words")
        tables = {name: _block(place, data) for name, place in index["tables"].items()}
        info = _checked_info(index["info"])
        if on_demand:
            release_pages(data, keep=_surface_blocks(index, data))
            return Dictionary(info, recognizers, transducers, tables)
    dictionary = Dictionary(info, dict(recognizers), dict(transducers), tables)
    release_pages(data)
    return dictionary


def write_tables(tables: Mapping[str, bytes], path: Path) -> None:
    """Write a file that holds only tables, such as a language model."""
    layout = _Layout()
    places = {name: layout.place(each) for name, each in sorted(tables.items())}
    write_container(path, {"info": {}, "tables": places}, layout.blocks)


def read_tables(path: Path) -> dict[str, memoryview]:
    with _naming(path):
        index, data = read_container(path)
        release_pages(data)
        return {name: _block(place, data) for name, place in index["tables"].items()}


def read_info(path: str | Path) -> Info:
    """Return a dictionary's `info` without reading or checking the rest."""
    with _naming(Path(path)):
        return _checked_info(read_index(Path(path))["info"])


class _Automata(Mapping[str, T]):
    """Makes and checks each automaton of a file when it is first asked for."""

    def __init__(self, path: Path, entries: dict[str, Any], make: Callable[[dict[str, Any]], T]) -> None:
        self._path = path
        self._entries = {**entries}
        self._make = make
        self._made: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._made:
            entry = self._entries[name]
            with _naming(self._path):
                self._made.setdefault(name, self._make(entry))
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    advice = "compile or install it again"
    try:
        yield
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from error
    except Damaged as error:
        raise DictionaryError(f"{path}: the dictionary is damaged: {error}; {advice}") from error
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError) as error:
        raise DictionaryError(f"{path}: the dictionary is damaged: its index is malformed; {advice}") from error


def _checked_info(info: Info) -> Info:
    for key, kind in (("language", str), ("kind", str), ("warnings", list), ("rules", dict), ("notation", dict)):
        if not isinstance(info.get(key, kind()), kind):
            raise Damaged(f"its entry for {key} is malformed")
    return info


def _block(place: list[int], data: memoryview) -> memoryview:
    offset, size = place
    if offset < 0 or size < 0 or padding(offset) or offset + size > len(data):
        raise Damaged(f"a block of {size:,} bytes at {offset:,} lies outside its {len(data):,} bytes")
    return data[offset : offset + size]


def _surface_blocks(index: dict[str, Any], data: memoryview) -> range:
    """Where the automaton lies that every use of a dictionary starts by checking."""
    entry = index["recognizers"].get("surface") or index["transducers"].get("surface")
    if not entry:
        return range(0)
    places = [entry[name] for name in ("states", "arcs", "outputs") if name in entry]
    return range(min(offset for offset, _ in places), max(place[0] + len(_block(place, data)) for place in places))


def _graph(entry: dict[str, Any], data: memoryview) -> kernel.Graph:
    states, arcs = (_block(entry[name], data).cast("I") for name in ("states", "arcs"))
    if not isinstance(entry["alphabet"], str):
        raise Damaged("an alphabet is malformed")
    return kernel.Graph(states, arcs, kernel.Alphabet(entry["alphabet"]))


def _recognizer(entry: dict[str, Any], data: memoryview) -> Recognizer:
    graph = _graph(entry, data)
    if fault := graph.fault(True):
        raise Damaged(fault)
    return Recognizer(graph, entry["alphabet"], bool(entry["weighted"]))


def _transducer(entry: dict[str, Any], data: memoryview) -> Transducer:
    outputs = _block(entry["outputs"], data).cast("I")
    symbols = _symbols(entry, data)
    transducer = Transducer(_graph(entry, data), entry["alphabet"], outputs, symbols, bool(entry["weighted"]))
    if fault := transducer.fault():
        raise Damaged(fault)
    return transducer


def _symbols(entry: dict[str, Any], data: memoryview) -> list[str]:
    if "symbols" in entry:  # format version 1, whose JSON takes half the time of opening French
        symbols = list(json.loads(bytes(_block(entry["symbols"], data))))
        if set(map(type, symbols)) == {str}:
            return symbols
    elif text := str(_block(entry["symbol text"], data), "utf-8", "surrogatepass"):
        return text.split(text[0])[1:]
    raise Damaged("a transducer's symbols are malformed")
