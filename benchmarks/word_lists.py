"""The word lists that stand in for the paper's: Debian's, and wordfreq's for Finnish and Turkish."""

from pathlib import Path
from typing import Final

from benchmarks.peers import PeerMissing
from etspell.automata import Dictionary, build_recognizer
from etspell.spelling.preparation import prepare
from etspell.text.files import read_text

_DEBIAN: Final = {
    "English-1": ("american-english-huge", "wamerican-huge"),
    "English-2": ("american-english", "wamerican"),
    "Dutch": ("dutch", "wdutch"),
    "German": ("ngerman", "wngerman"),
    "French": ("french", "wfrench"),
    "Spanish": ("spanish", "wspanish"),
    "Norwegian": ("bokmaal", "wnorwegian"),
    "Italian": ("italian", "witalian"),
    "Danish": ("danish", "wdanish"),
    "Swedish": ("swedish", "wswedish"),
}
_FINNISH_WORDS: Final = 276_448  # as many as the paper's


def word_list(language: str) -> list[str]:
    """Return the alphabetic words; of English-1, those in the small letters a to z."""
    if language == "Finnish":
        return sorted(frequent_words("fi", _FINNISH_WORDS))
    name, package = _DEBIAN[language]
    path = Path("/usr/share/dict", name)
    if not path.exists():
        raise PeerMissing(f"{path} is not installed (Debian: {package})")
    words = {word for word in read_text(path).text.splitlines() if word.isalpha()}
    return sorted(word for word in words if language != "English-1" or (word.isascii() and word.islower()))


def frequent_words(code: str, count: int) -> list[str]:
    import wordfreq

    return [word for word in wordfreq.iter_wordlist(code) if word.isalpha()][:count]


def compiled(words: list[str]) -> Dictionary:
    return prepare(Dictionary({}, {"surface": build_recognizer(words)}), "")
