"""A word that was typed twice, as in `in the the house`, also where a line ends between the two.

The language's table lists the words that are `right` twice over (`he had had enough`), and those that never are, whose
fix is `sure`. Others are flagged, but left to the writer: `log in in the morning` is English. Of single
letters, only those listed as `letters` are words.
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
# The word is then part of something larger: `a well-to-do do`, `and/or or`, `the 'the`.
_BINDING: Final = tuple("-‐‑/&'’@#")


class DoubledWord(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._right = setup.words("right")
        self._sure = setup.words("sure")
        self._letters = setup.words("letters")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.lowered(self._speller.casing.lower)
        if not any(map(eq, words, words[1:])):
            return
        for first, last in _runs(words, sentence.gaps):
            if self._is_slip(sentence, words[first], first, last):
                reason = f"The word “{sentence.words[last]}” is repeated."
                is_certain = words[first] in self._sure
                yield Proposal(
                    sentence,
                    *sentence.span(first, last),
                    reason,
                    (sentence.words[first],),
                    by_rule(is_certain=is_certain),
                )

    def _is_slip(self, sentence: Sentence, word: str, first: int, last: int) -> bool:
        if word in self._right or last - first >= (_LONGEST_SLIP if word in self._sure else 2):
            return False
        if sentence.gaps[first].endswith(_BINDING) or sentence.gaps[last + 1].startswith(_BINDING):
            return False
        typed, again = sentence.words[first], sentence.words[last]
        if typed != again:  # `The the` is a slip, but `plan A a week` and `may May come` have a name in them.
            return first == 0 and again == word and self._speller.check(again)
        if len(word) == 1:
            return typed in self._letters
        is_name = typed != word and word not in self._sure  # Walla Walla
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
