"""The error model of a language for which nobody has counted slips. Costs are in nats.

The slips are made up from the alphabet and the keyboard: lost accents, doubled letters, one vowel for another, and
neighbouring keys. The dictionary's own lists add to them, and a slip with several causes takes the lowest cost. With
Turkish letters, `s` for `ş` costs 0.4, `s` for its neighbour `d` 6.6, and `s` for `m`, which is not listed, 8.8.
"""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise, permutations, product
from typing import Final

from etspell.automata import Recognizer
from etspell.automata.likely import EditCosts, Slip, build_slips

# Leaving out or swapping can happen in one way at each place. A wrong or extra letter is one of thirty, so costs more.
EDIT_COSTS: Final = EditCosts(replace=8.8, omit=5.8, extra=8.3, swap=4.5, at_start=0.8, split=2.5)
QWERTY: Final = ("qwertyuiop", "asdfghjkl", "zxcvbnm")

MISSING_MARK: Final = 0.4
_WRONG_MARK_COST: Final = 3.0
_UNDOUBLED_COST: Final = 4.0  # l for ll
_DOUBLED_COST: Final = 4.5  # ll or lll for l
_TRIPLED_COST: Final = 3.0  # lll for ll
_NEIGHBOURING_KEY_COST: Final = 6.6
_OTHER_VOWEL_COST: Final = 7.2
_RELATED_LETTER_COST: Final = 3.0  # Hunspell's MAP
_LISTED_REPLACEMENT_COST: Final = 4.6  # Hunspell's REP, and a profile's confusions
_LOST_SIGN_COSTS: Final = {"'": MISSING_MARK, "-": MISSING_MARK, ".": 4.5}
_VOWELS: Final = frozenset("aeiouyаеиоуыэюяієъαεηιουω")
# These bound the number of slips in a large alphabet. Slips of two letters are made only for the common ones.
_COMMON_LETTERS: Final = 48
_MOST_LETTERS: Final = 400
_MOST_RELATED_LETTERS: Final = 16
_LONGEST_SLIP: Final = 6  # letters
_ACCENTED_LATIN: Final = range(0xE0, 0x180)
_BARE: Final = {"ı": "i", "ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ð": "d", "ß": "ss", "æ": "ae", "œ": "oe", "þ": "th"}


def bare(letter: str) -> str:
    """Return what is typed for a letter on a keyboard that lacks it: s for ş, ss for ß."""
    kept = "".join(part for part in unicodedata.normalize("NFD", letter) if not unicodedata.combining(part))
    return _BARE.get(letter) or unicodedata.normalize("NFC", kept)


def default_slips(
    letters: str,
    keyboard: Sequence[str] = QWERTY,
    replacements: Iterable[Sequence[str]] = (),
    related: Iterable[Sequence[str]] = (),
    stand_ins: Iterable[Sequence[str]] = (),
) -> dict[Slip, float]:
    """`letters` are the language's small letters, commonest first. Replacements and stand-ins are (typed, meant)."""
    costs: dict[Slip, float] = {}
    related_pairs = (pair for group in related for pair in permutations(group[:_MOST_RELATED_LETTERS], 2))
    for typed, meant, cost in (
        *_marks(letters),
        *_fingers(letters, keyboard),
        *((typed, meant, MISSING_MARK) for typed, meant in stand_ins),
        *((typed, meant, _LISTED_REPLACEMENT_COST) for typed, meant in replacements),
        *((typed, meant, _RELATED_LETTER_COST) for typed, meant in related_pairs),
    ):
        if typed != meant and " " not in meant and max(len(typed), len(meant)) <= _LONGEST_SLIP:
            costs[typed, meant] = min(cost, costs.get((typed, meant), cost))
    return costs


def compile_default_slips(alphabet: str, lower: Callable[[str], str]) -> Recognizer:
    letters = small_letters(alphabet, lower)
    return build_slips(default_slips(letters), alphabet + letters)


def small_letters(alphabet: str, lower: Callable[[str], str]) -> str:
    return "".join(dict.fromkeys(lower(alphabet)))


def _marks(letters: str) -> Iterator[tuple[str, str, float]]:
    marked = {letter: bare(letter) for letter in letters[:_MOST_LETTERS] if bare(letter) not in (letter, "")}
    for letter, plain in marked.items():
        yield plain, letter, MISSING_MARK
        yield letter, plain, _WRONG_MARK_COST
        yield from ((other, letter, _WRONG_MARK_COST) for other in marked if marked[other] == plain)
    for letter in map(chr, _ACCENTED_LATIN):  # An accent that the language lacks may be typed too: naïve for naive.
        if letter not in letters and letter.islower():
            yield letter, bare(letter), _WRONG_MARK_COST
    for first, second in product(letters[:_COMMON_LETTERS], repeat=2):
        if first in marked or second in marked:
            yield bare(second) + bare(first), first + second, EDIT_COSTS.swap + MISSING_MARK


def _fingers(letters: str, keyboard: Sequence[str]) -> Iterator[tuple[str, str, float]]:
    for letter in letters[:_MOST_LETTERS]:
        yield letter, letter * 2, _UNDOUBLED_COST
        yield letter * 2, letter, _DOUBLED_COST
        yield letter * 3, letter, _DOUBLED_COST
        yield letter * 3, letter * 2, _TRIPLED_COST
    yield from (("", sign, cost) for sign, cost in _LOST_SIGN_COSTS.items())
    vowels = [letter for letter in letters[:_COMMON_LETTERS] if bare(letter) in _VOWELS]
    yield from ((typed, meant, _OTHER_VOWEL_COST) for typed, meant in permutations(vowels, 2))
    for pair in _neighbours(keyboard):
        for typed, meant in permutations(pair):
            yield typed, meant, _NEIGHBOURING_KEY_COST
            yield typed + meant, meant, _NEIGHBOURING_KEY_COST
            yield meant + typed, meant, _NEIGHBOURING_KEY_COST


def _neighbours(keyboard: Sequence[str]) -> Iterator[tuple[str, str]]:
    for row in keyboard:
        yield from pairwise(row)
    for upper, lower in pairwise(keyboard):
        yield from zip(upper, lower, strict=False)
        yield from zip(upper[1:], lower, strict=False)
