"""`etspell check` and `proofread` beside `hunspell -l`, as whole processes, and how long commands take to start.

Real text of this size cannot be shipped, and a short one repeated flatters any cache. So the varied text keeps real
sentences' punctuation, numbers and capitals, and draws every word anew by its frequency in the `wordfreq` package.
"""

import argparse
import os
import random
import re
import subprocess
import sys
import tempfile
import textwrap
import time
from collections.abc import Iterator, Sequence
from itertools import accumulate, cycle
from pathlib import Path
from typing import Final, NamedTuple

import etspell
from benchmarks.documents import read_documents
from benchmarks.measuring import Ratio

SENTENCES: Final = {"en_US": "en/web-text.txt", "tr_TR": "tr/text.txt"}
DOCUMENTS: Final = {
    "en_US": ["en/documents.jsonl"],
    "tr_TR": ["tr/documents.jsonl"],
    "de_DE": ["other/de_DE.documents.jsonl", "other/de_DE.edited.jsonl"],
    "es_ES": ["other/es_ES.documents.jsonl", "other/es_ES.edited.jsonl"],
}
ETSPELL: Final = (sys.executable, "-m", "etspell")
# Openings that are never closed, and words that never end.
HOSTILE: Final = [
    *(("plain", unit) for unit in ("a", "xq-", "xq.", "a@", "a'", "a/", "e\u0301", "a\u00ad", "&a")),
    *(("markdown", unit) for unit in ("[", "](", "a`", "$a ", "<a b=", "a<!--", "> ", "- ", "{{", "\\[=")),
    *(("latex", unit) for unit in ("\\cite{", "\\a[", "{", "$", "\\begin{", "\\url{", "\\'e")),
    *(("html", unit) for unit in ("<", "&a", "{{")),
    *(("rst", unit) for unit in ("`", ":a:`", "*a \n")),
    *(("asciidoc", unit) for unit in ("<<", "pass:[\n", "+a \n")),
    *(("org", unit) for unit in ("[[", "~a \n", "\\(\n")),
]
_PLAIN_WORD: Final = re.compile(r"(?<![^\s(\"])[^\W\d_]+(?=[.,;:!?)\"]*(?:\s|$))")


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def main(argv: Sequence[str] | None = None) -> list[Ratio]:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.checking", description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of measuring data")
    parser.add_argument("--megabytes", type=float, default=5, help="the size of each text")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many is reported")
    parser.add_argument("-l", "--language", action="append", choices=list(DOCUMENTS))
    parser.add_argument("--only", choices=["real", "check"], help="just the table of `proofread`, or that of `check`")
    options = parser.parse_args(argv)
    with tempfile.TemporaryDirectory() as folder:
        if options.only == "real":
            return _print_real(options, Path(folder))
        texts = list(_write_texts(options, Path(folder)))
        ratios = _print_comparison(texts, options.runs)
        if options.only == "check":
            return ratios
        ratios += _print_real(options, Path(folder))
        _print_scaling([text for text in texts if text.kind == "varied"], options.runs)
        _print_starts(Path(folder), 5 * options.runs)
    _print_hostile()
    return ratios


class Text(NamedTuple):
    language: str
    kind: str
    path: Path

    def check(self, runs: int, command: str = "check") -> Cost:
        return measure([*ETSPELL, command, "--format", "list", "-l", self.language, self.path], self.path.parent, runs)

    def check_with_hunspell(self, runs: int) -> Cost:
        return measure(["hunspell", "-l", "-i", "utf-8", "-d", self.language, self.path], self.path.parent, runs)


def measure(command: Sequence[str | Path], home: Path, runs: int) -> Cost:
    """The least of each cost over several runs."""
    return Cost(*map(min, zip(*(_run(command, home) for _ in range(runs)), strict=True)))


def _run(command: Sequence[str | Path], home: Path) -> Cost:
    """GNU time reads the memory: a child of this large process would inherit its peak."""
    environment = {**os.environ, "ETSPELL_HOME": str(home), "LC_ALL": "C.UTF-8"}
    # Bytecode is cached, as it is after an installation.
    environment |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(home / "bytecode")}
    report = home / "memory"
    before, start = os.times(), time.perf_counter()
    result = subprocess.run(
        ["time", "-f", "%M", "-o", report, *command], env=environment, input=b"", stdout=subprocess.DEVNULL
    )
    seconds, after = time.perf_counter() - start, os.times()
    if result.returncode > 1:
        raise SystemExit(f"{command[0]} failed with status {result.returncode}")
    cpu_seconds = after.children_user + after.children_system - before.children_user - before.children_system
    return Cost(seconds, cpu_seconds, int(report.read_text().split()[-1]) / 1024)


def _write_texts(options: argparse.Namespace, folder: Path) -> Iterator[Text]:
    size = int(options.megabytes * 1e6)
    for language in (each for each in options.language or SENTENCES if each in SENTENCES):
        real = (options.data / SENTENCES[language]).read_text(encoding="utf-8").splitlines(keepends=True)
        for kind, sentences in (("varied", varied(real, language)), ("repeated", cycle(real))):
            path = folder / f"{language}-{kind}.txt"
            with path.open("wb") as file:
                while file.tell() < size:
                    file.write(next(sentences).encode())
            yield Text(language, kind, path)


def varied(real: Sequence[str], language: str) -> Iterator[str]:
    """The list folds case, so a word that is right only as a name gets its capital back."""
    import wordfreq

    speller, chance = etspell.load(language), random.Random(1)
    frequencies = wordfreq.get_frequency_dict(language[:2])
    words = [word for word in frequencies if not any(map(str.isdigit, word))]
    weights = list(accumulate(frequencies[word] for word in words))

    def redraw(old: re.Match[str]) -> str:
        (word,) = chance.choices(words, cum_weights=weights)
        if len(old[0]) > 1 and old[0].isupper():
            return speller.casing.upper(word)
        capitalised = speller.casing.capitalise(word)
        return capitalised if old[0].istitle() or (not speller.check(word) and speller.check(capitalised)) else word

    return (_PLAIN_WORD.sub(redraw, sentence) for sentence in cycle(real))


def _print_comparison(texts: Sequence[Text], runs: int) -> list[Ratio]:
    measured = []
    print("\n| Text | Distinct words | etspell s (CPU) | MB | Hunspell s (CPU) | MB | Times faster (CPU) |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for text in texts:
        distinct = len(set(re.findall(r"\w+", text.path.read_text(encoding="utf-8"))))
        ours, theirs = text.check(runs), text.check_with_hunspell(runs)
        ratios = _ratios(ours, theirs)
        print(f"| {text.language}, {text.kind} | {distinct:,} | {_cells(ours)} | {_cells(theirs)} | {ratios} |")
        if text.kind == "varied":
            measured.append(Ratio(f"Checking {text.language} text, Hunspell", theirs.seconds / ours.seconds))
    return measured


def _print_real(options: argparse.Namespace, folder: Path) -> list[Ratio]:
    """Detectors need real sentences. These are not repeated, so no verdict is remembered for free."""
    measured = []
    print("\n| Real text | kB | `proofread` s (CPU) | MB | Hunspell s (CPU) | MB | Times faster (CPU) |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for language in options.language or DOCUMENTS:
        # The first use compiles a Hunspell dictionary, and caches the bytecode.
        _run([*ETSPELL, "proofread", "-l", language, "-"], folder)
        whole = "\n\n".join(each.text for name in DOCUMENTS[language] for each in read_documents(options.data / name))
        more = SENTENCES.get(language)
        sentences = (options.data / more).read_text(encoding="utf-8").splitlines() if more else []
        once = "\n\n".join([whole, *(each for each in sentences if each not in whole)]) + "\n\n"
        wrapped = "\n".join(textwrap.fill(line, 100, break_long_words=False) for line in once.splitlines())
        # Hunspell slows down greatly on long lines, so both ways of saving a text are timed.
        for kind, content in (("a paragraph a line", once), ("in lines of 100 characters", wrapped)):
            text = Text(language, kind, folder / "real.txt")
            text.path.write_text(content, encoding="utf-8")
            ours, theirs = text.check(options.runs, "proofread"), text.check_with_hunspell(options.runs)
            size = text.path.stat().st_size // 1000
            print(f"| {language}, {kind} | {size:,} | {_cells(ours)} | {_cells(theirs)} | {_ratios(ours, theirs)} |")
            measured.append(Ratio(f"Proofreading {language}, {kind}, Hunspell", theirs.seconds / ours.seconds))
    return measured


def _print_scaling(texts: Sequence[Text], runs: int) -> None:
    print("\n| The same text ten times over | etspell s (CPU) | MB |\n|---|--:|--:|")
    for text in texts:
        larger = text._replace(path=text.path.with_suffix(".large.txt"))
        larger.path.write_bytes(text.path.read_bytes() * 10)
        print(f"| {text.language} | {_cells(larger.check(runs))} |")


def _print_starts(home: Path, runs: int) -> None:
    (home / "notes.md").write_text("# Notes\n\nWe recieve `it`.\n")
    print("\n| Command | ms | CPU ms | MB |\n|---|--:|--:|--:|")
    commands = {"python -c pass": [sys.executable, "-c", "pass"]} | {
        f"etspell {line}": [*ETSPELL, *(str(home / word) if "." in word else word for word in line.split())]
        for line in (
            "--version",
            "check -l en_US notes.md",
            "check -l tr_TR --format list notes.md",
            "proofread -l en_US notes.md",
            "suggest -l en_US recieve",
            "analyze -l tr_TR evi",
            "dictionaries",
            "-a -d en_US",
        )
    }
    for name, command in commands.items():
        cost = measure(command, home, runs)
        print(f"| `{name}` | {1000 * cost.seconds:.0f} | {1000 * cost.cpu_seconds:.0f} | {cost.megabytes:.0f} |")


def _print_hostile() -> None:
    speller = etspell.load("en_US")

    def seconds(syntax: str, unit: str, length: int) -> float:
        start = time.process_time()
        speller.misspellings(unit * (length // len(unit)), syntax)
        return time.process_time() - start

    rows = sorted((seconds(*case, 1_000_000), seconds(*case, 100_000), case) for case in HOSTILE)
    print(f"\n| Slowest of {len(rows)} hostile texts | CPU s, 100,000 characters | 1,000,000 |\n|---|--:|--:|")
    for large, small, (syntax, unit) in rows[:-6:-1]:
        print(f"| {syntax}: {unit!a} | {small:.2f} | {large:.2f} |")


def _ratios(ours: Cost, theirs: Cost) -> str:
    return f"{theirs.seconds / ours.seconds:.1f} ({theirs.cpu_seconds / ours.cpu_seconds:.1f})"


def _cells(cost: Cost) -> str:
    return f"{cost.seconds:.2f} ({cost.cpu_seconds:.2f}) | {cost.megabytes:.0f}"


if __name__ == "__main__":
    main()
