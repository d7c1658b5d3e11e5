"""BREAK: a word that is not listed is right if the words on both sides of a hyphen, say, are."""

from collections.abc import Iterator
from typing import Final

from etspell.automata.affix_tape import Settings, is_hungarian

_MOST_BREAKS: Final = 9


class Breaks:
    def __init__(self, settings: Settings) -> None:
        self._patterns = [pattern for pattern in settings.breaks if pattern]
        self._starts = [pattern[1:] for pattern in self._patterns if pattern[0] == "^" and pattern[1:]]
        self._ends = [pattern[:-1] for pattern in self._patterns if pattern[-1] == "$" and pattern[:-1]]
        self._keeps_hyphen = is_hungarian(settings.language)

    def splits(self, word: str) -> Iterator[tuple[str, ...]]:
        """Yield the ways to take a word apart, one break at a time."""
        if sum(map(word.count, self._patterns)) > _MOST_BREAKS:
            return
        yield from ((word[len(start) :],) for start in self._starts if word.startswith(start) and word != start)
        yield from ((word[: -len(end)],) for end in self._ends if word.endswith(end) and word != end)
        for pattern in self._patterns:
            first = word.find(pattern)
            if not 0 < first < len(word) - len(pattern):
                continue
            # The second break comes first, so that e-mail-cím is e-mail and cím.
            for index in (word.find(pattern, first + 1), first):
                if 0 < index < len(word) - len(pattern):
                    yield word[:index], word[index + len(pattern) :]
                    if self._keeps_hyphen and pattern == "-":
                        yield word[: index + 1], word[index + 1 :]

    def later_starts(self, word: str) -> list[int]:
        """Return the places just after a break."""
        patterns = tuple(self._patterns)
        return [index for index in range(1, len(word)) if word.endswith(patterns, 0, index)]
