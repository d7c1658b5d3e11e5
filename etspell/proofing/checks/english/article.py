"""`a` or `an`, by the first sound of the next word: `an hour`, `a university`, `an MBA`, `an 8-hour day`.

The first letter tells the sound, except in the words that the table's patterns match: `silent` for a vowel sound behind
a consonant, `glide` for a consonant sound that is written as a vowel, and `either` where speakers differ. Capitals are
read letter by letter if they cannot be said as a word. If they can, as `NASA` and `SAT` can, only the writer knows.

`a` is also a letter, as in `when a exceeds b`. The next word's analyses tell: an article leads up to a noun, so it
cannot stand before a verb such as `exceeds`. Before a word that may be either, as `equal` may, its own neighbours
decide.
"""

import re
from collections.abc import Iterator, Sequence
from enum import Flag, auto
from functools import lru_cache
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal, by_rule
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

_ARTICLES: Final = frozenset({"a", "an", "A", "An"})
_VOWELS: Final = "aeiou"
_NAMED_WITH_A_VOWEL: Final = "aefhilmnorsx"  # an F, an M
_CAPITALS: Final = re.compile(r"[A-Z]{2,}+|[A-Za-z](?![a-z'’])")
# Capitals that start as an English word could. SQL is here as many say "sequel".
_SAYABLE: Final = re.compile(r"(?:[FHLMNRSX]|F[LR]|S[CHKLMNPTW]|S[CPT][HLR])[AEIOUY]|SQL|SCSI|MC[A-Z]{3}|U[A-Z]{3}")
# Eight, eleven and eighteen start with a vowel, also as thousands, and as hundreds in a year.
_VOWEL_NUMBER: Final = re.compile(r"8|1[18](?:\d\d\d)*+(?!\d)")
_UNCLEAR_NUMBER: Final = re.compile(r"0|1[18]\d\d(?!\d)")
_QUOTATION_MARKS: Final = '"“‘'
_VARIABLE: Final = re.compile(r"[b-hj-z]")  # An i is more often the pronoun.
_VARIABLE_REACH: Final = 6  # words to either side


class _Role(Flag):
    """What a word can be, by its analyses."""

    NONE = 0
    NOUN = auto()
    PLURAL = auto()
    MODIFIER = auto()
    """An adjective, a participle or a number."""
    ADVERB = auto()
    VERB = auto()
    OTHER = auto()


# The first tag that an analysis has gives its role.
_ROLES: Final = {
    "[NUMBER=PLURAL]": _Role.PLURAL,
    "[CAT=NOUN]": _Role.NOUN,
    "[CAT=ADJ]": _Role.MODIFIER,
    "[CAT=NUM]": _Role.MODIFIER,
    "[FORM=PAST-PARTICIPLE]": _Role.MODIFIER,
    "[FORM=ING]": _Role.MODIFIER,
    "[CAT=ADVERB]": _Role.ADVERB,
    "[CAT=VERB]": _Role.VERB,
}
_FOLLOWS_AN_ARTICLE: Final = _Role.NOUN | _Role.MODIFIER | _Role.ADVERB


class Article(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._silent, self._glide, self._either = (
            re.compile("|".join(setup.table[key].split())) for key in ("silent", "glide", "either")
        )
        self._not_before, self._labels, self._openers, self._objects, self._links = (
            setup.words(key) for key in ("not-before", "labels", "clause-openers", "determiners", "links")
        )
        self._roles = lru_cache(maxsize=1 << 12)(self._roles_of)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.words
        if _ARTICLES.isdisjoint(words):
            return
        for index, typed in enumerate(words[:-1]):
            if typed not in _ARTICLES:
                continue
            word = words[index + 1]
            vowel = self.starts_with_vowel(word)
            if vowel is None or vowel == (len(typed) == 2) or not self._is_article(sentence, index):
                continue
            if vowel and word.islower() and self._reads_as_a_letter(sentence, index):
                continue
            meant, sound = (typed + "n", "vowel") if vowel else (typed[0], "consonant")
            reason = f"“{word}” starts with a {sound} sound, so it takes “{meant.lower()}”."
            # Before a consonant, `an` is as often a slip for `and` or `any`.
            is_certain = vowel and self._is_beyond_doubt(sentence, index)
            yield Proposal(sentence, *sentence.span(index), reason, (meant,), by_rule(is_certain=is_certain))

    def starts_with_vowel(self, word: str) -> bool | None:
        """Tell whether the first sound of a word is a vowel, or return None if that is not known."""
        first = word[0].lower()
        if not first.isascii():
            return None
        if first.isdigit():
            return None if _UNCLEAR_NUMBER.match(word) else bool(_VOWEL_NUMBER.match(word))
        if not word[1:2].islower() and (capitals := _CAPITALS.match(word)):
            return None if _SAYABLE.match(capitals[0]) else first in _NAMED_WITH_A_VOWEL
        small = word.lower()
        if self._either.match(small):
            return None
        return bool(self._silent.match(small)) or (first in _VOWELS and not self._glide.match(small))

    def _is_article(self, sentence: Sentence, index: int) -> bool:
        """It is a letter in `plan A ends`, `a or b` and `(a) eggs`."""
        words, gaps = sentence.words, sentence.gaps
        typed, word, before = words[index], words[index + 1], gaps[index].rstrip(_QUOTATION_MARKS + "(")
        if (before and not before[-1].isspace()) or not is_space(gaps[index + 1].rstrip(_QUOTATION_MARKS)):
            return False
        if index and (not before or not typed.islower() or (words[index - 1].lower() in self._labels and typed == "a")):
            return False
        if sentence.is_styled(index):
            return False
        if word.lower() in self._not_before and not gaps[index + 2].startswith("-"):  # but: an in-house team
            return False
        if len(word) == 1 and word.islower():
            return gaps[index + 2].startswith("-")  # an e-mail
        return not word.islower() or not word.isalpha() or self._speller.check(word)

    def _reads_as_a_letter(self, sentence: Sentence, index: int) -> bool:
        """Tell whether the words after an `a` make no noun phrase with it."""
        words, gaps, at = sentence.words, sentence.gaps, index + 1
        while self._roles(words[at]) == _Role.ADVERB and at - index < 3 and _word_after(sentence, at):
            at += 1  # a eventually exceeds
        roles, following = self._roles(words[at]), _word_after(sentence, at)
        if not roles or gaps[at + 1].startswith("-"):
            return False
        if not roles & _FOLLOWS_AN_ARTICLE:
            return roles != _Role.PLURAL  # but: a operations manager
        takes_an_object = following in self._objects or following[:1].isdigit() or len(following) == 1
        if _Role.NOUN not in roles:  # a occurred in, with a odd, a exceeded the
            ends_here = gaps[at + 1][:1] in ".!?;:)"
            return takes_an_object or ends_here or following in self._links or _has_variables(sentence, index)
        is_subject = index > 0 and words[index - 1].lower() in self._openers
        is_predicate = takes_an_object or following in self._links or _has_variables(sentence, index)
        return (is_subject and _Role.VERB in roles and is_predicate) or (words[at], following) == ("equal", "to")

    def _is_beyond_doubt(self, sentence: Sentence, index: int) -> bool:
        words, word = sentence.words, sentence.words[index + 1]
        roles = self._roles(word)
        if not word.isalpha() or not word.islower() or len(word) <= 2 or _has_variables(sentence, index):
            return False
        if not roles & _FOLLOWS_AN_ARTICLE:
            return False
        if not index or not is_space(sentence.gaps[index]):
            return True
        previous = words[index - 1].lower()
        if previous in self._openers and _Role.VERB in roles:
            return False
        return self._roles(previous) != _Role.NOUN or not self._speller.readings(previous)  # hemoglobin a activity

    def _roles_of(self, word: str) -> _Role:
        """Without analyses, only a final s tells anything: it makes a verb or a plural."""
        readings = self._speller.readings(word)
        if not readings and word.isalpha() and word.islower():
            return _Role.VERB if word.endswith("s") and not word.endswith(("ss", "us", "is")) else _Role.NOUN
        roles = _Role.NONE
        for reading in readings:
            roles |= next((role for tag, role in _ROLES.items() if tag in reading.symbols), _Role.OTHER)
        return roles


def _word_after(sentence: Sentence, index: int) -> str:
    """Return the next word, or "" if more than a space stands before it."""
    has_next = index + 1 < len(sentence.words) and is_space(sentence.gaps[index + 1].rstrip(_QUOTATION_MARKS))
    return sentence.words[index + 1] if has_next else ""


def _has_variables(sentence: Sentence, index: int) -> bool:
    """Tell whether another letter stands by itself nearby, as the b does in `for a odd and b even`."""
    words, gaps = sentence.words, sentence.gaps
    nearby = range(max(0, index - _VARIABLE_REACH), min(len(words), index + _VARIABLE_REACH + 1))
    return any(
        _VARIABLE.fullmatch(words[at]) and not gaps[at].endswith(("-", ".", "(")) and not gaps[at + 1].startswith("-")
        for at in nearby
    )


def build(setup: Setup) -> Article:
    return Article(setup)
