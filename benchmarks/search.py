"""The exact search and the analyser beside symspellpy, hfst-ospell and flookup; and how they scale."""

import argparse
import multiprocessing
import random
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, TypeVar

import etspell
from benchmarks.measuring import Ratio, micro, perturbed, print_table, seconds_each, seconds_in_turns
from benchmarks.paper import turkish
from benchmarks.toolkits import ospell_command, piped_seconds_each
from benchmarks.word_lists import compiled, word_list
from dictionaries.tr_TR.compiling import compile_grammar
from dictionaries.tr_TR.root_tables import all_roots
from etspell.automata import read_dictionary, write_dictionary
from etspell.spelling.speller import Speller

T = TypeVar("T")

_TURNS: Final = 11


def main(argv: Sequence[str] | None = None) -> list[Ratio]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.search", description=__doc__)
    parser.add_argument("--words", type=int, default=1000)
    count = parser.parse_args(argv).words
    words, ratios = word_list("English-1"), list[Ratio]()
    with TemporaryDirectory() as name:
        folder = Path(name)
        head = ["Words", "Compiling, s", "File, MB", "Threshold 2, µs", "Memory, MB"]
        tenth = sorted(random.Random(1).sample(words, len(words) // 10))
        print_table("Ten times the dictionary", head, (_scale(each, folder, count) for each in (tenth, words)))
        english = folder / f"{len(words)}.etd"
        head = ["Threshold", "etspell, µs", "symspellpy, µs", "Times faster", "etspell, MB", "symspellpy, MB"]
        print_table("All candidates, beside symspellpy", head, _symspell(words, english, count, ratios))
        head = ["Automaton", "Threshold", "etspell, µs", "hfst-ospell, µs", "Times faster"]
        print_table("All candidates, beside hfst-ospell", head, _ospell(words, english, count, ratios))
        head = ["etspell, µs", "flookup, µs", "Times faster"]
        print_table("Analysing correct Turkish words", head, [_flookup(folder, ratios)])
        head = ["Work", "Two threads, times faster than one", "Two processes"]
        print_table("Two threads", head, (_threads(words, english, count, threshold) for threshold in (2, 3)))
    return ratios


def _typos(words: Sequence[str], threshold: int, count: int) -> list[str]:
    return [typo for typo, _ in perturbed(words, threshold, count)]


def _in_new_process(work: Callable[[], T]) -> T:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work).result()


def _megabytes() -> float:
    """Resident memory, the pages of mapped files included."""
    return int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 1e6


def _ours(path: Path, typos: list[str], threshold: int) -> tuple[float, float]:
    before = _megabytes()
    speller = etspell.load(path)
    return seconds_each(lambda typo: speller.candidates(typo, threshold), typos, least=1), _megabytes() - before


def _theirs(words: list[str], typos: list[str], threshold: int) -> tuple[float, float]:
    from symspellpy import SymSpell, Verbosity

    before = _megabytes()
    index = SymSpell(max_dictionary_edit_distance=threshold)
    for word in words:
        index.create_dictionary_entry(word, 1)
    seconds = seconds_each(lambda typo: index.lookup(typo, Verbosity.ALL), typos, runs=4 - threshold, least=1)
    return seconds, _megabytes() - before


def _scale(words: list[str], folder: Path, count: int) -> list[str]:
    path, start = folder / f"{len(words)}.etd", time.perf_counter()
    write_dictionary(compiled(words), path)
    compiling = time.perf_counter() - start
    seconds, memory = _in_new_process(partial(_ours, path, _typos(words, 2, count), 2))
    return [f"{len(words):,}", f"{compiling:.2f}", f"{path.stat().st_size / 1e6:.1f}", micro(seconds), f"{memory:.1f}"]


def _symspell(words: list[str], path: Path, count: int, ratios: list[Ratio]) -> Iterator[list[object]]:
    for threshold in (1, 2, 3):
        typos = _typos(words, threshold, count)
        ours, our_memory = _in_new_process(partial(_ours, path, typos, threshold))
        theirs, their_memory = _in_new_process(partial(_theirs, words, typos, threshold))
        ratios.append(Ratio(f"Candidates at threshold {threshold}, symspellpy", theirs / ours))
        yield [
            threshold,
            micro(ours),
            micro(theirs),
            f"{theirs / ours:.1f}",
            f"{our_memory:.1f}",
            f"{their_memory:.0f}",
        ]


def _ospell(words: list[str], path: Path, count: int, ratios: list[Ratio]) -> Iterator[list[object]]:
    for name, each, dictionary in (("English", words, read_dictionary(path)), turkish()):
        for threshold in (1, 2):
            typos = _typos(each, threshold, count)
            ours = seconds_each(partial(Speller(dictionary).candidates, threshold=threshold), typos)
            theirs = piped_seconds_each(ospell_command(dictionary.surface, threshold, path.parent), typos)
            ratios.append(Ratio(f"{name} candidates at threshold {threshold}, hfst-ospell", theirs / ours))
            yield [name, threshold, micro(ours), micro(theirs), f"{theirs / ours:.1f}"]


def _flookup(folder: Path, ratios: list[Ratio]) -> list[str]:
    compile_grammar(all_roots(), folder)
    words = turkish().words
    ours = seconds_each(etspell.load("tr_TR").analyze, words)
    theirs = piped_seconds_each(["flookup", folder / "turkish.bin"], words)
    ratios.append(Ratio("Turkish analyses, flookup", theirs / ours))
    return [micro(ours), micro(theirs), f"{theirs / ours:.2f}"]


_loaded = cache(etspell.load)


def _search_all(path: Path, threshold: int, typos: list[str]) -> None:
    speller = _loaded(path)
    for typo in typos:
        speller.candidates(typo, threshold)


def _threads(words: list[str], path: Path, count: int, threshold: int) -> list[str]:
    """Two processes show what the machine's two processors can give. The three pools take turns."""
    work, typos = partial(_search_all, path, threshold), _typos(words, threshold, 2 * count)

    def halves(pool: Executor, _: str) -> None:
        list(pool.map(work, (typos[:count], typos[count:])))

    with ProcessPoolExecutor(2) as processes, ThreadPoolExecutor(2) as threads, ThreadPoolExecutor(1) as thread:
        *two, one = seconds_in_turns([partial(halves, pool) for pool in (processes, threads, thread)], [""], _TURNS)
    return [f"English candidates at threshold {threshold}", *(f"{one / seconds:.2f}" for seconds in reversed(two))]


if __name__ == "__main__":
    main()
