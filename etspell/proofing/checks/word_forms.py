"""Words that are put together against a rule of their language: `anti-social`, `1990da`, `EU:ssä`, `John'a`.

Threshold 0 takes such a word apart, and passes it or rejects only a piece. Each of the table's `rules` has a `pattern`
for the whole word, what it should be turned `into`, and a `reason`. It applies if the dictionary rejects the whole as
it was typed, and accepts the result. The rules are tried only on a sentence that has the table's `sign`, which is far
quicker to look for.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.facts import Facts
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

# A word stands between spaces and punctuation, and is no part of an address or of a longer word.
_WHOLE_WORD: Final = r"""(?<![^\s("“„«]) (?:{}) (?= [.,;:!?)"”»]*+ (?:\s|\Z) )"""


class _Rule(NamedTuple):
    pattern: re.Pattern[str]
    into: str
    reason: str


class WordForms(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._rules = [
            _Rule(re.compile(_WHOLE_WORD.format(rule["pattern"]), re.VERBOSE), rule["into"], rule["reason"])
            for rule in setup.table["rules"]
        ]
        self._sign = re.compile(setup.table["sign"])

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        check = self._speller.check
        if self._sign.search(sentence.prose, sentence.start, sentence.end):
            for rule in self._rules:
                for match in rule.pattern.finditer(sentence.prose, sentence.start, sentence.end):
                    if not check(match[0]) and check(meant := match.expand(rule.into)):
                        yield Proposal(sentence, *match.span(), rule.reason, (meant,))


def build(setup: Setup) -> WordForms:
    return WordForms(setup)
