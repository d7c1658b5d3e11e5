"""Write the frequency tables in `languages/` from wordfreq: `python -m dictionaries.frequency_tables`."""

import lzma
import math
from collections import defaultdict
from typing import Final

import wordfreq

from etspell.spelling.ranking.languages import languages_folder

_LANGUAGES: Final = ("da", "de", "en", "es", "fi", "fr", "it", "nb", "nl", "sv", "tr")
_WORDS: Final = 80_000  # compiled, that is about 1.5 MB, which still opens in a moment


def table(language: str) -> bytes:
    frequencies = wordfreq.get_frequency_dict(language)
    words = [word for word in frequencies if word.replace("'", "").isalpha()][:_WORDS]
    by_cost = defaultdict(list)
    for word in words:
        by_cost[round(-5 * math.log(frequencies[word])) / 5].append(word)
    lines = (" ".join((str(cost), *sorted(each))) for cost, each in sorted(by_cost.items()))
    return lzma.compress("\n".join(lines).encode(), preset=9)


if __name__ == "__main__":
    for code in _LANGUAGES:
        (languages_folder() / f"{code}.frequencies.xz").write_bytes(table(code))
