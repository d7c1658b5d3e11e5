"""English in sentences, cross-validated by document: `python -m benchmarks.english DATA GENSIM_WHEEL`.

Each quarter of the web documents and of the Wikipedia articles is checked with classifiers that were fitted without it.
The news stories are never fitted on. Learners' typos, likewise held out, are put into clean sentences of that quarter.
"""

import argparse
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Final
from unittest.mock import patch

import etspell
from benchmarks.documents import HEAD, Document, Mark, Score, marks_of, read_documents
from benchmarks.measuring import print_table
from benchmarks.news import news_stories
from dictionaries.boosting import as_mapped
from dictionaries.english.model.examples import with_typos
from dictionaries.english.model.fitting import Fitter, read_typos
from dictionaries.english.model.texts import corrected, wikipedia
from dictionaries.english.model.trigrams import English
from dictionaries.fitting.rows import read_rows
from etspell.automata import read_dictionary
from etspell.proofing.checker import Checker
from etspell.proofing.checks.english import classifiers, rejected_word, wrong_word
from etspell.proofing.proofreader import Proofreader
from etspell.spelling.ranking.languages import languages_folder

_FOLDS: Final = 4


def folds(fitter: Fitter, data: Path, wheel: Path) -> Iterator[tuple[dict[str, bytes], dict[str, Sequence[Document]]]]:
    """Yield each fold's tables, and the texts that they have not seen."""
    web, articles, typos = (
        list(read_documents(data / "en" / "documents.jsonl")),
        list(wikipedia(wheel)),
        read_typos(data),
    )
    news = news_stories(wheel)
    learners = read_rows(data / "en" / "learner-errors.tsv")
    for fold in range(_FOLDS):
        seen = ([each for at, each in enumerate(texts) if at % _FOLDS != fold] for texts in (web, articles))
        tables = fitter.fit(*seen, [row for row in typos if row.fold(_FOLDS) != fold])
        unseen = {"Web text": web[fold::_FOLDS], "Wikipedia": articles[fold::_FOLDS], "News": news[fold::_FOLDS]}
        held_out = [(row.typo, row.intended[0]) for row in learners if row.fold(_FOLDS) == fold]
        hosts = map(corrected, [*unseen["Web text"], *unseen["News"]])
        yield tables, {**unseen, "Learners' typos": list(with_typos(held_out, hosts, seed=7))}


def checking_with(tables: Mapping[str, bytes], language: str) -> Callable[[str], list[Mark]]:
    fitted = classifiers.Classifiers(classifiers.english_classifiers().trigrams, as_mapped(tables))
    with (
        patch.object(wrong_word, "english_classifiers", return_value=fitted),
        patch.object(rejected_word, "english_classifiers", return_value=fitted),
    ):
        proofreader = Proofreader(Checker([etspell.load(language)]))
    return lambda text: marks_of(proofreader.proofread(text))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.english", description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("gensim", type=Path)
    options = parser.parse_args()
    dictionary = read_dictionary(languages_folder().parent / "en_US" / "en_US.etd")
    fitter = Fitter(English(), classifiers.english_classifiers().trigrams, dictionary, read_typos(options.data))
    scores: dict[str, Score] = {}
    for tables, texts in folds(fitter, options.data, options.gensim):
        for name, documents in texts.items():
            check = checking_with(tables, "en_GB" if name == "News" else "en_US")  # The news is Australian.
            for document in documents:
                scores.setdefault(name, Score()).add(document, check(document.text))
    rows = ([name, f"{each.counts['words']:,}", *each.cells()] for name, each in scores.items())
    print_table("English in sentences", ["", "Words", *HEAD], rows)


if __name__ == "__main__":
    main()
