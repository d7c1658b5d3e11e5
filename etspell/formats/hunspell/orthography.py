"""Bringing a dictionary's text into the form in which checked words reach the automaton."""

import re
from typing import Final

from etspell.formats.hunspell.flags import leading_number
from etspell.formats.hunspell.grammar import Grammar
from etspell.formats.hunspell.source import is_legible
from etspell.text.characters import normalise

_FIELD: Final = re.compile(r"(?<!\S)[A-Za-z]{2}:\S+")


class Orthography:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._ignored = dict.fromkeys(map(ord, grammar.ignored))
        # Korean's ICONV takes syllables apart, and its stems are written in the pieces.
        self._normalises = all(normalise(target) == target for _, target in grammar.input_conversions)

    def normal(self, text: str) -> str:
        return normalise(text) if self._normalises else text

    def stored(self, text: str) -> str:
        """Return a stem or an affix as the automaton spells it."""
        text = self.normal(text.translate(self._ignored) if self._ignored else text)
        return text[::-1] if self._grammar.mirrored else text

    def fields(self, text: str) -> str:
        """Return the morphological fields, such as `po:noun`, in the rest of a line or in its alias."""
        aliases = self._grammar.field_aliases
        if aliases and 1 <= (number := leading_number(text) or 0) <= len(aliases):
            text = aliases[number - 1]
        return " ".join(filter(is_legible, _FIELD.findall(text.partition(" #")[0]))) if ":" in text else ""
