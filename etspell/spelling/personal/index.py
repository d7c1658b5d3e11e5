"""Personal words as part of a language: which spellings they license, and which typos they are near."""

from functools import cached_property
from typing import Final

from etspell.automata import Cancellation, Dictionary, build_recognizer, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.speller import Speller

_SHORT_WORD: Final = 4


class PersonalIndex:
    """An unchanging set of words under the case rules of `speller`. Words passed in are already normalised."""

    def __init__(self, words: frozenset[str], speller: Speller) -> None:
        self.words = words
        self._speller = speller
        self._casing = speller.casing

    def accepts(self, word: str) -> bool:
        if not self.words:
            return False
        stem, apostrophe, ending = word.rpartition("'")
        return self._holds(word) or (bool(apostrophe) and self._holds(stem) and self._takes(stem, ending))

    def near(self, typed: str, cancel: Cancellation | None) -> list[tuple[int, str]]:
        """Return the words that `typed` may be a slip for, each after its edits. Case and accents are free."""
        if not self.words:
            return []
        found = self._near(typed, cancel)
        stem, _, ending = typed.rpartition("'")
        if stem:  # Oflazr's → Oflazer's
            whole = ((edits, f"{word}'{ending}") for edits, word in self._near(stem, cancel))
            found += [(edits, word) for edits, word in whole if self.accepts(word)]
        return found

    def _near(self, typed: str, cancel: Cancellation | None) -> list[tuple[int, str]]:
        threshold = 1 if len(typed) <= _SHORT_WORD else 2
        found = self._searcher.candidates(_bare(typed), threshold, cancel=cancel)
        return [(near.distance, self._as_typed(typed, word)) for near in found for word in self._by_bare[near.word]]

    def _holds(self, word: str) -> bool:
        """`blog` licenses Blog and BLOG; `Oflazer` and `iPod` only their capitals."""
        return word in self.words or word in self._variants

    def _takes(self, stem: str, ending: str) -> bool:
        """Give a word the endings of a known word that it ends with, and so its vowel harmony: Oflazer'in, Lazer'in."""
        tails = (self._casing.lower(stem[start:]) for start in range(len(stem)))
        ending = self._casing.lower(ending) if stem.isupper() else ending
        return any(self._speller.check(f"{self._casing.capitalise(tail)}'{ending}") for tail in tails)

    def _as_typed(self, typed: str, word: str) -> str:
        followed = self._casing.follow(typed, word)
        return followed if self._holds(followed) else word

    @cached_property
    def _variants(self) -> frozenset[str]:
        lower_case = (word for word in self.words if word == self._casing.lower(word))
        return frozenset((*map(self._casing.upper, self.words), *map(self._casing.capitalise, lower_case)))

    @cached_property
    def _by_bare(self) -> dict[str, list[str]]:
        spellings: dict[str, list[str]] = {}
        for word in self.words:
            spellings.setdefault(_bare(word), []).append(word)
        return spellings

    @cached_property
    def _searcher(self) -> Speller:
        return Speller(Dictionary({}, {"surface": build_recognizer(list(self._by_bare))}))


def edits_between(typed: str, word: str) -> int:
    """Count edits as `PersonalIndex.near` does."""
    return edit_distance(_bare(typed), _bare(word))


def _bare(word: str) -> str:
    """Gülşen → gulsen"""
    from etspell.spelling.ranking.default_slips import bare  # not at the top: checking needs no ranking

    return word.lower() if word.isascii() else "".join(map(bare, word.lower()))[:MAX_WORD_LENGTH]
