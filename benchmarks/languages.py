"""Rejected words in other languages than English and Turkish: `python -m benchmarks.languages DATA [LANGUAGE…]`.

Every text is checked with trees that were fitted without it, in two ways. *Other documents* holds out a quarter of each
language's documents at a time, which is how the shipped trees meet a language that they know. *Other languages* leaves
the whole language out, which is how they meet any other.
"""

import argparse
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Final
from unittest.mock import patch

import etspell
from benchmarks.documents import HEAD, Mark, Score, marks_of
from benchmarks.measuring import print_table
from dictionaries.boosting import as_mapped
from dictionaries.classifier.examples import LANGUAGES, Sample, Sampler, Source
from dictionaries.classifier.fitting import tree_tables
from etspell.proofing.checker import Checker
from etspell.proofing.checks import MISTAKE_OR_NAME
from etspell.proofing.checks.any_language import rejected_word
from etspell.proofing.proofreader import Proofreader

_FOLDS: Final = 4


def checking_with(tables: Mapping[str, bytes] | None, checker: Checker) -> Callable[[str], list[Mark]]:
    """Without tables, every rejected word is a misspelling."""
    if tables is None:
        proofreader = Proofreader(checker, without=[MISTAKE_OR_NAME])
    else:
        with patch.object(rejected_word, "fitted_trees", return_value=as_mapped(tables)):
            proofreader = Proofreader(checker)
    return lambda text: marks_of(proofreader.proofread(text))


def rows_of(language: str, samples: Sequence[Sample], folds: Sequence[Mapping[str, bytes]]) -> list[list[str]]:
    checker = Checker([etspell.load(language)])
    by_fold = [checking_with(tables, checker) for tables in folds]
    as_unknown = checking_with(tree_tables(each for each in samples if each.language != language), checker)
    without_trees = checking_with(None, checker)
    scores: defaultdict[tuple[Source, str], Score] = defaultdict(Score)
    for at, (its_language, source, document, _) in enumerate(samples):
        if its_language == language and source != Source.MADE_UP:
            ways = {"no trees": without_trees, "other documents": by_fold[at % _FOLDS], "other languages": as_unknown}
            for fitted_on, check in ways.items():
                scores[source, fitted_on].add(document, check(document.text))
    return [
        [language, source.value, fitted_on, f"{score.counts['words']:,}", *score.cells()]
        for (source, fitted_on), score in scores.items()
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.languages", description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("languages", nargs="*", default=list(LANGUAGES), metavar="LANGUAGE")
    options = parser.parse_args()
    samples = [sample for language in LANGUAGES for sample in Sampler(language).samples(options.data)]
    folds = [tree_tables(each for at, each in enumerate(samples) if at % _FOLDS != fold) for fold in range(_FOLDS)]
    rows = [row for language in options.languages for row in rows_of(language, samples, folds)]
    print_table("Rejected words in other languages", ["Language", "Text", "Fitted on", "Words", *HEAD], rows)


if __name__ == "__main__":
    main()
