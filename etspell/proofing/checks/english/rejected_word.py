"""Mistake or name? Scores the words that an English dictionary rejects.

Three sets of boosted trees give log odds. The first pass sees only the word's spelling and its place, and lets most
names go without a search: nothing common is one edit from `Priyanka`. The second also sees the best correction, and
keeps `Londn` a misspelling. The third says whether that correction is the very word that was meant, as `received` is
for `recieved`.
"""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.rejected_features import Correction, Place, RejectedFeatures, Spelling
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import IMPROBABLE, PROBABLE, Proposal, Score, probability
from etspell.spelling.ranking.trigrams import STEPS_PER_NAT, Source
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

_SMALL_LETTERS: Final = 0  # of `Spelling.case`
# Added to the trees' log odds. A writer minds a red name more than a red term. The trees doubt `teh` and `seperate`
# only because they are so often written.
_IF_CAPITALISED: Final = -1.0
_IF_PLAIN_SLIP: Final = 2.8


class _PlainSlip(NamedTuple):
    """The limits of a cheap slip for a far commoner word, with no close second. Costs are in nats."""

    most_edits: int
    highest_cost: float
    least_margin: float
    least_commoner_by: float

    def includes(self, correction: Correction) -> bool:
        return (
            correction.distance <= self.most_edits
            and correction.cost <= self.highest_cost * STEPS_PER_NAT
            and correction.margin >= self.least_margin * STEPS_PER_NAT
            and correction.commoner_by >= self.least_commoner_by * STEPS_PER_NAT
        )


_PLAIN_IN_ANY_WORD: Final = _PlainSlip(most_edits=1, highest_cost=8.0, least_margin=2.75, least_commoner_by=4.0)
# A long word has fewer chance rivals.
_PLAIN_IN_A_LONG_WORD: Final = _PlainSlip(most_edits=2, highest_cost=9.5, least_margin=4.0, least_commoner_by=2.75)
_LONG_WORD_LETTERS: Final = 7


class RejectedWord(Check):
    is_slow = True

    def __init__(self, setup: Setup, fitted: Classifiers) -> None:
        self._speller, self._searches, self._trigrams = setup.speller, setup.searches, fitted.trigrams
        self._features = RejectedFeatures(setup.speller, fitted.trigrams)
        self._first_pass, self._mistake, self._sure = map(fitted.forest, ("first pass", "mistake", "sure"))
        self._search_from: float = setup.table["search-from"]

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for index, (_, start, end) in enumerate(rejected):
            yield Proposal(sentence, start, end, evidence=self._features.place(sentence, rejected, index))

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in proposals:
            if cancel:
                cancel.raise_if_cancelled()
            yield self._scored(proposal, proposal.evidence, cancel)

    def _scored(self, proposal: Proposal, place: Place, cancel: Cancellation | None) -> Proposal:
        word = proposal.typed
        spelling = self._features.spelling(word)
        if spelling.in_other_variety:
            return proposal._replace(score=IMPROBABLE, reason=f"This is the {self._variety_of(word)} spelling.")
        if probability(self._first_pass.score(spelling + place)) < self._search_from:
            return proposal._replace(score=IMPROBABLE)
        context = context_of(proposal.sentence.prose, proposal.start, proposal.end)
        if not (found := self._searches.corrections(self._speller, word, context, cancel=cancel)):
            return proposal._replace(score=IMPROBABLE)
        correction = self._features.correction(word, found)
        return proposal._replace(score=self._score(spelling, place, correction), likeliest=found[0].word)

    def _score(self, spelling: Spelling, place: Place, correction: Correction) -> Score:
        if correction.changes_only_case and spelling.case == _SMALL_LETTERS:
            return PROBABLE  # london
        features = spelling + place + correction
        wrong = self._mistake.score(features) + (0.0 if spelling.case == _SMALL_LETTERS else _IF_CAPITALISED)
        right = self._sure.score(features) + (_IF_PLAIN_SLIP if _is_plain_slip(spelling, correction) else 0.0)
        return Score(probability(wrong), probability(right))

    def _variety_of(self, word: str) -> str:
        known = self._trigrams.unlisted(normalise(word).removesuffix("'s").lower())
        return "American" if known & Source.AMERICAN else "British"


def _is_plain_slip(spelling: Spelling, correction: Correction) -> bool:
    is_long = spelling.length >= _LONG_WORD_LETTERS
    return _PLAIN_IN_ANY_WORD.includes(correction) or (is_long and _PLAIN_IN_A_LONG_WORD.includes(correction))


def build(setup: Setup) -> RejectedWord:
    return RejectedWord(setup, english_classifiers())
