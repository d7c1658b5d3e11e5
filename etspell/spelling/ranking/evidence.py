"""What speaks for and against each word that was found. A suggestion's cost is a weighted sum of this."""

from bisect import bisect
from typing import Final, NamedTuple

from etspell.automata import Dictionary, edit_distance
from etspell.automata.kernel import differences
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
_HOPELESS: Final = 6.0
_NEARLY_FREE: Final = 4.0
_VOWELS: Final = "aeiouy'"
_UNSPLIT: Final = 0, False, 0, 0.0
_SAME_LETTERS: Final = False, False, 0, 0


class Witness:
    def __init__(self, dictionary: Dictionary, casing: Casing) -> None:
        self._lower = casing.lower
        self._company = Company(dictionary, casing)
        self._is_fitted = "prices" in dictionary.info
        self._particles = Particles(dictionary)
        letters = set(casing.lower(dictionary.surface.alphabet))
        self._unmarked = {ord(letter): bare(letter) for letter in letters if bare(letter) != letter} | {ord(" "): ""}

    def evidence(
        self, typed: str, small: str, findings: list[Finding], irregular: list[str], neighbours: tuple[str, str]
    ) -> list[tuple[float, ...]]:
        """Return the fields of an `Evidence` for each finding."""
        words = [form if form.islower() else self._lower(form) for _, _, form in findings]
        spelled_right = _SOUND_PER_LETTER * len(small) if self._company.hears else 0.0
        naming = 1 if typed[0] == small[0] else -1
        heard = bisect(findings, (findings[0][0] + _HOPELESS,)) if findings else 0
        company = self._company.of(small, words, heard, neighbours)
        rows: list[tuple[float, ...]] = []
        for (cost, word_cost, form), word, letters, sound, affinity, context in zip(
            findings, words, self._differences(small, words), *company, strict=True
        ):
            slip = _ONLY_CAPITALS if word == small and word_cost < _WELL_KNOWN else cost - word_cost
            spaces, slipped_split, scraps, particle = self._split(word, slip, words) if " " in word else _UNSPLIT
            if is_irregular := form in irregular:
                letters, sound = _SAME_LETTERS, None
            other_first, other_last, consonant_edits, unshared = letters
            if self._is_fitted and unshared <= 2 and not spaces and edit_distance(small, word) == 1:
                slip, other_first, other_last = _as_stray_finger(slip), False, False
            rows.append(
                (
                    slip,
                    word_cost,
                    slip + spelled_right if sound is None else sound,
                    spaces,
                    slipped_split,
                    scraps,
                    affinity + particle,
                    naming if form != word and form[:1] != word[:1] and word[1:2] not in "' " else 0,
                    word.endswith("'s"),
                    other_first,
                    other_last,
                    consonant_edits,
                    unshared,
                    is_irregular,
                    context,
                )
            )
        return rows

    def _differences(self, small: str, words: list[str]) -> list[tuple[bool, bool, int, int]]:
        """Compare the letters without their marks and spaces."""
        typed, *others = [
            word if word.isascii() and " " not in word else word.translate(self._unmarked) for word in (small, *words)
        ]
        return differences(typed, others, _VOWELS)

    def _split(self, word: str, slip: float, rivals: list[str]) -> tuple[int, bool, int, float]:
        """Return the spaces, whether a half has a slip, the scraps, and the affinity of a particle at the end."""
        parts = word.split(" ")
        spaces = len(parts) - 1
        # sözleşme de is good Turkish too, but no reason to doubt sözleşmede.
        particle = 0.0 if "".join(parts) in rivals else self._particles.affinity(parts[-2], parts[-1])
        scraps = [part for part in (parts[:-1] if particle else parts) if len(part) <= 2]
        return spaces, slip > _NEARLY_FREE * spaces, len(scraps), particle


def _as_stray_finger(slip: float) -> float:
    """Tables of misspellings are short of stray fingers, which may hit any key at any place."""
    return slip if slip <= _STRAY_FINGER else _STRAY_FINGER + (slip - _STRAY_FINGER) / 3
