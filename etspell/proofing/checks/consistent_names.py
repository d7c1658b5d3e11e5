"""A rare name or term that is one slip from a frequent one of the same document or project: `Nwsou` beside `Nwosu`.

A rejected word is proposed if its neighbour is a few times commoner. A name that the dictionary knows, such as
`Katherine` beside `Catherine`, must be far rarer, as both may be meant.

Names inflect, and `Ivanova` is no slip for `Ivanov`. So a difference in the last letter passes if the language's table
lists both letters among its `endings`. A language without that list may inflect names in any way, so there the last
`ending-letters` may differ freely. `known-names = false` is for a language whose nouns have capitals too.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Final, NamedTuple

from etspell.automata import edit_distance
from etspell.proofing.checks.base import Check, Setup
from etspell.proofing.index.counts import RECURRING, Index
from etspell.proofing.index.facts import Facts
from etspell.proofing.index.near_words import LENGTHS
from etspell.proofing.index.tables import Table
from etspell.proofing.proposal import Proposal
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

_BEFORE_AN_APOSTROPHE: Final = re.compile(r"[^\W\d_]++(?=['’]|\Z)")
# What occurs more often than this is meant. Only a long book may have the same slip a few times more.
_MOST_OF_A_SLIP: Final = 2
_MOST_OF_A_HABITUAL_SLIP: Final = 5
_SHORTEST_KNOWN_NAME: Final = 5  # Iran is no slip for Iraq.
_SHORTEST_TERM: Final = 6

# How many times commoner the neighbour must be.
_BESIDE_A_REJECTED_NAME: Final = 2
_BESIDE_A_TERM: Final = 5
_BESIDE_A_KNOWN_NAME: Final = 8
_BESIDE_A_HABITUAL_SLIP: Final = 20


class Neighbour(NamedTuple):
    times: int
    word: str
    times_commoner: int
    is_capitalised_inside: bool
    is_beside_a_habit: bool
    """Whether the rarer word occurs more often than a slip usually does."""


def frequent_neighbours(index: Index, word: str) -> tuple[Neighbour, ...]:
    """A question for the document index: the recurring words one edit from a rare word, the commonest first."""
    counts = index.project
    if (own_times := max(counts.count(Table.WORDS, word), 1)) > _MOST_OF_A_HABITUAL_SLIP:
        return ()
    is_habit = own_times > _MOST_OF_A_SLIP
    least_times = own_times * (_BESIDE_A_HABITUAL_SLIP if is_habit else RECURRING)
    neighbours = []
    for other in counts.recurring_near(word):
        is_one_slip = edit_distance(word, other) == 1 and other.lower() != word.lower()
        if is_one_slip and (times := counts.count(Table.WORDS, other)) >= least_times:
            is_capitalised = counts.count(Table.CAPITALISED, other.lower()) >= RECURRING
            neighbours.append(Neighbour(times, other, times // own_times, is_capitalised, is_habit))
    return tuple(sorted(neighbours, reverse=True))


class ConsistentNames(Check):
    def __init__(self, setup: Setup) -> None:
        self._speller = setup.speller
        self._endings = setup.words("endings") | {""} if "endings" in setup.table else None
        self._ending_letters: int = setup.table["ending-letters"]
        self._compares_known_names: bool = setup.table["known-names"]

    def propose(self, sentence: Sentence, rejected: Sequence[Misspelling], facts: Facts) -> Iterator[Proposal]:
        places = {start: word for word, start, _ in rejected}
        unknown = set(places)
        if self._compares_known_names:
            places |= {
                start: word
                for word, start in zip(sentence.words, sentence.starts, strict=True)
                if word[0].isupper() and len(word) >= _SHORTEST_KNOWN_NAME
            }
        for start, word in places.items():
            if (stem := _BEFORE_AN_APOSTROPHE.match(word)) is None or len(stem[0]) not in LENGTHS or word.isupper():
                continue
            is_first = bool(sentence.starts) and start == sentence.starts[0]
            for neighbour in facts.ask(frequent_neighbours, stem[0]):
                if self._is_slip(stem[0], neighbour, is_rejected=start in unknown, is_first=is_first):
                    reason = f"“{neighbour.word}” occurs {neighbour.times:,} times."
                    yield Proposal(sentence, start, start + len(word), reason, (neighbour.word + word[stem.end() :],))
                    break

    def _is_slip(self, typed: str, neighbour: Neighbour, *, is_rejected: bool, is_first: bool) -> bool:
        meant, speller = neighbour.word, self._speller
        if typed[0].isupper() != meant[0].isupper() and not (is_rejected and meant[1:] in (typed, typed[1:])):
            return False
        if meant.isupper() or self._may_be_inflected(typed, meant):
            return False
        if neighbour.is_beside_a_habit and speller.check(meant):  # Five `Elsa` are no slips for the Spanish `Ella`.
            return False
        if meant.islower():
            return is_rejected and neighbour.times_commoner >= _BESIDE_A_TERM and self._is_a_term(typed, meant)
        is_common_word = speller.check(speller.casing.lower(meant))
        if is_common_word and not neighbour.is_capitalised_inside:
            return False
        if is_rejected:
            return neighbour.times_commoner >= _BESIDE_A_REJECTED_NAME
        if is_common_word or (is_first and speller.check(speller.casing.lower(typed))):
            return False
        # Known names that differ only at the end are mostly related words: Arabia and Arabic.
        differs_inside = not meant.startswith(typed[:-1]) and not typed.startswith(meant[:-1])
        is_long = min(len(typed), len(meant)) >= _SHORTEST_KNOWN_NAME
        return differs_inside and is_long and neighbour.times_commoner >= _BESIDE_A_KNOWN_NAME

    def _is_a_term(self, typed: str, meant: str) -> bool:
        """Two spellings near a word of the dictionary may both be slips for that: `becase` and `becuse`."""
        is_long = len(meant) >= _SHORTEST_TERM
        return is_long and not self._speller.check(meant) and not self._speller.candidates(typed, 1)

    def _may_be_inflected(self, typed: str, meant: str) -> bool:
        differing = (at for at, letters in enumerate(zip_longest(typed, meant)) if letters[0] != letters[1])
        shared = next(differing)
        endings = typed[shared:], meant[shared:]
        is_doubled_or_swapped = sorted(endings[0]) == sorted(endings[1]) or endings == (meant[-1], "")
        if is_doubled_or_swapped:
            return False
        if self._endings is None:
            return min(map(len, endings)) <= self._ending_letters
        return self._endings.issuperset(endings)


def build(setup: Setup) -> ConsistentNames:
    return ConsistentNames(setup)
