"""`a` or `an`, by the first sound of the next word: `an hour`, `a university`, `an MBA`, `an 8-hour day`.

The first letter tells the sound, except in the words that the table's patterns match: `silent` for a vowel sound behind
a consonant, `glide` for a consonant sound that is written as a vowel, and `either` where speakers differ. Capitals are
read letter by letter if they cannot be said as a word. If they can, as `NASA` and `SAT` can, only the writer knows.
"""

import re
from collections.abc import Iterator, Sequence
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


class Article(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._silent, self._glide, self._either = (
            re.compile("|".join(setup.table[key].split())) for key in ("silent", "glide", "either")
        )
        self._not_before, self._labels = (setup.words(key) for key in ("not-before", "labels"))

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.words
        if _ARTICLES.isdisjoint(words):
            return
        for index, typed in enumerate(words[:-1]):
            if typed not in _ARTICLES:
                continue
            word = words[index + 1]
            vowel = self.starts_with_vowel(word)
            if vowel is not None and vowel != (len(typed) == 2) and self._is_article(sentence, index):
                meant, sound = (typed + "n", "vowel") if vowel else (typed[0], "consonant")
                reason = f"“{word}” starts with a {sound} sound, so it takes “{meant.lower()}”."
                # Before a consonant, `an` is as often a slip for `and` or `any`.
                is_certain = vowel and word.isalpha() and word.islower() and len(word) > 2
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
        if word.lower() in self._not_before and not gaps[index + 2].startswith("-"):  # but: an in-house team
            return False
        if len(word) == 1 and word.islower():
            return gaps[index + 2].startswith("-")  # an e-mail
        return not word.islower() or not word.isalpha() or self._speller.check(word)


def build(setup: Setup) -> Article:
    return Article(setup)
