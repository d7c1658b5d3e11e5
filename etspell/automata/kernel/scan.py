"""A first pass over running text, which sets aside the nineteen words in twenty that are plainly right.

The text is cut at white space, and each run loses the punctuation around it. A run is plainly right if the automaton
has it as a word, either as it stands or with its one leading capital made small. The spans of all other runs are
returned for the dictionary's full rules to judge. In `The cat, teh NASA-led dog.` those are `teh` and `NASA-led`.
"""

import cython

if not cython.compiled:
    from ..marks import FORBIDDEN, KEEP_CASE, WORD
    from .graph import Graph, arc_from, enter, marks_of
    from .primitives import Cells, CodePoints, cells_of, i64, u32
    from .storage import Vector


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def is_space(point: u32) -> i64:
    return point == 32 or 9 <= point <= 13


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(check=False)
def is_punctuation(point: u32) -> i64:
    """Tell whether this is one of ! " ( ) , . : ; ? “ ”, which may stand around a word."""
    return point in (33, 34, 40, 41, 44, 46, 58, 59, 63, 0x201C, 0x201D)


@cython.final
@cython.cclass
class Scan:
    graph: Graph
    text: CodePoints
    buffer: object
    lower: Cells
    lower_count: i64

    def __init__(self, graph: Graph, lower: object) -> None:
        """`lower` holds, at the code point of each capital, that of its small letter, and 0 elsewhere."""
        self.graph = graph
        self.buffer = lower
        self.lower = cells_of(lower)
        self.lower_count = len(lower)  # type: ignore[arg-type]

    def doubtful_spans(self, text: str) -> list:  # type: ignore[type-arg]
        self.text = CodePoints(text)
        spans: Vector = Vector()
        length: i64 = len(text)
        end: i64 = 0
        with cython.nogil:
            while end < length:
                start: i64 = end
                while end < length and not is_space(self.text.at(end)):
                    end += 1
                if not self.plainly_right(start, end):
                    spans.push(start)
                    spans.push(end)
                end += 1
        cells = spans.copy()
        return list(zip(cells[0::2], cells[1::2], strict=True))  # type: ignore[index]

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def plainly_right(self, start: i64, end: i64) -> i64:
        while start < end and is_punctuation(self.text.at(end - 1)):
            end -= 1
        while start < end and is_punctuation(self.text.at(start)):
            start += 1
        if start == end:
            return 1
        if end - start > 128:
            return 0
        first: u32 = self.text.at(start)
        marks: u32 = self.marks(first, start + 1, end)
        if marks:
            return marks & (WORD | FORBIDDEN) == WORD
        if not self.small_letter(first):
            return 0
        index: i64
        for index in range(start + 1, end):
            if self.small_letter(self.text.at(index)):
                return 0
        return self.marks(self.small_letter(first), start + 1, end) & (WORD | FORBIDDEN | KEEP_CASE) == WORD

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def small_letter(self, point: u32) -> u32:
        return self.lower[point] if point < self.lower_count else 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def marks(self, first: u32, start: i64, end: i64) -> i64:
        arc: i64 = arc_from(self.graph, 0, self.graph.alphabet.label(first))
        while arc >= 0 and start < end:
            point: u32 = self.text.at(start)
            label: u32 = self.graph.alphabet.label(39 if point == 0x2019 else point)  # doesn’t is stored as doesn't
            arc = arc_from(self.graph, self.graph.arcs[2 * arc + 1], label)
            start += 1
        if arc < 0:
            return 0
        state: i64 = self.graph.arcs[2 * arc + 1]
        enter(self.graph, state)
        return marks_of(self.graph, state)
