"""How a checker does on whole documents: `python -m benchmarks.documents LANGUAGE FILE… [--show CASES]`.

`dictionaries/documents.py` describes the files. Their `other` spans are left out of the count. The people who marked
them marked neither lost capitals nor doubled words, so a mark that only mends one of these counts neither way. They
also overlooked some typos, so no checker can reach zero false underlines on unedited text.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

import etspell
from benchmarks.measuring import print_table
from benchmarks.peers import Hunspell
from dictionaries.documents import Document, read_documents
from etspell.proofing.finding import Finding
from etspell.text.span import Extent, Replacement, replaced
from etspell.text.words import rejected_words

__all__ = ["HEAD", "Document", "Mark", "Score", "hunspell_marks", "marks_of", "read_documents", "score"]

HEAD: Final = ("Caught, %", "Fixed, %", "False", "Quiet", "Fixed as sure, %", "Of those wrong, %", "False and sure")
"""The columns of `Score.cells`. Those without a per cent sign are counts per 1,000 words."""


class Mark(NamedTuple):
    """What a writer is shown. A `quiet` mark is no underline, and so neither catches a mistake nor raises an alarm."""

    start: int
    end: int
    first_suggestion: str | None
    quiet: bool = False
    sure: bool = False


class Score:
    """Adds up documents, which may each have been checked with another fold's model."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.cases: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, document: Document, marks: Sequence[Mark]) -> None:
        self.counts["words"] += len(document.text.split())
        for error in document.errors:
            self._add_error(document.text, error, [each for each in marks if not each.quiet and _meet(each, error)])
        labelled = [*document.errors, *document.other]
        for mark in marks:
            typed = document.text[mark.start : mark.end]
            if not any(_meet(mark, span) for span in labelled) and not _mends_the_unlabelled(typed, mark):
                kind = "quiet" if mark.quiet else "false"
                self.counts.update({kind: 1, "false and sure": mark.sure})
                self.cases[kind][typed] += 1

    def cells(self) -> list[str]:
        counts = self.counts
        caught, fixed, sure = (100 * counts[name] / (counts["errors"] or 1) for name in ("caught", "fixed", "sure"))
        false, quiet, meddled = (1000 * counts[name] / counts["words"] for name in ("false", "quiet", "false and sure"))
        harmed = 100 * counts["harmed"] / (counts["harmed"] + counts["sure"] or 1)
        return [*(f"{figure:.1f}" for figure in (caught, fixed, false, quiet, sure, harmed)), f"{meddled:.2f}"]

    def _add_error(self, text: str, error: Replacement, marks: Sequence[Mark]) -> None:
        right = [mark for mark in marks if _mends(text, mark, error)]
        self.counts.update(errors=1, caught=bool(marks), fixed=bool(right), sure=any(mark.sure for mark in right))
        self.counts["harmed"] += any(mark.sure and mark not in right for mark in marks)
        if not right:
            self.cases["wrong" if marks else "missed"][f"{text[error.start : error.end]} → {error.text}"] += 1


def marks_of(findings: Iterable[Finding]) -> list[Mark]:
    return [
        Mark(each.start, each.end, next(iter(each.suggestions), None), each.kind == "unfamiliar", each.sure)
        for each in findings
    ]


def hunspell_marks(language: str) -> Callable[[str], list[Mark]]:
    """Hunspell judges the words that etspell cuts out, so that neither is blamed for addresses and numbers."""
    peer, alphabet = Hunspell(language), etspell.load(language).alphabet
    first = cache(lambda word: next(iter(peer.suggest(word)), None))
    return lambda text: [
        Mark(start, end, first(word)) for word, start, end in rejected_words(text, peer.check, alphabet)
    ]


def score(documents: Iterable[Document], check: Callable[[str], Sequence[Mark]]) -> Score:
    total = Score()
    for document in documents:
        total.add(document, check(document.text))
    return total


def _meet(mark: Mark, span: Extent | Replacement) -> bool:
    return mark.start < span[1] and span[0] < mark.end


def _mends(text: str, mark: Mark, error: Replacement) -> bool:
    """The two need not cover the same letters, so the texts that they give are compared."""
    if mark.first_suggestion is None:
        return False
    fix = Replacement(mark.start, mark.end, mark.first_suggestion)
    return _folded(replaced(text, [fix])) == _folded(replaced(text, [error]))


def _mends_the_unlabelled(typed: str, mark: Mark) -> bool:
    words = _folded(typed).split()
    return words == _folded(mark.first_suggestion or "").split() or (len(words) == 2 and words[0] == words[1])


def _folded(text: str) -> str:
    return text.replace("İ", "i").replace("’", "'").lower()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.documents", description=__doc__)
    parser.add_argument("language")
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--show", choices=["missed", "wrong", "false", "quiet"], help="list etspell's commonest cases")
    parser.add_argument("--no-peer", action="store_true", help="leave out Hunspell, whose suggestions take minutes")
    options = parser.parse_args()
    documents = [document for path in options.files for document in read_documents(path)]
    speller = etspell.load(options.language)
    scores = {"etspell": score(documents, lambda text: marks_of(speller.proofread(text)))}
    if not options.no_peer:
        scores["Hunspell"] = score(documents, hunspell_marks(options.language))
    print_table("Whole documents", ["", *HEAD], ([name, *each.cells()] for name, each in scores.items()))
    for case, times in scores["etspell"].cases[options.show].most_common(200):
        print(f"{times:5} {case}")


if __name__ == "__main__":
    main()
