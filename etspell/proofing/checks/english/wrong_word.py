"""The wrong real word, as in `better then we expected`, and a word cut in two, as in `with out`.

The kernel finds the places that suit a rival better than the typed word (`kernel/rivals.py`). Boosted trees then turn
the features of each such contest into the log odds that the rival was meant. Where the writer has misspelled a word
nearby, a slip is likelier. No pattern is written by hand: `then` loses to `than` only because `better than we` is
common.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Final, NamedTuple

from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.pair_features import LEAST_MARGIN, MARGIN_WEIGHT, PairFeatures, Slip
from etspell.proofing.finding import Diagnosis, Flag
from etspell.spelling.ranking.trigrams import STEPS_PER_NAT, UNSEEN
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_NEARBY: Final = 80  # characters, and so within the context window
_PER_MISSPELLING: Final = 0.4
_MOST_MISSPELLINGS: Final = 2
# Writing two words as one changes no meaning, so a false alarm there costs the writer less.
_JOINING: Final = 1.1
_RUNNER_UP: Final = 3.0


class Verdict(NamedTuple):
    odds: float
    first: int
    last: int
    slip: int
    correction: str


_SLIP, _CAPITALISED = map(PairFeatures._fields.index, ("slip", "capitalised"))
_REASONS: Final[Mapping[int, str]] = {
    Slip.JOIN: "“{meant}” is probably meant here, as one word.",
    Slip.LETTERS: "“{typed}” is a word, but “{meant}” fits this sentence better.",
    Slip.SOUND: "“{typed}” sounds like “{meant}”, which fits this sentence better.",
    Slip.APOSTROPHE: "“{typed}” and “{meant}” are different words, and “{meant}” fits this sentence better.",
}


class WrongWord:
    searches = True  # Without a compiler, a passage takes too long for the interface thread.

    def __init__(self, speller: Speller, table: Mapping[str, Any], fitted: Classifiers) -> None:
        self._speller, self._fitted = speller, fitted
        self._least_odds, self._sure_odds = table["least-odds"], table["sure-odds"]
        self._forest = fitted.forest("wrong word")

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        if rejected:
            yield from self._rejected_halves(sentence, rejected)
        verdicts = self._verdicts(sentence, rejected)
        for verdict in verdicts:
            odds, first, last, slip, correction = verdict
            if odds < self._least_odds or any(_outweighs(other, verdict) for other in verdicts):
                continue
            others = [each for each in verdicts if each[1:3] == (first, last) and each is not verdict]
            typed = " ".join(sentence.words[first : last + 1])
            is_sure = odds >= self._sure_odds and slip in (Slip.SOUND, Slip.APOSTROPHE) and not others
            corrections = correction, *(each.correction for each in others)
            reason = _REASONS[slip].format(typed=typed, meant=correction)
            yield Flag(*sentence.span(first, last), Diagnosis("context", reason, corrections, is_sure))

    def _verdicts(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> list[Verdict]:
        """Return the rivals that win or nearly win, likeliest first."""
        words, small = sentence.words, sentence.lowered(self._speller.casing.lower)
        verdicts = []
        for first, last, rival, features in self._fitted.rivals.candidate_pairs(
            words, small, sentence.gaps, LEAST_MARGIN
        ):
            if features[_CAPITALISED] and _may_be_a_name(sentence):
                continue
            odds = MARGIN_WEIGHT * features[0] + self._forest.score(features) + _JOINING * (first < last)
            if odds >= self._least_odds - _RUNNER_UP and all(map(self._speller.check, words[first : last + 1])):
                odds += _PER_MISSPELLING * self._misspellings_near(sentence.starts[first], rejected)
                if meant := next(filter(self._speller.check, self._fitted.spellings(rival)), None):
                    correction = self._speller.casing.follow(words[first], meant)
                    verdicts.append(Verdict(odds, first, last, features[_SLIP], correction))
        return sorted(verdicts, reverse=True)

    def _misspellings_near(self, place: int, rejected: Sequence[Misspelling]) -> int:
        """Count the rejected words in small letters that no list knows as a rare word or a name."""
        near = (word for word, start, _ in rejected if abs(start - place) < _NEARBY and word.islower())
        return min(sum(self._fitted.trigrams.unlisted(word) <= UNSEEN for word in near), _MOST_MISSPELLINGS)

    def _rejected_halves(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        """In `poss ible` and `woul d`, a half is no word, and the whole is a common one."""
        words, cost = sentence.words, self._fitted.trigrams.cost
        places = {start for word, start, _ in rejected if word.islower()}
        for index in (index for index, start in enumerate(sentence.starts) if start in places):
            for first in range(max(index - 1, 0), min(index + 1, len(words) - 1)):
                halves = words[first : first + 2]
                whole = "".join(halves)
                if (
                    sentence.gaps[first + 1] == " "
                    and whole[1:].islower()
                    and cost(whole.lower()) < min(cost(words[index]), 13 * STEPS_PER_NAT)
                    and self._speller.check(whole)
                    and self._beats_a_correction(sentence, index, halves, whole)
                ):
                    reason = _REASONS[Slip.JOIN].format(meant=whole)
                    yield Flag(*sentence.span(first, first + 1), Diagnosis("misspelling", reason, (whole,)))

    def _beats_a_correction(self, sentence: Sentence, index: int, halves: list[str], whole: str) -> bool:
        """In `a lso` the whole is likelier than `a` and any correction of `lso`. In `be ter` it may not be."""
        cost = self._fitted.trigrams.cost
        other = halves[halves[0] == sentence.words[index]].lower()
        near = (cost(form) for form, _ in self._speller.candidates(sentence.words[index], 1))
        return cost(whole.lower()) < cost(other) + min(near, default=255)


def _may_be_a_name(sentence: Sentence) -> bool:
    """Judge the capital of the first word, as in `Mr. Lay said` and `Joy Powell said`."""
    second = "".join(sentence.words[1:2])
    return sentence.follows_a_title or (second[1:].isalpha() and second.istitle())


def _outweighs(other: Verdict, verdict: Verdict) -> bool:
    """Of two neighbours that clash, only the likelier is the mistake, unless the other only lacks an apostrophe."""
    reach = 0 if verdict.slip == Slip.APOSTROPHE and verdict.odds > 1 else 1
    return other > verdict and other.first <= verdict.last + reach and verdict.first <= other.last + reach


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> WrongWord:
    return WrongWord(speller, table, english_classifiers())
