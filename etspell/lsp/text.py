"""A client's document as rechecking reads it, and the protocol's positions in it."""

import re
from bisect import bisect_right
from collections.abc import Collection
from typing import Final

from lsprotocol import types

from etspell.text.span import Span

# A column counts the units of the encoding that was agreed on: a codec for it, and the bytes in a unit.
_UNITS: Final = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_LINE_END: Final = re.compile(r"\r\n?|\n")


class _Characters:
    def to_units(self, index: int) -> int:
        return index

    def to_index(self, units: int) -> int:
        return units


class ClientText:
    """It counts characters, and has a line feed for each line end. The protocol's lines and columns stay the same."""

    def __init__(self, text: str, encoding: str) -> None:
        self._codec, self._unit = _UNITS[encoding]
        self._text, self._starts = "", [0]
        self._ends_before = [""]  # for each line, how the client ends the one before
        self.replace(Span(0, 0), text)

    def replace(self, span: Span, text: str) -> tuple[Span, int]:
        """Return the stretch that was replaced, and the length of what is there now."""
        span, text = self._with_joining_ends(span, text)
        first, last = (bisect_right(self._starts, position) for position in span)
        self._ends_before[first:last] = _LINE_END.findall(text)
        text = _LINE_END.sub("\n", text)
        growth = len(text) - (span.end - span.start)
        new = [span.start + line_end.end() for line_end in re.finditer("\n", text)]
        self._starts[first:] = [*new, *(start + growth for start in self._starts[last:])]
        self._text = self._text[: span.start] + text + self._text[span.end :]
        return span, len(text)

    def span_of(self, stretch: types.Range) -> Span:
        return Span(*sorted((self._index(stretch.start), self._index(stretch.end))))

    def range_of(self, span: Span) -> types.Range:
        return types.Range(self._position(span.start), self._position(span.end))

    def length(self) -> int:
        return len(self._text)

    def read(self, start: int, end: int) -> str:
        return self._text[max(0, start) : max(0, end)]

    def line_around(self, position: int) -> Span:
        following = bisect_right(self._starts, position)
        end = self._starts[following] - 1 if following < len(self._starts) else len(self._text)
        return Span(self._starts[following - 1], end)

    def align(self, position: int) -> int:
        return max(0, min(position, len(self._text)))

    def positions(self, string: str) -> _Characters:
        return _Characters()

    def ignored_spans(self) -> Collection[Span]:
        return ()

    def _with_joining_ends(self, span: Span, text: str) -> tuple[Span, str]:
        """An edit may bring a carriage return and a line feed together, which then are one line end."""
        start, end = span
        if self._line_end_at(start - 1) == "\r":
            start, text = start - 1, "\r" + text
        if text.endswith("\r") and self._line_end_at(end) == "\n":
            end, text = end + 1, text + "\n"
        return Span(start, end), text

    def _line_end_at(self, index: int) -> str:
        is_line_end = self.read(index, index + 1) == "\n"
        return self._ends_before[bisect_right(self._starts, index)] if is_line_end else ""

    def _index(self, position: types.Position) -> int:
        """A position beyond its line, or beyond the text, means that one's end."""
        if position.line >= len(self._starts):
            return len(self._text)
        start, end = self.line_around(self._starts[position.line])
        data = self._text[start:end].encode(self._codec, "replace")
        return start + len(data[: position.character * self._unit].decode(self._codec, "ignore"))

    def _position(self, index: int) -> types.Position:
        line = bisect_right(self._starts, index) - 1
        return types.Position(
            line, len(self._text[self._starts[line] : index].encode(self._codec, "replace")) // self._unit
        )
