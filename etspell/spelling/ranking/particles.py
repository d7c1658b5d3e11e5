"""Little words that sound like suffixes but are written apart, as the mu of geliyor mu.

A particle agrees with the last vowel of the word before it. A split that ends in one is favoured if it agrees, as
`gördün mü` does, and is penalised if it does not, as `gördün mu`.
"""

from typing import Final

from etspell.automata import Dictionary
from etspell.spelling.stored import malformed

_AFFINITY_NATS: Final = 3.0


class Particles:
    def __init__(self, dictionary: Dictionary) -> None:
        """`info["particles"]` gives, for some vowels, the particles that may follow a word whose last vowel it is."""
        groups = dictionary.info.get("particles", {})
        if not isinstance(groups, dict) or not all(isinstance(words, str) for words in groups.values()):
            raise malformed("particles")
        self._after = {word: vowels for vowels, words in groups.items() for word in words.split()}
        self._vowels = set("".join(groups))

    def affinity(self, word: str, following: str) -> float:
        if following not in self._after:
            return 0.0
        last_vowel = next((letter for letter in reversed(word) if letter in self._vowels), "")
        return _AFFINITY_NATS if last_vowel in self._after[following] else -_AFFINITY_NATS
