"""The lines of AT&T text, as a table of arcs. Which tape is the surface is not known yet.

    source  target  input  output  weight      an arc; an acceptor has no output, and the weight is optional
    state   weight                             a final state
    --                                         the next section; a word is right if any section accepts it

A file has many arcs but few labels, so what follows the two states is parsed once for each different text.
"""

import math
import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from etspell.automata import Progress
from etspell.limits import MAX_WORD_LENGTH

_CHARACTERS_PER_REPORT: Final = 500_000
_MAX_DIGITS: Final = 18
_SHAPES: Final = "expected an arc (source, target, input, output, weight) or a final state (state, weight)"
_NOT_TEXT: Final = "[\x00-\x08\ud800-\udfff]"


class LineError(ValueError):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


class Label(NamedTuple):
    """The symbols as the file spells them, and the first line that has them."""

    input: str
    output: str
    weight: float
    line: int


@dataclass
class Table:
    """States are numbered from 0 across all sections. `arcs` holds a source, a target and a label for each arc."""

    state_count: int = 0
    starts: list[int] = field(default_factory=list)
    finals: dict[int, float] = field(default_factory=dict)
    arcs: "array[int]" = field(default_factory=lambda: array("I"))
    labels: list[Label] = field(default_factory=list)


def parse_table(text: str, progress: Progress) -> Table:
    """`text` has line feeds for line ends."""
    parser = _Parser()
    number = 1
    for lines in _batches(text, progress):
        parser.read(lines, number)
        number += len(lines)
    return parser.finish()


def _batches(text: str, progress: Progress) -> Iterator[list[str]]:
    start = 0
    while start < len(text):
        progress(start / len(text))
        end = text.find("\n", start + _CHARACTERS_PER_REPORT) + 1 or len(text)
        yield text[start:end].removesuffix("\n").split("\n")
        start = end


class _Parser:
    def __init__(self) -> None:
        self._table = Table()
        self._states: dict[str, int] = {}
        self._section_start = 0
        self._label_numbers: dict[str, int] = {}
        self._label_fields: list[tuple[list[str], int]] = []

    def read(self, lines: list[str], first_number: int) -> None:
        states, labels, arcs = self._states, self._label_numbers, self._table.arcs
        for number, line in enumerate(lines, first_number):
            fields = line.split("\t", 2)
            if len(fields) == 3 and (label := labels.get(fields[2])) is not None:
                source, target = states.get(fields[0]), states.get(fields[1])
                arcs.append(self._state(fields[0], number) if source is None else source)
                arcs.append(self._state(fields[1], number) if target is None else target)
                arcs.append(label)
            else:
                self._read_uncommon(line, number)

    def finish(self) -> Table:
        self._end_section()
        acceptor = _is_acceptor([fields for fields, _ in self._label_fields])
        for fields, line in self._label_fields:
            if acceptor:
                fields = [fields[0], *fields]
            elif len(fields) == 1:
                raise LineError(line, "this arc has one symbol, and others have two; the null symbol is written @0@")
            self._table.labels.append(Label(fields[0], fields[1], _weight(fields[2:], line), line))
        return self._table

    def _read_uncommon(self, line: str, number: int) -> None:
        bare = line.strip(" \t\ufeff\u00a0")
        if not bare or bare[0] == "#":
            return
        if bare == "--":
            self._end_section()
            return
        fields = _fields(line, number)
        source = self._state(fields[0], number)
        if len(fields) <= 2:
            self._table.finals[source] = min(_weight(fields[1:], number), self._table.finals.get(source, math.inf))
            return
        if len(fields) > 3 and _has_many_decimals(fields[-1]):
            fields[-1] = f"{float(fields[-1]):.1f}"  # or each arc of a weighted file would have a label of its own
        text = "\t".join(fields[2:])
        label = self._label_numbers.setdefault(text, len(self._label_fields))
        if label == len(self._label_fields):
            self._label_fields.append((fields[2:], number))
        if line == f"{fields[0]}\t{fields[1]}\t{text}\t":  # lt-print ends each arc with a tab
            self._label_numbers[f"{text}\t"] = label
        self._table.arcs.extend((source, self._state(fields[1], number), label))

    def _state(self, text: str, line: int) -> int:
        digits = text.strip(" \ufeff\u00a0")
        if not (digits.isascii() and digits.isdigit() and len(digits) <= _MAX_DIGITS):
            raise LineError(line, f"{_shown(text)} is not a state's number; {_SHAPES}")
        state = self._states.setdefault(digits.lstrip("0") or "0", self._table.state_count)
        if state == self._table.state_count:
            self._table.state_count += 1
        return state

    def _end_section(self) -> None:
        """OpenFst starts at the first line's state; foma and HFST at state 0, in whatever order the lines come."""
        if not self._states:
            return
        first = self._table.state_count - len(self._states)
        zero = self._states.get("0", first)
        is_entered = zero != first and first in self._table.arcs[self._section_start + 1 :: 3]
        self._table.starts.append(zero if is_entered else first)
        self._states.clear()
        self._section_start = len(self._table.arcs)


def _fields(line: str, number: int) -> list[str]:
    if re.search(_NOT_TEXT, line):
        raise LineError(number, "there are bytes here that are not UTF-8 text")
    if "\t" not in line.strip(" \t"):
        fields = line.split(maxsplit=5)
    else:
        # foma writes a space and a tab as themselves, so that a tab symbol looks like two empty fields.
        line = re.sub(r"(?<=\t)\t(?=\t|$)", "@_TAB_@", line) if re.match(r"\d+\t\d+\t.*\t\t", f"{line}\t") else line
        fields = [text.strip(" ") or text[:1] for text in line.lstrip(" \t").split("\t", 8)]
        while not fields[-1] or (fields[-1] == " " and len(fields) > 4):
            fields.pop()
    if not 1 <= len(fields) <= 5:
        raise LineError(number, f"there are {'too many' if fields else 'no'} columns; {_SHAPES}")
    if "" in fields:
        raise LineError(number, f"column {fields.index('') + 1} is empty; the null symbol is written @0@")
    if max(map(len, fields)) > MAX_WORD_LENGTH:
        raise LineError(number, f"a symbol is longer than {MAX_WORD_LENGTH} characters")
    return fields


def _is_acceptor(labels: list[list[str]]) -> bool:
    """An acceptor's arcs have one symbol. Tell its `0 1 a 0.5` from `0 1 a 5`, which may turn a letter into a digit."""
    seconds = [fields[1] for fields in labels if len(fields) == 2]
    if any(len(fields) == 3 for fields in labels) or not all(_number(text) is not None for text in seconds):
        return False
    return len(seconds) < len(labels) or any(not text.isdigit() for text in seconds)


def _has_many_decimals(text: str) -> bool:
    return re.fullmatch(r"\d+\.\d+[1-9]\d*", text) is not None


def _weight(fields: list[str], line: int) -> float:
    weight = _number(fields[0]) if fields else 0.0
    if weight is None:
        raise LineError(line, f"{_shown(fields[0])} is not a weight; {_SHAPES}")
    return weight


def _number(text: str) -> float | None:
    try:
        number = float(text.replace(",", "."))  # lt-print follows the locale
    except ValueError:
        return None
    return number if number > -math.inf else None


def _shown(text: str) -> str:
    return repr(text if len(text) <= 30 else f"{text[:30]}…")
