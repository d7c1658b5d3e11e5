"""Flag diacritics, and the lexical tape of a transducer that carries them.

A lexical symbol has three cells: its operation (0 for an ordinary symbol, else 1 to 6 for P, N, R, D, C, U), its
feature and its value. Values are even, and 0 is none; a feature that is set to "anything but v" holds v + 1.
"""

import cython

if not cython.compiled:
    from .graph import Graph
    from .primitives import Cells, cells_of, i64, u32


@cython.cfunc
@cython.inline
@cython.nogil
@cython.exceptval(-1)
def apply_flag(operation: u32, value: u32, current: u32) -> i64:
    """Return what the feature holds afterwards, or -2 if the flag blocks the path."""
    unifies: i64 = current == value or (current & 1 == 1 and current != value + 1)
    kept: i64 = current
    if operation == 1:
        return value
    if operation == 2:
        return value + 1
    if operation == 3:
        return kept if current != 0 and (value == 0 or current == value) else -2
    if operation == 4:
        return -2 if current != 0 and (value == 0 or unifies != 0) else kept
    if operation == 5:
        return 0
    if unifies or current == 0:
        return value
    return -2


@cython.final
@cython.cclass
class LexicalTape:
    """The lexical symbol of each arc of a graph. Symbol 0 is the null symbol."""

    buffers: object
    outputs: Cells
    flags: Cells
    symbols: list  # type: ignore[type-arg]
    feature_count: i64

    def __init__(self, outputs: object, symbols: list, flags: object, feature_count: i64) -> None:  # type: ignore[type-arg]
        self.buffers = (outputs, flags)
        self.outputs = cells_of(outputs)
        self.flags = cells_of(flags)
        self.symbols = symbols
        self.feature_count = feature_count

    def fault(self, graph: Graph) -> str:
        outputs: Cells = self.outputs
        last: u32 = len(self.symbols) - 1
        outside: u32 = 0
        arc: i64
        for arc in range(graph.arc_count):
            outside |= outputs[arc] | (last - outputs[arc])
        return f"an arc has a lexical symbol outside the {last + 1} that there are" if outside >> 30 else ""
