"""What markup says about a stretch of text, besides whether it is prose.

In `<i lang="de">das ist gut</i>` the three words are prose, and a note says that they are German.
"""

from enum import Enum, auto
from typing import NamedTuple


class Role(Enum):
    LANGUAGE = auto()
    """The stretch is in the language that `value` names, such as `de`. It is empty for one that has no known code."""
    MAIN_LANGUAGE = auto()
    """The same, said of the whole document. It is often just a template's default."""
    NAMED_LANGUAGE = auto()
    """The comment `etspell: language NAME` holds here. `value` is that name, which is to be opened if it is not on."""
    IGNORE = auto()
    """The comment `etspell: ignore WORD` stands here, with one word as `value`. That holds for the whole file."""
    REFERENCE = auto()
    """Something is referred to here, by the key in `value`. The stretch need not be prose."""
    TARGET = auto()
    """The stretch, such as a heading, can be referred to by the key in `value`, which a change of its words changes."""
    LABEL = auto()
    """The words are a name that must match another place, as those of a reference link or a wiki link must."""
    SINGLE_QUOTED = auto()
    """A straight apostrophe would end the value that the stretch is in."""
    FIXED_WIDTH = auto()
    """The layout depends on the stretch's length, as that of a table or an underlined title does."""

    @property
    def is_point(self) -> bool:
        """Such a note tells of something that stands where it starts, so it is never split in two."""
        return self in (Role.IGNORE, Role.REFERENCE)


class Note(NamedTuple):
    """`start` and `end` are places in the source. A note lies within one line."""

    start: int
    end: int
    role: Role
    value: str = ""

    def moved(self, distance: int) -> "Note":
        return Note(self.start + distance, self.end + distance, self.role, self.value)
