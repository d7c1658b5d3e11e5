"""Compounds that are more likely a slip: a listed phrase run together, or a word with a typical fault."""

from etspell.automata import FORBIDDEN, WORD, Recognizer
from etspell.automata.affix_tape import Role, Settings
from etspell.spelling.affix_rules.parts import PartReader


class Lookalikes:
    def __init__(self, settings: Settings, parts: Recognizer, reader: PartReader) -> None:
        self._misspellings = settings.misspellings
        self._marks = parts.marks
        self._reader = reader
        self._has_phrases = " " in parts.alphabet
        self.are_possible = self._has_phrases or bool(self._misspellings)

    def exist_for(self, word: str) -> bool:
        marks = self._marks
        if self._has_phrases:
            for index in range(1, len(word)):
                if marks(phrase := f"{word[:index]} {word[index:]}") and self._is_listed(phrase):
                    return True
        for typed, meant in self._misspellings:
            if typed in word:
                start = word.find(typed)
                while start >= 0:
                    if marks(mended := word[:start] + meant + word[start + len(typed) :]) and self._is_listed(mended):
                        return True
                    start = word.find(typed, start + 1)
        return False

    def _is_listed(self, form: str) -> bool:
        return bool(self._marks(form) & (WORD | FORBIDDEN) or self._reader.decisive(form, Role.LISTED))
