# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, auto_pickle=False, binding=False
"""The kernel as one C extension, so that the compiler can inline across its modules.

Below are the C twins of `primitives.py`; everything else is the typed Python that also runs interpreted.
"""

cimport cython
from cpython.buffer cimport PyBUF_SIMPLE, PyBuffer_Release, PyObject_GetBuffer
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_SET_ITEM
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.string cimport memset

cdef extern from "Python.h":
    """
    #if defined(__GNUC__)
    #define etspell_prefetch(address) __builtin_prefetch(address)
    #else
    #define etspell_prefetch(address) ((void)0)
    #endif
    """
    void etspell_prefetch(void* address) nogil
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    void PyObject_GC_UnTrack(void* instance)
    int PyUnicode_KIND(object text)
    void* PyUnicode_DATA(object text)
    unsigned int PyUnicode_READ(int kind, void* data, Py_ssize_t index) nogil

ctypedef long long i64
ctypedef unsigned int u32
ctypedef unsigned long long u64
ctypedef u32* Cells
ctypedef u64* WideCells

# The marks and links as C integers, which can be read without the GIL.
from etspell.automata import links as _links, marks as _marks
cdef u32 WORD = _marks.WORD
cdef u32 NO_SUGGEST = _marks.NO_SUGGEST
cdef u32 KEEP_CASE = _marks.KEEP_CASE
cdef u32 FORBIDDEN = _marks.FORBIDDEN
cdef u32 CONDITIONAL = _marks.CONDITIONAL
cdef i64 LINK_ADJACENT = _links.LINK_ADJACENT
cdef i64 LINK_PAUSE = _links.LINK_PAUSE
cdef i64 LINK_UNRELATED = _links.LINK_UNRELATED
cdef i64 LINK_KINDS = _links.LINK_KINDS


cdef Cells cells_of(object buffer) except? NULL:
    cdef Py_buffer view
    PyObject_GetBuffer(buffer, &view, PyBUF_SIMPLE)
    cdef Cells address = <Cells>view.buf
    PyBuffer_Release(&view)
    return address


cdef WideCells wide_cells_of(object buffer) except? NULL:
    return <WideCells>cells_of(buffer)


cdef inline int clear_cells(Cells cells, i64 count) noexcept nogil:
    memset(cells, 0, 4 * count)
    return 0


cdef inline int prefetch(Cells cells, i64 index) noexcept nogil:
    etspell_prefetch(cells + index)
    return 0


cdef inline u32 count_bits(u32 bits) noexcept nogil:
    bits -= (bits >> 1) & 0x55555555U
    bits = (bits & 0x33333333U) + ((bits >> 2) & 0x33333333U)
    bits = (bits + (bits >> 4)) & 0x0F0F0F0FU
    return (bits * 0x01010101U) >> 24


cdef inline u32 mix(u32 digest, u32 value) noexcept nogil:
    digest = (digest ^ value) * 0x9E3779B1U
    return digest ^ (digest >> 15)


cdef inline str text_of(Cells cells, i64 start, i64 count):
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, cells + start, count)


cdef inline object named_pair(type kind, object first, object second):
    pair = PyType_GenericAlloc(kind, 2)
    Py_INCREF(first)
    Py_INCREF(second)
    PyTuple_SET_ITEM(pair, 0, first)
    PyTuple_SET_ITEM(pair, 1, second)
    PyObject_GC_UnTrack(<void*>pair)
    return pair


@cython.final
cdef class CodePoints:
    cdef str text
    cdef int kind
    cdef void* data

    def __init__(self, str text not None):
        self.text, self.kind, self.data = text, PyUnicode_KIND(text), PyUnicode_DATA(text)

    cdef inline u32 at(self, i64 index) noexcept nogil:
        return PyUnicode_READ(self.kind, self.data, index)


include "storage.py"
include "graph.py"
include "flags.py"
include "subsets.py"
include "assembly.py"
include "word_tree.py"
include "partition.py"
include "band.py"
include "recognition.py"
include "transduction.py"
include "lattice.py"
include "agenda.py"
include "look_ahead.py"
include "slipping.py"
include "beam.py"
include "distance.py"
include "sums.py"
include "keys.py"
include "scan.py"
include "hashed.py"
include "ngrams.py"
include "rivals.py"
include "forest.py"
