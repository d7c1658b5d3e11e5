"""The verdict around the automaton: under which spellings a typed word may be listed, and what its marks mean."""

from collections.abc import Iterator
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Final

from etspell.automata import FORBIDDEN, KEEP_CASE, NO_SUGGEST, WORD, Dictionary, Reading
from etspell.limits import MAX_WORD_LENGTH
from etspell.spelling.stored import casing_of

if TYPE_CHECKING:
    from etspell.spelling.morphology.analysis import Analysis
    from etspell.spelling.morphology.notation import Notation

_MOST_SHARPS: Final = 4


class Rules:
    """Serves word lists and transducers. Formats that decide more at run time extend it."""

    plain_marks_decide: bool = True
    """Whether a form that the surface automaton marks as a WORD is thereby accepted."""

    def __init__(self, dictionary: Dictionary) -> None:
        self.casing = casing_of(dictionary)
        self.surface = dictionary.surface
        self._dictionary = dictionary
        self._analyser = dictionary.transducers.get("analyses")
        self._joins_with_hyphens = dictionary.info.get("kind") == "word list"  # a grammar says so itself

    def accepts(self, word: str) -> bool:
        if len(word) > MAX_WORD_LENGTH:
            return False
        if marks := self.surface.marks(word):
            return self.confirms(word, marks)
        if not word.islower() and any(map(self._lends_itself, self.spellings(word))):
            return True
        return self._joins_with_hyphens and "-" in word and self._accepts_parts(word.split("-"))

    def confirms(self, form: str, marks: int) -> bool:
        """Judge a form that a search found."""
        return marks & (WORD | FORBIDDEN) == WORD

    def may_suggest(self, form: str, marks: int) -> bool:
        return not marks & NO_SUGGEST and self.confirms(form, marks)

    def to_automaton(self, word: str) -> str:
        return word

    def from_automaton(self, form: str) -> str:
        return form

    def spellings(self, word: str) -> Iterator[str]:
        """Yield the word, then what it may be a capitalised or upper-case spelling of."""
        yield word
        if word.islower():
            return
        lower = self.casing.lower(word)
        if self.casing.is_shouted(word):
            yield from (form for form in self.in_any_case(lower) if form != word)
        elif word != lower and word == self._capitalise_first_letter(lower):
            yield lower

    def in_any_case(self, lower: str) -> Iterator[str]:
        """Yield the listed forms that are this word when their case is folded."""
        first, *pieces = lower.split("ss", _MOST_SHARPS) if "ß" in self.surface.alphabet else [lower]
        for joints in product(("ss", "ß"), repeat=len(pieces)):  # STRASSE is Straße
            small = first + "".join(map(str.__add__, joints, pieces))
            capitals = "".join(self.casing.upper(letter)[0] if letter != "ß" else letter for letter in small)
            yield from self.surface.in_any_case(capitals, small)

    def readings(self, word: str) -> list[Reading]:
        """Return the paths of the analyser for one exact form."""
        return self._analyser.lookup(word) if self._analyser else []

    def analyze(self, word: str) -> "list[Analysis]":
        if self._analyser and word.islower():
            return self.notation.analyses(self._analyser.lookup(word))
        return self.notation.analyses([reading for form in self.spellings(word) for reading in self.readings(form)])

    @cached_property
    def notation(self) -> "Notation":
        from etspell.spelling.morphology.notation import Notation

        return Notation(self._dictionary.info.get("notation", {}))

    def _accepts_parts(self, parts: list[str]) -> bool:
        """A list may hold parts that are right only beside a hyphen, such as `pre-` and `-seater`."""

        def is_bound(part: str) -> bool:
            return any(map(self._lends_itself, self.spellings(part)))

        return all(
            self.accepts(part) or (at > 0 and is_bound(f"-{part}")) or (at + 1 < len(parts) and is_bound(f"{part}-"))
            for at, part in enumerate(parts)
        )

    def _lends_itself(self, form: str) -> bool:
        marks = self.surface.marks(form)
        return bool(marks) and not marks & KEEP_CASE and self.confirms(form, marks)

    def _capitalise_first_letter(self, word: str) -> str:
        letters = word.lstrip("'")  # 'Tis
        return word[: len(word) - len(letters)] + self.casing.capitalise(letters)
