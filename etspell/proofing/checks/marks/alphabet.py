"""Which marked letters a language has, and what is typed for them on a keyboard that lacks them.

The automaton finds all the forms between two spellings of a word in one walk: `simdi` and `şımdı` give `şimdi`. That is
enough where a letter has one marked twin. A French e has four, so each further mark takes a walk of its own, with the
commonest twin in the other places. Hardly any word has more than two of the rarer marks.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice, product
from typing import Final

from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.languages import read_profile
from etspell.spelling.speller import Speller
from etspell.text.characters import script_of

# Elsewhere a letter such as й has a key of its own, or the marks are parts of a syllable.
_SCRIPTS: Final = ("LATIN", "GREEK")
_MOST_SPELLINGS: Final = 200
_MOST_STAND_INS: Final = 4  # in one word


class MarkedLetters:
    def __init__(self, speller: Speller, listed: str | None = None) -> None:
        """`listed` names the small marked letters, commonest first, in place of those of the dictionary's alphabet."""
        small = dict.fromkeys(speller.casing.lower(speller.alphabet))
        letters = [each for each in small if script_of(each) in _SCRIPTS] if listed is None else list(listed)
        pairs = [(bare(letter), letter) for letter in letters if letter in small and bare(letter) not in (letter, "")]
        stand_ins = read_profile(speller.language).get("stand_ins", ())
        pairs += [(typed, meant) for typed, meant in stand_ins if typed.isascii() and meant in letters]

        self.letters = "".join(dict.fromkeys(meant for _, meant in pairs))
        capitals = speller.casing.upper("".join(typed + meant for typed, meant in pairs))
        self.in_both_cases = "".join(each for each in dict.fromkeys(self.letters + capitals) if not each.isascii())
        """Those that show that the writer can type marks, as a Turkish İ does and an I does not."""
        self.has_apostrophes_for_marks = any(typed.endswith("'") for typed, _ in pairs)
        """Whether `perche'` may be typed for `perché`."""
        self._twins: dict[str, list[str]] = {}
        self._stand_ins: dict[str, str] = {}
        for typed, meant in dict.fromkeys(pairs):
            if len(typed) == 1:
                self._twins.setdefault(typed, []).append(meant)
            elif typed.isalpha():
                self._stand_ins[typed] = meant
        self._to_commonest = str.maketrans({plain: twins[0] for plain, twins in self._twins.items()})
        self._rarer: Mapping[str, Sequence[str]] = {plain: rest for plain, (_, *rest) in self._twins.items() if rest}
        self._stand_in = re.compile(f"({'|'.join(self._stand_ins) or '(?!)'})")

    def marked_spellings(self, small: str, most_rarer: int) -> Iterator[str]:
        """Yield the word with a mark wherever it can have one, and at most so many of them not the commonest."""
        commonest = small.translate(self._to_commonest)
        yield commonest
        if self._rarer:
            yield from islice(self._with_rarer_marks(small, commonest, most_rarer), _MOST_SPELLINGS)

    def without_stand_ins(self, small: str) -> list[str]:
        """Return the word with one or more pairs of letters read as one: `grösse`, `groeße` and `größe`."""
        pieces = self._stand_in.split(small, _MOST_STAND_INS)
        choices = [(piece, self._stand_ins[piece]) if at % 2 else (piece,) for at, piece in enumerate(pieces)]
        return ["".join(chosen) for chosen in product(*choices)][1:]

    def _with_rarer_marks(self, small: str, commonest: str, most: int) -> Iterator[str]:
        places = [at for at, letter in enumerate(small) if letter in self._rarer]
        for count in range(1, most + 1):
            for chosen in combinations(places, count):
                for marks in product(*(self._rarer[small[at]] for at in chosen)):
                    letters = list(commonest)
                    for at, mark in zip(chosen, marks, strict=True):
                        letters[at] = mark
                    yield "".join(letters)
