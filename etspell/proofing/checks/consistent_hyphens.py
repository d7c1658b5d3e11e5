"""One word that a document or project writes both with a hyphen and without: `e-mail` and `email`.

The rarer spelling is proposed. Two words with a space between them are not compared, as `a long-term plan` and `in the
long term` are both right. The language's table lists as `different` the hyphenated words whose hyphen changes their
meaning: `re-sign` is not `resign`.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import HYPHENATED_PAIR, Table
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.span import Extent
from etspell.text.words import Misspelling

_SHORTEST_WORD: Final = 5  # `a-re` and `i-th` make words by chance.


def commoner_spelling(index: Index, closed: str) -> tuple[str, int]:
    """A question for the document index: how a word is mostly written, and how often. A tie has no such spelling."""
    counts = index.project
    hyphenated = (f"{closed[:at]}-{closed[at:]}" for at in range(1, len(closed)))
    with_hyphen, spelling = max((counts.count(Table.HYPHENATED, each), each) for each in hyphenated)
    without = counts.count(Table.WORDS, closed) + counts.count(Table.WORDS, closed.capitalize())
    if with_hyphen == without or not (with_hyphen and without):
        return "", 0
    return (spelling, with_hyphen) if with_hyphen > without else (closed, without)


class ConsistentHyphens(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._different = {word.replace("-", "") for word in setup.words("different")}

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for start, end in self._written_both_ways(sentence, facts):
            typed = sentence.prose[start:end]
            closed = typed.lower().replace("-", "")
            if len(closed) < _SHORTEST_WORD or closed in self._different or not typed[1:].islower():
                continue
            commoner, times = facts.ask(commoner_spelling, closed)
            if commoner and ("-" in commoner) != ("-" in typed) and self._is_right(commoner, typed):
                reason = f"This is written “{commoner}” {times:,} times, and less often as it is here."
                yield Proposal(sentence, start, end, reason, (self._speller.casing.follow(typed, commoner),))

    def _written_both_ways(self, sentence: Sentence, facts: Facts) -> Iterator[Extent]:
        """Yield the hyphenated words, and the closed ones that have a hyphenated twin."""
        prose, gaps = sentence.prose, sentence.gaps
        if "-" in gaps:
            yield from (pair.span() for pair in HYPHENATED_PAIR.finditer(prose, sentence.start, sentence.end))
        words = sentence.lowered(self._speller.casing.lower)
        if twins := facts.also_hyphenated(words):
            for index, word in enumerate(words):
                if word in twins and "-" not in (gaps[index], gaps[index + 1]):
                    yield sentence.span(index)

    def _is_right(self, commoner: str, typed: str) -> bool:
        """A spelling that the dictionary accepts does not give way to one that it rejects."""
        check = self._speller.check
        return "-" in commoner or check(commoner) or not all(map(check, typed.split("-")))


def build(setup: Setup) -> ConsistentHyphens:
    return ConsistentHyphens(setup)
