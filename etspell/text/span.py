"""Stretches of a text, and replacing them."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

Extent: TypeAlias = tuple[int, int]
"""A start and an end as a plain pair, which is much quicker to make than a `Span`."""


class Span(NamedTuple):
    start: int
    end: int


class Replacement(NamedTuple):
    start: int
    end: int
    text: str


def replaced(text: str, replacements: Iterable[Replacement]) -> str:
    """The replacements are in order, and do not overlap."""
    pieces: list[str] = []
    done = 0
    for start, end, new in replacements:
        pieces += (text[done:start], new)
        done = end
    return "".join(pieces) + text[done:]
