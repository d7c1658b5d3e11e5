"""Mistake or name? Scores the words that an English dictionary rejects.

Three sets of boosted trees give log odds. The first pass sees only the word's spelling and its place, and lets most
names go without a search: nothing common is one edit from `Priyanka`. The second also sees the best correction, and
keeps `Londn` a misspelling. The third says whether that correction is the very word that was meant, as `received` is
for `recieved`.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.rejected_features import RejectedFeatures, Spelling
from etspell.proofing.checks.rejected.difference import Difference, difference_of, is_open_to_doubt
from etspell.proofing.checks.rejected.shape import Case, Place, has_slip_of_case, place_of
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import IMPROBABLE, PROBABLE, Proposal, Score, probability
from etspell.spelling.ranking.trigrams import Source
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

# Added to the trees' log odds of a mistake.
_IF_CAPITALISED: Final = -1.0  # A writer minds a red name more than a red term.
_IF_TERM: Final = -2.5  # Made-up slips hit on terms such as `iff` more often than real ones do.
_SHORTEST_TERM: Final = 3  # letters; `im` and `ur` are in every manual's code


class RejectedWord(Check):
    is_slow = True

    def __init__(self, setup: Setup, fitted: Classifiers) -> None:
        self._speller, self._searches, self._trigrams = setup.speller, setup.searches, fitted.trigrams
        self._features = RejectedFeatures(setup.speller, fitted.trigrams, fitted.is_term)
        self._first_pass, self._mistake, self._sure = map(fitted.forest, ("first pass", "mistake", "sure"))
        self._search_from: float = setup.table["search-from"]

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for index, (_, start, end) in enumerate(rejected):
            yield Proposal(sentence, start, end, evidence=place_of(sentence, rejected, index))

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
        is_slip_of_case = has_slip_of_case(normalise(word), self._speller)
        if not is_slip_of_case and probability(self._first_pass.score(spelling + place)) < self._search_from:
            return proposal._replace(score=IMPROBABLE)
        context = context_of(proposal.sentence.prose, proposal.start, proposal.end)
        if not (found := self._searches.corrections(self._speller, word, context, cancel=cancel)):
            return proposal._replace(score=IMPROBABLE)
        best, difference = found[0].word, difference_of(word, found, self._speller)
        if difference.changes_only_case and (is_slip_of_case or spelling.case == Case.SMALL):
            return proposal._replace(score=PROBABLE, likeliest=best)  # london, usb
        features = spelling + place + difference + self._features.correction(word, best, difference, context)
        wrong = self._mistake.score(features) + _allowance(spelling, difference)
        right = probability(self._sure.score(features))
        if is_open_to_doubt(difference) or spelling.is_drawn_out:  # Waaait is meant so.
            right = min(right, PROBABLE.right)
        return proposal._replace(score=Score(probability(wrong), right), likeliest=best)

    def _variety_of(self, word: str) -> str:
        known = self._trigrams.unlisted(normalise(word).removesuffix("'s").lower())
        return "American" if known & Source.AMERICAN else "British"


def _allowance(spelling: Spelling, difference: Difference) -> float:
    if spelling.case != Case.SMALL:
        return _IF_CAPITALISED
    lacks_a_sign = difference.changes_only_marks or difference.has_space  # isnt, alot
    return _IF_TERM if spelling.is_term and spelling.length >= _SHORTEST_TERM and not lacks_a_sign else 0.0


def build(setup: Setup) -> RejectedWord:
    return RejectedWord(setup, english_classifiers())
