"""What the two readers make of a document's XML."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from etspell.text.looks import Look
from etspell.text.office.package import Element


class Style(NamedTuple):
    look: Look = Look(0)
    language: str = ""
    """Such as `de_DE`, or empty where nothing is said."""
    is_proofed: bool = True


class Piece(NamedTuple):
    """Characters that one node holds: its text, or the one that it stands for, as a tab or a picture does."""

    text: str
    style: Style
    node: Element
    slot: str = ""
    """Which of a node's texts this is, in a format that has several."""


class Source(NamedTuple):
    """One paragraph in the XML. It has a piece, if need be an empty one, on each side of each object."""

    pieces: list[Piece]
    place: str = ""
    """Outside the body, where it stands: "Header", "Footnote" and so on."""
    copies: Sequence["Source"] = ()
    """Of the same text, for programs that cannot show the original. They are not read, but are kept in step."""


class Reader(Protocol):
    kind: str

    def paragraphs(self) -> Iterator[Source]:
        """Yield the body's in order, and then the others."""

    def write(self, pieces: Sequence[Piece], texts: Sequence[str]) -> None:
        """Make each of a paragraph's pieces hold its new text."""
