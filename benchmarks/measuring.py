"""Timing, perturbing and printing, as the benchmarks share them."""

import random
import time
from collections.abc import Callable, Iterable, Sequence
from typing import Final, NamedTuple

from etspell.automata import edit_distance

_TURN: Final = 500


class Ratio(NamedTuple):
    """How many times better than a peer etspell did."""

    work: str
    measured: float


def seconds_each(work: Callable[[str], object], words: Sequence[str], runs: int = 3, least: float = 0) -> float:
    """Return the mean time for a word in the best of some runs.

    They go on for `least` seconds, since a moment's load on the machine can spoil three runs of a few milliseconds.
    """
    times: list[float] = []
    while len(times) < runs or sum(times) < least:
        start = time.perf_counter()
        for word in words:
            work(word)
        times.append(time.perf_counter() - start)
    return min(times) / len(words)


def seconds_in_turns(works: Sequence[Callable[[str], object]], words: Sequence[str], runs: int = 3) -> list[float]:
    """Return each work's mean time for a word. They take turns, so that a slow minute of the machine hits them all."""
    totals = [0.0] * len(works)
    for start in range(0, len(words), _TURN):
        some = words[start : start + _TURN]
        rounds = [[seconds_each(work, some, 1) for work in works] for _ in range(runs)]
        totals = [total + min(times) * len(some) for total, *times in zip(totals, *rounds, strict=True)]
    return [total / len(words) for total in totals]


def edited(word: str, letters: Sequence[str], chance: random.Random) -> str:
    """Insert, delete, replace or swap somewhere. Now and then that leaves the word as it was."""
    at, letter = chance.randrange(len(word) + 1), chance.choice(letters)
    tail = word[at:]
    return word[:at] + chance.choice([letter + tail, tail[1:], letter + tail[1:], tail[1::-1] + tail[2:]])


def perturbed(words: Sequence[str], distance: int, count: int, seed: int = 1) -> list[tuple[str, str]]:
    """Return typos with the words that they came from, each at exactly this distance, as in the paper's section 4."""
    chance = random.Random(seed * 10 + distance)
    letters = sorted({letter for word in chance.choices(words, k=300) for letter in word if letter.islower()})
    pairs: list[tuple[str, str]] = []
    while len(pairs) < count:
        typo = word = chance.choice(words)
        for _ in range(distance):
            typo = edited(typo, letters, chance)
        if typo and edit_distance(typo, word) == distance:
            pairs.append((typo, word))
    return pairs


def print_table(title: str, head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n### {title}\n\n| {' | '.join(head)} |\n|{'---|' * len(head)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def micro(seconds: float) -> str:
    return f"{seconds * 1e6:,.{1 if seconds < 1e-4 else 0}f}"
