"""Builds the automaton of Finnish words as they are written, with their capitals and only the right hyphens.

The output tape spells the word again, each letter after the tags that decide its case, so the words are taken from
there. That tape is first stripped of all that `orthography` does not watch and minimised, which leaves an automaton
small enough to run the watcher over. Flag diacritics stay: without them the automaton would blow up.
"""

from collections.abc import Iterator
from functools import cache
from typing import Final, NamedTuple

from etspell.automata import Progress, Transducer

from .orthography import AT_END, CASE_MARKS, WATCHED_TAGS, Watcher
from .traversal import Move, explored
from .vfst import Vfst

_IN_WORD: Final = 0
_IN_BASE_FORM: Final = 1
_IN_PATTERN: Final = 2
_GROWTH: Final = 4


def written_words(vfst: Vfst, progress: Progress) -> Transducer:
    return _watched(_stripped(vfst, lambda done: progress(done / 2)), lambda done: progress((1 + done) / 2))


def _stripped(vfst: Vfst, progress: Progress) -> Transducer:
    """Put the letters, flags and watched tags on the lexical tape, and leave the surface empty."""
    kept = cache(_kept)

    def moves(place: tuple[int, int]) -> Iterator[Move[tuple[int, int]] | None]:
        for arc in vfst.leaving(place[0]):
            if arc is None:
                yield None
            else:
                symbol, mode = kept(arc[1], place[1])
                yield arc[0] if arc[0][:1] == "@" else "", "", symbol, 0, (arc[2], mode)

    return explored((0, _IN_WORD), moves, vfst.cell_count, 3, progress).finish(minimise=True)


def _kept(symbol: str, mode: int) -> tuple[str, int]:
    if symbol.startswith("[X"):
        return "", {"[X]": _IN_WORD, "[Xr]": _IN_PATTERN}.get(symbol, _IN_BASE_FORM)
    if mode == _IN_BASE_FORM or len(symbol) != 1:
        return WATCHED_TAGS.get(symbol, ""), mode
    return CASE_MARKS.get(symbol, "<q>") if mode == _IN_PATTERN else symbol, mode


class _Place(NamedTuple):
    """A state of the stripped tape, or None past its end, and the flags that are to be passed before going on."""

    state: int | None
    watcher: Watcher
    flags: str = ""


def _watched(stripped: Transducer, progress: Progress) -> Transducer:
    after = cache(Watcher.after)

    def moves(place: _Place) -> Iterator[Move[_Place] | None]:
        state, watcher, flags = place
        if flags:
            flag, _, rest = flags.partition(" ")
            yield f"@{flag}@", "", "", 0, _Place(state, watcher, rest)
        elif state is None:
            yield None
        else:
            if _is_final(stripped, state) and watcher.last:
                yield "", "", "", 0, _Place(None, Watcher(), AT_END)
            for symbol, target in _leaving(stripped, state):
                if symbol[:1] in ("", "@"):
                    yield symbol, "", "", 0, _Place(target, watcher)
                else:
                    for way in after(watcher, symbol):
                        yield "", way.letter, "", 0, _Place(target, way.watcher, way.flags)

    return explored(_Place(0, Watcher()), moves, 2 * stripped.arc_count, _GROWTH, progress).finish(minimise=True)


def _is_final(transducer: Transducer, state: int) -> bool:
    return transducer.arrays[0][4 * state + 1] >> 24 != 0


def _leaving(transducer: Transducer, state: int) -> Iterator[tuple[str, int]]:
    states, arcs = transducer.arrays
    for arc in range(states[4 * state], states[4 * state] + (states[4 * state + 1] & 0xFFFFFF)):
        yield transducer.symbols[transducer.outputs[arc]], arcs[2 * arc + 1]
