r"""What a reader makes of a line: its mask, a string of the same length in which markup is overwritten by its role.

    more <b>thn</b> `x` ten      the line
    more ∅∅∅thn∅∅∅∅ ▯▯▯ ten      its mask, with ∅ for TRANSPARENT and ▯ for PLACEHOLDER

Markup that only stands for a space, as TeX's ~ does, becomes spaces. `etspell.text.prose` reads the mask.
"""

import re
from collections.abc import Callable, Hashable
from typing import Final, NamedTuple, TypeAlias

from etspell.text.characters import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT
from etspell.text.notes import Note
from etspell.text.span import Extent

__all__ = [
    "LOOKAHEAD", "PLACEHOLDER", "SENTENCE_BREAK", "TRANSPARENT",
    "Following", "MaskedLine", "Masking", "Reader", "State", "comment", "hidden", "language_code",
]  # fmt: skip

LOOKAHEAD: Final = 4000

_SUFFIX: Final = re.compile(r"['’][^\W\d_]++|-(?:th|st|nd|rd)\b|(?:s|es|ed|ing|th|st|nd|rd)\b")
_LANGUAGE_TAG: Final = re.compile(r"[a-z]{2,3}+(?![a-z])")

State: TypeAlias = Hashable
"""What a reader must know at the start of a line. It is small and immutable, and a document starts with 0."""
Following: TypeAlias = Callable[[], str]
"""Gives the next `LOOKAHEAD` characters, from a line's own line feed on."""


class MaskedLine(NamedTuple):
    mask: str
    state: State = 0
    """That of the next line."""
    ends_sentence: bool = False
    """Whether the line's end is a sentence's too, as a heading's is."""
    notes: tuple[Note, ...] = ()
    """A reader's may reach into the following text. `lasting` cuts them, and deals with the two fields below."""
    comments: tuple[Extent, ...] = ()
    main_language: str | None = None
    """The code of the document's language, if this line declares it."""
    tags: tuple[int, ...] = ()
    """Where each HTML tag starts, for `html_scopes`."""


Reader: TypeAlias = Callable[[str, State, Following], MaskedLine]


def language_code(tag: str) -> str:
    """Return `de` for `de-AT` or `de_AT`, and nothing for what names no language."""
    code = _LANGUAGE_TAG.match(tag.lower())
    return code[0] if code else ""


def comment(line: str, state: State = 0) -> MaskedLine:
    """Return the mask of a line that is all a comment."""
    return MaskedLine(SENTENCE_BREAK * len(line), state, comments=((0, len(line)),))


def hidden(line: str, state: State = 0) -> MaskedLine:
    """Return the mask of a line that has no prose."""
    return MaskedLine(SENTENCE_BREAK * len(line), state)


class Masking:
    """A line that is being masked from left to right. Reading goes on at `position`."""

    def __init__(self, line: str) -> None:
        self.line = line
        self.position = 0
        self.notes: list[Note] = []
        self.comments: list[Extent] = []
        self.tags: list[int] = []
        self._mask = list(line)

    def mask(self, start: int, end: int, role: str = PLACEHOLDER) -> None:
        """Mask a stretch, and go on after it."""
        self.revise(start, end, role)
        self.position = end

    def mask_to(self, end: int, role: str = PLACEHOLDER) -> None:
        self.mask(self.position, end, role)

    def keep_to(self, end: int) -> None:
        self.position = end

    def revise(self, start: int, end: int, role: str) -> None:
        """Mask something that was passed earlier, such as a bracket that has turned out to open a link."""
        self._mask[start:end] = role * (end - start)

    def reveal(self, start: int, mask: str) -> None:
        """Give a stretch that was masked whole a mask of its own, as the words within a formula have."""
        self._mask[start : start + len(mask)] = mask

    def mask_suffix(self) -> None:
        """An ending on code or a formula is no word: `grep`ing, $n$th, $x$'in."""
        if suffix := _SUFFIX.match(self.line, self.position):
            self.mask_to(suffix.end())

    def result(self) -> str:
        return "".join(self._mask)

    def finished(self, state: State = 0, *, ends_sentence: bool = False) -> MaskedLine:
        notes, comments, tags = tuple(self.notes), tuple(self.comments), tuple(self.tags)
        return MaskedLine(self.result(), state, ends_sentence, notes, comments, tags=tags)
