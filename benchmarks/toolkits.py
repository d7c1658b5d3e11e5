"""hfst-ospell and flookup, given the same automata as etspell. Their time to start is taken off."""

import shutil
import subprocess
import time
from collections.abc import Iterator, Sequence
from itertools import permutations
from pathlib import Path

from benchmarks.peers import PeerMissing
from etspell.automata import Recognizer
from etspell.automata.listing import list_states


def piped_seconds_each(command: Sequence[str | Path], words: Sequence[str]) -> float:
    def run(text: str) -> float:
        start = time.perf_counter()
        subprocess.run(command, input=text.encode(), stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    lines = "".join(f"{word}\n" for word in words)
    return (min(run(lines) for _ in range(2)) - min(run("") for _ in range(2))) / len(words)


def ospell_command(surface: Recognizer, threshold: int, folder: Path) -> list[str | Path]:
    """Return a command that prints all corrections of each line, also of a correct word."""
    if not all(map(shutil.which, ("hfst-ospell", "hfst-txt2fst"))):
        raise PeerMissing("hfst-ospell is not installed (Debian: hfst, hfst-ospell)")
    lexicon = _optimised(_acceptor(surface), folder / "lexicon.hfstol")
    errors = _optimised(_edits(surface.alphabet, threshold), folder / "errors.hfstol")
    return ["hfst-ospell", "--suggest", "--real-word", "--error-model", errors, "--lexicon", lexicon]


def _optimised(lines: Iterator[str], path: Path) -> Path:
    text = "\n".join(lines).encode() + b"\n"
    machine = subprocess.run(["hfst-txt2fst"], input=text, capture_output=True, check=True).stdout
    subprocess.run(["hfst-fst2fst", "--optimized-lookup-weighted", "-o", path], input=machine, check=True)
    return path


def _acceptor(surface: Recognizer) -> Iterator[str]:
    for source, state in enumerate(list_states(surface)):
        yield from (f"{source}\t{target}\t{letter}\t{letter}" for letter, target in state.arcs.items())
        if state.marks:
            yield str(source)


def _edits(letters: str, threshold: int) -> Iterator[str]:
    """State n has made n edits; a swap passes through a state of its own."""
    spare = threshold
    for state in range(threshold + 1):
        yield from (f"{state}\t{state}\t{letter}\t{letter}" for letter in letters)
        yield str(state)
    for state in range(threshold):
        yield from (f"{state}\t{state + 1}\t{a}\t{b}\t1" for a, b in permutations([*letters, "@0@"], 2))
        for a, b in permutations(letters, 2):
            spare += 1
            yield from (f"{state}\t{spare}\t{a}\t{b}\t1", f"{spare}\t{state + 1}\t{b}\t{a}")
