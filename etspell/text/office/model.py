"""An office document as plain values, the same for both formats.

A paragraph is a row of runs, of which the last is its paragraph mark. Whatever the XML holds there has a run, even if
it has no text, as a bookmark has none. Each run names its origin in the file, and keeps that through every edit:

    We counted 10⁶ cells    Run("We counted 10", piece=0)  Run("6", piece=1)  Run(" cells", piece=2)  Run("\\n", END)

Runs from the file always stay in their order. Text that is typed or pasted is a new run, whose origin only lends it its
formatting. So the writer never has to guess.
"""

from datetime import UTC, datetime
from enum import Enum, auto
from typing import Final, NamedTuple, TypeAlias

from etspell.text.looks import Look

DEFAULT_AUTHOR: Final = "etspell"
NO_ORIGIN: Final = -1

# What a paragraph's mark is shown as, if not as a line feed.
NEXT_CELL: Final = "\t"
RUNS_ON: Final = "\u2060"  # Word keeps a dropped capital in a paragraph of its own.

BODY: Final = ""
COMMENT: Final = "Comment"


class Revision(NamedTuple):
    """Who made a tracked change or a comment, and when, as ISO 8601 writes it."""

    author: str
    date: str

    @classmethod
    def now(cls, author: str) -> "Revision":
        """To the minute, as in Word, so that the letters of a typed word make one change."""
        printable = "".join(character if character.isprintable() else " " for character in author).strip()
        return cls(printable or DEFAULT_AUTHOR, datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:00Z"))


class Style(NamedTuple):
    look: Look = Look(0)
    language: str = ""
    """Such as `de_DE`, or empty where nothing is said."""
    is_proofed: bool = True
    complex_language: str = ""
    """That of any letters of Arabic, Hebrew, Thai or an Indic script, for which both formats name another."""


class Context(NamedTuple):
    """What stands around a run."""

    link: str = ""
    lock: str = ""
    """Why it cannot be edited, if so."""
    is_enclosed: bool = False
    """It is within something that cannot span two paragraphs, such as a content control."""
    inserted: Revision | None = None
    deleted: Revision | None = None
    comments: tuple[str, ...] = ()
    """The keys of those that are about it."""


class Comment(NamedTuple):
    key: str
    number: int
    made: Revision

    @property
    def label(self) -> str:
        return f"C{self.number}"


class ListLevel(NamedTuple):
    key: str
    """Items with the same key are counted together."""
    level: int
    """From 0."""
    numerals: tuple[str, ...]
    """For each level up to this one: `1`, `a`, `A`, `i` or `I`."""
    template: str
    """Such as `%1.%2)`, or a bullet."""
    start: int = 1


class Cell(NamedTuple):
    table: int
    row: int
    column: int


class Layout(NamedTuple):
    """Where a paragraph stands, and what follows from that."""

    origin: int = NO_ORIGIN
    """The paragraph in the file whose properties it has."""
    place: str = BODY
    """Such as "Header" or "Footnote"."""
    part: str = ""
    """Styles and links mean something only within one part of the archive."""
    label: str = ""
    """The number of a note or a comment, on its first paragraph."""
    item: ListLevel | None = None
    cell: Cell | None = None
    comment: Comment | None = None
    lock: str = ""
    """Why nothing can be written at its start, if so."""
    barrier: str = ""
    """Why it cannot be joined with the next, if so."""
    can_track: bool = True
    is_portable: bool = True
    """Its properties hold wherever in the body it is pasted."""


class Role(Enum):
    TEXT = auto()
    OBJECT = auto()
    """A picture, a note's mark or something that is not understood. No edit crosses it."""
    LABEL = auto()
    """It is shown, but is no part of the text: the mark of a comment."""
    ANCHOR = auto()
    """It has no text, and stays where it is when the text around it goes."""
    CLOSER = auto()
    """An anchor that ends something, such as a field. What is typed at its place goes after it."""
    END = auto()
    """The paragraph's mark."""


class Run(NamedTuple):
    text: str
    """As it is shown."""
    role: Role = Role.TEXT
    style: Style = Style()
    context: Context = Context()
    paragraph: int = NO_ORIGIN
    piece: int = NO_ORIGIN
    """With `paragraph`, its origin: the number of a paragraph in the file, and of a run in that."""
    layout: Layout = Layout()
    """Only a paragraph's mark has one."""
    is_new: bool = False
    is_struck: bool = False
    """It is deleted by a tracked change that the file does not hold yet."""

    @property
    def is_live(self) -> bool:
        """Would a reader of the finished document meet it?"""
        if self.role is Role.END and self.text == RUNS_ON:
            return False
        return bool(self.text) and self.context.deleted is None and self.role is not Role.LABEL


Paragraph: TypeAlias = tuple[Run, ...]


def layout_of(paragraph: Paragraph) -> Layout:
    return paragraph[-1].layout
