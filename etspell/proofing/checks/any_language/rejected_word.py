"""Mistake or name? Scores the words that a dictionary rejects, in any language.

Where the language has frequencies, three sets of boosted trees give log odds. The first pass sees only the word's
spelling and its place, and lets most names go without a search: nothing common in German is one edit from `Yıldırım`.
The second also sees the best correction, and keeps `Wohnug` a misspelling. The third says whether that correction is
the very word that was meant, as `vielleicht` is for `vieleicht`. The trees are the same for all languages, and are
never told which one they have.

Without frequencies there is only a careful rule, and no fix is sure. A word is unfamiliar if it has a capital that its
place does not explain, and the dictionary has nothing within one edit of it.

The check's table has:

    search-from = 0.04              # the least probability from the first pass at which corrections are searched for
    least-inflection-margin = 5.5   # in nats: a fix is not sure if another form of its word comes closer than this
    disputed-letters = "îû"         # nor is one that only adds or takes these, as some norm spells without them
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Final

from etspell.automata import Cancellation, DictionaryError
from etspell.automata.etd import read_tables
from etspell.automata.kernel import Forest
from etspell.limits import MAX_WORD_LENGTH
from etspell.locations import language_file
from etspell.proofing.checks.any_language.rejected_features import FEATURE_NAMES, Correction, RejectedFeatures
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.rejected.difference import Difference, difference_of, in_steps, is_open_to_doubt
from etspell.proofing.checks.rejected.shape import Case, Initial, Place, case_of, has_slip_of_case, place_of
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import PROBABLE, Proposal, Score, probability
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.languages import read_profile
from etspell.spelling.speller import Speller
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

_NO_MISTAKE: Final = Score(wrong=0.0, right=0.0)
_RAREST_HALF_COST: Final = 10.0  # in nats
_ENGLISH_MARGIN: Final = 2.0  # in nats
_SHORTEST_MISSPELLED_NAME: Final = 4  # letters; a shorter one is one edit from some word by chance


class _RejectedWord(Check):
    is_slow = True

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for index, (_, start, end) in enumerate(rejected):
            yield Proposal(sentence, start, end, evidence=place_of(sentence, rejected, index))

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for proposal in proposals:
            if cancel:
                cancel.raise_if_cancelled()
            yield self._scored(proposal, proposal.evidence, cancel)

    def _scored(self, proposal: Proposal, place: Place, cancel: Cancellation | None) -> Proposal:
        raise NotImplementedError


class ByTrees(_RejectedWord):
    def __init__(self, setup: Setup, code: str, tables: Mapping[str, memoryview]) -> None:
        self._speller, self._searches = setup.speller, setup.searches
        self._features = RejectedFeatures(setup.speller, code)
        self._first_pass, self._mistake, self._sure = (
            Forest(tables[f"{name} trees"].cast("I")) for name in FEATURE_NAMES
        )
        self._search_from: float = setup.table["search-from"]
        self._least_inflection_margin = in_steps(setup.table["least-inflection-margin"])
        self._undisputed = {ord(letter): bare(letter) for letter in setup.table.get("disputed-letters", "")}

    def _scored(self, proposal: Proposal, place: Place, cancel: Cancellation | None) -> Proposal:
        word = proposal.typed
        spelling = self._features.spelling(word)
        # An English word may match some name by chance, as `nice` and `count` do.
        is_english = spelling.case == Case.SMALL and spelling.english_margin >= in_steps(_ENGLISH_MARGIN)
        is_slip_of_case = not is_english and has_slip_of_case(normalise(word), self._speller)
        first_guess = probability(self._first_pass.score(spelling + place))
        if first_guess < self._search_from and not is_slip_of_case:
            return proposal._replace(score=_NO_MISTAKE)
        context = context_of(proposal.sentence.prose, proposal.start, proposal.end)
        if not (found := self._searches.corrections(self._speller, word, context, cancel=cancel)):
            return proposal._replace(score=_NO_MISTAKE)
        best, difference = found[0].word, difference_of(word, found, self._speller)
        if difference.changes_only_case and is_slip_of_case:
            return proposal._replace(score=PROBABLE, likeliest=best)
        correction = self._features.correction(word, best, difference)
        features = spelling + place + difference + correction
        wrong, right = probability(self._mistake.score(features)), probability(self._sure.score(features))
        if spelling.is_drawn_out or self._may_be_meant_otherwise(word, best, difference, correction):
            right = min(right, PROBABLE.right)
        return proposal._replace(score=Score(wrong, right), likeliest=best)

    def _may_be_meant_otherwise(self, word: str, best: str, difference: Difference, correction: Correction) -> bool:
        if is_open_to_doubt(difference) or difference.inflection_margin < self._least_inflection_margin:
            return True
        if difference.has_space:  # Two rare words are more often a compound that the dictionary lacks.
            return correction.word_cost > in_steps(_RAREST_HALF_COST)
        return word.translate(self._undisputed) == best.translate(self._undisputed)


class ByCaseAndDistance(_RejectedWord):
    def __init__(self, speller: Speller) -> None:
        self._speller = speller

    def _scored(self, proposal: Proposal, place: Place, cancel: Cancellation | None) -> Proposal:
        word = normalise(proposal.typed)[:MAX_WORD_LENGTH]
        is_wrong = not _may_be_a_name(word, place) or self._is_near_a_word(word, cancel)
        return proposal._replace(score=PROBABLE if is_wrong else _NO_MISTAKE)

    def _is_near_a_word(self, word: str, cancel: Cancellation | None) -> bool:
        if has_slip_of_case(word, self._speller):
            return True
        small = self._speller.casing.lower(word)
        spellings = {word, small, self._speller.casing.capitalise(small)}
        return len(word) >= _SHORTEST_MISSPELLED_NAME and any(
            self._speller.candidates(each[:MAX_WORD_LENGTH], 1, cancel=cancel) for each in spellings
        )


def _may_be_a_name(word: str, place: Place) -> bool:
    case = case_of(word)
    if case == Case.CAPITALISED and place.opens_sentence:
        return place.capital_after == Initial.CAPITAL
    return case != Case.SMALL


@cache
def fitted_trees() -> Mapping[str, memoryview]:
    if (path := language_file("default", "classifiers")) is None:
        raise DictionaryError("the classifier of rejected words is missing; install etspell again")
    return read_tables(path)


def build(setup: Setup) -> Check:
    code = read_profile(setup.speller.language).get("code", "")
    if setup.speller.has_frequencies and language_file(code, "frequencies.xz"):
        return ByTrees(setup, code, fitted_trees())
    return ByCaseAndDistance(setup.speller)
