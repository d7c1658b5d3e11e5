"""OpenDocument's tracked changes.

A list at the head of the text has a *region* for each. An insertion stands in the text between two marks that name its
region. A deletion leaves one mark, and its text is kept in the region.
"""

from collections.abc import Iterable
from copy import deepcopy
from itertools import count, pairwise
from typing import Final, NamedTuple

from lxml import etree

from etspell.text.office.lists import whole_number
from etspell.text.office.model import Revision
from etspell.text.office.odt.names import (
    CHARACTERS,
    DC,
    OFFICE,
    PARAGRAPHS,
    STYLE,
    TEXT,
    TRACKED_CHANGES,
    XML_ID,
)
from etspell.text.office.package import Element

MOST_SPACES: Final = 100
_ABOVE_A_TEXT: Final = (f"{OFFICE}body", f"{STYLE}master-page")
_REGION: Final = f"{TEXT}changed-region"


class Change(NamedTuple):
    inserted: Revision | None
    deleted: Revision | None
    text: str
    """What was deleted, with a pilcrow for each paragraph's end."""


class Changes:
    """Those of one part."""

    def __init__(self, root: Element) -> None:
        regions = (region for listing in root.iter(TRACKED_CHANGES) for region in listing.iterchildren(_REGION))
        self.regions = {region.get(f"{TEXT}id") or region.get(XML_ID) or "": region for region in regions}
        self._keys = (key for number in count(1) if (key := f"ct{number}") not in self.regions)

    def read(self, key: str) -> Change:
        region = self.regions.get(key)
        insertion, deletion = (
            None if region is None else region.find(TEXT + each) for each in ("insertion", "deletion")
        )
        return Change(
            None if insertion is None else signature_of(insertion.find(f"{OFFICE}change-info")),
            None if deletion is None else signature_of(deletion.find(f"{OFFICE}change-info")),
            "" if deletion is None else "¶".join(map(_text_of, _paragraphs_in(deletion))),
        )

    def add(self, paragraph: Element) -> tuple[str, Element]:
        """Return the key and the empty region for a new change to a paragraph."""
        # A header or a footer has a list of its own.
        holder = next(each for each, above in pairwise(paragraph.iterancestors()) if above.tag in _ABOVE_A_TEXT)
        if (listing := holder.find(TRACKED_CHANGES)) is None:
            listing = etree.SubElement(holder, TRACKED_CHANGES)
            holder.insert(len(holder.findall(f"{OFFICE}forms")), listing)
        key = next(self._keys)
        region = self.regions[key] = etree.SubElement(listing, _REGION, {XML_ID: key, f"{TEXT}id": key})
        return key, region

    def add_like(self, key: str, paragraph: Element) -> str:
        """Return the key of a second region like one that is there, for an insertion that is cut in two."""
        new_key, region = self.add(paragraph)
        region.extend(map(deepcopy, self.regions[key]))
        return new_key


def signature_of(element: Element | None) -> Revision:
    """Read who made a change or a comment."""
    if element is None:
        return Revision("", "")
    return Revision(element.findtext(f"{DC}creator") or "", element.findtext(f"{DC}date") or "")


def sign(element: Element, made: Revision) -> None:
    for name, text in (("creator", made.author), ("date", made.date.removesuffix("Z"))):
        etree.SubElement(element, DC + name, nsmap={"dc": DC[1:-1]}).text = text


def add_change(region: Element, kind: str, made: Revision) -> Element:
    """`kind` is "insertion" or "deletion"."""
    change = etree.SubElement(region, TEXT + kind)
    sign(etree.SubElement(change, f"{OFFICE}change-info"), made)
    return change


def keep_apart(change: Element) -> None:
    """Give a change a blank remark, so that it differs from one without.

    LibreOffice joins an insertion at a paragraph's end with a like one at the next one's start. Rejecting that would
    remove the break between them.
    """
    etree.SubElement(etree.SubElement(change[0], f"{TEXT}p"), f"{TEXT}s")


def characters_of(element: Element) -> str:
    """Read a tab, a line break or a number of spaces."""
    return CHARACTERS[element.tag] * min(max(1, whole_number(element.get(f"{TEXT}c"), 1)), MOST_SPACES)


def _paragraphs_in(element: Element) -> Iterable[Element]:
    for child in element:
        if child.tag in PARAGRAPHS:
            yield child
        elif child.tag != f"{OFFICE}change-info":
            yield from _paragraphs_in(child)


def _text_of(element: Element) -> str:
    if element.tag in CHARACTERS:
        return characters_of(element)
    if element.tag in (f"{TEXT}note-body", f"{OFFICE}annotation") or not isinstance(element.tag, str):
        return ""
    return (element.text or "") + "".join(_text_of(child) + (child.tail or "") for child in element)
