"""Mistake or name? Scores the words that an English dictionary rejects.

Three sets of boosted trees give log odds. The first pass sees only the word's spelling and its place, and lets most
names go without a search: nothing common is one edit from `Priyanka`. The second also sees the best correction, and
keeps `Londn` a misspelling. The third says whether that correction is the very word that was meant, as `received` is
for `recieved`.

A few allowances then move the odds of a mistake. One comes from the document: `Seles` may be a slip for `Sales` once,
but hardly three times in a text that never has `Sales`.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.rejected_features import RejectedFeatures, Spelling
from etspell.proofing.checks.rejected.difference import Difference, difference_of, is_open_to_doubt
from etspell.proofing.checks.rejected.shape import Case, Place, has_slip_of_case, place_of
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import IMPROBABLE, PROBABLE, Proposal, Score, probability
from etspell.spelling.ranking.trigrams import Source
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

# Added to the trees' log odds of a mistake.
_IF_CAPITALISED: Final = -1.0  # A writer minds a red name more than a red term.
_IF_CAPITALISED_INSIDE: Final = -1.5  # No start of a sentence explains the capital.
_IF_TERM: Final = -2.5  # Made-up slips hit on terms such as `iff` more often than real ones do.
_IF_OTHER_LETTERS: Final = -2.0  # An English keyboard does not type `é` by accident.
_IF_LONG_AND_UNLISTED: Final = 1.2  # The trees have seen more long coinages, in manuals, than other writing has.
_IF_HABITUAL: Final = -2.0

# In letters.
_SHORTEST_TERM: Final = 3  # `im` and `ur` are in every manual's code.
_SHORTEST_LONG_WORD: Final = 7  # Such a word in capitals is more often shouted than an abbreviation.

_HABITUAL_TIMES: Final = 3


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
            yield self._scored(proposal, proposal.evidence, facts, cancel)

    def _scored(self, proposal: Proposal, place: Place, facts: Facts, cancel: Cancellation | None) -> Proposal:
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
        wrong = self._mistake.score(features) + _allowance(spelling, place, difference)
        if not _lacks_a_sign(difference) and facts.ask(_is_habitual, word, best):
            wrong += _IF_HABITUAL
        right = probability(self._sure.score(features))
        if is_open_to_doubt(difference) or spelling.is_drawn_out:  # Waaait is meant so.
            right = min(right, PROBABLE.right)
        return proposal._replace(score=Score(probability(wrong), right), likeliest=best)

    def _variety_of(self, word: str) -> str:
        known = self._trigrams.unlisted(normalise(word).removesuffix("'s").lower())
        return "American" if known & Source.AMERICAN else "British"


def _allowance(spelling: Spelling, place: Place, difference: Difference) -> float:
    is_long = spelling.length >= _SHORTEST_LONG_WORD
    if spelling.has_other_letters:
        return _IF_OTHER_LETTERS
    is_shouted = spelling.case == Case.CAPITALS and is_long
    if spelling.case != Case.SMALL and not is_shouted:
        return _IF_CAPITALISED if place.opens_sentence else _IF_CAPITALISED_INSIDE
    if spelling.is_term:
        return _IF_TERM if spelling.length >= _SHORTEST_TERM and not _lacks_a_sign(difference) else 0.0
    return _IF_LONG_AND_UNLISTED if is_long and not spelling.is_rare_word else 0.0


def _lacks_a_sign(difference: Difference) -> bool:
    return difference.changes_only_marks or difference.has_space  # isnt, alot


def _is_habitual(index: Index, typed: str, correction: str) -> bool:
    """A question for the document index: whether it has the word again and again, and never its correction."""
    return index.count(Table.WORDS, typed) >= _HABITUAL_TIMES and not index.count(Table.WORDS, correction)


def build(setup: Setup) -> RejectedWord:
    return RejectedWord(setup, english_classifiers())
