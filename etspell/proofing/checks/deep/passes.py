"""Turns a piece into the model's queries, and its predictions into the features of rivals.

A word is scored in a *slot*: its place, with as many masks as its spelling has tokens. `its` is one token and `it's` is
two, so that pair takes two slots. Slots that are far enough apart share a pass, which reads a few words to either side:

    The figures [mask] wrong in both of the [mask] that we sent
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.deep.pieces import Piece
from etspell.proofing.checks.deep.rivals import Rival
from etspell.proofing.checks.deep.trees import PlainFeatures
from etspell.proofing.masked_model.network import Prediction, Query
from etspell.text.characters import PLACEHOLDER, normalise

if TYPE_CHECKING:
    from etspell.proofing.masked_model.model import MaskedModel

_WORDS_AROUND_A_MASK: Final = 10
_WORDS_AROUND_THE_NEXT: Final = 5
_WORDS_BETWEEN_MASKS: Final = 4
_MOST_TOKENS_IN_A_GAP: Final = 6  # It may hold an address, or a line in another script.
_SOMETHING: Final = "X"  # what the model reads for a formula or a piece of code


class Slot(NamedTuple):
    first: int
    last: int
    masks: int


class TokenisedPiece:
    def __init__(self, piece: Piece, model: "MaskedModel") -> None:
        self.piece, self._model = piece, model
        gaps = [_plain_gap(gap) for gap in piece.gaps]
        gaps[0] = gaps[0].lstrip()
        self._spaces = [" " * gap.endswith(" ") for gap in gaps]  # A space belongs to the token after it.
        self._gaps = [model.tokens(gap.rstrip())[:_MOST_TOKENS_IN_A_GAP] for gap in gaps]
        self._words = [self.spelled(index, word) for index, word in enumerate(piece.words)]
        parts = [part for pair in zip(self._gaps, [*self._words, ()], strict=True) for part in pair]
        self.tokens = (model.start, *(token for part in parts for token in part), model.end)
        self._edges = list(accumulate(map(len, parts), initial=1))  # where each gap and each word starts, in turn

    def spelled(self, index: int, word: str) -> tuple[int, ...]:
        """Return the tokens that a word would have in the place of another."""
        return self._model.tokens(self._spaces[index] + normalise(word))

    def typed(self, first: int, last: int) -> tuple[int, ...]:
        return self.tokens[self._start(first) : self._end(last)]

    def plain_query(self) -> Query:
        return Query(self.tokens, tuple(range(1, len(self.tokens))), is_normalised=False)

    def plain_features(self, rivals: Sequence[Rival], predictions: Sequence[Prediction]) -> list[PlainFeatures]:
        """`predictions` answer `plain_query`."""
        features = []
        for first, last, meant, _ in rivals:
            start, end, tokens = self._start(first), self._end(last), self.spelled(first, meant)
            theirs = (*tokens, self.tokens[end])
            at = next((at for at, token in enumerate(theirs) if token != self.tokens[start + at]), 0)
            logits = self._model.network.logits(predictions[start + at - 1], (self.tokens[start + at], theirs[at]))
            typed, rival = map(in_steps, logits)
            features.append(PlainFeatures(rival - typed, typed, rival, end - start, len(tokens)))
        return features

    def masked_query(self, slots: Sequence[Slot]) -> Query:
        """The slots are in order. The query's places are their masks."""
        first = max(0, slots[0].first - _WORDS_AROUND_A_MASK)
        last = slots[-1].last + _WORDS_AROUND_A_MASK
        position = self._start(first) if first else 1
        tokens, places = [self._model.start], list[int]()
        for slot in slots:
            tokens += self.tokens[position : self._start(slot.first)]
            places += range(len(tokens), len(tokens) + slot.masks)
            tokens += [self._model.mask] * slot.masks
            position = self._end(slot.last)
        tokens += self.tokens[position : self._end(last) if last + 1 < len(self._words) else -1]
        return Query((*tokens, self._model.end), tuple(places), is_normalised=True)

    def next_token(self, last: int) -> int:
        return self.tokens[self._end(last)]

    def next_query(self, first: int, last: int, tokens: tuple[int, ...]) -> Query:
        """Put `tokens` in the place of some words, and mask the token after them."""
        start, end = max(0, first - _WORDS_AROUND_THE_NEXT), last + _WORDS_AROUND_THE_NEXT
        before = (self._model.start, *self.tokens[self._start(start) if start else 1 : self._start(first)], *tokens)
        after = self.tokens[self._end(last) + 1 : self._end(end) if end + 1 < len(self._words) else -1]
        return Query((*before, self._model.mask, *after, self._model.end), (len(before),), is_normalised=True)

    def _start(self, word: int) -> int:
        return self._edges[2 * word + 1]

    def _end(self, word: int) -> int:
        return self._edges[2 * word + 2]


def share_passes(slots: Iterable[Slot]) -> list[list[Slot]]:
    """Put each slot in the first pass that has room for it, and does not have to read far to get there."""
    passes: list[list[Slot]] = []
    for slot in sorted(set(slots)):
        for shared in passes:
            if _WORDS_BETWEEN_MASKS <= slot.first - shared[-1].last - 1 <= 2 * _WORDS_AROUND_A_MASK:
                shared.append(slot)
                break
        else:
            passes.append([slot])
    return passes


def in_steps(nats: float) -> int:
    return round(nats * STEPS_PER_NAT)


def _plain_gap(gap: str) -> str:
    """Make one space of any white space, and straight quotation marks of curly ones."""
    if gap == " ":
        return gap
    plain = normalise(gap).replace(PLACEHOLDER, _SOMETHING).replace("“", '"').replace("”", '"')
    return " ".join(f"|{plain}|".split())[1:-1]
