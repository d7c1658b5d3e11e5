"""All that a suffix needs to know about a word: its last vowel, and the kind of its last sound."""

from typing import NamedTuple

from dictionaries.tr_TR.letters import VOWELS, lower

HIGH_VOWEL = dict(zip("aıâeiîouûöü", "ıııiiiuuuüü", strict=True))
VOICELESS = "çfhkpsştqx"


class Ending(NamedTuple):
    vowel: str  # ı, i, u or ü
    last: str  # "vowel", "voiced" or "voiceless"

    @property
    def marks(self) -> str:
        return f"{{{self.vowel}}}{{{self.last}}}"

    @property
    def rhyme(self) -> str:
        """A syllable that ends this way, as the root tables write it: -ı, -ıl or -ıt."""
        return "-" + self.vowel + {"vowel": "", "voiced": "l", "voiceless": "t"}[self.last]


ENDINGS = tuple(Ending(vowel, last) for vowel in "ıiuü" for last in ("vowel", "voiced", "voiceless"))


def ending_of(pronunciation: str) -> Ending:
    letters = lower(pronunciation)
    vowels = [letter for letter in letters if letter in VOWELS]
    if not vowels:
        return Ending("i", "vowel")  # spelt out, and every consonant's name ends in e: TBMM'ye
    last = "vowel" if letters[-1] in VOWELS else "voiceless" if letters[-1] in VOICELESS else "voiced"
    return Ending(HIGH_VOWEL[vowels[-1]], last)
