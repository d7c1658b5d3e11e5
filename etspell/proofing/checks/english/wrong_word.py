"""The wrong real word, as in `better then we expected`, and a word cut in two, as in `with out`.

The kernel finds the places that suit a rival better than the typed word (`kernel/rivals.py`). Boosted trees then turn
the features of each such candidate pair into the log odds that the rival was meant. Where the writer has misspelled a
word nearby, a slip is likelier. No pattern is written by hand: `then` loses to `than` only because `better than we` is
common.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from operator import attrgetter
from typing import Final, NamedTuple

from etspell.automata import Cancellation
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.english.classifiers import Classifiers, english_classifiers
from etspell.proofing.checks.english.pair_features import LEAST_MARGIN, MARGIN_WEIGHT, PairFeatures, Slip
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import PROBABLE, Proposal, Score, probability
from etspell.spelling.ranking.trigrams import UNKNOWN_COST, UNSEEN
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_NEARBY_CHARACTERS: Final = 80
_MOST_MISSPELLINGS: Final = 2
_COMMON_WORD_COST: Final = 13 * STEPS_PER_NAT

# These are log odds. Writing two words as one changes no meaning, so a false alarm there costs the writer less.
_PER_MISSPELLING_NEARBY: Final = 0.4
_IF_JOINING: Final = 1.5
# These count for an underline, and not for a sure fix. Most false alarms in edited text are for a slip of the finger.
_IF_SLIP: Final[Mapping[int, float]] = {Slip.JOIN: 0.0, Slip.LETTERS: -0.3, Slip.SOUND: 0.7, Slip.APOSTROPHE: 0.7}
_HOPELESS: Final = -4.3  # A rival below this is not even offered second.
_CLEAR_APOSTROPHE: Final = 1.0  # From here on, a lost apostrophe stands even beside a likelier slip.

_MARGIN, _SLIP, _CAPITALISED = map(PairFeatures._fields.index, ("margin", "slip", "capitalised"))
REASONS: Final[Mapping[int, str]] = {
    Slip.JOIN: "“{meant}” is probably meant here, as one word.",
    Slip.LETTERS: "“{typed}” is a word, but “{meant}” fits this sentence better.",
    Slip.SOUND: "“{typed}” sounds like “{meant}”, which fits this sentence better.",
    Slip.APOSTROPHE: "“{typed}” and “{meant}” are different words, and “{meant}” fits this sentence better.",
}


class CandidatePair(NamedTuple):
    """The evidence of a proposal: the words from `first` to `last`, and one rival by its number in the model."""

    first: int
    last: int
    rival: int
    features: Sequence[int]
    log_odds: float
    rejected: Sequence[Misspelling]


class _ScoredPair(NamedTuple):
    log_odds: float
    first: int
    last: int
    slip: int
    correction: str
    allowance: float


class WrongWord(Check):
    is_slow = True  # Without a compiler, a passage takes too long for the interface thread.

    def __init__(self, setup: Setup, fitted: Classifiers) -> None:
        self._speller, self._fitted = setup.speller, fitted
        self._forest = fitted.forest("wrong word")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        if rejected:
            yield from self.rejected_halves(sentence, rejected)
        words, small = sentence.words, sentence.lowered(self._speller.casing.lower)
        for first, last, rival, features in self._fitted.rivals.candidate_pairs(
            words, small, sentence.gaps, LEAST_MARGIN
        ):
            log_odds = MARGIN_WEIGHT * features[_MARGIN] + self._forest.score(features)
            if first < last:
                log_odds += _IF_JOINING
            if log_odds >= _HOPELESS and not (features[_CAPITALISED] and _may_start_with_a_name(sentence)):
                pair = CandidatePair(first, last, rival, features, log_odds, rejected)
                yield Proposal(sentence, *sentence.span(first, last), evidence=pair)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        for sentence, group in groupby(proposals, key=attrgetter("sentence")):
            if cancel:
                cancel.raise_if_cancelled()
            scored = []
            for proposal in group:
                if proposal.evidence is None:
                    yield proposal
                elif pair := self._scored(sentence, proposal.evidence):
                    scored.append(pair)
            scored.sort(reverse=True)
            for pair in scored:
                if not any(_outweighs(other, pair) for other in scored):
                    yield _proposal(sentence, pair, scored)

    def _scored(self, sentence: Sentence, pair: CandidatePair) -> _ScoredPair | None:
        first, last, rival, features, log_odds, rejected = pair
        if not all(map(self._speller.check, sentence.words[first : last + 1])):
            return None
        if (meant := next(filter(self._speller.check, self._fitted.spellings(rival)), None)) is None:
            return None
        log_odds += self.carelessness(sentence.starts[first], rejected)
        correction = self._speller.casing.follow(sentence.words[first], meant)
        return _ScoredPair(log_odds, first, last, features[_SLIP], correction, _allowance(PairFeatures._make(features)))

    def carelessness(self, place: int, rejected: Sequence[Misspelling]) -> float:
        """Return log odds for the rejected words nearby that are in small letters, and no rare word or name."""
        near = (word for word, start, _ in rejected if abs(start - place) < _NEARBY_CHARACTERS and word.islower())
        count = sum(self._fitted.trigrams.unlisted(word) <= UNSEEN for word in near)
        return _PER_MISSPELLING_NEARBY * min(count, _MOST_MISSPELLINGS)

    def rejected_halves(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Proposal]:
        """In `poss ible` and `woul d`, a half is no word, and the whole is a common one."""
        words = sentence.words
        places = {start for word, start, _ in rejected if word.islower()}
        for index in (index for index, start in enumerate(sentence.starts) if start in places):
            for first, other in ((index - 1, index - 1), (index, index + 1)):
                if 0 <= other < len(words) and sentence.gaps[first + 1] == " ":
                    whole = words[first] + words[first + 1]
                    if self._is_cut_in_two(whole, words[index], words[other]):
                        reason = REASONS[Slip.JOIN].format(meant=whole)
                        yield Proposal(sentence, *sentence.span(first, first + 1), reason, (whole,))

    def _is_cut_in_two(self, whole: str, rejected_half: str, other_half: str) -> bool:
        """In `a lso` the whole is likelier than `a` and any correction of `lso`. In `be ter` it may not be."""
        cost = self._fitted.trigrams.cost
        whole_cost = cost(whole.lower())
        is_common = whole_cost < min(cost(rejected_half), _COMMON_WORD_COST)
        if not (is_common and whole[1:].islower() and self._speller.check(whole)):
            return False
        corrections = (cost(form) for form, _ in self._speller.candidates(rejected_half, 1))
        return whole_cost < cost(other_half.lower()) + min(corrections, default=UNKNOWN_COST)


def _allowance(features: PairFeatures) -> float:
    """Before a word that the model does not know, as in `Write 東京`, there is too little evidence to be bold."""
    allowance = _IF_SLIP[features.slip]
    return allowance if features.typed_order_next else min(allowance, 0.0)


def _proposal(sentence: Sentence, best: _ScoredPair, scored: Sequence[_ScoredPair]) -> Proposal:
    """A slip of the finger has too many possible sources for the model's best to be certain. A homophone has few."""
    others = [each for each in scored if (each.first, each.last) == (best.first, best.last) and each is not best]
    wrong, right = probability(best.log_odds + best.allowance), probability(best.log_odds)
    is_only_source = best.slip in (Slip.SOUND, Slip.APOSTROPHE) and not others
    score = Score(wrong, right if is_only_source else min(right, PROBABLE.right))
    typed = " ".join(sentence.words[best.first : best.last + 1])
    reason = REASONS[best.slip].format(typed=typed, meant=best.correction)
    corrections = tuple(each.correction for each in (best, *others))
    return Proposal(sentence, *sentence.span(best.first, best.last), reason, corrections, score)


def _may_start_with_a_name(sentence: Sentence) -> bool:
    """Judge the capital of the first word, as in `Mr. Lay said` and `Joy Powell said`."""
    second = "".join(sentence.words[1:2])
    return sentence.follows_a_title or (second[1:].isalpha() and second.istitle())


def _outweighs(other: _ScoredPair, pair: _ScoredPair) -> bool:
    """Of two neighbours that clash, only the likelier is the mistake, unless the other only lacks an apostrophe."""
    reach = 0 if pair.slip == Slip.APOSTROPHE and pair.log_odds > _CLEAR_APOSTROPHE else 1
    return other > pair and other.first <= pair.last + reach and pair.first <= other.last + reach


def build(setup: Setup) -> WrongWord:
    return WrongWord(setup, english_classifiers())
