"""Builds a transducer by exploring places, which are states of another with whatever else must be remembered."""

from collections.abc import Callable, Hashable, Iterable
from typing import Final, TypeAlias, TypeVar

from etspell.automata import Progress, TransducerBuilder
from etspell.limits import MAX_ARCS

Place = TypeVar("Place", bound=Hashable)

Move: TypeAlias = tuple[str, str, str, float, Place]
"""A flag diacritic to pass first, a surface letter, a lexical symbol, a weight, and the place that they lead to."""

_MOVES_PER_REPORT: Final = 20_000


def explored(
    start: Place, moves: Callable[[Place], Iterable[Move[Place] | None]], expected: int, growth: int, progress: Progress
) -> TransducerBuilder:
    """A move of None makes its place final. More than `growth` times the `expected` moves means a damaged file."""
    if expected * growth > MAX_ARCS:
        raise ValueError(f"it could make more than the limit of {MAX_ARCS:,} arcs")
    builder = TransducerBuilder()
    states = {start: 0}
    agenda = [start]
    count = 0
    while agenda:
        place = agenda.pop()
        source = states[place]
        for move in moves(place):
            if count % _MOVES_PER_REPORT == 0:
                if count > growth * expected + _MOVES_PER_REPORT:
                    raise ValueError("the file is damaged, or is not a Finnish morphology: it has too many paths")
                progress(min(count / (expected + 1), 1))
            count += 1
            if move is None:
                builder.set_final(source)
                continue
            flag, surface, lexical, weight, later = move
            if (target := states.get(later)) is None:
                target = states[later] = builder.add_state()
                agenda.append(later)
            if flag and lexical:
                builder.add_arc(source, middle := builder.add_state(), "", flag)
                builder.add_arc(middle, target, surface, lexical, weight)
            else:
                builder.add_arc(source, target, surface, flag or lexical, weight)
    return builder
