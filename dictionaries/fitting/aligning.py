"""Cuts a typed word and a meant one into pieces that correspond."""

import math
from collections.abc import Callable, Sequence
from functools import cache

from dictionaries.fitting.counting import Alignment
from etspell.spelling.ranking.default_slips import bare

_EDITS = ((1, 1), (0, 1), (1, 0), (2, 2))


def align(typed: str, meant: str, shapes: Sequence[tuple[int, int]], cost_of: Callable[[str, str], float]) -> Alignment:
    """Return the cheapest cut into pieces whose typed and meant lengths are among `shapes`."""
    best = {(0, 0): (0.0, 0, 0)}
    for i in range(len(typed) + 1):
        for j in range(len(meant) + 1):
            options = [
                (best[i - back, j - up][0] + cost_of(typed[i - back : i], meant[j - up : j]), back, up)
                for back, up in shapes
                if back <= i and up <= j
            ]
            if options:
                best[i, j] = min(options)
    pieces = []
    i, j = len(typed), len(meant)
    while i or j:
        _, back, up = best[i, j]
        pieces.append((typed[i - back : i], meant[j - up : j]))
        i, j = i - back, j - up
    return pieces[::-1]


@cache
def align_letters(typed: str, meant: str) -> Alignment:
    return align(typed, meant, _EDITS, _edit_cost)


def _edit_cost(typed: str, meant: str) -> float:
    """The paper's four edits, of which a lost mark and a vowel for a vowel come cheaper."""
    if len(typed) == 2:
        return 1.0 if typed == meant[::-1] else math.inf
    if typed == meant:
        return 0.0
    if not typed or not meant:
        return 1.0
    if bare(typed) == bare(meant):
        return 0.2
    return 0.9 if bare(typed) in "aeiouy" and bare(meant) in "aeiouy" else 1.2
