"""Doubled words, less those that the model expects twice.

In `log in in the morning`, each `in` is likely where it stands. In `went to to the shop`, neither is.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks import doubled_word
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.deep.base import reader_for
from etspell.proofing.checks.deep.pieces import pieces_of
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import CERTAIN, Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_EXPECTED_FROM: Final = -4.5  # the log probability of the less likely copy


class DeepDoubledWord(Check):
    is_slow = reads_whole_sentences = True

    def __init__(self, setup: Setup) -> None:
        self._ordinary, self._reader = doubled_word.build(setup), reader_for(setup)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterable[Proposal]:
        return self._ordinary.propose(sentence, rejected, facts)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in self._ordinary.score(proposals, facts, cancel):
            if proposal.score == CERTAIN or not self._is_expected(proposal, cancel):
                yield proposal

    def _is_expected(self, proposal: Proposal, cancel: Cancellation | None) -> bool:
        sentence = proposal.sentence
        for first, piece in pieces_of(sentence):
            if sentence.starts[first] <= proposal.start <= sentence.starts[first + len(piece.words) - 1]:
                (reading,) = self._reader.read([piece], cancel)
                expected = (first + index for index, likelihood in reading.doubles if likelihood >= _EXPECTED_FROM)
                return any(sentence.starts[index] == proposal.start for index in expected)
        return False


def build(setup: Setup) -> DeepDoubledWord:
    return DeepDoubledWord(setup)
