"""What speaks for and against each word that was found. A suggestion's cost is a weighted sum of this."""

from bisect import bisect
from typing import Final, NamedTuple

from etspell.automata import Dictionary, edit_distance, unshared_letters
from etspell.spelling.casing import Casing
from etspell.spelling.ranking.company import Company
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.finder import Finding
from etspell.spelling.ranking.particles import Particles


class Evidence(NamedTuple):
    """The defaults are the weights for a language that has none fitted."""

    slip: float = 0.7
    word: float = 0.65
    sound: float = 0.0  # the cost of spelling the word's sounds as they were typed
    spaces: float = 3.0
    slipped_split: float = -1.5  # the search has charged more than enough for it
    scraps: float = 2.5  # halves of a split that have one or two letters
    split_affinity: float = -1.0
    name: float = 0.0
    possessive: float = 0.0
    other_first_letter: float = 0.0
    other_last_letter: float = 0.0
    consonant_edits: float = 0.0
    unshared_letters: float = 0.8
    irregular: float = 0.0
    context: float = -0.8


_SOUND_PER_LETTER: Final = 0.7  # what spelling a word correctly costs, about
_ONLY_CAPITALS: Final = -2.0  # that nasa spells a word exactly is hardly chance
_WELL_KNOWN: Final = 14.5  # among thousands of rare names, one matches a typo by chance
_STRAY_FINGER: Final = 6.5
_HOPELESS: Final = 7.0
_NEARLY_FREE: Final = 4.0
_VOWELS: Final = dict.fromkeys(map(ord, "aeiouy'"))


class Witness:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        self._company = Company(dictionary, casing)
        self._is_fitted = "prices" in dictionary.info
        self._particles = Particles(dictionary)
        letters = set(casing.lower(dictionary.surface.alphabet))
        self._unmarked = {ord(letter): bare(letter) for letter in letters if bare(letter) != letter} | {ord(" "): ""}

    def evidence(
        self, typed: str, small: str, findings: list[Finding], irregular: list[str], before: str, after: str
    ) -> list[tuple[float, ...]]:
        """Return the fields of an `Evidence` for each finding."""
        words = [self._lower(form) for _, _, form in findings]
        letters = small.translate(self._unmarked)
        consonants = letters.translate(_VOWELS)
        spelled_right = _SOUND_PER_LETTER * len(small) if self._company.hears else 0.0
        naming = 1 if typed[0] == small[0] else -1
        heard = bisect(findings, (findings[0].cost + _HOPELESS,)) if findings else 0
        rows: list[tuple[float, ...]] = []
        for (cost, word_cost, form), word, sound, affinity, context in zip(
            findings, words, *self._company.of(small, words, heard, before, after), strict=True
        ):
            slip = _ONLY_CAPITALS if word == small and word_cost < _WELL_KNOWN else cost - word_cost
            spaces = slipped_split = scraps = 0
            if " " in word:
                parts = word.split(" ")
                spaces = len(parts) - 1
                # sözleşme de is good Turkish too, but no reason to doubt sözleşmede.
                particle = 0.0 if "".join(parts) in words else self._particles.affinity(parts[-2], parts[-1])
                affinity += particle
                slipped_split = slip > _NEARLY_FREE * spaces
                scraps = sum(len(part) <= 2 for part in (parts[:-1] if particle else parts))
            if is_irregular := form in irregular:
                other, sound = letters, None
            else:
                other = word if word.isascii() and not spaces else word.translate(self._unmarked)
            unshared = unshared_letters(letters, other)
            # Tables of misspellings are short of stray fingers, which may hit any key at any place.
            is_stray = self._is_fitted and unshared <= 2 and not spaces and edit_distance(small, word) == 1
            if is_stray and slip > _STRAY_FINGER:
                slip = _STRAY_FINGER + (slip - _STRAY_FINGER) / 3
            rows.append(
                (
                    slip,
                    word_cost,
                    slip + spelled_right if sound is None else sound,
                    spaces,
                    slipped_split,
                    scraps,
                    affinity,
                    naming * (form[:1] != word[:1] and word[1:2] not in "' "),
                    word[-2:] == "'s",
                    not is_stray and other[:1] != letters[:1],
                    not is_stray and other[-1:] != letters[-1:],
                    edit_distance(consonants, other.translate(_VOWELS)),
                    unshared,
                    is_irregular,
                    context,
                )
            )
        return rows
