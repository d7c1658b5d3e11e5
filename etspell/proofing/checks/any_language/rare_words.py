"""The words that writers of a language use now and then, but that are too rare for its table of frequencies.

Most are names, compounds and terms, so a rejected word that is among them is less likely to be a slip. There are
hundreds of thousands, and `CODE.rare` holds them as a Bloom filter: each word sets the five bits that its hash picks.
`Minnesang` finds all of its bits set. `Wohnug` does not, though one word in thirty does by chance.
"""

from collections.abc import Collection, Iterator
from typing import Final

import xxhash

from etspell.automata.etd import read_tables
from etspell.locations import language_file

_BITS_PER_WORD: Final = 7
_BITS_SET: Final = 5


class RareWords:
    """Words are case folded."""

    def __init__(self, bits: bytes | memoryview) -> None:
        self._bits = bits

    def __contains__(self, word: str) -> bool:
        return all(self._bits[at >> 3] >> (at & 7) & 1 for at in _places(word, 8 * len(self._bits)))


def rare_words_of(code: str) -> RareWords | None:
    path = language_file(code, "rare")
    return RareWords(read_tables(path)["bits"]) if path else None


def filter_bits(words: Collection[str]) -> bytes:
    bits = bytearray(len(words) * _BITS_PER_WORD // 8 + 1)
    for word in words:
        for at in _places(word, 8 * len(bits)):
            bits[at >> 3] |= 1 << (at & 7)
    return bytes(bits)


def _places(word: str, size: int) -> Iterator[int]:
    first, step = divmod(xxhash.xxh3_64_intdigest(word.encode(errors="replace")), 1 << 32)
    return ((first + turn * step) % size for turn in range(_BITS_SET))
