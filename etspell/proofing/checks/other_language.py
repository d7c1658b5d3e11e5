"""A slip that happens to be a word of another language that is on: `wich one`, when German is on beside English.

Such a word passes at threshold 0. It is proposed if it is one edit from a word of the sentence's own language that is
far commoner there than the typed word is in its own. So `wich` loses to `which`, but `und` does not lose to `and`.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.context import context_of
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

_FAR_COMMONER_NATS: Final = 2.0
_SHORTEST_WORD: Final = 3  # Every shorter word is one edit from a common one.


class OtherLanguage(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller, self._others, self._searches = setup.speller, setup.others, setup.searches
        self.is_slow = bool(setup.others)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        if not self._others:
            return
        words, gaps = sentence.words, sentence.gaps
        borrowed = {index for index, word in enumerate(words) if self._is_borrowed(word)}
        for index in sorted(borrowed):
            is_in_a_phrase = (index - 1 in borrowed and is_space(gaps[index])) or (
                index + 1 in borrowed and is_space(gaps[index + 1])
            )
            may_be_a_name = not (words[index].islower() or (index == 0 and words[index].istitle()))
            if not is_in_a_phrase and not may_be_a_name and len(words[index]) >= _SHORTEST_WORD:
                yield Proposal(sentence, *sentence.span(index))

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterable[Proposal]:
        for proposal in proposals:
            typed, context = proposal.typed, context_of(proposal.sentence.prose, proposal.start, proposal.end)
            found = self._searches.corrections(self._speller, typed, context, cancel=cancel)
            if found and found[0].distance == 1 and self._is_far_commoner(found[0].word, typed):
                reason = f"“{typed}” is a word only in another language, and “{found[0].word}” fits this sentence."
                yield proposal._replace(reason=reason, corrections=(found[0].word,))

    def _is_borrowed(self, word: str) -> bool:
        return word.isalpha() and not self._speller.check(word) and any(other.check(word) for other in self._others)

    def _is_far_commoner(self, meant: str, typed: str) -> bool:
        own_cost = min(map(self._speller.word_cost, (meant, self._speller.casing.lower(meant))))
        other_cost = min(
            other.word_cost(form)
            for other in self._others
            for form in (typed, other.casing.lower(typed))
            if other.check(form)
        )
        return own_cost + _FAR_COMMONER_NATS <= other_cost


def build(setup: Setup) -> OtherLanguage:
    return OtherLanguage(setup)
