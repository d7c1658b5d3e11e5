"""What ties a paragraph's runs to the XML: the readers make it, and the writers rebuild paragraphs from it."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import Final, NamedTuple, Protocol, TypeAlias

from etspell.text.office.model import NEXT_CELL, Context, Layout, Paragraph, Role, Run, Style
from etspell.text.office.package import Element

Wrappers: TypeAlias = tuple[Element, ...]
"""The elements between a paragraph and a node, from the outermost in: a link, a revision, a run."""

Leaf: TypeAlias = tuple[Element | None, Wrappers]
"""A run's node, or None for text that stands between nodes, and what is around it."""

# Within a paragraph these are white space, but they would end a line of the text.
_LINE_ENDS: Final = str.maketrans(dict.fromkeys("\r\n\u2029\ufdd0\ufdd1", " "))
_TEXT: Final = Role.TEXT
_NO_LAYOUT: Final = Layout()
_new_tuple: Final = tuple.__new__
_COMPLEX: Final = "\u0590-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc"
_COMPLEX_STRETCH: Final = re.compile(f"([{_COMPLEX}](?:[\\W\\d]*[{_COMPLEX}])*)")


class Rereading(NamedTuple):
    """What a reader is told when it reads a document again, so as to write it."""

    paragraphs: Sequence[Paragraph]
    """As they were read the first time."""
    changed: Collection[int]
    """The numbers of those that are to be rebuilt."""
    needed: Collection[int]
    """Of those whose leaves the writer will use: these, and any that text was copied from."""

    @classmethod
    def for_writing(cls, original: Sequence[Paragraph], edited: Sequence[Paragraph]) -> "Rereading":
        changed, needed, expected = set[int](), set[int](), 0
        is_continued = False
        for paragraph in edited:
            mark = paragraph[-1]
            is_last = not mark.is_new and not mark.is_struck
            if is_continued or not is_last or mark.paragraph != expected or paragraph != original[expected]:
                needed.update(run.paragraph for run in paragraph)
                changed.update(range(expected, mark.paragraph + 1) if is_last else ())
            is_continued, expected = not is_last, mark.paragraph + 1 if is_last else expected
        return cls(original, changed, needed)


class Source:
    """One paragraph in the XML. If the writer needs it, it has a leaf for each of its runs but the mark."""

    __slots__ = ("copies", "element", "is_changed", "is_needed", "leaves", "number", "runs")

    def __init__(self, element: Element, number: int, again: Rereading | None) -> None:
        self.element, self.number = element, number
        self.is_changed = again is not None and number in again.changed
        self.is_needed = again is not None and number in again.needed
        self.runs: list[Run] = []
        self.leaves: list[Leaf] = []
        self.copies: Sequence[Element] = ()
        """Of the same text, for programs that cannot show the original. They are not read, but are kept in step."""

    def add(self, text: str, role: Role, style: Style, context: Context, leaf: Leaf) -> None:
        if not text.isprintable():
            text = text.translate(_LINE_ENDS)
        fields = text, role, style, context, self.number, len(self.runs), _NO_LAYOUT, False, False
        self.runs.append(_new_tuple(Run, fields))  # twice as quick as Run(...), and a book has 50,000 runs
        if self.is_needed:
            self.leaves.append(leaf)

    def add_text(self, text: str, style: Style, context: Context, leaf: Leaf) -> None:
        """Letters of a complex script become runs of their own, in the language that the style names for them."""
        if text.isascii() or not style.complex_language or context.deleted:
            self.add(text, _TEXT, style, context, leaf)
            return
        for index, part in enumerate(_COMPLEX_STRETCH.split(text)):
            if part:
                own = style._replace(language=style.complex_language) if index % 2 else style
                self.add(part, _TEXT, own, context, leaf)


class Standing(NamedTuple):
    """What a document says about being edited."""

    protection: str = ""
    """Why it should not be changed at all, if so."""
    is_tracking: bool = False
    """It has Track Changes on, or holds tracked changes."""
    must_track: bool = False


class Reader(Protocol):
    kind: str
    unread: set[str]
    """What `sources` has met and could not read, such as "an embedded document"."""

    def sources(self, again: Rereading | None = None) -> list[Source]:
        """Read the body's paragraphs in order, and then the others."""

    def standing(self) -> Standing: ...

    def write(self, sources: Sequence[Source], paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        """Make the XML hold the edited paragraphs, and yield the root of each part that changes."""


def join_cells(row: Sequence[Source]) -> None:
    """Have the cells of a table's row shown on one line."""
    for source, following in pairwise(row):
        cell, other = source.runs[-1].layout.cell, following.runs[-1].layout.cell
        if cell and other and cell.table == other.table and cell.row == other.row and cell != other:
            source.runs[-1] = source.runs[-1]._replace(text=NEXT_CELL)
