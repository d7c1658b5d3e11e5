"""A ranked correction, and which of them are worth a place in a menu."""

from collections.abc import Sequence
from typing import Final, NamedTuple

_MOST: Final = 5
_MARGIN: Final = 6.0  # in nats: about four hundred times less likely than the best


class Suggestion(NamedTuple):
    """`distance` counts edits from the typed word. `cost` orders the suggestions for one word: lower is likelier."""

    word: str
    distance: int
    cost: float


def shortlist(suggestions: Sequence[Suggestion]) -> list[Suggestion]:
    """Keep the first few, as far as they are not much less likely than the best."""
    return [each for each in suggestions[:_MOST] if each.cost <= suggestions[0].cost + _MARGIN]
