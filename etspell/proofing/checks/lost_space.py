"""A space that is missing after the end of a sentence (`broken.Please`) or after a number (`15minutes`).

Both halves must be words of the language, with white space around the whole, which leaves out `java.util.List` and
`time.Sleep(1)`. As `string.Format` is code too, the fix is sure only before one of the table's `openers`, the words
that often start a sentence. After a number, only the words that the table lists as `counted` are sure to need a space,
as many languages join an ending to it (`3fach`, `20esimo`). If a table lists the `units` that may stand without one
(`10km`, `32bit`), any other word is flagged too.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal, Score, by_rule
from etspell.text.addresses import ENDINGS
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_LONGEST_HALF: Final = 40
_WORD: Final = rf"[^\W\d_]{{1,{_LONGEST_HALF}}}+(?:['’][^\W\d_]{{1,8}}+)?"
# The joint comes first, since a search for one of a few characters is quick.
_SECOND_HALF: Final = re.compile(rf"[.!?0-9]({_WORD})(?=[.,;:!?]*+(?:\s|\Z))")
_FIRST_HALF: Final = re.compile(rf"(?<=\s)(?:({_WORD})[.!?]|[0-9]{{1,9}}+(?:[.,][0-9]{{1,3}}+){{0,3}}+)\Z")
_SHORTEST_BEFORE_A_NAME: Final = 3  # letters; re.Match and os.File are code
_SHORTEST_COUNTED: Final = 4  # Shorter words after a number are mostly units: 5min, 2nd, 9am.


class LostSpace(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._openers, self._units, self._counted = (setup.words(key) for key in ("openers", "units", "counted"))

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        prose, at = sentence.prose, sentence.start
        while second := _SECOND_HALF.search(prose, at, sentence.end):
            joint, at = second.span(1)
            reach = 2 * _LONGEST_HALF
            first = _FIRST_HALF.search(prose[joint - reach : joint] if joint > reach else f" {prose[:joint]}")
            if not first or not self._speller.check(second[1]):
                continue
            is_after_word = bool(first[1])
            score = self._after_sentence(first[0], second[1]) if is_after_word else self._after_number(second[1])
            if score:
                reason = f"A space is missing after the {'end of the sentence' if is_after_word else 'number'}."
                yield Proposal(sentence, joint - len(first[0]), at, reason, (f"{first[0]} {second[1]}",), score)

    def _after_sentence(self, ended: str, word: str) -> Score | None:
        last, casing = ended[:-1], self._speller.casing
        small = casing.lower(word)
        is_opener = word.replace("’", "'") in self._openers
        if not is_opener and (len(word) < 2 or word != casing.capitalise(small) or small in ENDINGS):
            return None
        # Between two capitals it is mostly a dotted name, such as System.Console.
        if len(last) < 2 or not (last.islower() or (is_opener and last.istitle())) or not self._speller.check(last):
            return None
        if not is_opener and len(last) < _SHORTEST_BEFORE_A_NAME:
            return None
        return by_rule(is_certain=is_opener and last.islower())

    def _after_number(self, word: str) -> Score | None:
        is_counted = word in self._counted
        is_ordinary = len(word) >= _SHORTEST_COUNTED and word.islower() and word not in self._units
        return by_rule(is_certain=is_counted) if is_counted or (self._units and is_ordinary) else None


def build(setup: Setup) -> LostSpace:
    return LostSpace(setup)
