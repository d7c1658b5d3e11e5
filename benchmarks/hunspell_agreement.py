"""Compares Debian's Hunspell dictionaries, as compiled here, with libhunspell: verdicts, and what compiling costs.

python -m benchmarks.hunspell_agreement [LANGUAGE…] [--words 20000] [--seed 1] [--show]
"""

import argparse
import gc
import multiprocessing
import os
import random
import resource
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Final

import etspell
from benchmarks.measuring import edited
from benchmarks.peers import HUNSPELL_FOLDER, Hunspell
from etspell.library import Library

LANGUAGES: Final = (
    "en_GB", "de_DE", "nl_NL", "fr_FR", "es_ES", "it_IT", "nb_NO", "da_DK", "sv_SE", "tr_TR", "hu_HU",
)  # fmt: skip

_FREQUENT: Final = 50_000
_OPENINGS: Final = 15
_HEADINGS: Final = (
    "Dictionary", "Accepted, %", "Agreement, %", "Check time, ratio", "Compile, s", "Peak, MB", "File, MB", "Open, ms",
    "libhunspell, ms", "Times faster",
)  # fmt: skip


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=LANGUAGES)
    parser.add_argument("--words", type=int, default=20_000, help="how many words of each of the five kinds")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", action="store_true", help="list disagreements: + if only etspell accepts")
    options = parser.parse_args(argv)
    print(f"| {' | '.join(_HEADINGS)} |\n{'|---' * len(_HEADINGS)}|")
    for language in options.languages:
        with tempfile.TemporaryDirectory() as home:
            os.environ["ETSPELL_HOME"] = home
            dic = HUNSPELL_FOLDER / f"{language}.dic"
            costs = _costs(dic, Path(home))
            words = list(_mix(language, options.words, random.Random(options.seed)))
            print(f"| {language} | {_agreement(dic, words, options.show)} | {costs} |", flush=True)


def _mix(language: str, count: int, rng: random.Random) -> Iterator[str]:
    """Yield frequent words, capitalised and upper-case ones, one-edit typos and glued pairs, in equal shares."""
    from wordfreq import top_n_list

    frequent = [word for word in top_n_list(language[:2], _FREQUENT) if word.replace("'", "").isalpha()]
    letters = "".join(frequent[:2000])
    for _ in range(count):
        plain, capitalised, shouted, mistyped, first, second = rng.choices(frequent, k=6)
        yield from (plain, capitalised.capitalize(), shouted.upper())
        # Half get a capital, without which no German noun is right.
        for word in (edited(mistyped, letters, rng) or mistyped, first + second):
            yield word.capitalize() if rng.random() < 0.5 else word


def _agreement(dic: Path, words: list[str], show: bool) -> str:
    speller, peer = etspell.load(dic), Hunspell(dic.stem)
    ours: list[bool] = []
    theirs: list[bool] = []
    ratio = _seconds(lambda: ours.extend(map(speller.check, words)))
    ratio /= _seconds(lambda: theirs.extend(map(peer.check, words)))
    peer.close()
    differing = ["-+"[mine] + word for word, mine, other in zip(words, ours, theirs, strict=True) if mine != other]
    if show and differing:
        print(*differing[:60], file=sys.stderr)
    return f"{100 * statistics.mean(theirs):.1f} | {100 - 100 * len(differing) / len(words):.3f} | {ratio:.2f}"


def _costs(dic: Path, home: Path) -> str:
    # A child of this process would inherit its peak memory.
    with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as fresh_process:
        compiling, peak = fresh_process.submit(_compile, dic, home).result()
    size = sum(file.stat().st_size for file in home.rglob("*.etd"))
    # Opening a dictionary of one word shows what finding the library costs, which is not libhunspell's doing.
    (home / "empty.aff").write_text("SET UTF-8\n")
    (home / "empty.dic").write_text("1\nword\n")
    system_name = dic.stem if Library().entry(dic.stem).origin == "system" else dic  # en_GB and tr_TR are bundled too
    etspell.load(system_name)
    ours, theirs = [], []
    for _ in range(_OPENINGS):
        gc.collect()
        ours.append(_seconds(lambda: etspell.load(system_name)))
        theirs.append(_peer_opening(dic.stem) - _peer_opening(home / "empty"))
    opening, peer = 1000 * statistics.median(ours), 1000 * statistics.median(theirs)
    return f"{compiling:.0f} | {peak >> 20} | {size / 2**20:.0f} | {opening:.1f} | {peer:.0f} | {peer / opening:.1f}"


def _compile(dic: Path, home: Path) -> tuple[float, int]:
    """Return the seconds and the peak bytes of a first use, which fills the cache."""
    os.environ["ETSPELL_HOME"] = str(home)
    seconds = _seconds(lambda: etspell.load(dic))
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _peer_opening(language: str | Path) -> float:
    opened: list[Hunspell] = []
    seconds = _seconds(lambda: opened.append(Hunspell(language)))
    opened[0].close()
    return seconds


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


if __name__ == "__main__":
    main()
