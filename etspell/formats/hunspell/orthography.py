"""Bringing a dictionary's text into the form in which checked words reach the automaton."""

import re
from typing import Final

from etspell.formats.hunspell.flags import leading_number
from etspell.formats.hunspell.grammar import Grammar
from etspell.formats.hunspell.source import is_legible
from etspell.text.characters import APOSTROPHES, normalise

_FIELD: Final = re.compile(r"(?<!\S)[A-Za-z]{2}:\S+")
# Whether a joiner counts depends on the letter before it, which a suffix such as Persian's plural does not show.
_JOINERS: Final = "\u200c\u200d"


class Orthography:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._ignored = dict.fromkeys(map(ord, grammar.ignored))
        # ICONV may undo normalisation: Dutch stems have the ligature ĳ, and Korean ones syllables in pieces.
        kept = "".join(target for _, target in grammar.input_conversions if normalise(target) != target)
        self._unkept = re.compile(f"[^{re.escape(_JOINERS + kept)}]+")

    def normal(self, text: str) -> str:
        return text if text.isalpha() and text.isascii() else self._unkept.sub(_normal_run, text)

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

    def ignored(self) -> str:
        ignored = self._grammar.ignored
        return ignored if set(ignored).isdisjoint(APOSTROPHES) else f"{ignored}'"

    def input_conversions(self) -> list[tuple[str, str]]:
        """Return ICONV's rules for words that are normalised already. French's ﬅ → ft must not become st → ft."""
        rules = []
        for source, target in self._grammar.input_conversions:
            normal = re.sub(f"[^{_JOINERS}]+", _normal_run, source)
            if normal and not (normal.isascii() and len(normal) > len(source)):
                rules.append((normal, target))
        # A rule that changes nothing may still shield its letters from a shorter one.
        changed = {letter for source, target in rules if source != target for letter in source}
        return [(source, target) for source, target in rules if not changed.isdisjoint(source)]

    def output_conversions(self) -> list[tuple[str, str]]:
        """Leave out the rules that only curl an apostrophe: a correction follows what the writer typed."""
        return [(source, target) for source, target in self._grammar.output_conversions if normalise(target) != source]

    def ligatures(self) -> list[tuple[str, str]]:
        """Return the letters that ICONV makes, with the way that normalised words spell them: ĳ and ij."""
        changes = [(source, target) for source, target in self.input_conversions() if source != target]
        return [(target, source) for source, target in changes if len(target) == 1 and normalise(target) == source]


def _normal_run(run: re.Match[str]) -> str:
    return normalise(run[0])
