"""The parts of a Word document, which are found by their relationships, and what they say about editing it."""

import posixpath
from collections.abc import Iterator
from itertools import count
from typing import Final
from urllib.parse import unquote

from lxml import etree

from etspell.text.office import reasons
from etspell.text.office.package import Element, Package
from etspell.text.office.sources import Standing

OFF: Final = ("0", "false", "off")
PLACES: Final = {
    "header": "Header", "footer": "Footer", "footnotes": "Footnote", "endnotes": "Endnote", "comments": "Comment",
}  # fmt: skip
REVISIONS: Final = ("ins", "del", "moveFrom", "moveTo")
FORMAT_REVISIONS: Final = ("rPrChange", "pPrChange", "sectPrChange", "tblPrChange", "trPrChange", "tcPrChange")

# The namespaces of the text and of relationships: in the usual format, and in its "strict" form.
_NAMESPACES: Final = {
    "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "{http://purl.oclc.org/ooxml/wordprocessingml/main}": "http://purl.oclc.org/ooxml/officeDocument/relationships",
}
_LISTING: Final = "http://schemas.openxmlformats.org/package/2006/relationships"
_CONTENT_TYPES: Final = "[Content_Types].xml"
_COMMENTS_TYPE: Final = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"


def open_parts(package: Package) -> "Parts | None":
    main = next((part for kind, part in _related(package, "") if kind == "officeDocument"), "word/document.xml")
    is_word = package.has(main) and package.root(main).tag in [f"{w}document" for w in _NAMESPACES]
    return Parts(package, main) if is_word else None


class Parts:
    def __init__(self, package: Package, main: str) -> None:
        self.package, self.main = package, main
        self.w = package.root(main).tag.removesuffix("document")
        """WordprocessingML's namespace in braces."""
        self.r = f"{{{_NAMESPACES[self.w]}}}"
        self._related = [(kind, part) for kind, part in _related(package, main) if package.has(part)]
        self.places = {main: ""}
        """The parts that hold text."""
        for wanted, place in PLACES.items():
            self.places |= {part: place for kind, part in self._related if kind == wanted and part not in self.places}

    def root_of(self, wanted: str) -> Element | None:
        return next((self.package.root(part) for kind, part in self._related if kind == wanted), None)

    def links(self, part: str) -> dict[str | None, str]:
        return {each.get("Id"): each.get("Target") or "" for each in _relationships(self.package, part)}

    def standing(self) -> Standing:
        w, settings = self.w, self.root_of("settings")
        options = {} if settings is None else {each.tag: each for each in settings}
        guard, switch = options.get(f"{w}documentProtection"), options.get(f"{w}trackRevisions")
        allowed = "none" if guard is None or guard.get(f"{w}enforcement", "0") in OFF else guard.get(f"{w}edit", "none")
        must_track, protection = allowed == "trackedChanges", ""
        if any(name.startswith("_xmlsignatures/") and name.endswith(".xml") for name in self.package.names()):
            protection = reasons.SIGNED
        elif allowed != "none" and not must_track:
            protection = reasons.READ_ONLY
        elif self._is_final() or _asks_to_stay(options.get(f"{w}writeProtection")):
            protection = reasons.FINAL
        is_on = switch is not None and switch.get(f"{w}val") not in OFF
        return Standing(protection, must_track or is_on or self._has_revisions(), must_track)

    def comments(self) -> list[Element]:
        """Return the root of the comments, which is made if there is none, and then any others that changed."""
        if (root := self.root_of("comments")) is not None:
            return [root]
        package, folder = self.package, posixpath.dirname(self.main)
        names = (f"comments{number or ''}.xml" for number in count())
        name = next(name for name in names if not package.has(posixpath.join(folder, name)))
        part = posixpath.join(folder, name)
        package.add(part, root := etree.Element(f"{self.w}comments", nsmap={"w": self.w[1:-1]}))
        if not package.has(_listing_of(self.main)):
            package.add(_listing_of(self.main), etree.fromstring(f'<Relationships xmlns="{_LISTING}"/>'))
        taken, listing = self.links(self.main), package.root(_listing_of(self.main))
        key = next(key for number in count(1) if (key := f"rId{number}") not in taken)
        _add_row(listing, "Relationship", Id=key, Type=f"{self.r[1:-1]}/comments", Target=name)
        if not package.has(_CONTENT_TYPES):
            return [root, listing]
        _add_row(package.root(_CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=_COMMENTS_TYPE)
        return [root, listing, package.root(_CONTENT_TYPES)]

    def _has_revisions(self) -> bool:
        tags = [self.w + name for name in (*REVISIONS, *FORMAT_REVISIONS)]
        return any(next(self.package.root(part).iter(*tags), None) is not None for part in self.places)

    def _is_final(self) -> bool:
        parts = (part for kind, part in _related(self.package, "") if kind == "custom-properties")
        properties = (each for part in parts if self.package.has(part) for each in self.package.root(part))
        return any(each.get("name") == "_MarkAsFinal" and each.findtext("*") in ("true", "1") for each in properties)


def _asks_to_stay(protection: Element | None) -> bool:
    """It has a password for changes, or recommends opening the document read-only."""
    return protection is not None and any(value not in OFF for value in protection.values())


def _add_row(table: Element, name: str, **attributes: str) -> None:
    etree.SubElement(table, etree.QName(etree.QName(table).namespace, name), attributes)


def _listing_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _relationships(package: Package, part: str) -> list[Element]:
    listing = _listing_of(part)
    return list(package.root(listing).iterchildren("{*}Relationship")) if package.has(listing) else []


def _related(package: Package, part: str) -> Iterator[tuple[str, str]]:
    """Yield the kind and the name of each part that a part refers to within the package."""
    for each in _relationships(package, part):
        if each.get("TargetMode") != "External":
            target = posixpath.normpath(posixpath.join(posixpath.dirname(part), unquote(each.get("Target") or "")))
            yield (each.get("Type") or "").rpartition("/")[2], target.lstrip("/")
