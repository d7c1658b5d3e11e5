"""What ties a paragraph's runs to the XML: the readers make it, and the writers rebuild paragraphs from it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Final, NamedTuple, Protocol, TypeAlias

from etspell.text.office.model import NEXT_CELL, Context, Paragraph, Role, Run, Style
from etspell.text.office.package import Element

Wrappers: TypeAlias = tuple[Element, ...]
"""The elements between a paragraph and a node, from the outermost in: a link, a revision, a run."""

Leaf: TypeAlias = tuple[Element | None, Wrappers]
"""A run's node, or None for text that stands between nodes, and what is around it."""

# Within a paragraph these are white space, but they would end a line of the text.
_LINE_ENDS: Final = str.maketrans(dict.fromkeys("\r\n\u2029\ufdd0\ufdd1", " "))
_COMPLEX: Final = "\u0590-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc"
_COMPLEX_STRETCH: Final = re.compile(f"([{_COMPLEX}](?:[\\W\\d]*[{_COMPLEX}])*)")


class Source:
    """One paragraph in the XML, with a leaf for each of its runs but the mark."""

    __slots__ = ("copies", "element", "leaves", "number", "runs")

    def __init__(self, element: Element, number: int) -> None:
        self.element, self.number = element, number
        self.runs: list[Run] = []
        self.leaves: list[Leaf] = []
        self.copies: Sequence[Element] = ()
        """Of the same text, for programs that cannot show the original. They are not read, but are kept in step."""

    def add(self, text: str, role: Role, style: Style, context: Context, leaf: Leaf) -> None:
        self.runs.append(Run(one_line(text), role, style, context, self.number, len(self.runs)))
        self.leaves.append(leaf)

    def add_text(self, text: str, style: Style, context: Context, leaf: Leaf) -> None:
        """Letters of a complex script become runs of their own, in the language that the style names for them."""
        if text.isascii() or not style.complex_language or context.deleted:
            self.add(text, Role.TEXT, style, context, leaf)
            return
        for index, part in enumerate(_COMPLEX_STRETCH.split(text)):
            if part:
                own = style._replace(language=style.complex_language) if index % 2 else style
                self.add(part, Role.TEXT, own, context, leaf)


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

    def sources(self) -> list[Source]:
        """Read the body's paragraphs in order, and then the others."""

    def standing(self) -> Standing: ...

    def write(self, sources: Sequence[Source], paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        """Make the XML hold the edited paragraphs, and yield the root of each part that changes."""


def one_line(text: str) -> str:
    return text if text.isprintable() else text.translate(_LINE_ENDS)


def join_cells(row: Sequence[Source]) -> None:
    """Have the cells of a table's row shown on one line."""
    for source, following in pairwise(row):
        cell, other = source.runs[-1].layout.cell, following.runs[-1].layout.cell
        if cell and other and cell.table == other.table and cell.row == other.row and cell != other:
            source.runs[-1] = source.runs[-1]._replace(text=NEXT_CELL)
