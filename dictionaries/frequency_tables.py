"""Write the tables of words in `languages/`: `python -m dictionaries.frequency_tables [CODE ...]`."""

import lzma
import math
import re
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from typing import Final

import wordfreq

from etspell.automata.etd import write_tables
from etspell.proofing import common_words
from etspell.proofing.checks.any_language.rare_words import filter_bits
from etspell.spelling.ranking.languages import languages_folder, read_frequencies

# Finnish, and every language that both wordfreq and the catalogue of downloads have.
_LANGUAGES: Final = (
    "ar bg bn ca cs da de el en es fa fi fr he hi hr hu id is it ko lt lv nb nl pl pt ro ru sk sl sr sv ta tr uk vi"
)
_WORDFREQ_NAMES: Final = {"hr": "sh", "sr": "sh"}
_WORDS: Final = 80_000  # compiled, that is about 1.5 MB, which still opens in a moment
# These have so many forms of each word that the usual number leaves out everyday ones.
_MORE_WORDS: Final = dict.fromkeys(("cs", "pl", "ru", "uk"), 160_000)
# wordfreq has long lists for these. English has its own table, and the trees have seen no language in other scripts.
_WITH_RARE_WORDS: Final = ("ca", "cs", "de", "es", "fi", "fr", "it", "nb", "nl", "pl", "pt", "ru", "sv", "uk")
_CYRILLIC: Final = dict(
    zip(["lj", "nj", "dž", *"abvgdđežzijklmnoprstćufhcčš"], "љњџабвгдђежзијклмнопрстћуфхцчш", strict=True)
)


def table(language: str) -> bytes:
    frequencies = wordfreq.get_frequency_dict(_WORDFREQ_NAMES.get(language, language))
    by_cost = defaultdict(list)
    for word in list(filter(_is_word, frequencies))[: _MORE_WORDS.get(language, _WORDS)]:
        by_cost[round(-5 * math.log(frequencies[word])) / 5] += _spellings(word, language)
    lines = (" ".join((str(cost), *sorted(each))) for cost, each in sorted(by_cost.items()))
    return lzma.compress("\n".join(lines).encode(), preset=9)


def write_rare_words(language: str) -> None:
    words = set(filter(_is_word, wordfreq.get_frequency_dict(language))) - read_frequencies(language).keys()
    write_tables({"bits": filter_bits(words)}, languages_folder() / f"{language}.rare")


def _is_word(token: str) -> bool:
    """The vowel signs of Hindi are marks and not letters, Persian spells with a joiner, and Catalan with a dot."""
    letters = re.sub("['·\u200c]", "", token)
    return letters[:1].isalpha() and all(each.isalpha() or unicodedata.category(each)[0] == "M" for each in letters)


def _spellings(word: str, language: str) -> Iterator[str]:
    """Undo wordfreq's folding: it has no final sigma, and writes all Serbian in Latin letters."""
    yield unicodedata.normalize("NFC", re.sub("(?<=.)σ$", "ς", word)) if language == "el" else word
    if language == "sr" and set(word) <= _CYRILLIC.keys():
        yield re.sub("|".join(_CYRILLIC), lambda letter: _CYRILLIC[letter[0]], word)


if __name__ == "__main__":
    for code in sys.argv[1:] or _LANGUAGES.split():
        (languages_folder() / f"{code}.frequencies.xz").write_bytes(table(code))
        if code in _WITH_RARE_WORDS:
            write_rare_words(code)
    write_tables(common_words.common_word_tables(), languages_folder() / common_words.FILE_NAME)
