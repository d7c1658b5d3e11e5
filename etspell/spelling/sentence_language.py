"""Which of several languages a sentence is in."""

import re
from collections.abc import Sequence
from typing import Final

from etspell.spelling.speller import Speller

_REACH: Final = 200
_NEIGHBOURS: Final = 8
_WORD: Final = r"[^\W\d_]+(?:['’][^\W\d_]+)*"
_SENTENCE_END: Final = r"[.!?…][\"'”’»)]*\s|\n\s*\n|\u2029"


def votes(spellers: Sequence[Speller], before: str, after: str) -> list[int]:
    """Count the neighbours that each speller accepts: those in the word's sentence or, if they tie, any."""
    if len(spellers) == 1:
        return [0]
    before, after = before[-_REACH:], after[:_REACH]
    in_sentence = _count(spellers, re.split(_SENTENCE_END, before)[-1], re.split(_SENTENCE_END, after)[0])
    return in_sentence if len(set(in_sentence)) > 1 else _count(spellers, before, after)


def _count(spellers: Sequence[Speller], before: str, after: str) -> list[int]:
    neighbours = re.findall(_WORD, before)[-_NEIGHBOURS:] + re.findall(_WORD, after)[:_NEIGHBOURS]
    return [sum(map(speller.check, neighbours)) for speller in spellers]
