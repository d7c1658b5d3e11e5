"""The latest searches for corrections. A name may come a thousand times in a text, and is searched for once."""

from typing import Final

from etspell.automata import Cancellation
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.context import Context

_MOST_KEPT: Final = 4096


class RecentSearches:
    """Thread-safe."""

    def __init__(self) -> None:
        self._found: dict[tuple[object, ...], list[Suggestion]] = {}

    def corrections(
        self, speller: Speller, word: str, context: Context, limit: int = 10, cancel: Cancellation | None = None
    ) -> list[Suggestion]:
        """Return one dictionary's corrections, best first. The list is shared, and must not be changed."""
        key = speller, word, context.neighbours if speller.uses_neighbours else None, limit
        if (found := self._found.get(key)) is None:
            if len(self._found) >= _MOST_KEPT:
                self._found = {}
            found = self._found[key] = speller.suggest_in(word, context, limit=limit, cancel=cancel)
        return found
