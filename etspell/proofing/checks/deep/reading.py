"""Reads pieces with the model. The automaton and the analyses propose, and the model judges.

1. One pass over the piece as it stands gives each rival's logit. The model mostly copies what it sees, so this is only
   a screen: with the trigrams and the priors, a first set of trees picks the few places that are worth a closer look.
2. Those places are masked, and the typed word and its rivals are scored there.
3. A second set of trees turns all that into the log odds that the rival was meant.
4. If another word is still in the running, the token after it is masked too, and a third set of trees hears how well
   that follows each of the two.

In `She has to many books`, the screen passes `to`. Under its mask, `too` is thousands of times as likely, which is far
more than the prior against that slip. Both copies of a doubled word are masked as well, each in turn.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Final, NamedTuple, TypeAlias

from etspell.automata import Cancellation
from etspell.proofing.checks.deep.passes import Slot, TokenisedPiece, in_steps, share_passes
from etspell.proofing.checks.deep.pieces import Piece
from etspell.proofing.checks.deep.rivals import Rival, RivalFinder, small_form
from etspell.proofing.checks.deep.trees import DeepTrees, MaskedFeatures, NextFeatures, family_of
from etspell.proofing.checks.english.classifiers import Classifiers
from etspell.proofing.masked_model.network import Prediction, Query
from etspell.spelling.speller import Speller

if TYPE_CHECKING:
    from etspell.proofing.masked_model.model import MaskedModel

# Log odds by the screen, from which a place is masked. They were set to keep within four tokens a word.
_MASK_FROM: Final[Mapping[str, float]] = {"word": -7.0, "form": -5.5}
# Log odds by the second trees, from which the next token is asked about.
_NEXT_FROM: Final = -5.0
_NEXT_FROM_IF_CONFUSION: Final = -7.5
_HOPELESS: Final = -5.0  # log odds; a rival below this is not even offered second
_MOST_MASKS: Final = 3
_MOST_TOKENS: Final = 300  # More in one piece are not English.
_GREATEST_LEAD: Final = 15.0  # nats
_PIECES_AT_A_TIME: Final = 256  # Their predictions take 3 kB a token.

_Slots: TypeAlias = Mapping[Slot, Sequence[Prediction]]


class Described(NamedTuple):
    """A rival with the features that are known so far."""

    rival: Rival
    features: tuple[int, ...]


class Verdict(NamedTuple):
    log_odds: float
    rival: Rival


class Reading(NamedTuple):
    """All that the model has to say of a piece."""

    verdicts: tuple[Verdict, ...] = ()
    """The likeliest first."""
    doubles: tuple[tuple[int, float], ...] = ()
    """The index of the first of two equal words, and the log probability of the less likely of them."""


class PieceReader:
    """Thread-safe."""

    def __init__(self, speller: Speller, model: "MaskedModel", ordinary: Classifiers, trees: DeepTrees) -> None:
        self._name, self._model, self._trees = speller.name, model, trees
        self._finder = RivalFinder(speller, ordinary, trees)

    def read(self, pieces: Sequence[Piece], cancel: Cancellation | None = None) -> list[Reading]:
        results = self._model.results
        readings: dict[Piece, Reading] = {piece: results.get((self._name, piece)) for piece in pieces}
        unread = [piece for piece, reading in readings.items() if reading is None]
        for first in range(0, len(unread), _PIECES_AT_A_TIME):
            batch = unread[first : first + _PIECES_AT_A_TIME]
            for piece, reading in zip(batch, self._read(batch, cancel), strict=True):
                readings[piece] = reading
                results.keep((self._name, piece), reading)
        return [readings[piece] for piece in pieces]

    def plain_pass(self, pieces: Sequence[TokenisedPiece], cancel: Cancellation | None = None) -> list[list[Described]]:
        """Return each piece's rivals, with the features of the screen."""
        rivals = [self._finder.rivals(each.piece) if len(each.tokens) <= _MOST_TOKENS else [] for each in pieces]
        queries = [each.plain_query() for each, found in zip(pieces, rivals, strict=True) if found]
        answers = iter(self._model.network.predict(queries, cancel))
        described = []
        for piece, found in zip(pieces, rivals, strict=True):
            features = piece.plain_features(found, next(answers)) if found else []
            pairs = (pair for pair in zip(found, features, strict=True) if pair[1].rival_tokens <= _MOST_MASKS)
            described.append([Described(rival, rival.features + plain) for rival, plain in pairs])
        return described

    def screened(self, rivals: Sequence[Described]) -> list[Described]:
        """A well-known confusion always passes."""
        return [
            each
            for each in rivals
            if each.rival.features.is_confusion or self._log_odds(each, " screen") >= _MASK_FROM[_family(each)]
        ]

    def masked_passes(
        self,
        pieces: Sequence[TokenisedPiece],
        rivals: Sequence[Sequence[Described]],
        cancel: Cancellation | None = None,
    ) -> list[_Slots]:
        """Return for each piece the predictions in the slots that its rivals and its doubled words need."""
        passes = [
            (number, slots)
            for number, (piece, found) in enumerate(zip(pieces, rivals, strict=True))
            for slots in share_passes(_slots(piece, found))
        ]
        answers = self._model.network.predict([pieces[number].masked_query(slots) for number, slots in passes], cancel)
        filled: list[dict[Slot, list[Prediction]]] = [{} for _ in pieces]
        for (number, slots), answer in zip(passes, answers, strict=True):
            predictions = iter(answer)
            filled[number] |= {slot: [next(predictions) for _ in range(slot.masks)] for slot in slots}
        return list(filled)

    def with_masked_features(
        self, piece: TokenisedPiece, rivals: Sequence[Described], slots: _Slots
    ) -> list[Described]:
        def score(first: int, last: int, tokens: Sequence[int]) -> float | None:
            predictions = slots.get(Slot(first, last, len(tokens)))
            return None if predictions is None else self._log_probability(predictions, tokens)

        described = []
        for rival, features in rivals:
            first, last = place = rival.first, rival.last
            others = {other.meant for other, _ in rivals if (other.first, other.last) == place}
            if first == last:
                others |= self._finder.other_forms(small_form(piece.piece.words[first])).keys()
            scores = {word: score(first, last, piece.spelled(first, word)) for word in others}
            meant, typed = scores.pop(rival.meant), score(first, last, piece.typed(first, last))
            if meant is not None and typed is not None:
                lead = min([_GREATEST_LEAD, *(meant - other for other in scores.values() if other is not None)])
                masked = MaskedFeatures(*map(in_steps, (meant - typed, typed, meant, lead)))
                described.append(Described(rival, features + masked))
        return described

    def contenders(self, rivals: Sequence[Described]) -> list[Described]:
        """Return the other words that are still in the running."""
        return [
            each
            for each in rivals
            if _family(each) == "word"
            and self._log_odds(each) >= (_NEXT_FROM_IF_CONFUSION if each.rival.features.is_confusion else _NEXT_FROM)
        ]

    def next_passes(
        self,
        pieces: Sequence[TokenisedPiece],
        rivals: Sequence[Sequence[Described]],
        cancel: Cancellation | None = None,
    ) -> list[list[Described]]:
        def queries(piece: TokenisedPiece, rival: Rival) -> list[Query]:
            spellings = piece.typed(rival.first, rival.last), piece.spelled(rival.first, rival.meant)
            return [piece.next_query(rival.first, rival.last, tokens) for tokens in spellings]

        def described(piece: TokenisedPiece, each: Described) -> Described:
            token = [piece.next_token(each.rival.last)]
            typed, meant = (self._log_probability(answers[query], token) for query in queries(piece, each.rival))
            return Described(each.rival, each.features + NextFeatures(*map(in_steps, (meant - typed, typed, meant))))

        pairs = list(zip(pieces, rivals, strict=True))
        asked = list({query for piece, found in pairs for each in found for query in queries(piece, each.rival)})
        answers = dict(zip(asked, self._model.network.predict(asked, cancel), strict=True))
        return [[described(piece, each) for each in found] for piece, found in pairs]

    def _read(self, batch: Sequence[Piece], cancel: Cancellation | None) -> Iterator[Reading]:
        pieces = [TokenisedPiece(piece, self._model) for piece in batch]
        rivals = [self.screened(found) for found in self.plain_pass(pieces, cancel)]
        all_slots = self.masked_passes(pieces, rivals, cancel)
        rivals = list(map(self.with_masked_features, pieces, rivals, all_slots))
        words = self.next_passes(pieces, list(map(self.contenders, rivals)), cancel)
        for piece, slots, found, contenders in zip(pieces, all_slots, rivals, words, strict=True):
            verdicts = [Verdict(self._log_odds(each), each.rival) for each in found if _family(each) == "form"]
            verdicts += (Verdict(self._log_odds(each, " final"), each.rival) for each in contenders)
            hopeful = sorted((verdict for verdict in verdicts if verdict.log_odds >= _HOPELESS), reverse=True)
            yield Reading(tuple(hopeful), tuple(self._doubles(piece, slots)))

    def _doubles(self, piece: TokenisedPiece, slots: _Slots) -> Iterator[tuple[int, float]]:
        for index in _doubled(piece):
            copies = ((slots[_own_slot(piece, at, at)], piece.typed(at, at)) for at in (index, index + 1))
            yield index, min(self._log_probability(*copy) for copy in copies)

    def _log_probability(self, predictions: Sequence[Prediction], tokens: Sequence[int]) -> float:
        logits = self._model.network.logits
        return sum(logits(prediction, [token])[0] for prediction, token in zip(predictions, tokens, strict=True))

    def _log_odds(self, described: Described, stage: str = "") -> float:
        return self._trees.scorers[_family(described) + stage].log_odds(described.features)


def _family(described: Described) -> str:
    return family_of(described.rival.features.kind)


def _slots(piece: TokenisedPiece, rivals: Sequence[Described]) -> Iterator[Slot]:
    for (first, last, meant, _), _ in rivals:
        yield _own_slot(piece, first, last)
        yield Slot(first, last, len(piece.spelled(first, meant)))
    for index in _doubled(piece):
        yield from (_own_slot(piece, at, at) for at in (index, index + 1))


def _own_slot(piece: TokenisedPiece, first: int, last: int) -> Slot:
    return Slot(first, last, len(piece.typed(first, last)))


def _doubled(piece: TokenisedPiece) -> list[int]:
    """A word of several tokens is too rare to be likely twice."""
    words, gaps = piece.piece
    pairs = (at for at in range(len(words) - 1) if words[at] == words[at + 1] and gaps[at + 1].isspace())
    is_readable = len(piece.tokens) <= _MOST_TOKENS
    return [at for at in pairs if is_readable and words[at].isalpha() and len(piece.typed(at, at + 1)) == 2]
