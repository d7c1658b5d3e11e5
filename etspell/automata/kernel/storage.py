"""Containers of 32-bit cells that work without the GIL, and take it only to grow.

Throughout the kernel, a function that has nothing to return gives 0, and -1 stands for an exception: a C function of
type void would need the GIL after every call to look for one. "None found" is therefore -2.
"""

from array import array

import cython

if not cython.compiled:
    from .primitives import Cells, cells_of, i64, mix, u32


_ZERO = array("I", (0,))


@cython.ccall
def zeros(count: i64) -> object:
    return _ZERO * count


@cython.final
@cython.cclass
class Vector:
    """A growing array. `cells` moves when it grows, so read it afresh after `push` and `reserve`."""

    buffer: object
    cells: Cells
    size: i64
    capacity: i64

    def __init__(self, size: i64 = 0) -> None:
        self.size = size
        self.capacity = max(size, 16)
        self.buffer = zeros(self.capacity)
        self.cells = cells_of(self.buffer)

    @cython.cfunc
    @cython.with_gil
    @cython.exceptval(-1)
    def grow(self, capacity: i64) -> i64:
        self.buffer += zeros(capacity - self.capacity)  # type: ignore[operator]
        self.cells = cells_of(self.buffer)
        self.capacity = capacity
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def reserve(self, more: i64) -> i64:
        if self.size + more > self.capacity:
            self.grow(2 * self.capacity + more)
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(-1)
    def push(self, value: u32) -> i64:
        self.reserve(1)
        self.cells[self.size] = value
        self.size += 1
        return 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def pop(self) -> u32:
        self.size -= 1
        return self.cells[self.size]

    @cython.cfunc
    def copy(self) -> object:
        return self.buffer[: self.size]  # type: ignore[index]


@cython.final
@cython.cclass
class Register:
    """Numbers sequences of cells, so that equal sequences get the same number."""

    items: Vector
    starts: Vector
    digests: Vector
    slots: Vector
    count: i64

    def __init__(self) -> None:
        self.items = Vector()
        self.starts = Vector(1)
        self.digests = Vector()
        self.slots = Vector(64)
        self.count = 0

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def number(self, cells: Cells, size: i64) -> i64:
        """Return the number of `cells[:size]`, which is `count - 1` afterwards if they are new."""
        index: i64
        digest: u32 = 1
        for index in range(size):
            digest = mix(digest, cells[index])
        slot: i64 = digest & (self.slots.size - 1)
        while self.slots.cells[slot]:
            known: i64 = self.slots.cells[slot] - 1
            if self.digests.cells[known] == digest and self.holds(known, cells, size):
                return known
            slot = (slot + 1) & (self.slots.size - 1)
        for index in range(size):
            self.items.push(cells[index])
        self.starts.push(self.items.size)
        self.digests.push(digest)
        self.count += 1
        self.slots.cells[slot] = self.count
        if 2 * self.count > self.slots.size:
            self.rehash()
        return self.count - 1

    @cython.cfunc
    @cython.nogil
    @cython.exceptval(-1)
    def holds(self, known: i64, cells: Cells, size: i64) -> i64:
        start: i64 = self.starts.cells[known]
        if self.starts.cells[known + 1] - start != size:
            return 0
        index: i64 = 0
        while index < size and self.items.cells[start + index] == cells[index]:
            index += 1
        return index == size

    @cython.cfunc
    @cython.with_gil
    @cython.exceptval(-1)
    def rehash(self) -> i64:
        self.slots = Vector(4 * self.slots.size)
        known: i64
        for known in range(self.count):
            slot: i64 = self.digests.cells[known] & (self.slots.size - 1)
            while self.slots.cells[slot]:
                slot = (slot + 1) & (self.slots.size - 1)
            self.slots.cells[slot] = known + 1
        return 0


@cython.cclass
class Signal:
    """A flag that one thread raises and a search on another polls."""

    raised: i64

    def __init__(self) -> None:
        self.raised = 0

    def cancel(self) -> None:
        self.raised = 1

    @property
    def cancelled(self) -> bool:
        return self.raised != 0
