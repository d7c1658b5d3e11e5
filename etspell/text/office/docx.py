"""Word's documents.

A paragraph's text is in the `w:t` nodes of its runs, and parts are found by their relationships.
"""

import posixpath
import re
from collections.abc import Iterator, Sequence
from typing import Final
from urllib.parse import unquote

from etspell.text.characters import LINE_BREAK, OBJECT
from etspell.text.office.docx_styles import Styles
from etspell.text.office.model import Piece, Source, Style
from etspell.text.office.package import Element, Package

_PLACES: Final = {
    "header": "Header", "footer": "Footer", "footnotes": "Footnote", "endnotes": "Endnote", "comments": "Comment",
}  # fmt: skip
_CHARACTERS: Final = {"tab": "\t", "br": LINE_BREAK, "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_ELEMENTS: Final = {character: name for name, character in _CHARACTERS.items()}
_CHARACTER: Final = re.compile(f"([{''.join(_ELEMENTS)}])")
_OBJECTS: Final = frozenset(
    [
        "br",
        "cr",
        "ptab",
        "sym",
        "drawing",
        "pict",
        "object",
        "AlternateContent",
        "footnoteReference",
        "endnoteReference",
        "pgNum",
        "ruby",
        "oMath",
        "oMathPara",
    ]
)
_NOT_PROSE: Final = frozenset({"pPr", "sdtPr", "del", "moveFrom", "Fallback"})
# Of the usual format, and of its "strict" form.
_ROOTS: Final = (
    "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}document",
    "{http://purl.oclc.org/ooxml/wordprocessingml/main}document",
)
_SPACE: Final = "{http://www.w3.org/XML/1998/namespace}space"


def reader_for(package: Package) -> "WordReader | None":
    main = next((part for kind, part in _related(package, "") if kind == "officeDocument"), "word/document.xml")
    return WordReader(package, main) if package.has(main) and package.root(main).tag in _ROOTS else None


class WordReader:
    kind = "Word document"

    def __init__(self, package: Package, main: str) -> None:
        self._package, self._main = package, main
        self._related = [(kind, part) for kind, part in _related(package, main) if package.has(part)]
        self._w = package.root(main).tag.removesuffix("document")
        self._styles = Styles(
            next((package.root(part) for kind, part in self._related if kind == "styles"), None), self._w
        )

    def paragraphs(self) -> Iterator[Source]:
        parts = {self._main: ""}
        for wanted, place in _PLACES.items():
            parts |= {part: place for kind, part in self._related if kind == wanted and part not in parts}
        for part, place in parts.items():
            boxes: list[Element] = []
            yield from self._paragraphs_in(self._package.root(part), place, boxes)
            for drawing in boxes:  # The list grows where a text box holds another.
                yield from self._text_boxes(drawing, boxes)

    def write(self, pieces: Sequence[Piece], texts: Sequence[str]) -> None:
        for piece, text in zip(pieces, texts, strict=True):
            if text != piece.text:
                self._write(self._new_text_node(piece.node) if piece.slot else piece.node, text)

    def _paragraphs_in(self, element: Element, place: str, boxes: list[Element]) -> Iterator[Source]:
        for child in element:
            if (name := _name(child)) == "p":
                yield Source(self._pieces(child, boxes), place)
            elif name not in _NOT_PROSE and child.get(f"{self._w}type", "normal") == "normal":  # no note's separator
                yield from self._paragraphs_in(child, place, boxes)

    def _text_boxes(self, drawing: Element, boxes: list[Element]) -> Iterator[Source]:
        found = list(self._paragraphs_in(drawing, "Text box", boxes))
        copies = [list(self._paragraphs_in(each, "", [])) for each in drawing.iterchildren("{*}Fallback")]
        for index, source in enumerate(found):
            yield source._replace(copies=[each[index] for each in copies if len(each) == len(found)])

    def _pieces(self, paragraph: Element, boxes: list[Element]) -> list[Piece]:
        style = self._styles.of_paragraph(paragraph)
        pieces = [Piece("", style, paragraph, "new")]
        self._collect(paragraph, style, style, pieces, boxes)
        return pieces

    def _collect(self, element: Element, base: Style, style: Style, pieces: list[Piece], boxes: list[Element]) -> None:
        for child in element:
            name = _name(child)
            if name == "t":
                pieces.append(Piece(child.text or "", style, child))
            elif name == "rPr":
                style = self._styles.of_run(child, base)
            elif name in _CHARACTERS and not child.attrib:  # A break with attributes ends a page or a column.
                pieces.append(Piece(_CHARACTERS[name], style, child))
            elif name in _OBJECTS and not (name == "AlternateContent" and _name(element) != "r"):
                boxes += [child] * (child.find(f".//{self._w}txbxContent") is not None)
                if child.find(".//{*}anchor") is None:  # What floats beside the text has no place in it.
                    pieces += (Piece(OBJECT, style, child), Piece("", base, child, "new"))
            elif name not in _NOT_PROSE and len(child):
                self._collect(child, base, style, pieces, boxes)

    def _new_text_node(self, after: Element) -> Element:
        """Make room for text at a paragraph's start, or after an object. A note's mark must not lend it its style."""
        node, run, parent = after.makeelement(f"{self._w}t"), after.makeelement(f"{self._w}r"), after.getparent()
        assert parent is not None
        if _name(parent) == "r" and after.getnext() is not None:
            after.addnext(node)
            return node
        run.append(node)
        if _name(after) == "p":
            after.insert(len(after.findall(f"{self._w}pPr")), run)
        else:
            (parent if _name(parent) == "r" else after).addnext(run)
        return node

    def _write(self, node: Element, text: str) -> None:
        """A tab or a break within the text becomes an element beside the node."""
        first, *others = _CHARACTER.split(text)
        node.tag, last = f"{self._w}t", node
        _set_text(node, first)
        for part in filter(None, others):
            last.addnext(last := node.makeelement(self._w + _ELEMENTS.get(part, "t")))
            if part not in _ELEMENTS:
                _set_text(last, part)


def _set_text(node: Element, text: str) -> None:
    node.text = text
    if text != text.strip() or "  " in text:
        node.set(_SPACE, "preserve")


def _name(element: Element) -> str:
    """A comment has no name."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _related(package: Package, part: str) -> Iterator[tuple[str, str]]:
    """Yield the kind and the name of each part that a part refers to within the package."""
    folder, name = posixpath.split(part)
    if package.has(listing := posixpath.join(folder, "_rels", f"{name}.rels")):
        for each in package.root(listing).iterchildren("{*}Relationship"):
            if each.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(folder, unquote(each.get("Target") or "")))
                yield (each.get("Type") or "").rpartition("/")[2], target.lstrip("/")
