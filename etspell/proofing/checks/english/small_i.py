"""The pronoun `I` typed as a small letter, as in `i think so`.

A lone `i` may also be a variable, a numeral or the letter itself. So it must stand between spaces, and neither after
one of the table's `labels` (`the letter i`) nor before a word that the pronoun is `not-before` (`for i in range`).
The fix is sure before one of the table's `verbs`, and in a contraction such as `i'm`. The words that go
`with-any-subject` make it sure too, unless there are signs of a variable.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import CERTAIN, Proposal, by_rule
from etspell.proofing.signs import occurs_in
from etspell.text.sentences import Sentence, is_space
from etspell.text.words import Misspelling

_REASON: Final = "The word “I” is always a capital."
_CONTRACTION: Final = re.compile(r"i['’](?:m|d|ll|ve)")
_BEFORE: Final = re.compile(r"""(?:\A|[\s,.!?])["“(]?\Z""")
_VARIABLE_REACH: Final = 6  # words to either side
_SENTENCE_END: Final = re.compile(r"[.!?]+\s*")


class SmallI(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._labels, self._not_before, self._verbs, self._before_the_end = (
            setup.words(key) for key in ("labels", "not-before", "verbs", "before-the-end")
        )
        self._any_subject = setup.words("with-any-subject")
        self._verbs |= self._any_subject

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        for word, start, end in rejected:
            if _CONTRACTION.fullmatch(word):
                yield Proposal(sentence, start, end, _REASON, ("I" + word[1:],), CERTAIN)
        if "i" not in sentence.words:
            return
        words = sentence.lowered(self._speller.casing.lower)
        for index, word in enumerate(sentence.words):
            if word == "i" and self._is_pronoun(words, sentence.gaps, index) and not sentence.is_styled(index):
                following = words[index + 1 : index + 2]
                is_certain = bool(following) and following[0].replace("’", "'") in self._verbs
                is_certain = is_certain and not self._may_be_a_variable(words, index, facts)
                yield Proposal(sentence, *sentence.span(index), _REASON, ("I",), by_rule(is_certain=is_certain))

    def _may_be_a_variable(self, words: list[str], index: int, facts: Facts) -> bool:
        """`i can be negative` and `i was 0` read as well either way, unlike `i am` and `i think`."""
        if words[index + 1].replace("’", "'") not in self._any_subject:
            return False
        nearby = words[max(0, index - _VARIABLE_REACH) : index + _VARIABLE_REACH + 1]
        is_among_symbols = any(len(word) == 1 and word not in "ai" for word in nearby)
        return is_among_symbols or words[index + 2 : index + 3] == ["be"] or facts.ask(occurs_in, Table.CODE, "i")

    def _is_pronoun(self, words: list[str], gaps: list[str], index: int) -> bool:
        previous = words[index - 1] if index and is_space(gaps[index]) else ""
        if previous in self._labels or not _BEFORE.search(gaps[index][-2:]):
            return False
        if index + 1 == len(words):
            return previous in self._before_the_end and bool(_SENTENCE_END.fullmatch(gaps[-1]))  # so do i.
        following = words[index + 1]
        is_word = len(following) > 1 and following[0].isalpha() and following not in self._not_before
        return is_word and is_space(gaps[index + 1])


def build(setup: Setup) -> SmallI:
    return SmallI(setup)
