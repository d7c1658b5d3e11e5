"""The word on each side of a mistake, as the table of word pairs spells it."""

import re
from typing import Final

from etspell.spelling.ranking.word_facts import SENTENCE_END, SENTENCE_START

_REACH: Final = 48
_WORD: Final = r"[^\W_]+(?:'[^\W_]+)*"
_SILENT: Final = r"""[\s"“”*_-]*"""
_LAST: Final = re.compile(rf"(?:({_WORD})|([.!?])){_SILENT}\Z")
_FIRST: Final = re.compile(rf"{_SILENT}(?:({_WORD})|([.!?]))")


def word_before(text: str) -> str:
    """Return "" where there is none, as after a comma."""
    match = _LAST.search(text[-_REACH:].replace("’", "'"))
    return (match[1] or SENTENCE_START) if match else ""


def word_after(text: str) -> str:
    match = _FIRST.match(text[:_REACH].replace("’", "'"))
    return (match[1] or SENTENCE_END) if match else ""
