"""How often each word occurs, and how the grammar can read it."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from dictionaries.tr_TR.compiling import look_up
from dictionaries.tr_TR.letters import capitalise, lower, upper
from dictionaries.tr_TR.zemberek.files import read_news_vocabulary


class CountedWord(NamedTuple):
    frequency: float
    plain: list[str]  # its analyses in lower case
    capitalised: list[str]  # and as a name or an acronym


def word_frequencies() -> dict[str, float]:
    """wordfreq knows speech and fiction; Zemberek's news vocabulary is eight times as long. Both fold case."""
    from wordfreq import get_frequency_dict

    frequencies: dict[str, float] = defaultdict(float)
    for source in (get_frequency_dict("tr"), read_news_vocabulary()):
        for word, frequency in source.items():
            if word.replace("'", "").isalpha():
                frequencies[lower(word)] += frequency / 2
    return dict(sorted(frequencies.items()))


def analyse(frequencies: dict[str, float], folder: Path) -> list[CountedWord]:
    """The words that the grammar compiled into the folder accepts, in one case or another."""
    found = look_up((spelling for word in frequencies for spelling in (word, *_capitalised(word))), folder)
    words = (
        CountedWord(frequency, found.get(word, []), [a for form in _capitalised(word) for a in found.get(form, [])])
        for word, frequency in frequencies.items()
    )
    return [word for word in words if word.plain or word.capitalised]


def _capitalised(word: str) -> list[str]:
    stem, apostrophe, suffixes = word.partition("'")
    return sorted({capitalise(word), *(acronym + apostrophe + suffixes for acronym in (upper(stem), stem.upper()))})
