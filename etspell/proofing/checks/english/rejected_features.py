"""What tells a misspelling from a name or a term. The trees were fitted on these features, in this order."""

import re
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.ranking.trigrams import UNKNOWN_COST, Source, Trigrams
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

_LOOK_BACK_CHARACTERS: Final = 40  # for the word before
# Another rejected word is nearby if it is within both of these.
_NEARBY_CHARACTERS: Final = 80
_NEARBY_REJECTED_WORDS: Final = 3
_UNRIVALLED_MARGIN: Final = 15 * STEPS_PER_NAT  # of a correction that is the only one
_CACHED_SPELLINGS: Final = 8192
_WORD_BEFORE: Final = re.compile(r"(?<![^\W\d_])([^\W\d_])[\w'’]*+\.? \Z")
_WORD_AFTER: Final = re.compile(r" ([^\W_])")
_OPENS_SENTENCE: Final = re.compile(r"""[\s"“‘'(*_>•-]{0,20}+""")
_DRAWN_OUT: Final = re.compile(r"(.)\1\1")
_SIGNS_BEFORE: Final = {sign: group for group, signs in enumerate((" \t\r\n\f", "-–—", "\"“'‘", "(")) for sign in signs}
_SIGNS_AFTER: Final = {
    sign: group for group, signs in enumerate((" \t\r\n\f", ",;!?", ".", ":", "-–—", "\"”'’", ")")) for sign in signs
}
OTHER_SIGN: Final = 7


class Case(IntEnum):
    SMALL = 0
    CAPITALISED = 1
    CAPITALS = 2
    MIXED = 3


class Apostrophe(IntEnum):
    NONE = 0
    POSSESSIVE = 1
    OTHER = 2


class Initial(IntEnum):
    """How the word on one side begins."""

    NO_WORD = 0
    SMALL = 1
    CAPITAL = 2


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
    is_spoken: bool  # whether the trigram model has it
    lacks_only_capitals: bool
    neighbours: int  # how many words are one edit away
    commonest_neighbour: int  # the cost of the commonest of them
    commonest_name: int  # the same among the names
    neighbour_margin: int  # how much cheaper than the word the commoner of those two is


class Place(NamedTuple):
    opens_sentence: bool
    capital_before: int  # an `Initial`
    capital_after: int
    sign_before: int  # the number of its group in `_SIGNS_BEFORE`, or `OTHER_SIGN`
    sign_after: int
    rejected_beside: int  # how many of the two words beside it are rejected too
    names_nearby: int  # how many rejected words with a capital are nearby


class Correction(NamedTuple):
    """What the search says of the best correction. Costs are in steps."""

    cost: int  # as the ranking gives it
    margin: int  # how much cheaper it is than the second best
    distance: int  # in edits
    word_cost: int  # of its rarest word, out of context
    commoner_by: int  # the typed word's written cost, less that
    changes_only_case: bool
    changes_only_apostrophe: bool
    has_space: bool
    is_name: bool
    changes_ending: bool
    changes_first_letter: bool


class RejectedFeatures:
    def __init__(self, speller: Speller, trigrams: Trigrams) -> None:
        self._speller, self._trigrams = speller, trigrams
        self.spelling = lru_cache(maxsize=_CACHED_SPELLINGS)(self._spelling)

    def place(self, sentence: Sentence, rejected: Sequence[Misspelling], index: int) -> Place:
        prose, (_, start, end) = sentence.prose, rejected[index]
        word_before = _WORD_BEFORE.search(prose, max(sentence.start, start - _LOOK_BACK_CHARACTERS), start)
        sign_before = prose[start - 1] if start > sentence.start else " "
        sign_after = prose[end : end + 1] or " "
        is_first = bool(_OPENS_SENTENCE.fullmatch(prose, sentence.start, start))
        around = rejected[max(0, index - _NEARBY_REJECTED_WORDS) : index + _NEARBY_REJECTED_WORDS + 1]
        nearby = [each for each in around if 0 < abs(each.start - start) < _NEARBY_CHARACTERS]
        return Place(
            opens_sentence=is_first and not sentence.follows_a_title,
            capital_before=_initial_of(word_before),
            capital_after=_initial_of(_WORD_AFTER.match(prose, end)),
            sign_before=_SIGNS_BEFORE.get(sign_before, OTHER_SIGN),
            sign_after=_SIGNS_AFTER.get(sign_after, OTHER_SIGN),
            rejected_beside=sum(each.start == end + 1 or each.end == start - 1 for each in nearby),
            names_nearby=sum(not each.word.islower() for each in nearby),
        )

    def correction(self, word: str, found: Sequence[Suggestion]) -> Correction:
        best, typed = found[0], normalise(word).lower()
        meant = normalise(best.word).lower()
        word_cost = max(map(self._trigrams.cost, meant.split(" ")))
        return Correction(
            cost=round(STEPS_PER_NAT * best.cost),
            margin=round(STEPS_PER_NAT * (found[1].cost - best.cost)) if len(found) > 1 else _UNRIVALLED_MARGIN,
            distance=best.distance,
            word_cost=word_cost,
            commoner_by=self.spelling(word).written_cost - word_cost,
            changes_only_case=meant == typed,
            changes_only_apostrophe=meant.replace("'", "") == typed.replace("'", ""),
            has_space=" " in meant,
            is_name=not self._speller.check(meant) and not meant.startswith("i'"),
            changes_ending=meant[-2:] != typed[-2:],
            changes_first_letter=meant[0] != typed[0],
        )

    def _spelling(self, word: str) -> Spelling:
        word = normalise(word)[:MAX_WORD_LENGTH]
        stem = word.removesuffix("'s")
        small = stem.lower()[:MAX_WORD_LENGTH]
        capitalised = stem[:1].upper()[:1] + small[1:]  # The capital of ß is two letters.
        sources, written_cost = self._trigrams.unlisted(small), self._trigrams.written_cost(small)
        neighbours = [form for form, _ in self._speller.candidates(small, 1) if len(form) > 1]
        names = [form for form, _ in self._speller.candidates(capitalised, 1) if form[0].isupper()]
        neighbour_cost, name_cost = self._least_cost(neighbours), self._least_cost(names)
        vowels = sum(map(small.count, "aeiouy"))
        return Spelling(
            case=_case_of(stem),
            length=len(stem),
            vowel_tenths=10 * vowels // max(len(small), 1),
            has_other_letters=not word.isascii(),
            is_drawn_out=bool(_DRAWN_OUT.search(small)),
            apostrophe=_apostrophe_of(word),
            written_cost=written_cost,
            in_other_variety=bool(sources & (Source.AMERICAN | Source.BRITISH)),
            has_pronunciation=bool(sources & Source.PRONUNCIATIONS),
            is_rare_word=bool(sources & Source.RARE_WORDS),
            is_rare_name=bool(sources & Source.RARE_NAMES),
            is_spoken=self._trigrams.cost(small) < UNKNOWN_COST,
            lacks_only_capitals=self._speller.check(stem.upper()),
            neighbours=len(neighbours),
            commonest_neighbour=neighbour_cost,
            commonest_name=name_cost,
            neighbour_margin=written_cost - min(neighbour_cost, name_cost),
        )

    def _least_cost(self, forms: Iterable[str]) -> int:
        return min((self._trigrams.cost(form.lower()) for form in forms), default=UNKNOWN_COST)


def _case_of(stem: str) -> Case:
    if stem.islower():
        return Case.SMALL
    if stem.removesuffix("s").isupper():  # DVDs
        return Case.CAPITALS
    return Case.CAPITALISED if stem[1:].islower() else Case.MIXED


def _apostrophe_of(word: str) -> Apostrophe:
    if word.endswith("'s"):
        return Apostrophe.POSSESSIVE
    return Apostrophe.OTHER if "'" in word else Apostrophe.NONE


def _initial_of(word: re.Match[str] | None) -> Initial:
    """The match's first group is the word's first letter."""
    if word is None:
        return Initial.NO_WORD
    return Initial.CAPITAL if word[1].isupper() else Initial.SMALL
