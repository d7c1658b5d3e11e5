"""What can be seen of a rejected word without a search: its capitals, and its place in its sentence."""

import re
from collections.abc import Sequence
from enum import IntEnum
from typing import Final, NamedTuple

from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_LOOK_BACK_CHARACTERS: Final = 40  # for the word before
# Another rejected word is nearby if it is within both of these.
_NEARBY_CHARACTERS: Final = 80
_NEARBY_REJECTED_WORDS: Final = 3
_WORD_BEFORE: Final = re.compile(r"(?<![^\W\d_])([^\W\d_])[\w'’]*+\.? \Z")
_WORD_AFTER: Final = re.compile(r" ([^\W_])")
_OPENS_SENTENCE: Final = re.compile(r"""[\s"“„«»‘'(*_>•¿¡–—-]{0,20}+""")
_SPACES: Final = " \t\r\n\f\u00a0\u202f\u2029"
_SIGNS_BEFORE: Final = {
    sign: group for group, signs in enumerate((f"{_SPACES}¿¡", "-–—", "\"“„«»'‘", "(")) for sign in signs
}
_SIGNS_AFTER: Final = {
    sign: group for group, signs in enumerate((_SPACES, ",;!?…", ".", ":", "-–—", "\"”“«»'’", ")")) for sign in signs
}
_OTHER_SIGN: Final = 7
_DRAWN_OUT: Final = re.compile(r"(.)\1\1")
# `WAs` is a slip, but `CAs` and `GAs` are plurals: only a word that costs less than this many nats is taken for one.
_VERY_COMMON_COST: Final = 8.0


class Case(IntEnum):
    SMALL = 0  # or in a script without capitals
    CAPITALISED = 1
    CAPITALS = 2
    MIXED = 3


class Initial(IntEnum):
    """How the word on one side begins."""

    NO_WORD = 0
    SMALL = 1
    CAPITAL = 2


class Place(NamedTuple):
    opens_sentence: bool
    capital_before: int  # an `Initial`
    capital_after: int
    sign_before: int  # the number of its group in `_SIGNS_BEFORE`, or `_OTHER_SIGN`
    sign_after: int
    rejected_beside: int  # how many of the two words beside it are rejected too
    names_nearby: int  # how many rejected words with a capital are nearby


def case_of(word: str) -> Case:
    if word == word.lower():
        return Case.SMALL
    if word.removesuffix("s").isupper():  # DVDs
        return Case.CAPITALS
    return Case.CAPITALISED if word[1:].islower() else Case.MIXED


def is_drawn_out(word: str) -> bool:
    """As `sooo` is."""
    return bool(_DRAWN_OUT.search(word))


def has_slip_of_case(word: str, speller: Speller) -> bool:
    """Tell whether the word is right but for the Shift key: `monday`, `THe`, `tHE`. `JavaScript` is no such slip."""
    casing = speller.casing
    small = casing.lower(word)
    is_held_too_long = word[:2].isupper() and word[2:].islower()
    is_inverted = word[:1].islower() and word[1:].isupper()
    if not (word == small or is_held_too_long or is_inverted) or not speller.check(casing.capitalise(small)):
        return False
    may_be_an_acronym = word[2:] == "s" or (is_inverted and len(word) <= len("mRNA"))
    return word == small or not may_be_an_acronym or speller.word_cost(small) < _VERY_COMMON_COST


def place_of(sentence: Sentence, rejected: Sequence[Misspelling], index: int) -> Place:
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
        sign_before=_SIGNS_BEFORE.get(sign_before, _OTHER_SIGN),
        sign_after=_SIGNS_AFTER.get(sign_after, _OTHER_SIGN),
        rejected_beside=sum(each.start == end + 1 or each.end == start - 1 for each in nearby),
        names_nearby=sum(each.word != each.word.lower() for each in nearby),
    )


def _initial_of(word: re.Match[str] | None) -> Initial:
    """The match's first group is the word's first letter."""
    if word is None:
        return Initial.NO_WORD
    return Initial.CAPITAL if word[1].isupper() else Initial.SMALL
