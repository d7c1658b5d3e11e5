"""What rechecking needs of a front's text. Positions are in the front's own units, such as UTF-16 for Qt."""

from collections.abc import Collection
from typing import Protocol

from etspell.text.span import Span


class Positions(Protocol):
    """Converts between the indices of one string and the front's units, both counted from the string's start."""

    def to_units(self, index: int) -> int: ...
    def to_index(self, units: int) -> int: ...


class Text(Protocol):
    """It is used only on the thread that owns it."""

    def length(self) -> int: ...

    def read(self, start: int, end: int) -> str:
        """Every line end is read as one line feed, and counts as one unit."""

    def line_around(self, position: int) -> Span:
        """Without its line end."""

    def align(self, position: int) -> int:
        """Return the nearest position that is within the text and between two characters."""

    def positions(self, string: str) -> Positions: ...

    def ignored_spans(self) -> Collection[Span]:
        """The findings that the user has asked to ignore once."""
