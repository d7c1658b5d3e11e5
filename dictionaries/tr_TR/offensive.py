"""Marks the forms of offensive roots, so that they are accepted but never suggested."""

from pathlib import Path

from dictionaries.tr_TR.compiling import read_rows, run_foma
from dictionaries.tr_TR.root_tables import FOLDER
from etspell.automata import NO_SUGGEST, WORD, Recognizer, TransducerBuilder

MARK = "[offensive]"


def offensive_roots() -> list[str]:
    lines = (FOLDER / "offensive.txt").read_text(encoding="utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def marked_surface(folder: Path) -> Recognizer:
    """The words of the grammar compiled into the folder. One with a harmless reading too is not marked: ama."""
    roots = " | ".join(f"{{{root}}}" for root in offensive_roots())
    categories = " | ".join(f'"[CAT={category}]"' for category in ("NOUN", "ADJ", "VERB", "INTERJ"))
    commands = [
        "load stack turkish.bin",
        "define Grammar;",
        f"define Harmless [~[[{roots}] [{categories}] ?*] .o. Grammar].l;",
        f'regex Harmless | [Grammar.l - Harmless] "{MARK}";',
        "write att surface.att",
    ]
    run_foma(commands, folder)
    rows = list(read_rows(folder / "surface.att"))
    builder = TransducerBuilder()
    for _ in range(max(int(row[0]) for row in rows)):
        builder.add_state()
    for source, *arc in rows:
        if not arc:
            builder.set_final(int(source))
        elif arc[1] == MARK:
            builder.set_final(int(source), WORD | NO_SUGGEST)
        else:
            builder.add_arc(int(source), int(arc[0]), arc[1])
    surface = builder.finish().determinise()
    assert surface is not None  # foma has determinised it
    return surface
