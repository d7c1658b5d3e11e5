"""Mistake or name? Tells the rejected words that are probably names or terms from misspellings, and finds sure fixes.

Three sets of boosted trees give log odds. The first sees only the word's spelling and its place, and lets most names go
without a search: nothing common is one edit from `Priyanka`. The second also sees the best correction, and keeps
`Londn` a misspelling. The third says whether that correction is the very word that was meant, as `received` is for
`recieved`.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Final

from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.rejected_features import (
    OTHER_SIGN,
    Correction,
    Place,
    RejectedFeatures,
    Spelling,
)
from etspell.proofing.finding import REJECTED, UNFAMILIAR, Diagnosis, Flag
from etspell.spelling.ranking.trigrams import Source
from etspell.spelling.speller import Speller
from etspell.text.context import context_of
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_LONG_WORD: Final = 7
_VARIETIES: Final = {
    Source.AMERICAN: UNFAMILIAR._replace(reason="This is the American spelling."),
    Source.BRITISH: UNFAMILIAR._replace(reason="This is the British spelling."),
}


class RejectedWord:
    searches = True

    def __init__(self, speller: Speller, checker: "Checker", table: Mapping[str, Any], fitted: Classifiers) -> None:
        self._speller, self._checker, self._trigrams = speller, checker, fitted.trigrams
        self._features = RejectedFeatures(speller, fitted.trigrams)
        self._glance, self._mistake, self._sure = map(fitted.forest, ("glance", "mistake", "sure"))
        self._glance_odds = table["glance-odds"]
        self._sure_odds = table["sure-odds"], table["sure-odds-if-plain"]
        self._least_odds = table["least-odds"], table["least-odds-with-capital"]

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        for index, (word, start, end) in enumerate(rejected):
            diagnosis = self._diagnosis(sentence, rejected, index)
            # A slip for one of the user's own words is no further name, and the dictionary's fix for it is not sure.
            if diagnosis is not REJECTED and self._is_near_own(word):
                diagnosis = REJECTED
            yield Flag(start, end, diagnosis)

    def _diagnosis(self, sentence: Sentence, rejected: Sequence[Misspelling], index: int) -> Diagnosis:
        word, start, end = rejected[index]
        spelling = self._features.spelling(word)
        if spelling.in_other_variety:
            known = self._trigrams.unlisted(normalise(word).removesuffix("'s").lower())
            return _VARIETIES[Source.AMERICAN if known & Source.AMERICAN else Source.BRITISH]
        place = self._features.place(sentence, rejected, index)
        if self._glance.score(spelling + place) < self._glance_odds:
            return UNFAMILIAR
        context = context_of(sentence.prose, start, end)
        if not (found := self._checker.corrector.searches.corrections(self._speller, word, context)):
            return UNFAMILIAR
        correction = self._features.correction(word, found)
        features = spelling + place + correction
        if correction.changes_only_case and spelling.case == 0:
            return REJECTED  # london
        if self._mistake.score(features) < self._least_odds[spelling.case > 0]:
            return UNFAMILIAR
        if (
            _may_be_sure(spelling, place, correction)
            and self._sure.score(features) >= self._sure_odds[_is_plain(spelling, correction)]
            and self._checker.corrector.suggest_in(word, context)[0].word == found[0].word
        ):
            return REJECTED._replace(corrections=(found[0].word,), sure=True)
        return REJECTED

    def _is_near_own(self, word: str) -> bool:
        return any(edits <= 1 for edits, _ in self._checker.words.near(normalise(word)))


def _is_plain(spelling: Spelling, correction: Correction) -> bool:
    """A cheap slip for a far commoner word, with no close second.

    The trees doubt `teh` and `seperate` only because they are so often written. A long word has fewer chance rivals.
    """
    cost, lead, distance, _, commoner_by, *_ = correction
    if spelling.length >= _LONG_WORD and cost <= 76 and lead >= 32 and commoner_by >= 22:
        return distance <= 2
    return distance == 1 and cost <= 64 and lead >= 22 and commoner_by >= 32


def _may_be_sure(spelling: Spelling, place: Place, correction: Correction) -> bool:
    """Whatever the trees say, a word that may be a name, code or a rare word is left to the writer."""
    may_be_name = spelling.case > 1 or (spelling.case == 1 and (not place.opens_sentence or place.capital_after == 2))
    may_be_code = OTHER_SIGN in (place.sign_before, place.sign_after) or spelling.length < 2
    return not (may_be_name or may_be_code or correction.is_name or correction.changes_only_case)


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> RejectedWord:
    return RejectedWord(speller, checker, table, english_classifiers())
