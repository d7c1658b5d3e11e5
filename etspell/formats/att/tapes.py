"""Which tape of a transducer holds the written words, and samples of both for a user who must decide."""

import random
from collections import Counter, defaultdict
from typing import Final, Literal

from etspell.automata.tags import is_tag

from .symbols import ANY_LETTER, is_flag
from .table import Table

Tape = Literal["input", "output"]

# Tags that were not declared, as TRmorph's <N>, are spelled out, and show by their signs.
_SIGNS_OF_TAGS: Final = frozenset("+<>[]")
_CLEAR_LEAD: Final = 4
_SAMPLES: Final = 4
_WALKS: Final = 300
_LONGEST_WALK: Final = 60


def likely_surface(table: Table, usual: Tape) -> tuple[Tape, bool]:
    """Return the tape with fewer tags, and whether it has far fewer."""
    tags: Counter[int] = Counter()
    for number, count in Counter(table.arcs[2::3]).items():
        label = table.labels[number]
        tags[_looks_lexical(label.input) - _looks_lexical(label.output)] += count
    if tags[1] == tags[-1]:
        return usual, False
    fewer, more = sorted((tags[1], tags[-1]))
    return "output" if tags[1] > tags[-1] else "input", more >= _CLEAR_LEAD * fewer


def tape_samples(table: Table) -> dict[str, list[str]]:
    """Return both tapes of a few paths, found by seeded random walks."""
    leaving: defaultdict[int, list[int]] = defaultdict(list)
    for at in range(0, len(table.arcs), 3):
        leaving[table.arcs[at]].append(at)
    chance, found = random.Random(1), dict[tuple[str, ...], None]()
    for _ in range(_WALKS if table.starts else 0):
        state, path = chance.choice(table.starts), list[tuple[str, str]]()
        while leaving[state] and len(path) < _LONGEST_WALK and (state not in table.finals or chance.random() < 0.5):
            at = chance.choice(leaving[state])
            state, label = table.arcs[at + 1], table.labels[table.arcs[at + 2]]
            path.append((label.input, label.output))
        tapes = tuple("".join(pair[side] for pair in path if not is_flag(pair[side]))[:40] for side in (0, 1))
        if state in table.finals and all(tapes) and len(found) < _SAMPLES:
            found[tapes] = None
    return {tape: [tapes[side] for tapes in found] for side, tape in enumerate(("input", "output"))}


def _looks_lexical(symbol: str) -> bool:
    named = len(symbol) > 1 and symbol.isascii() and symbol.isalnum() and not symbol.islower()  # Pl, 3sg
    return symbol in _SIGNS_OF_TAGS or ((is_tag(symbol) or named) and not is_flag(symbol) and symbol not in ANY_LETTER)
