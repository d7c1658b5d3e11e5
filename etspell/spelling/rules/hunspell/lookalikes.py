"""Compounds that are more likely a slip: a listed phrase run together, or a word with a typical fault."""

from collections.abc import Iterator

from etspell.automata import FORBIDDEN, WORD, Recognizer
from etspell.automata.affix_tape import Role, Settings
from etspell.spelling.rules.hunspell.parts import PartReader


class Lookalikes:
    def __init__(self, settings: Settings, parts: Recognizer, reader: PartReader) -> None:
        self._misspellings = settings.misspellings
        self._parts = parts
        self._reader = reader
        self._has_phrases = " " in parts.alphabet
        self.are_possible = self._has_phrases or bool(self._misspellings)

    def exist_for(self, word: str) -> bool:
        meant = list(self._mended(word))
        if self._has_phrases:
            meant += [f"{word[:index]} {word[index:]}" for index in range(1, len(word))]
        return any(map(self._is_listed, self._parts.walk(lambda graph: list(filter(graph.marks, meant)))))

    def _mended(self, word: str) -> Iterator[str]:
        for typed, meant in [pair for pair in self._misspellings if pair[0] in word]:
            start = word.find(typed)
            while start >= 0:
                yield word[:start] + meant + word[start + len(typed) :]
                start = word.find(typed, start + 1)

    def _is_listed(self, form: str) -> bool:
        return bool(self._parts.marks(form) & (WORD | FORBIDDEN) or self._reader.decisive(form, Role.LISTED))
