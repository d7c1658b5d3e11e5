"""The verdicts that libvoikko reaches outside its transducer, and Finnish analyses."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Final

from etspell.automata import Reading
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.rules.plain import Rules

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis

_ECHO: Final = r"([aeiouyäö][bcdfghjklmnpqrstvwxzšž])-\1"
_MOST_HYPHENS: Final = 6


class VoikkoRules(Rules):
    """The surface automaton has the words in their own case; the analyser knows only small letters."""

    def accepts(self, word: str) -> bool:
        if super().accepts(word):
            return True
        if len(word) > MAX_WORD_LENGTH or not 0 < word.count("-") <= _MOST_HYPHENS:
            return False
        return any(map(super().accepts, self._without_echo_hyphen(word))) or bool(self._free_ending(word))

    def may_suggest(self, form: str, marks: int) -> bool:
        """Nearly any word may stand with a hyphen for a part that is left out, as in maa- ja metsätalous."""
        return form == form.strip("-") and super().may_suggest(form, marks)

    def spellings(self, word: str) -> Iterator[str]:
        yield from super().spellings(word)
        if word[:1].isupper() and not word[1:].islower():
            yield word[0].lower() + word[1:]  # Anti-Suomi

    def readings(self, word: str) -> list[Reading]:
        return super().readings(word.lower())

    def analyze(self, word: str) -> "list[Analysis]":
        from etspell.spelling.morphology.voikko import voikko_analyses

        if not self.accepts(word):
            return []
        for form in (word, *self._without_echo_hyphen(word)):
            if readings := self.readings(form):
                return voikko_analyses(readings, form)
        ending = self._free_ending(word)
        return voikko_analyses(self.readings(ending), ending, word.removesuffix(ending))

    def _without_echo_hyphen(self, word: str) -> Iterator[str]:
        """A hyphen may part a vowel and a consonant from their echo, for ease of reading: pop-opisto."""
        hyphen = word.find("-", 1)
        if hyphen >= 2 and re.match(_ECHO, word[hyphen - 2 :].lower()):
            yield word[:hyphen] + word[hyphen + 1 :]

    def _free_ending(self, word: str) -> str:
        """Some nouns may follow any word after a hyphen, as sana does in ja-sana. Return that noun's form."""
        head, _, ending = word.rpartition("-")
        is_free = any("[Ivj]" in reading.symbols for reading in self.readings(ending))
        return ending if head and is_free and super().accepts(ending) and self.accepts(head) else ""
