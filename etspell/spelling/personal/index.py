"""Personal words as part of a language: which spellings they license, and which typos they are near."""

from functools import cached_property
from typing import Final

from etspell.automata import Cancellation, Dictionary, build_recognizer, edit_distance
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.personal.endings import Endings, Rhymes, endings_of
from etspell.spelling.speller import Speller

_SHORT_WORD: Final = 4


class PersonalIndex:
    """An unchanging set of words under the case rules of `speller`. Words passed in are already normalised."""

    def __init__(self, words: frozenset[str], speller: Speller) -> None:
        self.words = words
        self._speller = speller
        self._casing = speller.casing

    def __bool__(self) -> bool:
        return bool(self.words)

    def accepts(self, word: str) -> bool:
        if not self:
            return False
        if self.holds(word):
            return True
        if "'" in word:
            head, _, rest = word.partition("'")
            if f"{self._casing.lower(head)}'" in self._endings.elisions and self.accepts(rest):
                return True
            stem, _, ending = word.rpartition("'")
            return self.holds(stem) and self._takes(stem, ending)
        return self._endings.rhymes is not None and self._is_inflected(word, self._endings.rhymes)

    def near(self, typed: str, cancel: Cancellation | None) -> list[tuple[int, str]]:
        """Return the words that `typed` may be a slip for, each after its edits. Case and accents are free."""
        if not self:
            return []
        found = self._near(typed, cancel)
        if "'" in typed:  # Oflazr's → Oflazer's, d'Orvale → d'Orvalie
            (head, _, rest), (stem, _, ending) = typed.partition("'"), typed.rpartition("'")
            whole = [(edits, f"{word}'{ending}") for edits, word in self._near(stem, cancel)]
            whole += [(edits, f"{head}'{word}") for edits, word in self._near(rest, cancel)]
            found += [(edits, word) for edits, word in whole if self.accepts(word)]
        return found

    def _near(self, typed: str, cancel: Cancellation | None) -> list[tuple[int, str]]:
        found = self._searcher.candidates(_bare(typed), self._threshold(typed), cancel=cancel)
        return [(near.distance, self._as_typed(typed, word)) for near in found for word in self._by_bare[near.word]]

    def _threshold(self, typed: str) -> int:
        return 1 if len(typed) <= _SHORT_WORD else 2

    def holds(self, word: str) -> bool:
        """`blog` licenses Blog and BLOG; `Oflazer` and `iPod` only their capitals."""
        return word in self.words or word in self._variants

    def _takes(self, stem: str, ending: str) -> bool:
        """Give a word the endings of a known word that it ends with, and so its vowel harmony: Oflazer'in, Lazer'in."""
        shortest = 1 if stem.isupper() else 3  # An acronym ends in the name of its last letter.
        tails = (self._casing.lower(stem[start:]) for start in range(max(1, len(stem) + 1 - shortest)))
        ending = self._casing.lower(ending) if stem.isupper() else ending
        if f"'{ending}" in self._endings.possessives:
            return True
        model = self._endings.rhymes and self._endings.rhymes.model(self._casing.lower(stem))
        return any(self._speller.check(f"{self._casing.capitalise(tail)}'{ending}") for tail in (*tails, model) if tail)

    def _is_inflected(self, word: str, rhymes: Rhymes) -> bool:
        """A name takes its plural and its derivations without an apostrophe, as in Zorblaklar, and nothing else."""
        for end in range(2, len(word)):
            written, ending = word[:end], self._casing.lower(word[end:])
            is_before_vowel = any(ending[0] in vowels for vowels in rhymes.models)
            for stem in filter(self.holds, (written, *(rhymes.stems(written) if is_before_vowel else ()))):
                small = self._casing.lower(stem)
                if (model := rhymes.model(small)) and self._speller.check(model + ending):
                    return self.holds(small) or ending.startswith(tuple(rhymes.on_names))
        return False

    @cached_property
    def _endings(self) -> Endings:
        return endings_of(self._speller.language)

    def _as_typed(self, typed: str, word: str) -> str:
        followed = self._casing.follow(typed, word)
        return followed if self.holds(followed) else word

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
