"""The speed of ranked suggestions beside Aspell and Hunspell, and first suggestions with imported dictionaries."""

import argparse
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import mean
from typing import Final

import etspell
from benchmarks.measuring import Ratio, micro, perturbed, print_table, seconds_in_turns
from benchmarks.peers import HUNSPELL_FOLDER, Aspell, Hunspell
from benchmarks.word_lists import frequent_words
from dictionaries.fitting.rows import read_rows

_IMPORTED: Final = ("de_DE", "nl_NL", "fr_FR", "es_ES", "it_IT", "nb_NO", "da_DK", "sv_SE", "en_GB", "tr_TR")
_PLOTTED: Final = ("de_DE", "nl_NL")
_FOR_HUNSPELL: Final = 200  # it takes a twentieth of a second a word


def main(argv: Sequence[str] | None = None) -> list[Ratio]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.suggesting", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of measuring data")
    parser.add_argument("--imported", nargs="*", default=_IMPORTED, metavar="LANGUAGE")
    options = parser.parse_args(argv)
    ratios: list[Ratio] = []
    head = ["Typos", "Peer", "etspell, µs", "Peer, µs", "Times faster", "etspell's slowest, ms"]
    print_table("Ranked suggestions for real typos", head, _real(options.data, ratios))
    head = ["Dictionary", "etspell first / five", "Hunspell first / five", *head[2:]]
    rows = (_imported(language, ratios) for language in options.imported)
    print_table("Hunspell's dictionaries, on typos of frequent words", head, rows)
    return ratios


def _typos(*tables: Path) -> list[str]:
    return list(dict.fromkeys(row.typo for table in tables for row in read_rows(table)))


def _timed(suggest: Callable[[str], list[str]], typos: Sequence[str]) -> tuple[list[list[str]], list[float]]:
    answers, times = [], []
    for typo in typos:
        start = time.perf_counter()
        answers.append(suggest(typo))
        times.append(time.perf_counter() - start)
    return answers, times


def _ours(language: str | Path) -> Callable[[str], list[str]]:
    speller = etspell.load(language)
    speller.suggest("x")  # the first call imports the ranking
    searches = speller._suggester.searches

    def suggest(typo: str) -> list[str]:
        searches.clear()  # A typo is timed several times, and must be searched for each time.
        return [suggestion.word for suggestion in speller.suggest(typo)]

    return suggest


def _speeds(ours: float, theirs: float, slowest: float) -> list[str]:
    return [micro(ours), micro(theirs), f"{theirs / ours:.1f}", f"{slowest * 1e3:.1f}"]


def _real(data: Path, ratios: list[Ratio]) -> Iterator[list[str]]:
    english = _typos(data / "en" / "learner-errors.tsv", data / "en" / "common-errors.tsv")
    turkish = _typos(data / "tr" / "errors.tsv")
    for name, language, typos, peer in (
        ("English", "en_US", english, Aspell("en_US")),
        ("English", "en_US", english[:: len(english) // _FOR_HUNSPELL], Hunspell("en_US")),
        ("Turkish", "tr_TR", turkish[:: len(turkish) // _FOR_HUNSPELL], Hunspell("tr_TR")),
    ):
        suggest, runs = _ours(language), 3 if isinstance(peer, Aspell) else 1
        slowest = max(_timed(suggest, english if name == "English" else turkish)[1])
        ours, theirs = seconds_in_turns((suggest, peer.suggest), typos, runs)
        ratios.append(Ratio(f"{name} suggestions, {type(peer).__name__}", theirs / ours))
        yield [name, type(peer).__name__, *_speeds(ours, theirs, slowest)]


def _imported(language: str, ratios: list[Ratio]) -> list[str]:
    """One random edit in each of some of the 20,000 commonest words. Every word is met for the first time."""
    hunspell = Hunspell(language)
    spellings = (filter(hunspell.check, (word, word.capitalize())) for word in frequent_words(language[:2], 20_000))
    words = [word for each in spellings if len(word := next(each, "")) > 3]
    pairs = [pair for pair in perturbed(words, 1, 2 * _FOR_HUNSPELL) if not hunspell.check(pair[0])][:_FOR_HUNSPELL]
    scores, times = [], []
    for suggest in (_ours(HUNSPELL_FOLDER / f"{language}.dic"), hunspell.suggest):
        answers, seconds = _timed(suggest, [typo for typo, _ in pairs])
        ranked = [
            (word.lower(), [each.lower() for each in answer]) for (_, word), answer in zip(pairs, answers, strict=True)
        ]
        scores.append(" / ".join(f"{100 * mean(word in each[:top] for word, each in ranked):.1f}" for top in (1, 5)))
        times.append(seconds)
    ours, theirs = map(mean, times)
    if language in _PLOTTED:
        ratios.append(Ratio(f"{language} suggestions, Hunspell", theirs / ours))
    return [language, *scores, *_speeds(ours, theirs, max(times[0]))]


if __name__ == "__main__":
    main()
