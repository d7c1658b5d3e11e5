"""Picks out the unfamiliar words that look like slips, so that adding all of them at once leaves those out.

A word is unfamiliar, and no misspelling, when no check was confident. That is too weak a reason to put it into a
dictionary for good, so the bar is lower here: a wrongly suspected word costs one tick. A word looks like a slip if it
is one edit from a commoner word of the same list (`Okonkow` beside `Okonkwo`) or from one of the user's own, or if it
is rare and one edit from its first correction. Names are often that near to another (`Ekene`, `Keene`), so one with a
capital must have two letters swapped (`Londno`).
"""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from etspell.automata import Cancellation, edit_distance
from etspell.proofing.finding import Finding
from etspell.proofing.index.near_words import LENGTHS, NearWords

_SHORTEST_NEAR_THE_DICTIONARY: Final = 5  # letters; nearly every shorter string is one edit from some word
_MOST_TIMES_FOR_A_SLIP: Final = 2


class Unfamiliar(NamedTuple):
    word: str
    times: int
    first: Finding


def likely_slips(words: Sequence[Unfamiliar], cancel: Cancellation | None = None) -> dict[str, str]:
    """Return what each of the words that look like slips may stand for. This searches."""
    times = {each.word: each.times for each in words}
    near = NearWords(word for word in times if len(word) in LENGTHS)
    slips = {}
    for word, count, finding in (each for each in words if len(each.word) in LENGTHS):
        commoner = sorted((each for each in near.near(word) if times[each] > count), key=lambda each: -times[each])
        own = (each for _, each in finding.checker.words.near(word, cancel))
        candidates = (*commoner, *own, *_dictionary_words(word, count, finding, cancel))
        if meant := next((each for each in candidates if _is_one_slip_apart(word, each)), None):
            slips[word] = meant
    return slips


def _dictionary_words(word: str, times: int, finding: Finding, cancel: Cancellation | None) -> Iterator[str]:
    if times <= _MOST_TIMES_FOR_A_SLIP and len(word) >= _SHORTEST_NEAR_THE_DICTIONARY:
        for correction in finding.corrections(cancel)[:1]:
            is_swap = sorted(correction.lower()) == sorted(word.lower())
            if correction.isalpha() and (word.islower() or is_swap):
                yield correction


def _is_one_slip_apart(word: str, meant: str) -> bool:
    """A plural is no slip."""
    word, meant = word.lower(), meant.lower()
    return edit_distance(word, meant) == 1 and word != f"{meant}s" and meant != f"{word}s"
