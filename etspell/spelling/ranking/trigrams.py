"""A language's trigram model, in one memory-mapped file that all its dictionaries share.

Beside the n-grams, which `kernel.Ngrams` describes, the file says what is known of words that a dictionary may lack.
Words are looked up in small letters. docs/internals/english.md says how the English file is made.
"""

from collections.abc import Mapping
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import Final

from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.etd import read_tables
from etspell.automata.kernel import HashedTable, Ngrams, key_of
from etspell.locations import language_file

SENTENCE_START: Final = "<s>"
SENTENCE_END: Final = "</s>"
NO_WORD: Final = -1
"""The number of a word that the model lacks, or of a neighbour that is not there."""
UNKNOWN_COST: Final = 255
"""The cost of a word that the model lacks, in steps. It is above that of any word that it has."""
RARITY_ORIGIN: Final = 6 * STEPS_PER_NAT
"""A rarity is a word's cost in writing less this, so that it fits in seven bits."""
UNSEEN: Final = 0x7F
"""The rarity of a word that no frequency list has, and the mask of a rarity's bits."""


class Source(IntEnum):
    """Where else a word is listed. These bits stand above its rarity. An `IntFlag` would be slow to test."""

    AMERICAN = 1 << 7
    BRITISH = 1 << 8
    PRONUNCIATIONS = 1 << 9  # which has many surnames
    RARE_WORDS = 1 << 10
    RARE_NAMES = 1 << 11


class Trigrams:
    def __init__(self, tables: Mapping[str, memoryview]) -> None:
        keys, numbers, words = (tables[name].cast("I") for name in ("keys", "numbers", "words"))
        self.ngrams = Ngrams(keys, numbers, words, hashed_table(tables, "n-grams"))
        self._unlisted = hashed_table(tables, "unlisted")

    def cost(self, word: str) -> int:
        """Return a word's cost out of context, in steps, or `UNKNOWN_COST` if the model lacks it."""
        number = self.ngrams.number(word)
        return self.ngrams.cost(NO_WORD, NO_WORD, number) if number >= 0 else UNKNOWN_COST

    def unlisted(self, word: str) -> int:
        """Return the rarity and the `Source` bits of a word that some variety of the language rejects."""
        value = self._unlisted.get(key_of(word), len(word), 0)
        return UNSEEN if value < 0 else value

    def written_cost(self, word: str) -> int:
        """Return the cost of such a word by how often it is written, in steps, or `UNKNOWN_COST` if it never is."""
        rarity = self.unlisted(word) & UNSEEN
        return UNKNOWN_COST if rarity == UNSEEN else RARITY_ORIGIN + rarity


def hashed_table(tables: Mapping[str, memoryview], name: str) -> HashedTable:
    return HashedTable(tables[f"{name} starts"].cast("I"), tables[f"{name} cells"].cast("I"))


def trigrams_of(language: str) -> Trigrams | None:
    path = language_file(language, "trigrams")
    return _opened(path) if path else None


@cache
def _opened(path: Path) -> Trigrams:
    return Trigrams(read_tables(path))
