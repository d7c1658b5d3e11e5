"""The wrong real word, as the model judges it. This takes the place of `english/wrong_word.py`.

The trigrams' verdict is only one of its features, so it also withdraws their false alarms. A fix is sure only if
the trigrams are sure of it too.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from etspell.automata import Cancellation
from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.base import Setup
from etspell.proofing.checks.deep.base import Place, RivalCheck, corrections_of
from etspell.proofing.checks.deep.reading import Verdict
from etspell.proofing.checks.english import wrong_word
from etspell.proofing.checks.english.pair_features import Slip
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import PROBABLE, Proposal, Score, probability
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

# These are log odds. The model is so seldom wrong that it may flag far less probable slips than the trigrams may. But
# it is a poor judge between one token and two, so that goes neither for a join nor for an apostrophe.
_BEYOND_THE_TRIGRAMS: Final = 1.2
_PLAINLY_WRONG: Final = 1.0  # Below this no fix is sure.


class DeepWrongWord(RivalCheck):
    family = "word"

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup)
        self._ordinary = wrong_word.build(setup)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        yield from self._ordinary.rejected_halves(sentence, rejected)
        yield from super().propose(sentence, rejected, facts)

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        yield from (each for each in proposals if each.evidence is None)
        yield from super().score([each for each in proposals if each.evidence is not None], facts, cancel)

    def proposal(self, place: Place, best: Verdict, others: Sequence[Verdict]) -> Proposal:
        (start, end), (first, last, meant, features) = place.span(best), best.rival
        carelessness = self._ordinary.carelessness(start, place.rejected)
        trust = 0 if features.kind in (Slip.JOIN, Slip.APOSTROPHE) else _BEYOND_THE_TRIGRAMS
        wrong = probability(best.log_odds + carelessness + trust)
        right = min(wrong, PROBABLE.right)
        if features.kind in (Slip.SOUND, Slip.APOSTROPHE) and not others and best.log_odds >= _PLAINLY_WRONG:
            right = probability(features.trigram_log_odds / STEPS_PER_NAT + carelessness)
        reason = wrong_word.REASONS[features.kind].format(
            typed=" ".join(place.piece.words[first : last + 1]), meant=meant
        )
        return Proposal(place.sentence, start, end, reason, corrections_of(best, others), Score(wrong, right))


def build(setup: Setup) -> DeepWrongWord:
    return DeepWrongWord(setup)
