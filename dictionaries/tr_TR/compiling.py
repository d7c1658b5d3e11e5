"""Runs foma on the grammar, and flookup on the result."""

import shutil
import subprocess
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from dictionaries.tr_TR.lexicon import open_classes
from dictionaries.tr_TR.root_tables import Root

GRAMMAR = Path(__file__).parent / "grammar"
SYMBOLS = GRAMMAR / "symbols.lexc"
NULL = "@0@"
COMPLAINTS = ("***", "error", "Error", "Warning", "Undefined")
HARMLESS = "defined but not used"  # a class that has no root among those given


def compile_grammar(roots: Iterable[Root], folder: Path) -> Path:
    """Write turkish.att, and turkish.bin for flookup, into the folder. Return the first."""
    for script in GRAMMAR.glob("*.foma"):
        shutil.copy(script, folder)
    lexicons = [SYMBOLS, *sorted(set(GRAMMAR.glob("*.lexc")) - {SYMBOLS})]
    parts = [*(path.read_text(encoding="utf-8") for path in lexicons), open_classes(roots)]
    (folder / "lexicon.lexc").write_text("\n".join(parts), encoding="utf-8")
    run_foma(["source turkish.foma"], folder)
    return folder / "turkish.att"


def run_foma(commands: Iterable[str], folder: Path) -> None:
    if shutil.which("foma") is None:
        raise RuntimeError("the Turkish grammar is compiled by foma; install it (Debian: foma)")
    foma = subprocess.run(
        ["foma", *(argument for command in commands for argument in ("-e", command)), "-s"],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=True,
    )
    # foma carries on after a mistake in a script, and exits with 0.
    lines = [line for line in foma.stdout.splitlines() if HARMLESS not in line]
    if complaints := [line for line in lines if any(word in line for word in COMPLAINTS)]:
        raise RuntimeError("\n".join(["foma rejects the Turkish grammar:", *complaints]))


def read_rows(att: Path) -> Iterator[list[str]]:
    """Source, target, upper and lower symbol for an arc; one field for a final state."""
    return (line.split("\t") for line in att.read_text(encoding="utf-8").splitlines())


def look_up(words: Iterable[str], folder: Path) -> dict[str, list[str]]:
    """The analyses, sorted, of those words that the grammar compiled into the folder accepts."""
    flookup = subprocess.run(
        ["flookup", "turkish.bin"],
        cwd=folder,
        input="".join(f"{word}\n" for word in words),
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    analyses = defaultdict(set)
    for line in flookup.stdout.split("\n"):
        word, _, analysis = line.partition("\t")
        if analysis not in ("", "+?"):
            analyses[word].add(analysis)
    return {word: sorted(found) for word, found in analyses.items()}
