"""Finds, among a changing set of words, those that may be one edit from a given word.

Each word is filed under itself, and under each string that dropping one of its letters leaves. Two words that are one
edit apart share such a key: `Nwosu` and `Nwsou` both leave `Nwsu`. A few that are two edits apart do as well.
"""

from collections.abc import Iterable
from typing import Final

LENGTHS: Final = range(4, 31)
"""In letters. Every shorter word is one edit from others."""


def keys_of(word: str) -> set[str]:
    return {word, *(word[:at] + word[at + 1 :] for at in range(len(word)))}


class NearWords:
    """One thread changes it, and any may read it."""

    def __init__(self, words: Iterable[str] = ()) -> None:
        self._words: dict[str, tuple[str, ...]] = {}
        for word in words:
            self.add(word)

    def add(self, word: str) -> None:
        for key in keys_of(word):
            self._words[key] = (*self._words.get(key, ()), word)

    def remove(self, word: str) -> None:
        for key in keys_of(word):
            if rest := tuple(each for each in self._words[key] if each != word):
                self._words[key] = rest
            else:
                del self._words[key]

    def near(self, word: str) -> set[str]:
        return {each for key in keys_of(word) for each in self._words.get(key, ())} - {word}
