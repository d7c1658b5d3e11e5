"""Counts how often each run of meant letters came out as each run of typed ones (Brill and Moore 2000)."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple, TypeAlias

from etspell.automata.likely import WORD_END, WORD_START, Slip

Alignment: TypeAlias = list[Slip]
"""A typed word and a meant one, cut into pieces that correspond."""

_SIGNS: Final = WORD_START + WORD_END


class Smoothing(NamedTuple):
    """A slip's probability is (its count - discount) / (the count of its meant side + padding)."""

    longest_typed: int
    longest_meant: int
    discount: float
    padding: float


def count_slips(alignments: Iterable[tuple[Alignment, float]], smoothing: Smoothing) -> dict[Slip, float]:
    """Return costs in nats, from alignments and their weights. A slip spans up to a few pieces, never a whole word."""
    slips: dict[Slip, float] = defaultdict(float)
    chances: dict[str, float] = defaultdict(float)
    for alignment, weight in alignments:
        pieces = [(WORD_START, WORD_START), *alignment, (WORD_END, WORD_END)]
        meant = "".join(piece for _, piece in pieces)
        chances[""] += weight * len(meant)
        for start in range(len(meant)):
            for end in range(start + 1, min(start + smoothing.longest_meant + 1, len(meant)) + 1):
                chances[meant[start:end]] += weight
        for slip in _windows(pieces, smoothing):
            slips[slip] += weight
    return {
        (typed, meant.strip(_SIGNS)): -math.log((count - smoothing.discount) / (chances[meant] + smoothing.padding))
        for (typed, meant), count in slips.items()
        if count > smoothing.discount
    }


def _windows(pieces: Alignment, smoothing: Smoothing) -> Iterator[Slip]:
    length = sum(len(meant) for _, meant in pieces[1:-1])
    for start in range(len(pieces)):
        typed = meant = ""
        for typed_piece, meant_piece in pieces[start:]:
            typed, meant = typed + typed_piece, meant + meant_piece
            is_whole = len(meant.strip(_SIGNS)) == length and len(typed.strip(_SIGNS)) > 1
            too_long = len(typed.strip(_SIGNS)) > smoothing.longest_typed
            if is_whole or too_long or len(meant.strip(_SIGNS)) > smoothing.longest_meant:
                break
            if typed != meant and not (typed.startswith(WORD_START) and typed.endswith(WORD_END)):
                yield typed, meant
