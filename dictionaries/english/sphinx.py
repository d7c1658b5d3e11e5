"""Reads the word pairs and the pronunciations that come with PocketSphinx."""

import struct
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


class LanguageModel(NamedTuple):
    """Natural logarithms: of each word's probability and back-off weight, and of P(second | first) for each pair."""

    words: list[str]
    alone: NDArray[np.float64]
    back_off: NDArray[np.float64]
    firsts: NDArray[np.int64]
    seconds: NDArray[np.int64]
    given_first: NDArray[np.float64]


def read_language_model() -> LanguageModel:
    """The file is a trie of bit-packed records, with each n-gram under its last word."""
    data = (_FOLDER / "en-us.lm.bin").read_bytes()
    if not data.startswith(_SIGNATURE):
        raise ValueError("en-us.lm.bin is not a trigram trie; install the version in dictionaries/requirements.txt")
    word_count, _, triple_count, _ = struct.unpack_from("<4I", data, len(_SIGNATURE))
    offset = len(_SIGNATURE) + 16
    levels = np.frombuffer(data, "<f4", _LEVELS, offset)
    offset += 3 * 4 * _LEVELS
    unigrams = np.frombuffer(data, [("alone", "<f4"), ("back_off", "<f4"), ("next", "<u4")], word_count + 1, offset)
    packed = np.frombuffer(data, np.uint8, offset=offset + unigrams.nbytes)
    word_bits = word_count.bit_length()
    starts = np.arange(unigrams["next"][-1], dtype=np.int64) * (word_bits + 32 + triple_count.bit_length())
    return LanguageModel(
        words=[word.decode() for word in data.rsplit(b"\0", word_count + 1)[1:-1]],
        alone=unigrams["alone"][:-1].astype(np.float64) * _NATS,
        back_off=unigrams["back_off"][:-1].astype(np.float64) * _NATS,
        firsts=_bits(packed, starts, word_bits),
        seconds=np.repeat(np.arange(word_count), np.diff(unigrams["next"].astype(np.int64))),
        given_first=levels[_bits(packed, starts + word_bits + 16, 16)].astype(np.float64) * _NATS,
    )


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
