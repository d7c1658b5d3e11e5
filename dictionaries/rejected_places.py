"""The rejected words of marked documents, as the classifiers are fitted on them."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from typing import Final, NamedTuple

from dictionaries.documents import Document
from etspell.proofing.checker import Checker
from etspell.proofing.checks.rejected.shape import Place, place_of
from etspell.text.context import Context, context_of
from etspell.text.sentences import Sentence, sentence_spans

_MOST_TIMES: Final = 3


class RejectedPlace(NamedTuple):
    word: str
    place: Place
    context: Context
    meant: str | None
    """None if the word is no mistake."""
    times: int
    """How often the word has come in its document so far, this time included."""


def rejected_places(document: Document, checker: Checker, *, only_mistakes: bool = False) -> Iterator[RejectedPlace]:
    """Yield the first few places of each rejected word, unless it is part of a mistake that is not one of spelling."""
    text, seen = document.text, Counter[str]()
    errors = {(start, end): meant for start, end, meant in document.errors}
    marked = [*errors, *document.other]
    everywhere = checker.rejected_words(text)
    for span in sentence_spans(text):
        first, last = (bisect_left(everywhere, edge, key=lambda word: word.start) for edge in span)
        sentence, rejected = Sentence(text, *span), everywhere[first:last]
        for index, (word, start, end) in enumerate(rejected):
            meant = errors.get((start, end))
            if meant is None and (only_mistakes or any(a < end and start < b for a, b in marked)):
                continue
            seen[word] += 1
            if seen[word] <= _MOST_TIMES:
                place = place_of(sentence, rejected, index)
                yield RejectedPlace(word, place, context_of(text, start, end), meant, seen[word])
