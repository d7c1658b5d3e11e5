"""What the checks share that report the model's verdicts on rivals.

Both read the same pieces, and the second finds the readings kept. A mistake makes its neighbours look wrong too: in
`the figures is`, both `figure` and `are` would mend it. So only the likeliest of verdicts that clash is reported.
"""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from etspell.automata import Cancellation
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.deep.forms import Change
from etspell.proofing.checks.deep.pieces import Piece, pieces_of
from etspell.proofing.checks.deep.reading import PieceReader, Verdict
from etspell.proofing.checks.deep.trees import deep_trees, family_of
from etspell.proofing.checks.english.classifiers import english_classifiers
from etspell.proofing.checks.english.pair_features import Slip
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_CLASHING_FORMS: Final = 4  # words apart; a subject and its verb may have a few between them
# These are log odds.
_VERB_FIRST: Final = 2.0  # Where either would do, it is the verb that is made to agree.
_CLEAR_APOSTROPHE: Final = 1.0  # From here on, a lost apostrophe stands even beside a likelier slip.


class Place(NamedTuple):
    """A piece in its sentence, from the word with the index `first`."""

    sentence: Sentence
    first: int
    piece: Piece
    rejected: Sequence[Misspelling]

    def span(self, verdict: Verdict) -> tuple[int, int]:
        return self.sentence.span(self.first + verdict.rival.first, self.first + verdict.rival.last)


class RivalCheck(Check):
    is_slow = reads_whole_sentences = True
    family: str

    def __init__(self, setup: Setup) -> None:
        self._reader = reader_for(setup)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for first, piece in pieces_of(sentence):
            yield Proposal(sentence, *sentence.span(first), evidence=Place(sentence, first, piece, rejected))

    def score(self, proposals: Sequence[Proposal], facts: Facts, cancel: Cancellation | None) -> Iterator[Proposal]:
        places: list[Place] = [proposal.evidence for proposal in proposals]
        for place, reading in zip(places, self._reader.read([place.piece for place in places], cancel), strict=True):
            verdicts = [each for each in reading.verdicts if not _starts_a_name(place, each)]
            for best in verdicts:
                if family_of(best.rival.features.kind) == self.family and not any(
                    _outweighs(other, best) for other in verdicts
                ):
                    others = [each for each in verdicts if each.rival[:2] == best.rival[:2] and each is not best]
                    yield self.proposal(place, best, others)

    def proposal(self, place: Place, best: Verdict, others: Sequence[Verdict]) -> Proposal:
        """`others` are less likely rivals of the same words."""
        raise NotImplementedError


def reader_for(setup: Setup) -> PieceReader:
    assert setup.model is not None
    return PieceReader(setup.speller, setup.model, english_classifiers(), deep_trees())


def corrections_of(best: Verdict, others: Sequence[Verdict]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.rival.meant for each in (best, *others)))


def _starts_a_name(place: Place, verdict: Verdict) -> bool:
    """As `Lay` does in `Mr. Lay said`."""
    is_first = place.first + verdict.rival.first == 0
    return is_first and place.piece.words[0].istitle() and place.sentence.follows_a_title


def _outweighs(other: Verdict, verdict: Verdict) -> bool:
    one, two = other.rival, verdict.rival
    distance = max(one.first - two.last, two.first - one.last)
    if distance <= 0:
        return other > verdict
    if family_of(one.features.kind) == family_of(two.features.kind) == "form":
        return distance <= _CLASHING_FORMS and _precedence(other) > _precedence(verdict)
    is_clear = two.features.kind == Slip.APOSTROPHE and verdict.log_odds > _CLEAR_APOSTROPHE
    return distance == 1 and other > verdict and not is_clear


def _precedence(verdict: Verdict) -> tuple[float, int]:
    is_clear_verb = verdict.rival.features.kind == Change.VERB_NUMBER and verdict.log_odds > -_VERB_FIRST
    return verdict.log_odds + _VERB_FIRST * is_clear_verb, verdict.rival.first
