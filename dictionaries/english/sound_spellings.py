"""How English sounds get spelled, learned from the pronouncing dictionary, and misspellings made up from that."""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Final

from dictionaries.english.sphinx import symbols
from dictionaries.fitting.aligning import align
from dictionaries.fitting.counting import Alignment
from etspell.automata.likely import Slip

# Enough to start the alignment off; the counts come from the dictionary.
_SPELLINGS: Final = """
    AA o a ah al au | AE a | AH a e i o u ou y ai ia io oo | AO o a au aw ou oo oa al augh ough | AW ou ow ough
    AY i y ie igh ei uy ye eigh | EH e ea a ai ie ei | ER er ir ur or ar ear our re ure r ere err urr arr orr
    EY a ai ay ei ey ea eigh aigh e | IH i e y a u ui ee ea ie o | IY e ee ea i y ie ei ey eo | OW o oa ow oe ou ough
    OY oi oy | UH oo u ou o oul | UW oo u o ew ue ou ui ough | B b bb | CH ch tch t ti c | D d dd ed | DH th
    F f ff ph gh | G g gg gu gh | HH h wh | JH j g dg d ge dge | K k c ck ch q cc qu | L l ll | M m mm mb mn
    N n nn kn gn | NG ng n | P p pp | R r rr wr rh | S s ss c sc st ps | SH sh ti ci ssi ch s ss si c t
    T t tt ed bt | TH th | V v f | W w wh u | Y y i | Z z s zz ss | ZH s si g ge
    K+S x xc | G+Z x | K+SH x xi | Y+UW u ew ue eau eu | Y+AH u | Y+UH u | Y+ER ur ure | AH+L le l | AH+M m | W+AH o
"""
_SHAPES: Final = ((1, 1), (2, 1), (3, 1), (4, 1), (1, 2), (2, 2), (3, 2), (1, 0), (0, 1))
_KNOWN: Final = {
    (spelling, symbols(sounds.split("+"))): 1.0 + 0.05 * rank
    for entry in _SPELLINGS.strip().replace("\n", "|").split("|")
    for sounds, *spellings in [entry.split()]
    for rank, spelling in enumerate(spellings)
}
# What the ear hears in accents other than the dictionary's: tork, larf, fink, wiv, singin. And b for d.
_HEARD: Final = {
    symbols([sound]): spellings
    for sound, spellings in {
        "AO": ("or", "or", "ar", "ore"),
        "AA": ("ar", "or", "o"),
        "AE": ("ar", "e"),
        "AH": ("er", "", "u"),
        "ER": ("a", "u", "e", "o"),
        "R": ("",),
        "TH": ("f",),
        "DH": ("v", "d"),
        "HH": ("",),
        "NG": ("n", "nk"),
        "T": ("", "d"),
        "D": ("", "t", "b"),
        "B": ("d", "p"),
        "L": ("", "w"),
        "N": ("", "m"),
    }.items()
}
_ACCENT: Final = 0.15
_SILENT: Final = {"e": 1.2, "'": 0.5}
_VOWEL_SOUNDS: Final = symbols(
    ["AA", "AE", "AH", "AO", "AW", "AY", "EH", "ER", "EY", "IH", "IY", "OW", "OY", "UH", "UW"]
)


@cache
def align_sounds(spelling: str, sounds: str) -> Alignment:
    return align(spelling, sounds, _SHAPES, _piece_cost)


def _piece_cost(letters: str, sounds: str) -> float:
    if known := _KNOWN.get((letters, sounds)):
        return known
    if not sounds:
        return _SILENT.get(letters, 3.0)
    if len(letters) > 1 or len(sounds) > 1:
        return math.inf
    return 2.5 if letters and (letters in "aeiouy") == (sounds in _VOWEL_SOUNDS) else 3.5


class EarWriter:
    """Spells some of a word's sounds afresh, as a writer does who knows the word by ear."""

    def __init__(self, alignments: Iterable[Alignment], seed: int) -> None:
        self._random = random.Random(seed)
        self._spellings: dict[tuple[str, bool], Counter[str]] = defaultdict(Counter)
        for alignment in alignments:
            for index, (letters, sounds) in enumerate(alignment):
                if (letters, sounds) in _KNOWN:
                    self._spellings[sounds, index == len(alignment) - 1][letters] += 1

    def write(self, alignment: Alignment, doubt: float) -> str:
        """`doubt` is the chance that a piece is not remembered."""
        last = max(index for index, (_, sounds) in enumerate(alignment) if sounds)
        return "".join(
            self._guess(piece, index == last) if self._random.random() < doubt else piece[0]
            for index, piece in enumerate(alignment)
        )

    def _guess(self, piece: Slip, is_last: bool) -> str:
        letters, sounds = piece
        if not sounds:
            return ""
        if sounds in _HEARD and self._random.random() < _ACCENT * (2 if sounds in _VOWEL_SOUNDS else 0.6):
            return self._random.choice(_HEARD[sounds])
        spellings: Mapping[str, int] = self._spellings[sounds, is_last] or {letters: 1}
        # The power flattens the counts: poor spellers do not know which spelling is the usual one.
        return self._random.choices(list(spellings), [count**0.75 for count in spellings.values()])[0]
