"""What each word of a piece may have been meant as.

Its rivals are those of the ordinary check (`english/wrong_word.py`), but with a far lower bar for the trigrams, and the
other forms of its lemma. Each is a word of the dictionary. The model only chooses among them.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT
from etspell.proofing.checks.deep.forms import Form, Role, change_between
from etspell.proofing.checks.deep.pieces import Piece
from etspell.proofing.checks.deep.trees import DeepTrees, RivalFeatures
from etspell.proofing.checks.english.classifiers import Classifiers
from etspell.proofing.checks.english.pair_features import LEAST_MARGIN, MARGIN_WEIGHT, PairFeatures
from etspell.spelling.ranking.trigrams import NO_WORD
from etspell.spelling.speller import Speller
from etspell.text.characters import normalise

_LEAST_MARGIN: Final = -12 * STEPS_PER_NAT
# The priors are counted in little text, where a well-known confusion may happen not to occur.
_RAREST_CONFUSION: Final = round(5.5 * STEPS_PER_NAT)
_FAR: Final = 6  # words; the trees need not count further
_KEPT_WORDS: Final = 20_000
# A word that touches any other sign is part of something larger: well-known, and/or, boys'.
_BEFORE_A_WORD: Final = tuple(' \t\r\n\u00a0\u2029"“(')
_AFTER_A_WORD: Final = tuple(' \t\r\n\u00a0\u2029\f,.;:!?)”"')


class Rival(NamedTuple):
    """`meant` may stand for the words from `first` to `last`. It has their case."""

    first: int
    last: int
    meant: str
    features: RivalFeatures


class RivalFinder:
    def __init__(self, speller: Speller, ordinary: Classifiers, fitted: DeepTrees) -> None:
        self._speller, self._ordinary, self._paradigms = speller, ordinary, fitted.paradigms
        self._confusions = fitted.confusions
        self._forest = ordinary.forest("wrong word")
        self._accepts = lru_cache(_KEPT_WORDS)(speller.check)
        self._spelling = lru_cache(_KEPT_WORDS)(self._spelling_of)
        self.other_forms = lru_cache(_KEPT_WORDS)(self._other_forms_of)

    def rivals(self, piece: Piece) -> list[Rival]:
        small = [small_form(word) for word in piece.words]
        found = [*self.other_words(piece), *self._other_forms(piece, small)]
        has_name_first = len(small) > 1 and piece.words[1].istitle() and piece.words[1][1:].isalpha()  # Joy Powell
        return [
            rival
            for rival in found
            if all(map(self._accepts, piece.words[rival.first : rival.last + 1]))
            and not (rival.first == 0 and has_name_first and piece.words[0].istitle())
        ]

    def other_words(self, piece: Piece, least_margin: int = _LEAST_MARGIN) -> Iterator[Rival]:
        small = [small_form(word) for word in piece.words]
        pairs = self._ordinary.rivals.candidate_pairs(list(piece.words), small, list(piece.gaps), least_margin)
        for first, last, number, values in pairs:
            if meant := self._spelling(number):
                pair = PairFeatures._make(values)
                # The ordinary trees have seen no lower margin.
                verdict = self._forest.score(values) if pair.margin >= LEAST_MARGIN else 0
                log_odds = round((MARGIN_WEIGHT * pair.margin + verdict) * STEPS_PER_NAT)
                is_confusion = first == last and (small[first], meant.lower()) in self._confusions
                prior = min(pair.prior, _RAREST_CONFUSION) if is_confusion else pair.prior
                margin = pair.margin + pair.prior - prior
                known = pair.slip, prior, is_confusion, margin, log_odds, pair.typed_cost, pair.rival_cost
                features = RivalFeatures(*known, 0, 0, 0, 0, *_room(piece, first, last))
                yield Rival(first, last, self._speller.casing.follow(piece.words[first], meant), features)

    def _other_forms(self, piece: Piece, small: list[str]) -> Iterator[Rival]:
        trigrams, paradigms = self._ordinary.trigrams, self._paradigms
        numbers = [NO_WORD, NO_WORD, *map(trigrams.ngrams.number, small), NO_WORD, NO_WORD]
        for index, word in enumerate(small):
            if not (others := self.other_forms(word)) or not _is_plain_word(piece, index):
                continue
            before = _clause_before(piece, small, index)
            is_governed, role = paradigms.is_governed(before), paradigms.role(before[-1]) if before else Role(0)
            around = numbers[index : index + 5]
            for other, (typed_form, form) in others.items():
                if change := change_between(typed_form, form, is_governed=is_governed):
                    margin = self._cost(around, word) - self._cost(around, other)
                    known = change, 0, False, margin, 0, trigrams.cost(word), trigrams.cost(other)
                    place = is_governed, role, *_room(piece, index, index)
                    features = RivalFeatures(*known, typed_form, form, *place)
                    yield Rival(index, index, self._speller.casing.follow(piece.words[index], other), features)

    def _cost(self, around: Sequence[int], word: str) -> int:
        """Return the cost of the trigrams that hold a word, which takes the middle of five."""
        ngrams = self._ordinary.trigrams.ngrams
        five = (*around[:2], ngrams.number(word), *around[3:])
        return sum(ngrams.cost(*five[at : at + 3]) for at in range(3) if five[at + 2] != NO_WORD)

    def _spelling_of(self, number: int) -> str | None:
        return next(filter(self._speller.check, self._ordinary.spellings(number)), None)

    def _other_forms_of(self, word: str) -> dict[str, tuple[Form, Form]]:
        return {other: forms for other, forms in self._paradigms.others(word).items() if self._speller.check(other)}


def small_form(word: str) -> str:
    return normalise(word).lower()


def _room(piece: Piece, first: int, last: int) -> tuple[int, int]:
    return min(first, _FAR), min(len(piece.words) - 1 - last, _FAR)


def _is_plain_word(piece: Piece, index: int) -> bool:
    """A capital inside a sentence marks a name."""
    word, before, after = piece.words[index], piece.gaps[index], piece.gaps[index + 1]
    stands_free = (not before or before.endswith(_BEFORE_A_WORD)) and (not after or after.startswith(_AFTER_A_WORD))
    return stands_free and (word[1:] if index == 0 else word).islower()


def _clause_before(piece: Piece, small: list[str], index: int) -> list[str]:
    """Return the last few words before one, as far back as any punctuation."""
    first = index
    while first > max(0, index - _FAR) and piece.gaps[first].isspace():
        first -= 1
    return small[first:index]
