"""What a check says of a stretch of prose, before anything is decided about it."""

import math
from typing import Any, Final, NamedTuple

from etspell.text.sentences import Sentence


class Score(NamedTuple):
    wrong: float
    """The probability that the typed text is wrong."""
    right: float
    """The probability that the first correction is the very text that was meant."""


# A rule cannot work a probability out, so it gives one of these.
CERTAIN: Final = Score(wrong=0.999, right=0.999)
PROBABLE: Final = Score(wrong=0.9, right=0.8)
IMPROBABLE: Final = Score(wrong=0.05, right=0.0)


class Proposal(NamedTuple):
    """The stretch from `start` to `end` of the sentence's prose may be wrong."""

    sentence: Sentence
    start: int
    end: int
    reason: str = ""
    """One plain sentence for the writer. A word that the dictionary rejects needs none."""
    corrections: tuple[str, ...] = ()
    """The check's own, best first and in the typed case."""
    score: Score = PROBABLE
    evidence: Any = None
    """Whatever the check's `score` needs of its `propose`."""
    likeliest: str = ""
    """For a rejected word without `corrections`: the search's first, which the score is about."""

    @property
    def typed(self) -> str:
        """The words, with one space between them."""
        return " ".join(self.sentence.prose[self.start : self.end].split())

    @property
    def first_correction(self) -> str:
        return self.corrections[0] if self.corrections else self.likeliest


def by_rule(*, is_certain: bool) -> Score:
    return CERTAIN if is_certain else PROBABLE


def probability(log_odds: float) -> float:
    return 0.5 + 0.5 * math.tanh(log_odds / 2)  # the logistic function, in a form that cannot overflow
