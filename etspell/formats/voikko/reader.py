"""Makes a dictionary of two transducers: the written words, and Voikko's own for analysing them in small letters."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Final

from etspell.automata import Dictionary, DictionaryError, Info, Progress, Transducer
from etspell.formats.source_bytes import read_source

from .surface import written_words
from .traversal import Move, explored
from .vfst import Vfst

_ANALYSES_SHARE: Final = 0.2
# Rough costs in nats, by how a tag begins. They put a simple word before a compound, a name or a rare ending.
_COSTS: Final = {"[Xp]": 9.0, "[Xj]": 2.0, "[Le": 3.0, "[La]": 3.0, "[F": 3.0, "[O": 2.5, "[Nm]": 1.0, "[C": 2.0}
_COMMON_CASES: Final = ("[Sn]", "[Sg]", "[Sp]")
_RARE_CASES: Final = ("[Sab]", "[Sko]", "[Sin]")


def read_voikko(path: Path, progress: Progress | None = None) -> Dictionary:
    report = progress or (lambda _: None)
    data = read_source(path)
    try:
        vfst = Vfst(data)
        if "[Xp]" not in vfst.symbols:
            raise ValueError("this Voikko transducer is not a morphology; choose the dictionary's mor.vfst")
        analyses = _analyses(vfst, lambda done: report(done * _ANALYSES_SHARE))
        surface = written_words(vfst, lambda done: report(_ANALYSES_SHARE + done * (1 - _ANALYSES_SHARE)))
        if not surface.arc_count:
            raise ValueError("the transducer accepts no word")
    except ValueError as error:
        raise DictionaryError(f"{path}: {error}") from None
    info: Info = {
        "language": "fi_FI",
        "kind": "Voikko",
        "analyses": True,
        "warnings": [],
        "rules": {"kind": "voikko", "cyclic": True},
        "weights": "probabilities",
    }
    return Dictionary(info, transducers={"surface": surface, "analyses": analyses})


def _analyses(vfst: Vfst, progress: Progress) -> Transducer:
    cost = cache(_cost)

    def moves(state: int) -> Iterator[Move[int] | None]:
        for arc in vfst.leaving(state):
            if arc is None:
                yield None
                continue
            read, written, target = arc
            flag, letter = (read, "") if read[:1] == "@" else ("", read)
            yield flag, letter, "" if written[:1] == "@" else written, cost(written), target

    return explored(0, moves, vfst.cell_count, 3, progress).finish()


def _cost(symbol: str) -> float:
    if symbol.startswith("[S") and symbol not in _COMMON_CASES:
        return 4.0 if symbol in _RARE_CASES else 1.5
    return next((cost for opening, cost in _COSTS.items() if symbol.startswith(opening)), 0.0)
