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
_WRONG_MARK: Final = 3.0
_DOUBLING: Final = 4.0
_NEIGHBOUR: Final = 6.6
_VOWEL: Final = 7.2
_SIGNS: Final = {"'": MISSING_MARK, "-": MISSING_MARK, ".": 4.5}
_VOWELS: Final = frozenset("aeiouyаеиоуыэюяієъαεηιουω")
_RELATED: Final = 3.0
_LISTED: Final = 4.6
_COMMON_LETTERS: Final = 48
_MOST_LETTERS: Final = 400
_LONGEST: Final = 6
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
    for typed, meant, cost in (
        *_marks(letters),
        *_fingers(letters, keyboard),
        *((typed, meant, MISSING_MARK) for typed, meant in stand_ins),
        *((typed, meant, _LISTED) for typed, meant in replacements),
        *((typed, meant, _RELATED) for group in related for typed, meant in permutations(group[:16], 2)),
    ):
        if typed != meant and " " not in meant and max(len(typed), len(meant)) <= _LONGEST:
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
        yield letter, plain, _WRONG_MARK
        yield from ((other, letter, _WRONG_MARK) for other in marked if marked[other] == plain)
    for letter in map(chr, range(0xE0, 0x180)):  # An accent that the language lacks may be typed too: naïve for naive.
        if letter not in letters and letter.islower():
            yield letter, bare(letter), _WRONG_MARK
    for first, second in product(letters[:_COMMON_LETTERS], repeat=2):
        if first in marked or second in marked:
            yield bare(second) + bare(first), first + second, EDIT_COSTS.swap + MISSING_MARK


def _fingers(letters: str, keyboard: Sequence[str]) -> Iterator[tuple[str, str, float]]:
    for letter in letters[:_MOST_LETTERS]:
        yield letter, letter * 2, _DOUBLING
        yield letter * 2, letter, _DOUBLING + 0.5
        yield letter * 3, letter, _DOUBLING + 0.5
        yield letter * 3, letter * 2, _DOUBLING - 1
    yield from (("", sign, cost) for sign, cost in _SIGNS.items())
    vowels = [letter for letter in letters[:_COMMON_LETTERS] if bare(letter) in _VOWELS]
    yield from ((typed, meant, _VOWEL) for typed, meant in permutations(vowels, 2))
    for pair in _neighbours(keyboard):
        for typed, meant in permutations(pair):
            yield typed, meant, _NEIGHBOUR
            yield typed + meant, meant, _NEIGHBOUR
            yield meant + typed, meant, _NEIGHBOUR


def _neighbours(keyboard: Sequence[str]) -> Iterator[tuple[str, str]]:
    for row in keyboard:
        yield from pairwise(row)
    for upper, lower in pairwise(keyboard):
        yield from zip(upper, lower, strict=False)
        yield from zip(upper[1:], lower, strict=False)
