"""Reads the trigram model and the pronunciations that come with PocketSphinx."""

import re
import struct
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

import numpy as np
import pocketsphinx
from numpy.typing import NDArray

_FOLDER: Final = Path(pocketsphinx.get_model_path()) / "en-us"
_SIGNATURE: Final = b"Trie Language Model\x03"
_NATS: Final = np.log(1.0001)  # the base of the model's logarithms
_LEVELS: Final = 1 << 16

_PHONEMES: Final = (
    "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH"
)
# One letter for each, none of them an English letter, and all in one code page.
_SYMBOLS: Final = dict(zip(_PHONEMES.split(), "@A^O&I3%Q!E0$U8BCD9FGHJKLMN7PRS5T6VWYZ4", strict=True))
# The model is American, so a British spelling borrows the sounds and the contexts of its twin.
_AMERICAN: Final = (
    ("our", "or"),
    ("is(?=[eia])", "iz"),
    ("ys(?=[ei])", "yz"),
    ("(?<=[tb])re(?=s?$)", "er"),
    ("ll(?=ed|ing|er|ous)", "l"),
    ("ence(?=s?$)", "ense"),
    ("mme(?=s?$)", "m"),
    ("[ao]e(?=[^s])", "e"),
)


class Ngrams(NamedTuple):
    """A row of word numbers for each n-gram, with the natural logarithm of its last word's probability."""

    words: NDArray[np.int64]
    given_history: NDArray[np.float64]


class LanguageModel(NamedTuple):
    """`alone` is the natural logarithm of each word's probability where no n-gram is listed."""

    words: list[str]
    alone: NDArray[np.float64]
    pairs: Ngrams
    triples: Ngrams


@cache
def read_language_model() -> LanguageModel:
    """The file is a trie of bit-packed records, with each n-gram under its last word."""
    data = (_FOLDER / "en-us.lm.bin").read_bytes()
    if not data.startswith(_SIGNATURE):
        raise ValueError("en-us.lm.bin is not a trigram trie; install the version in dictionaries/requirements.txt")
    word_count, pair_count, triple_count, _ = struct.unpack_from("<4I", data, len(_SIGNATURE))
    offset = len(_SIGNATURE) + 16
    pair_levels, _, triple_levels = np.frombuffer(data, "<f4", 3 * _LEVELS, offset).reshape(3, -1).astype(float) * _NATS
    offset += 3 * 4 * _LEVELS
    unigrams = np.frombuffer(data, [("alone", "<f4"), ("back_off", "<f4"), ("next", "<u4")], word_count + 1, offset)
    packed = np.frombuffer(data, np.uint8, offset=offset + unigrams.nbytes)
    word_bits, link_bits = word_count.bit_length(), triple_count.bit_length()
    pair_bits = word_bits + 32 + link_bits
    starts = np.arange(unigrams["next"][-1] + 1, dtype=np.int64) * pair_bits
    seconds = np.repeat(np.arange(word_count), np.diff(unigrams["next"].astype(np.int64)))
    pairs = np.column_stack([_bits(packed, starts[:-1], word_bits), seconds])
    links = _bits(packed, starts + word_bits + 32, link_bits)
    first_triple = 8 * (((pair_count + 1) * pair_bits + 7) // 8 + 8)
    places = first_triple + np.arange(links[-1], dtype=np.int64) * (word_bits + 16)
    triples = np.column_stack([_bits(packed, places, word_bits), np.repeat(pairs, np.diff(links), axis=0)])
    return LanguageModel(
        words=[word.decode() for word in data.rsplit(b"\0", word_count + 1)[1:-1]],
        alone=unigrams["alone"][:-1].astype(np.float64) * _NATS,
        pairs=Ngrams(pairs, pair_levels[_bits(packed, starts[:-1] + word_bits + 16, 16)]),
        triples=Ngrams(triples, triple_levels[_bits(packed, places + word_bits, 16)]),
    )


def american_twin(word: str, alone: Mapping[str, float]) -> str:
    """Return the spelling that the model knows far better, or the word itself."""
    if len(word) > 5:  # four is no British for
        for pattern, replacement in _AMERICAN:
            twin = re.sub(pattern, replacement, word)
            if alone.get(twin, -99) > alone.get(word, -99) + 1:
                return twin
    return word


def _bits(packed: NDArray[np.uint8], starts: NDArray[np.int64], count: int) -> NDArray[np.int64]:
    window = sum(packed[starts // 8 + byte].astype(np.int64) << 8 * byte for byte in range(4))
    return window >> starts % 8 & (1 << count) - 1


def read_pronunciations() -> dict[str, list[str]]:
    """Return each word's pronunciations, with one character for a phoneme."""
    pronunciations: dict[str, list[str]] = {}
    for line in (_FOLDER / "cmudict-en-us.dict").read_text(encoding="utf-8").splitlines():
        word, *phonemes = line.split()
        pronunciations.setdefault(word.partition("(")[0], []).append(symbols(phonemes))
    return pronunciations


def symbols(phonemes: list[str]) -> str:
    return "".join(_SYMBOLS[phoneme] for phoneme in phonemes)
