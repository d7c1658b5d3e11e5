"""OpenDocument texts.

Text stands between the elements of a paragraph, and each run of white space in it is one space.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Final

from etspell.text.characters import LINE_BREAK, OBJECT
from etspell.text.looks import Look
from etspell.text.office.errors import protected
from etspell.text.office.model import Piece, Source, Style
from etspell.text.office.package import Element, Package

_OFFICE, _TEXT, _STYLE, _DRAW, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "text", "style", "drawing", "xsl-fo-compatible")
)
_PARAGRAPHS: Final = (f"{_TEXT}p", f"{_TEXT}h")
_CONTAINERS: Final = tuple(_TEXT + name for name in ("span", "a", "meta", "ruby", "ruby-base"))
_CHARACTERS: Final = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": LINE_BREAK}
_ELEMENTS: Final = {character: tag for tag, character in _CHARACTERS.items()}
_UNSEEN: Final = re.compile(r".*(?:mark|change|annotation|soft-page-break|ruby-text|\}number)(?:-start|-end)?")
_PLACES: Final = {f"{_TEXT}note": "Note", f"{_OFFICE}annotation": "Comment"}
_WHITE_SPACE: Final = re.compile(r"[ \t\r\n]+")
_NEEDS_AN_ELEMENT: Final = re.compile(f"([\t{LINE_BREAK}]|(?<= ) )")
_MOST_SPACES: Final = 100
_DEEPEST_INHERITANCE: Final = 20


def reader_for(package: Package) -> "OpenDocumentReader | None":
    if package.has(manifest := "META-INF/manifest.xml") and b"encryption-data" in package.read(manifest):
        raise protected(package.name)
    if not package.has("content.xml"):
        return None
    body = package.root("content.xml").find(f"{_OFFICE}body/{_OFFICE}text")
    return None if body is None else OpenDocumentReader(package, body)


class _Styles:
    """Those of the first root are common to all parts. Each part also has automatic styles of its own."""

    def __init__(self, common: Element, part: Element) -> None:
        found = [*common.findall(f"{_OFFICE}styles/*"), *part.findall(f"{_OFFICE}automatic-styles/*")]
        self._styles = {(each.get(f"{_STYLE}family"), each.get(f"{_STYLE}name")): each for each in found}
        self._known: dict[tuple[Style, str, str | None], Style] = {}
        self.base = self._named(Style(), "paragraph", None, 0)

    def of(self, element: Element, family: str, base: Style) -> Style:
        key = base, family, element.get(f"{_TEXT}style-name")
        if key not in self._known:
            self._known[key] = self._named(*key, 0) if key[2] else base
        return self._known[key]

    def _named(self, base: Style, family: str, name: str | None, depth: int) -> Style:
        if (element := self._styles.get((family, name))) is None or depth > _DEEPEST_INHERITANCE:
            return base
        parent = element.get(f"{_STYLE}parent-style-name")
        look, language, is_proofed = self._named(base, family, parent, depth + 1) if parent else base
        for properties in element.iterchildren(f"{_STYLE}text-properties"):
            for key, flag in (("font-weight", Look.BOLD), ("font-style", Look.ITALIC)):
                if value := properties.get(_FO + key):
                    look = look & ~flag if value in ("normal", "400") else look | flag
            if code := properties.get(f"{_FO}language"):
                country, is_proofed = properties.get(f"{_FO}country") or "none", code not in ("zxx", "none")
                language = code if country == "none" else f"{code}_{country}"
        if name == "Source_20_Text":
            return Style(look | Look.CODE, language, is_proofed=False)
        return Style(look | Look.HEADING_1 if name == "Title" else look, language, is_proofed)


class OpenDocumentReader:
    kind = "OpenDocument text"

    def __init__(self, package: Package, body: Element) -> None:
        self._body, self._content = body, package.root("content.xml")
        self._common = package.root("styles.xml") if package.has("styles.xml") else self._content

    def paragraphs(self) -> Iterator[Source]:
        own, common = _Styles(self._common, self._content), _Styles(self._common, self._common)
        margins = self._common.findall(f"{_OFFICE}master-styles/*/*")
        headers = [(each, "Header" if "header" in each.tag else "Footer") for each in margins]
        for styles, waiting in ((own, [(self._body, "")]), (common, headers)):
            for element, place in waiting:  # The list grows by each note, comment and text box that is met.
                for paragraph in _paragraphs_in(element):
                    yield Source(_Paragraph(paragraph, styles, waiting).pieces, place)

    def write(self, pieces: Sequence[Piece], texts: Sequence[str]) -> None:
        """A piece must be written anew even if its text stays, where a changed neighbour would swallow its space."""
        follows_space, changes = True, []
        for piece, text in zip(pieces, texts, strict=True):
            if piece.slot:
                if text != _collapsed(getattr(piece.node, piece.slot), follows_space):
                    changes.append((piece, text, follows_space))
            elif text != piece.text:
                changes.append((piece, text, follows_space))
            elif text:
                follows_space = False
                continue
            follows_space = _parts(text, follows_space)[-1].endswith(" ") if text else follows_space
        # Elements come last, since removing one joins the texts on its two sides.
        for piece, text, follows_space in sorted(changes, key=lambda change: not change[0].slot):
            _write(piece, _parts(text, follows_space))


class _Paragraph:
    def __init__(self, element: Element, styles: _Styles, waiting: list[tuple[Element, str]]) -> None:
        self.pieces: list[Piece] = []
        self._styles, self._waiting, self._follows_space = styles, waiting, True
        style = styles.of(element, "paragraph", styles.base)
        if element.tag == f"{_TEXT}h":
            style = style._replace(look=style.look | Look.heading(_number(element, "outline-level")))
        self._collect(element, style)

    def _collect(self, element: Element, style: Style) -> None:
        self._add_text(element, "text", style)
        for child in element:
            tag = child.tag if isinstance(child.tag, str) else "mark"  # A comment is as unseen as a bookmark.
            if tag in _CONTAINERS:
                self._collect(child, self._styles.of(child, "text", style))
            elif tag in _CHARACTERS:
                self._add(Piece(_CHARACTERS[tag] * min(_number(child, "c"), _MOST_SPACES), style, child))
            else:
                self._waiting.append((child, _PLACES.get(tag, "Text box")))
                floats = tag.startswith(_DRAW) and child.get(f"{_TEXT}anchor-type", "as-char") != "as-char"
                if not floats and not _UNSEEN.fullmatch(tag):
                    self._add(Piece(OBJECT, style, child))
            self._add_text(child, "tail", style)

    def _add(self, piece: Piece) -> None:
        self.pieces.append(piece)
        self._follows_space = False

    def _add_text(self, node: Element, slot: str, style: Style) -> None:
        text = _collapsed(getattr(node, slot), self._follows_space)
        self.pieces.append(Piece(text, style, node, slot))
        self._follows_space = text.endswith(" ") if text else self._follows_space


def _paragraphs_in(element: Element) -> Iterator[Element]:
    for child in element:
        if child.tag in _PARAGRAPHS:
            yield child
        elif child.tag != f"{_TEXT}tracked-changes":
            yield from _paragraphs_in(child)


def _number(element: Element, name: str) -> int:
    value = element.get(_TEXT + name) or ""
    return max(1, int(value)) if value.isdecimal() and len(value) < 9 else 1


def _collapsed(text: str | None, follows_space: bool) -> str:
    text = _WHITE_SPACE.sub(" ", text or "")
    return text.lstrip(" ") if follows_space else text


def _parts(text: str, follows_space: bool) -> list[str]:
    """Cut a text into plain parts and, between them, the characters that must be written as elements."""
    first, *others = _NEEDS_AN_ELEMENT.split(" " * follows_space + text)
    return [first[follows_space:], *others]


def _write(piece: Piece, parts: list[str]) -> None:
    node, elements = piece.node, []
    for character, tail in zip(parts[1::2], parts[2::2], strict=True):
        elements.append(node.makeelement(_ELEMENTS[character]))
        elements[-1].tail = tail
    parent = node if piece.slot == "text" else node.getparent()
    assert parent is not None
    index = 0 if parent is node else parent.index(node) + 1
    parent[index:index] = elements
    if piece.slot:
        setattr(node, piece.slot, parts[0])
        return
    # The piece was an element, which goes. Its tail is the next piece, and stays.
    before, last = node.getprevious(), elements[-1] if elements else None
    lead = parts[0] + ((node.tail or "") if last is None else "")
    if last is not None:
        last.tail = (last.tail or "") + (node.tail or "")
    parent.remove(node)
    if before is None:
        parent.text = (parent.text or "") + lead
    else:
        before.tail = (before.tail or "") + lead
