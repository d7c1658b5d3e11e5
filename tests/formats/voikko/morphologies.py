"""Writes tiny VFST files in the manner of Voikko's Finnish morphology."""

import re
import struct
from itertools import zip_longest

from etspell.formats.voikko import read_voikko

JOINTS = [("", "[Bh][Bc]"), ("-", "-[Bh][Bc]")]
# What is read, and what is written. Any two may be joined, but for the one that sets a flag against it.
ENTRIES = [
    ("talo", "[Ln][Xp]talo[X]talo[Sn][Ny]"),
    ("taloissa", "[Ln][Xp]talo[X]talo[Sine][Nm]issa"),
    ("linja", "[Ln][Xp]linja[X]linja[Sn][Ny]"),
    ("auto", "[Ln][Xp]auto[X]auto[Sn][Ny]"),
    ("pop", "[Ln][Xp]pop[X]pop[Sn][Ny]"),
    ("opisto", "[Ln][Xp]opisto[X]opisto[Sn][Ny]"),
    ("tie", "[Ln][Ica][Xp]tie[X]tie[Sn][Ny]"),
    ("sana", "[Ln][Ivj][Xp]sana[X]sana[Sn][Ny]"),
    ("etelä", "[Ln][De][Isf][Xp]etelä[X]etelä[Sn][Ny]"),
    ("turun", "[Lep][Xp]Turku[X]turu[Sg][Ny]n"),
    ("turkulainen", "[Lep][Xp]Turku[X]turku[Ll][Dg]lai[Xj]nen[X][Sn][Ny]nen"),
    ("@P.END.ON@eu:n", "[La][Xr]jj[X][Xp]EU[X]eu[Sg][Ny]:n"),
    ("@P.END.ON@ja", "[Lc][Xp]ja[X]ja"),
]


def vfst(entries=ENTRIES):
    states = [[], [None]]
    paths = [(0, 1, *entry) for entry in entries] + [(1, 0, f"@D.END@{read}", written) for read, written in JOINTS]
    for source, end, *tapes in paths:
        *pairs, last = zip_longest(*(re.findall(r"@.*?@|\[\w+\]|.", tape) for tape in tapes), fillvalue="")
        for pair in pairs:
            states[source].append((*pair, len(states)))
            source = len(states)
            states.append([])
        states[source].append((*last, end))
    return _packed(states)


def _packed(states):
    symbols = sorted({"", *(symbol for arcs in states for arc in arcs if arc for symbol in arc[:2])})
    data = struct.pack("<II8xH", 0x00013A6E, 0x000351FA, len(symbols)) + "\0".join([*symbols, ""]).encode()
    data += bytes(-len(data) % 8)
    starts = [0]
    for arcs in states:
        starts.append(starts[-1] + len(arcs) + (len(arcs) > 255))
    for arcs in states:
        for index, arc in enumerate(arcs):
            more = 0 if index else min(len(arcs) - 1, 255)
            read, written, target = (*map(symbols.index, arc[:2]), starts[arc[2]]) if arc else (0xFFFF, 0, 0)
            data += struct.pack("<HHI", read, written, target | more << 24)
            data += struct.pack("<I4x", len(arcs) - 1) if more == 255 else b""
    return data


def load(folder, content):
    (folder / "mor.vfst").write_bytes(content)
    return read_voikko(folder / "mor.vfst")
