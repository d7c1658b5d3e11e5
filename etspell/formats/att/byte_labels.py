"""Transducers whose symbols are the bytes of UTF-8, as Thrax makes them: the arcs `Ã`, `¶` and `n` spell `ön`.

Each state is paired with the bytes that either tape has read of an unfinished letter. An arc that finishes a letter
gets all of it as its symbol, and the arcs before it get the null symbol.

OpenFst's table of bytes gives those from 0x80 to 0x9F the names of their control characters: `Å` and `APC` spell `ş`.
"""

import re
from collections import defaultdict
from contextlib import suppress
from typing import Final

from etspell.limits import MAX_STATES

from .table import Label, Table

_FIRST_LEAD: Final = 0xC2
# The names of the bytes from 0x80 on. Some have two in the standards.
_CONTROL_NAMES: Final = """
    PAD HOP BPH NBH IND NEL SSA ESA HTS HTJ VTS/LTS PLD PLU RI SS2 SS3
    DCS PU1 PU2 STS CCH MW SPA EPA SOS SGCI/SGC SCI CSI ST OSC PM APC NBSP
"""
_NAMED_BYTES: Final = {
    name: bytes([byte]) for byte, names in enumerate(_CONTROL_NAMES.split(), 0x80) for name in names.split("/")
} | {"SHY": b"\xad"}
_Unfinished = tuple[bytes, bytes]


def with_bytes_joined(table: Table, encoding: str) -> Table:
    """Return the table as it is, unless every byte above ASCII on both tapes is part of a letter in UTF-8."""
    symbols = {symbol for label in table.labels for symbol in (label.input, label.output)}
    try:
        codec = "latin-1" if encoding.startswith("utf") else encoding
        high = {symbol: symbol.encode(codec) for symbol in symbols if len(symbol) == 1 and not symbol.isascii()}
    except UnicodeError:
        return table
    named = {symbol: byte for symbol in symbols if (byte := _named_byte(symbol))} if high else {}
    if any(byte[0] < _FIRST_LEAD for byte in (high | named).values()):
        with suppress(UnicodeError):
            return _joined(table, high | named)
    return table


def _named_byte(symbol: str) -> bytes | None:
    """A name may be in angle brackets, and a byte may be given by its number, as `<0x9f>` is."""
    name = symbol.removeprefix("<").removesuffix(">")
    return bytes([int(name, 16)]) if re.fullmatch("0x[89a-fA-F][0-9a-fA-F]", name) else _NAMED_BYTES.get(name)


def _joined(table: Table, high: dict[str, bytes]) -> Table:
    leaving: defaultdict[int, list[int]] = defaultdict(list)
    for at in range(0, len(table.arcs), 3):
        leaving[table.arcs[at]].append(at)
    waiting: list[tuple[int, _Unfinished]] = [(start, (b"", b"")) for start in table.starts]
    numbers = {state: number for number, state in enumerate(waiting)}
    result, labels = Table(starts=list(numbers.values())), dict[Label, int]()
    for source, (state, unfinished) in enumerate(waiting):
        if state in table.finals:
            b"".join(unfinished).decode()
            result.finals[source] = table.finals[state]
        for at in leaving[state]:
            label = table.labels[table.arcs[at + 2]]
            (first, rest), (second, other_rest) = (
                _read(unfinished[0], label.input, high),
                _read(unfinished[1], label.output, high),
            )
            if (target := (table.arcs[at + 1], (rest, other_rest))) not in numbers:
                numbers[target] = len(waiting)
                waiting.append(target)
            number = labels.setdefault(label._replace(input=first, output=second), len(labels))
            result.arcs.extend((source, numbers[target], number))
        if len(waiting) > min(MAX_STATES, 20 * table.state_count + 1000):
            raise ValueError("joining its bytes into letters makes too many states")
    result.state_count, result.labels = len(waiting), list(labels)
    return result


def _read(unfinished: bytes, symbol: str, high: dict[str, bytes]) -> tuple[str, bytes]:
    """Return the symbol to write, and what is then unfinished. Raises UnicodeError where this is no UTF-8."""
    if symbol not in high:
        return (unfinished.decode() + symbol, b"") if symbol else ("", unfinished)
    if not unfinished and len(symbol) > 1 and high[symbol][0] < _FIRST_LEAD:
        return symbol, b""  # Outside a letter, `IND` or `PM` is a tag.
    data = unfinished + high[symbol]
    try:
        return data.decode(), b""
    except UnicodeDecodeError as error:
        if error.reason != "unexpected end of data":
            raise
        return "", data
