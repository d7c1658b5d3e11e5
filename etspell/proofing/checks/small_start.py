"""A small letter after the end of a sentence, as in `We left. then it rained`.

A full stop ends a sentence only if the dictionary accepts the word before it, and the language's table does not list
that word among its `abbreviations`. So `etc. and`, `e.g. this` and `3. item` pass, as do an ellipsis and a quotation
that the sentence outlasts (`"Why?" she asked`). The fix is never sure, as the word may be a command such as `make`.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_REACH: Final = 60
_WORD: Final = r"[^\W\d_]++(?:['’][^\W\d_]++)?"
_ENDING: Final = re.compile(rf"(?<=[ \t\r\n\u00a0])({_WORD})(\.|[!?]++)[ \t\r\n\u00a0\u2029]++\Z")
# A word that runs on into a sign is a label, code or an address: `a)`, `print(x)`, `notes.txt`.
_OPENING: Final = re.compile(rf"({_WORD})(?=,?\s|[.!?]+(?:\s|\Z)|\Z)(?! [=<>])")


class SmallStart(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._abbreviations = setup.words("abbreviations")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        prose, start = sentence.prose, sentence.start
        if not prose[start].islower() or (rejected and rejected[0].start == start):
            return
        opening = _OPENING.match(prose, start)
        if opening and opening[1].islower() and self._follows_an_end(prose, start) and self._speller.check(opening[1]):
            capitalised = self._speller.casing.capitalise(opening[1])
            if self._speller.check(capitalised):
                reason = "A sentence starts with a capital letter."
                yield Proposal(sentence, *opening.span(), reason, (capitalised,))

    def _follows_an_end(self, prose: str, start: int) -> bool:
        # The space stands for the start of the text. A window that is cut short gets none, as it may cut a word.
        ending = _ENDING.search(prose[start - _REACH : start] if start > _REACH else f" {prose[:start]}")
        if not ending:
            return False
        word, mark = ending.groups()
        if mark != ".":
            return word.islower()  # Yahoo! is a name
        is_abbreviation = len(word) == 1 or self._speller.casing.lower(word) in self._abbreviations
        return not is_abbreviation and self._speller.check(word)


def build(setup: Setup) -> SmallStart:
    return SmallStart(setup)
