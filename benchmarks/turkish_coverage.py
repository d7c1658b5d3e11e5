"""How much real Turkish the grammar accepts, and how many real typos, beside Hunspell.

python -m benchmarks.turkish_coverage --data FOLDER [--rows first|second|all] [--show]

The grammar was developed against the first half of each table, so the second is the default.
"""

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Final, NamedTuple

import etspell
from benchmarks.peers import Hunspell, PeerMissing
from etspell.spelling.speller import Speller

_LABELS: Final = (
    "BOUN words accepted",
    "Kenet words accepted",
    "Typos accepted",
    "Their intended words accepted",
    "BOUN's lemma among the analyses",
    "BOUN's lemma in the first analysis",
)


class Figures(NamedTuple):
    """In per cent of the rows, in the order of `_LABELS`."""

    boun: float
    kenet: float
    typos: float
    intended: float
    lemmas: float | None = None
    first_lemmas: float | None = None


def measure(speller: Speller, folder: Path, part: str = "second") -> Figures:
    rows = _rows(folder / "words-boun.tsv", part)
    lemmas = [(lemma, [analysis.lemma for analysis in speller.analyze(form)]) for form, lemma, *_ in rows]
    return _acceptance(speller.check, folder, part)._replace(
        lemmas=_percent([lemma in found for lemma, found in lemmas]),
        first_lemmas=_percent([lemma in found[:1] for lemma, found in lemmas]),
    )


def _acceptance(check: Callable[[str], bool], folder: Path, part: str) -> Figures:
    return Figures(*(_percent([check(word) for word in words]) for words in _word_sets(folder, part)))


def _word_sets(folder: Path, part: str) -> list[list[str]]:
    columns = (("words-boun.tsv", 0), ("words-kenet.tsv", 0), ("errors.tsv", 0), ("errors.tsv", 1))
    return [[row[column] for row in _rows(folder / table, part)] for table, column in columns]


def _rows(table: Path, part: str) -> list[list[str]]:
    rows = [line.split("\t") for line in table.read_text(encoding="utf-8").splitlines()]
    return {"first": rows[: len(rows) // 2], "second": rows[len(rows) // 2 :], "all": rows}[part]


def _percent(verdicts: Sequence[bool]) -> float:
    return 100 * sum(verdicts) / len(verdicts)


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True, help="the folder that holds tr/")
    parser.add_argument("--rows", choices=("first", "second", "all"), default="second", help="which half to measure")
    parser.add_argument("--show", action="store_true", help="print the words that were misjudged")
    options = parser.parse_args(argv)
    folder, speller = options.data / "tr", etspell.load("tr_TR")
    columns = {"etspell": measure(speller, folder, options.rows)}
    try:
        columns["Hunspell"] = _acceptance(Hunspell("tr_TR").check, folder, options.rows)
    except PeerMissing as error:
        print(f"Hunspell is left out: {error}\n")
    print(f"| Per cent | {' | '.join(columns)} |\n|---{'|---' * len(columns)}|")
    for label, *figures in zip(_LABELS, *columns.values(), strict=True):
        print(f"| {label} | {' | '.join('' if figure is None else f'{figure:.2f}' for figure in figures)} |")
    if options.show:
        for label, words in zip(_LABELS, _word_sets(folder, options.rows), strict=False):
            is_typo = label.startswith("Typos")
            print(f"\n{label}, misjudged:", *sorted({word for word in words if speller.check(word) == is_typo}))


if __name__ == "__main__":
    main()
