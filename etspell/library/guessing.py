"""Which dictionary a text is written for."""

import re
from collections.abc import Iterable
from typing import Final

from etspell.spelling.speller import Speller

_EXCERPTS: Final = 8
_EXCERPT_LENGTH: Final = 1000
_LEAST_SHARE: Final = 0.4
# Between white space and punctuation only, which leaves out addresses, commands and identifiers.
_WORD: Final = re.compile(r"(?<![^\s(\"“„«‘¿¡*])[^\s\d!-@\[-`{-~“”„«»‘’¿¡…]{2,40}(?=[.,;:!?)\"”“»’…*]*(?:\s|$))")


def best_speller(text: str, spellers: Iterable[Speller]) -> Speller | None:
    """Return the one that accepts most of the text, the earliest on a tie, or None if none accepts much."""
    words = _sample(text)
    best, most = None, len(words) * _LEAST_SHARE
    for speller in spellers if words else ():
        accepted = sum(map(speller.check, words))
        if accepted > most:
            best, most = speller, accepted
        if accepted == len(words):
            break
    return best


def _sample(text: str) -> list[str]:
    """Take words from all through the text: its start may be a preamble, or a quotation in another language."""
    step = max(_EXCERPT_LENGTH, len(text) // _EXCERPTS)
    return [word for start in range(0, len(text), step) for word in _WORD.findall(text, start, start + _EXCERPT_LENGTH)]
