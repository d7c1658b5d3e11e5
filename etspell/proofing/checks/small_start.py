"""A small letter after the end of a sentence, as in `We left. then it rained`.

A full stop ends a sentence only if the word before it is in the dictionary, and is no abbreviation: neither the
dictionary nor the table's `abbreviations` have it as one. So `etc. and`, `z. B. frisch` and `3. item` pass, as do an
ellipsis and a quotation that the sentence outlasts (`"Why?" she asked`). Without such a table, any short word may be
one.

The abbreviations that are `also-words` end a sentence only before one of the `openers`, and so do a word in capitals
and a paragraph: `We said no. then we left`, but `no. five`. `ends` lists the marks that count, as a Spanish sentence
may go on after a question. The fix is never sure, since the word may be a command such as `make`.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import Proposal
from etspell.proofing.signs import occurs_in
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling, normalise

_REACH: Final = 60
_LONGEST_USUAL_ABBREVIATION: Final = 5  # letters
_WORD: Final = r"[^\W\d_]++(?:['’][^\W\d_]++)?"
_ENDING: Final = re.compile(rf"(?<=[ \t\r\n\u00a0])({_WORD})(\.|[!?]++)([ \t\r\n\u00a0\u2029]++)\Z")
_NEW_PARAGRAPH: Final = re.compile(r"\n\s*\n|\u2029")
# A word that runs on into a sign is a label, code or an address: `a)`, `print(x)`, `notes.txt`.
_OPENING: Final = re.compile(rf"({_WORD})(?=,?\s|[.!?]+(?:\s|\Z)|\Z)(?! [=<>])")


class SmallStart(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._abbreviations, self._also_words, self._openers = (
            setup.words(key) for key in ("abbreviations", "also-words", "openers")
        )
        self._ends: str = setup.table.get("ends", ".")

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        prose, start = sentence.prose, sentence.start
        if not prose[start].islower() or (rejected and rejected[0].start == start):
            return
        opening = _OPENING.match(prose, start)
        if not opening or not (word := opening[1]).islower():
            return
        is_opener = normalise(word).partition("'")[0] in self._openers
        if not self._follows_an_end(prose, start, is_opener):
            return
        capitalised = self._speller.casing.capitalise(word)
        if not self._speller.check(word) or not self._speller.check(capitalised):
            return
        if is_opener or not (sentence.is_styled(0) or facts.ask(occurs_in, Table.CODE, word)):
            yield Proposal(sentence, *opening.span(), "A sentence starts with a capital letter.", (capitalised,))

    def _follows_an_end(self, prose: str, start: int, is_opener: bool) -> bool:
        # The space stands for the start of the text. A window that is cut short gets none, as it may cut a word.
        ending = _ENDING.search(prose[start - _REACH : start] if start > _REACH else f" {prose[:start]}")
        if not ending:
            return False
        word, mark, space = ending.groups()
        if _NEW_PARAGRAPH.search(space) and not is_opener:  # A list's entries often start small.
            return False
        if mark != ".":
            return mark[0] in self._ends and word.islower()  # Yahoo! is a name
        small = self._speller.casing.lower(word)
        if len(word) == 1 or small in self._abbreviations:
            return False
        if small in self._also_words or word.isupper():
            return is_opener
        if self._speller.language and not self._abbreviations and len(word) <= _LONGEST_USUAL_ABBREVIATION:
            return False
        return self._speller.check(word) and not any(map(self._speller.lists, (f"{word}.", f"{small}.")))


def build(setup: Setup) -> SmallStart:
    return SmallStart(setup)
