"""One word that a document or project spells in two ways: `organise` and `organized`, `colour` and `color`.

The table's `pairs` turn a spelling into the other, as `our` into `or`. Only a word that one variety of English rejects
is tried, or one in -ise or -ize, so `four` never meets `for`. Both are counted with their inflections, and the rarer is
proposed.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Final

from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.checks.english.classifiers import english_classifiers
from etspell.proofing.index.counts import Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import Proposal
from etspell.spelling.ranking.trigrams import Source
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_ISE_ENDINGS: Final[tuple[str, ...]] = ("e", "es", "ed", "ing", "er", "ers", "ation", "ations", "ational", "able")
_ISE: Final = re.compile(rf"([a-z]{{4,}}[iy])([sz])({'|'.join(_ISE_ENDINGS)})")
_INFLECTIONS: Final = ("", "s", "ed", "ing")
_ONE_VARIETY: Final = Source.AMERICAN | Source.BRITISH


def commoner_by(index: Index, own: tuple[str, ...], other: tuple[str, ...]) -> int:
    """A question for the document index: how often the `other` forms occur, if that is more often than one's own."""
    counts = index.project
    own_times, other_times = (
        sum(counts.count(Table.WORDS, each) for form in forms for each in (form, form.capitalize()))
        for forms in (own, other)
    )
    return other_times if other_times > own_times else 0


class ConsistentSpellings(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller, self._trigrams = setup.speller, english_classifiers().trigrams
        pairs = [pair.split("/") for pair in sorted(setup.words("pairs"))]
        self._changes = [*pairs, *(pair[::-1] for pair in pairs)]
        self._twin = lru_cache(maxsize=1 << 16)(self._other_spelling)

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        words = sentence.lowered(self._speller.casing.lower)
        if not any(map(self._twin, words)):
            return
        for index, (word, typed) in enumerate(zip(words, sentence.words, strict=True)):
            is_in_a_name = index > 0 and typed != word  # the World Health Organization, Pearl Harbor
            if is_in_a_name or not (twin := self._twin(word)):
                continue
            if times := facts.ask(commoner_by, *_families(word, twin)):
                reason = f"The spelling of “{twin}” is used {times:,} times, and this one less often."
                yield Proposal(sentence, *sentence.span(index), reason, (self._speller.casing.follow(typed, twin),))

    def _other_spelling(self, word: str) -> str:
        if ise := _ISE.fullmatch(word):
            twin = f"{ise[1]}{'z' if ise[2] == 's' else 's'}{ise[3]}"
            return twin if self._is_english(twin) and word != "analyses" else ""
        if not (variety := self._variety(word)):
            return ""
        for old, new in self._changes:
            for found in re.finditer(old, word) if old in word else ():
                twin = word[: found.start()] + new + word[found.end() :]
                if self._variety(twin) not in (0, variety):
                    return twin
        return ""

    def _variety(self, word: str) -> int:
        return self._trigrams.unlisted(word) & _ONE_VARIETY

    def _is_english(self, word: str) -> bool:
        return bool(self._variety(word)) or self._speller.check(word)


def _families(word: str, twin: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Return the forms that count for each of two spellings."""
    if ise := _ISE.fullmatch(word):
        own_ending, endings = ise[3], _ISE_ENDINGS
    else:
        shared = (ending for ending in _INFLECTIONS if word.endswith(ending) and twin.endswith(ending))
        own_ending, endings = max(shared, key=len), _INFLECTIONS
    own, other = (tuple(each.removesuffix(own_ending) + ending for ending in endings) for each in (word, twin))
    return own, other


def build(setup: Setup) -> ConsistentSpellings:
    return ConsistentSpellings(setup)
