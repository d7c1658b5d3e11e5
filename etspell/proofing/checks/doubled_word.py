"""A word that was typed twice, as in `in the the house`, also where a line ends between the two.

The language's table lists the words that are `right` twice over (`he had had enough`), and those that never are, whose
fix is `sure`. Others are flagged, but left to the writer: `log in in the morning` is English. Of single
letters, only those listed as `letters` are words.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress, count
from operator import eq
from typing import TYPE_CHECKING, Any, Final

from etspell.proofing.finding import Diagnosis, Flag
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

_LONGEST_SLIP: Final = 3  # more of a word in a row are meant
# The word is then part of something larger: `a well-to-do do`, `and/or or`, `the 'the`.
_BINDING: Final = tuple("-‐‑/&'’@#")


class DoubledWord:
    searches = False

    def __init__(self, speller: Speller, table: Mapping[str, Any]) -> None:
        self._speller = speller
        self._right = frozenset(table["right"].split())
        self._sure = frozenset(table["sure"].split())
        self._letters = frozenset(table["letters"].split())

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterator[Flag]:
        words = sentence.lowered(self._speller.casing.lower)
        if not any(map(eq, words, words[1:])):
            return
        repeats = {index for index in compress(count(1), map(eq, words, words[1:])) if is_space(sentence.gaps[index])}
        for first in (index - 1 for index in repeats if index - 1 not in repeats):
            last = next(index for index in count(first) if index + 1 not in repeats)
            if self._is_slip(sentence, words[first], first, last):
                reason, is_sure = f"The word “{sentence.words[last]}” is repeated.", words[first] in self._sure
                yield Flag(*sentence.span(first, last), Diagnosis("context", reason, (sentence.words[first],), is_sure))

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


def build(speller: Speller, checker: "Checker", table: Mapping[str, Any]) -> DoubledWord:
    return DoubledWord(speller, table)
