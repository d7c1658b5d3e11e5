"""Turkish letters and vowel harmony."""

from typing import Final

MARKED: Final = "çğıöşüÇĞİÖŞÜ"
VOICELESS: Final = "çfhkpsşt"
TO_PLAIN: Final = str.maketrans(MARKED, "cgiosuCGIOSU")
_HIGH_VOWELS: Final = dict(zip("aıâeiîouûöü", "ıııiiiuuuüü", strict=True))


def high_vowel_after(small: str) -> str:
    """Return the one of ı, i, u and ü that agrees with a word's last vowel, or "" if it has none."""
    return next((_HIGH_VOWELS[letter] for letter in reversed(small) if letter in _HIGH_VOWELS), "")


def low_vowel_after(small: str) -> str:
    return "a" if high_vowel_after(small) in ("ı", "u") else "e"
