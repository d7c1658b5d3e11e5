"""The commonest words of each language that has frequencies, by which a language is recognised without a dictionary.

They are the first one or two thousand of its table of frequencies. Unpacking those of all languages would hold up every
start, so `default.common` has them ready, a row to a word. The row of `die` is German at 3.4 nats, Dutch at 4.8 and
English at 9.0. Only a hash of each word is kept. Two words that share one share a row, which is too rare to matter.
"""

import lzma
from array import array
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import accumulate, islice
from typing import Final

from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.etd import read_tables
from etspell.automata.kernel import SortedKeys, key_of
from etspell.spelling.ranking.languages import costs_in, languages_folder

FILE_NAME: Final = "default.common"

_HEAD_BYTES: Final = 14_000  # of a table of frequencies, which starts with its commonest words
_CORE_WORDS: Final = 40


class CommonWords:
    """The words of all the languages. They are case folded."""

    def __init__(self, tables: Mapping[str, memoryview]) -> None:
        lines = (line.split(" ") for line in str(tables["core words"], "utf-8").split("\n"))
        self.core_words: Mapping[str, Sequence[str]] = {code: words for code, *words in lines}
        """For each language's code, its few dozen very commonest words, in that order."""
        self._codes = list(self.core_words)
        self._keys, self._starts = SortedKeys(tables["keys"].cast("I")), tables["starts"].cast("I")
        self._languages, self._steps = tables["languages"], tables["steps"]

    def costs(self, word: str) -> dict[str, float]:
        """Return the word's cost in nats in each language that has it among its commonest, cheapest first."""
        if (row := self._keys.place(word)) < 0:
            return {}
        entries = range(self._starts[row], self._starts[row + 1])
        return {self._codes[self._languages[at]]: self._steps[at] / STEPS_PER_NAT for at in entries}


@cache
def common_words() -> CommonWords:
    return CommonWords(read_tables(languages_folder() / FILE_NAME))


@cache
def common_words_of(code: str) -> Mapping[str, float]:
    """Return one language's words, case folded and commonest first, with their costs in nats. It may have none."""
    path = languages_folder() / f"{code}.frequencies.xz"
    if not path.is_file():
        return {}
    with lzma.open(path) as file:
        whole_lines = file.read(_HEAD_BYTES).decode(errors="ignore").splitlines()[:-1]
    return costs_in(whole_lines)


def common_word_tables() -> dict[str, bytes]:
    """Lay out what `default.common` holds, from the tables of frequencies."""
    codes = sorted(path.name.partition(".")[0] for path in languages_folder().glob("*.frequencies.xz"))
    by_key = defaultdict(list)
    for language, code in enumerate(codes):
        for word, cost in common_words_of(code).items():
            by_key[key_of(word)].append((round(cost * STEPS_PER_NAT), language))
    keys = sorted(by_key)
    rows = [sorted(by_key[key]) for key in keys]
    core_words = (" ".join([code, *islice(common_words_of(code), _CORE_WORDS)]) for code in codes)
    return {
        "core words": "\n".join(core_words).encode(),
        "keys": array("I", keys).tobytes(),
        "starts": array("I", accumulate(map(len, rows), initial=0)).tobytes(),
        "languages": bytes(language for row in rows for _, language in row),
        "steps": bytes(steps for row in rows for steps, _ in row),
    }
