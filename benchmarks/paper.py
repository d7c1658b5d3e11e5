"""The paper's Tables 1 to 4, with its figures in brackets: 1,000 perturbed words at each threshold."""

import argparse
from collections.abc import Sequence
from functools import partial
from statistics import mean
from typing import Final, NamedTuple

from benchmarks.measuring import micro, perturbed, print_table, seconds_each
from benchmarks.word_lists import compiled, frequent_words, word_list
from etspell.automata import Dictionary, read_dictionary
from etspell.locations import bundled_folder

# Oflazer (1996). Table 1: words and arcs. Tables 2 to 4: ms for all solutions and for the first, solutions, % searched.
_PAPER: Final = {
    "Finnish": "276,448 968,171 | 45.45 25.02 1.72 0.21 | 312.26 162.49 13.54 1.30 | 1217.56 561.70 157.39 3.86",
    "English-1": "213,557 741,835 | 26.59 12.49 1.48 0.19 | 232.56 108.69 7.90 1.51 | 1001.43 413.60 87.09 5.30",
    "Dutch": "189,249 501,822 | 20.65 9.54 1.65 0.20 | 148.62 68.19 9.35 1.25 | 610.52 256.90 71.89 4.07",
    "German": "174,573 561,533 | 27.09 14.71 1.48 0.20 | 169.88 96.55 3.33 1.14 | 582.45 305.80 21.39 3.14",
    "French": "138,257 286,583 | 15.16 6.09 1.70 0.28 | 95.07 37.52 6.99 1.44 | 349.41 122.38 41.58 4.00",
    "English-2": "104,216 265,194 | 17.13 7.51 1.77 0.35 | 129.29 55.64 12.56 2.28 | 519.83 194.69 97.24 6.97",
    "Spanish": "86,061 257,704 | 18.26 7.91 1.63 0.37 | 125.35 48.80 10.24 2.49 | 507.46 176.77 88.31 7.79",
    "Norwegian": "61,843 156,548 | 16.44 6.86 2.52 0.62 | 112.06 42.13 27.27 3.47 | 400.57 125.52 199.72 8.98",
    "Italian": "61,183 115,282 | 9.74 4.30 1.78 0.46 | 57.87 25.09 8.09 2.36 | 198.79 66.80 55.47 6.41",
    "Danish": "25,485 81,766 | 14.21 1.98 2.25 1.00 | 82.39 34.80 13.25 4.23 | 228.55 47.9 97.85 8.69",
    "Swedish": "23,688 67,619 | 16.78 8.87 2.83 1.57 | 90.59 16.47 36.37 6.84 | 295.14 36.89 267.51 14.70",
    "Turkish": "endless 118,352 | 17.90 7.41 4.92 1.23 | 164.81 57.87 55.12 11.12 | 907.02 63.59 442.17 60.00",
}


class Language(NamedTuple):
    name: str
    words: list[str]
    dictionary: Dictionary

    def in_paper(self, table: int) -> list[str]:
        return _PAPER[self.name].split("|")[table].split()


def turkish() -> Language:
    dictionary = read_dictionary(bundled_folder("dictionaries") / "tr_TR" / "tr_TR.etd")
    return Language(
        "Turkish", [word for word in frequent_words("tr", 60_000) if dictionary.surface.marks(word)], dictionary
    )


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.paper", description=__doc__)
    parser.add_argument("--words", type=int, default=1000)
    count = parser.parse_args(argv).words
    languages = [Language(name, words := word_list(name), compiled(words)) for name in list(_PAPER)[:-1]] + [turkish()]
    head = ["Language", "Words", "Arcs", "Arcs as a trie", "Mean length", "Longest", "Fan-out"]
    print_table("Table 1: the word lists", head, map(_statistics, languages))
    head = ["Language", "Length", "All, µs (ms)", "First, µs (ms)", "Solutions", "% of arcs searched"]
    for threshold in (1, 2, 3):
        rows = (_corrections(language, threshold, count) for language in languages)
        print_table(f"Table {threshold + 1}: threshold {threshold}", head, rows)


def _statistics(language: Language) -> list[str]:
    surface, lengths = language.dictionary.surface, list(map(len, language.words))
    words, arcs = language.in_paper(0)
    sizes = [f"{surface.arc_count:,} ({arcs})", f"{surface.arc_count / surface.state_count:.2f}"]
    if language.name == "Turkish":
        return [language.name, words, sizes[0], "", "", "", sizes[1]]
    trie = len({word[:end] for word in language.words for end in range(1, len(word) + 1)})
    counts = [f"{len(lengths):,} ({words})", sizes[0], f"{trie:,}"]
    return [language.name, *counts, f"{mean(lengths):.2f}", str(max(lengths)), sizes[1]]


def _corrections(language: Language, threshold: int, count: int) -> list[str]:
    typos = [typo for typo, _ in perturbed(language.words, threshold, count)]
    surface = language.dictionary.surface
    search = partial(surface.search, threshold=threshold, reverse=language.dictionary.recognizers.get("reversed"))
    sizes = [(len(found.candidates), found.arcs) for found in map(search, typos)]
    ours = (
        micro(seconds_each(search, typos, runs=2)),
        micro(seconds_each(partial(search, first_only=True), typos, runs=2)),
        f"{mean(solutions for solutions, _ in sizes):.2f}",
        f"{100 * mean(arcs for _, arcs in sizes) / surface.arc_count:.2f}",
    )
    pairs = zip(ours, language.in_paper(threshold), strict=True)
    return [language.name, f"{mean(map(len, typos)):.2f}", *(f"{our} ({their})" for our, their in pairs)]


if __name__ == "__main__":
    main()
