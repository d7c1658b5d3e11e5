"""How a stretch of a line is shown: what markup or an office document's formatting says of it."""

from enum import IntFlag, auto
from typing import NamedTuple


class Look(IntFlag):
    BOLD = auto()
    ITALIC = auto()
    CODE = auto()
    DIM = auto()
    """Not prose, and so not checked."""
    HEADING_1 = auto()
    HEADING_2 = auto()
    HEADING_3 = auto()
    """And every deeper level."""
    RAISED = auto()
    LOWERED = auto()
    LINK = auto()
    INSERTED = auto()
    DELETED = auto()
    COMMENTED = auto()

    @classmethod
    def heading(cls, level: int) -> "Look":
        return cls.HEADING_1 if level <= 1 else cls.HEADING_2 if level == 2 else cls.HEADING_3


class Styled(NamedTuple):
    """`start` and `end` are indices in one line. Stretches may overlap, and their looks then add up."""

    start: int
    end: int
    look: Look
