"""A word that was typed twice, as in `in the the house`, also where a line ends between the two.

The language's table lists the words that are `right` twice over (`he had had enough`), and those that never are, whose
fix is `sure`. Others are flagged, but left to the writer: `log in in the morning` is English. Of single letters, only
those listed as `letters` are words. Those that are `right-after-a-comma` may open a relative clause, as in `der Brief,
mit dem dem Kunden gekündigt wird`.

Where doubling is a way of stressing any word, as in Italian `piano piano`, the table lists the `only` others that are
flagged. A language with no table may double its words as freely, so there only the shortest are flagged, which are
mostly articles and prepositions.

Even a `sure` word may be meant twice, where it is spoken of or where a phrase ends between the two: `choose between and
and or`, `what we think of of late`. So the fix is left to the writer after one of the words `unsure-after`, and before
one of those `unsure-before`.
"""

from collections.abc import Iterator, Sequence
from operator import eq
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal, by_rule
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

_LONGEST_SLIP: Final = 3  # more of a word in a row are meant
_LONGEST_FUNCTION_WORD: Final = 3  # letters
# The word is then part of something larger: `a well-to-do do`, `and/or or`, `the 'the`.
_BINDING: Final = tuple("-‐‑/&'’@#")


class DoubledWord(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._right = setup.words("right")
        self._sure = setup.words("sure")
        self._letters = setup.words("letters")
        self._only = setup.words("only")
        self._is_unknown_language = bool(setup.speller.language) and not (self._right or self._only)
        self._relatives = setup.words("right-after-a-comma")
        self._unsure_after, self._unsure_before = setup.words("unsure-after"), setup.words("unsure-before")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.lowered(self._speller.casing.lower)
        if not any(map(eq, words, words[1:])):
            return
        for first, last in _runs(words, sentence.gaps):
            if self._is_slip(sentence, words[first], first, last):
                reason = f"The word “{sentence.words[last]}” is repeated."
                score = by_rule(is_certain=self._is_beyond_doubt(sentence, words, first, last))
                yield Proposal(sentence, *sentence.span(first, last), reason, (sentence.words[first],), score)

    def _is_beyond_doubt(self, sentence: Sentence, words: list[str], first: int, last: int) -> bool:
        if words[first] not in self._sure:
            return False
        if first and words[first - 1] in self._unsure_after:
            return False
        gap = sentence.gaps[last + 1]
        if not gap[:1].isspace():  # My my, what a day. It finds "the the".
            return False
        following = words[last + 1] if last + 1 < len(words) and is_space(gap) else ""
        return following not in self._unsure_before

    def _may_be_flagged(self, word: str) -> bool:
        if self._only:
            return word in self._only or word in self._sure or word in self._letters
        return not self._is_unknown_language or len(word) <= _LONGEST_FUNCTION_WORD

    def _is_slip(self, sentence: Sentence, word: str, first: int, last: int) -> bool:
        if word in self._right or last - first >= (_LONGEST_SLIP if word in self._sure else 2):
            return False
        if sentence.gaps[first].endswith(_BINDING) or sentence.gaps[last + 1].startswith(_BINDING):
            return False
        if not self._may_be_flagged(word):
            return False
        if word in self._relatives and "," in "".join(sentence.gaps[max(0, first - 1) : first + 1]):
            return False
        if word not in self._sure and sentence.has_markup(*sentence.span(first, last)):  # with the key *key*
            return False
        typed, again = sentence.words[first], sentence.words[last]
        if typed != again:  # `The the` is a slip, but `plan A a week` and `may May come` have a name in them.
            return first == 0 and again == word and self._speller.check(again)
        if len(word) == 1:
            following = "".join(sentence.words[last + 1 : last + 2])
            is_among_letters = len(following) == 1 and following.isalpha()  # da a a z
            return typed in self._letters and not is_among_letters
        is_name = typed.istitle() or (typed != word and word not in self._sure)  # Walla Walla, La La Land
        return not is_name and word[0].isalpha() and self._speller.check(typed)


def _runs(words: list[str], gaps: list[str]) -> Iterator[tuple[int, int]]:
    """Yield the first and the last place of each word that follows itself, with only white space between."""
    first = 0
    for index in range(1, len(words) + 1):
        if index == len(words) or words[index] != words[first] or not is_space(gaps[index]):
            if index - first > 1:
                yield first, index - 1
            first = index


def build(setup: Setup) -> DoubledWord:
    return DoubledWord(setup)
