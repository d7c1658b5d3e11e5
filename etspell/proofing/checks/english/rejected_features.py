"""What tells a misspelling from a name or a term. The trees were fitted on these features, in this order."""

from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.limits import MAX_WORD_LENGTH
from etspell.proofing.checks.rejected.difference import Difference, in_steps
from etspell.proofing.checks.rejected.shape import case_of, is_drawn_out
from etspell.spelling.ranking.language_model import LanguageModel
from etspell.spelling.ranking.trigrams import NO_WORD, UNKNOWN_COST, Source, Trigrams
from etspell.spelling.speller import Speller
from etspell.text.context import Context
from etspell.text.words import normalise

_CACHED_SPELLINGS: Final = 8192


class Apostrophe(IntEnum):
    NONE = 0
    POSSESSIVE = 1
    OTHER = 2


class Spelling(NamedTuple):
    """What is known of the word wherever it stands. Costs are in steps, and `UNKNOWN_COST` where there is none."""

    case: int  # a `Case`
    length: int  # in letters, without a possessive ending
    vowel_tenths: int  # the share of its letters that are vowels
    has_other_letters: bool  # than those of ASCII
    is_drawn_out: bool  # sooo
    apostrophe: int  # an `Apostrophe`
    written_cost: int  # by how often people write it, right or wrong
    in_other_variety: bool
    has_pronunciation: bool
    is_rare_word: bool
    is_rare_name: bool
    is_term: bool  # whether software manuals use it
    is_spoken: bool  # whether the trigram model has it
    lacks_only_capitals: bool
    neighbours: int  # how many words are one edit away
    commonest_neighbour: int  # the cost of the commonest of them
    commonest_name: int  # the same among the names
    neighbour_margin: int  # how much cheaper than the word the commoner of those two is
    split_cost: int  # of the likeliest two words that it could be cut into, as `infact` can
    split_first_cost: int  # of the first of them


class Correction(NamedTuple):
    """What English knows of the best correction, beyond its `Difference`. Costs are in steps."""

    word_cost: int  # of its rarest word, out of context
    commoner_by: int  # the typed word's written cost, less that
    too_common_by: int  # how much more often the typed word is written than such a slip for the correction would be
    context_gain: int  # how much likelier the correction is among these neighbours than elsewhere


class RejectedFeatures:
    def __init__(self, speller: Speller, trigrams: Trigrams, is_term: Callable[[str], bool]) -> None:
        self._speller, self._trigrams, self._is_term = speller, trigrams, is_term
        self._language_model = LanguageModel(trigrams, speller.casing)
        self.spelling = lru_cache(maxsize=_CACHED_SPELLINGS)(self._spelling)

    def correction(self, word: str, best: str, difference: Difference, context: Context) -> Correction:
        meant = normalise(best).lower()
        word_cost = max(map(self._trigrams.cost, meant.split(" ")))
        commoner_by = self.spelling(word).written_cost - word_cost
        (gain,) = self._language_model.affinities([meant], context.neighbours)
        return Correction(word_cost, commoner_by, difference.slip_cost - commoner_by, in_steps(gain))

    def _spelling(self, word: str) -> Spelling:
        word = normalise(word)[:MAX_WORD_LENGTH]
        stem = word.removesuffix("'s")
        small = stem.lower()[:MAX_WORD_LENGTH]
        capitalised = stem[:1].upper()[:1] + small[1:]  # The capital of ß is two letters.
        sources, written_cost = self._trigrams.unlisted(small), self._trigrams.written_cost(small)
        neighbours = [form for form, _ in self._speller.candidates(small, 1) if len(form) > 1]
        names = [form for form, _ in self._speller.candidates(capitalised, 1) if form[0].isupper()]
        neighbour_cost, name_cost = self._least_cost(neighbours), self._least_cost(names)
        split_cost, split_first_cost = min(self._splits(small), default=(UNKNOWN_COST, UNKNOWN_COST))
        vowels = sum(map(small.count, "aeiouy"))
        return Spelling(
            case=case_of(stem),
            length=len(stem),
            vowel_tenths=10 * vowels // max(len(small), 1),
            has_other_letters=not word.isascii(),
            is_drawn_out=is_drawn_out(small),
            apostrophe=_apostrophe_of(word),
            written_cost=written_cost,
            in_other_variety=bool(sources & (Source.AMERICAN | Source.BRITISH)),
            has_pronunciation=bool(sources & Source.PRONUNCIATIONS),
            is_rare_word=bool(sources & Source.RARE_WORDS),
            is_rare_name=bool(sources & Source.RARE_NAMES),
            is_term=self._is_term(small),
            is_spoken=self._trigrams.cost(small) < UNKNOWN_COST,
            lacks_only_capitals=self._speller.check(stem.upper()),
            neighbours=len(neighbours),
            commonest_neighbour=neighbour_cost,
            commonest_name=name_cost,
            neighbour_margin=written_cost - min(neighbour_cost, name_cost),
            split_cost=split_cost,
            split_first_cost=split_first_cost,
        )

    def _splits(self, small: str) -> Iterator[tuple[int, int]]:
        """Yield for each cut into two words the cost of the pair, and that of the first."""
        ngrams = self._trigrams.ngrams
        for cut in range(1, len(small) - 1):
            if (first := ngrams.number(small[:cut])) >= 0 and (second := ngrams.number(small[cut:])) >= 0:
                first_cost = ngrams.cost(NO_WORD, NO_WORD, first)
                yield min(first_cost + ngrams.cost(NO_WORD, first, second), UNKNOWN_COST), first_cost

    def _least_cost(self, forms: Iterable[str]) -> int:
        return min((self._trigrams.cost(form.lower()) for form in forms), default=UNKNOWN_COST)


def _apostrophe_of(word: str) -> Apostrophe:
    if word.endswith("'s"):
        return Apostrophe.POSSESSIVE
    return Apostrophe.OTHER if "'" in word else Apostrophe.NONE
