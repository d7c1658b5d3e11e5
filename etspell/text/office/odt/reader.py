"""Reads an OpenDocument text's paragraphs.

Text stands between the elements of a paragraph, and each run of white space in it is one space.
"""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Final

from etspell.text.characters import OBJECT
from etspell.text.looks import Look
from etspell.text.office import reasons
from etspell.text.office.lists import DEEPEST_LEVEL, whole_number
from etspell.text.office.model import (
    BODY,
    COMMENT,
    Cell,
    Comment,
    Context,
    Layout,
    ListLevel,
    Paragraph,
    Revision,
    Role,
    Run,
    Style,
)
from etspell.text.office.odt.changes import Changes, characters_of, signature_of
from etspell.text.office.odt.names import (
    CHANGE,
    CHANGE_END,
    CHANGE_ID,
    CHANGE_START,
    CHARACTERS,
    CONFIG,
    DRAW,
    LIBREOFFICE,
    LIST_ITEM,
    OFFICE,
    PARAGRAPHS,
    PORTABLE,
    TABLE,
    TEXT,
    TRACKED_CHANGES,
    XLINK,
)
from etspell.text.office.odt.styles import Styles
from etspell.text.office.package import Element, Package
from etspell.text.office.sources import Rereading, Source, Standing, Wrappers, join_cells

_CONTROL: Final = f"{LIBREOFFICE}content-control"
_WRAPPERS: Final = frozenset(
    {*PORTABLE, _CONTROL, *(TEXT + name for name in ("meta", "meta-field", "ruby", "ruby-base"))}
)
_ANCHOR: Final = re.compile(
    r".*\}(?:(?:bookmark|(?:reference|toc|alphabetical-index|user-index)-mark|fieldmark|change|annotation)"
    r"(?:-start|(?P<closes>-end))?|soft-page-break|(?P<follows>number|ruby-text))"
)
_WHITE_SPACE: Final = re.compile(r"[ \t\r\n]+")
_TEXT_BOX: Final = "Text box"
_PLACES: Final = (BODY, _TEXT_BOX, "Footnote", "Endnote", COMMENT, "Header", "Footer")  # in the order of reading
_LONGEST_SHOWN_FIELD: Final = 200


class OpenDocumentReader:
    kind = "OpenDocument text"

    def __init__(self, package: Package, body: Element) -> None:
        self.unread: set[str] = set()
        self._package, self._body, self._content = package, body, package.root("content.xml")
        self._common = package.root("styles.xml") if package.has("styles.xml") else self._content
        self._changes = {root: Changes(root) for root in (self._content, self._common)}
        self._open_changes: list[tuple[str, ...]] = []  # at the start of each paragraph

    def sources(self, again: Rereading | None = None) -> list[Source]:
        sources: list[Source] = []
        margins = self._common.findall(f"{OFFICE}master-styles/*/*")
        headers = [(each, "Header" if "header" in each.tag else "Footer") for each in margins]
        for part, root, stories in (
            ("content", self._content, [(self._body, BODY)]),
            ("styles", self._common, headers),
        ):
            reader = _PartReader(root, Styles(self._common, root), self._changes[root], sources, again)
            reader.read([(element, Layout(place=place, part=part)) for element, place in stories])
            self._open_changes += reader.open_changes
            self.unread |= reader.unread
        return sources

    def standing(self) -> Standing:
        package, listing = self._package, self._body.find(TRACKED_CHANGES)
        items = package.root("settings.xml").iter(f"{CONFIG}config-item") if package.has("settings.xml") else ()
        settings = {each.get(f"{CONFIG}name"): (each.text or "").strip() for each in items}
        signatures = "META-INF/documentsignatures.xml"
        is_signed = package.has(signatures) and b"SignatureValue" in package.read(signatures)
        is_final = settings.get("LoadReadonly") == "true"
        is_on = listing is not None and listing.get(f"{TEXT}track-changes", "true") == "true"
        return Standing(
            reasons.SIGNED if is_signed else reasons.FINAL if is_final else "",
            is_on or any(changes.regions for changes in self._changes.values()),
            is_on and bool(settings.get("RedlineProtectionKey")),
        )

    def write(self, sources: Sequence[Source], paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        from etspell.text.office.odt.writer import OpenDocumentWriter

        return OpenDocumentWriter(sources, self._changes, self._open_changes).write(paragraphs)


class _PartReader:
    def __init__(
        self, root: Element, styles: Styles, changes: Changes, sources: list[Source], again: Rereading | None
    ) -> None:
        self.open_changes: list[tuple[str, ...]] = []
        self.unread: set[str] = set()
        self._styles, self._changes, self._sources = styles, changes, sources
        self._again = again
        self._waiting: dict[str, deque[tuple[Element, Layout, Context]]] = {place: deque() for place in _PLACES}
        self._ranged = {each.get(f"{OFFICE}name") for each in root.iter(f"{OFFICE}annotation-end")}
        self._comments: dict[str, Comment] = {}
        self._serials = count()
        self._list_keys: dict[str, str] = {}  # the latest of each style
        self._list: tuple[str, str, int] | None = None  # its style, key and level
        self._item: ListLevel | None = None  # for the next paragraph
        self._label = ""  # likewise
        self._insertions: dict[str, Revision] = {}
        self._commented: tuple[str, ...] = ()
        self._follows_space = True

    def read(self, stories: Sequence[tuple[Element, Layout]]) -> None:
        """More stories turn up on the way: each note, comment and text box is one."""
        for element, layout in stories:
            self._waiting[layout.place].append((element, layout, Context()))
        while waiting := next(filter(None, self._waiting.values()), None):
            element, layout, context = waiting.popleft()
            self._insertions, self._commented, self._label = {}, (), layout.label
            self._blocks(element, layout._replace(label=""), context)

    def _blocks(self, element: Element, layout: Layout, context: Context) -> None:
        for child in element:
            tag = child.tag
            if tag in PARAGRAPHS:
                self._paragraph(child, layout, context)
            elif tag == f"{TEXT}list":
                self._read_list(child, layout, context)
            elif tag == LIST_ITEM and self._list:
                self._item = self._styles.list_level(*self._list)
                self._blocks(child, layout._replace(is_portable=False), context)
                self._item = None
            elif tag == f"{TABLE}table":
                self._blocks(child, layout._replace(cell=Cell(next(self._serials), 0, -1)), _guarded(child, context))
            elif tag == f"{TABLE}table-row" and layout.cell:
                self._row(child, layout._replace(cell=layout.cell._replace(row=next(self._serials))), context)
            elif tag == f"{TABLE}table-cell" and layout.cell:
                layout = layout._replace(cell=layout.cell._replace(column=layout.cell.column + 1))
                self._blocks(child, layout, _guarded(child, context))
            elif tag in (CHANGE_START, CHANGE_END):
                self._follow_insertion(child)
            elif isinstance(tag, str) and tag.startswith(DRAW):
                self._drawing(child, layout, context)
            elif tag != TRACKED_CHANGES and len(child):
                self._blocks(child, layout, _guarded(child, context))

    def _drawing(self, element: Element, layout: Layout, context: Context) -> None:
        """The text of a frame is the word processor's own. That of a shape is not, and has no tracked changes."""
        can_track = layout.can_track and element.tag in (f"{DRAW}frame", f"{DRAW}text-box", f"{DRAW}a")
        self._blocks(element, layout._replace(can_track=can_track), context)

    def _read_list(self, element: Element, layout: Layout, context: Context) -> None:
        outer, name = self._list, element.get(f"{TEXT}style-name") or ""
        if outer:
            self._list = name or outer[0], outer[1], min(outer[2] + 1, DEEPEST_LEVEL)
        else:
            goes_on = element.get(f"{TEXT}continue-list") or element.get(f"{TEXT}continue-numbering") == "true"
            if not goes_on or name not in self._list_keys:
                self._list_keys[name] = f"{layout.part} {next(self._serials)}"
            self._list = name, self._list_keys[name], 0
        self._blocks(element, layout, context)
        self._list = outer

    def _row(self, row: Element, layout: Layout, context: Context) -> None:
        first = len(self._sources)
        self._blocks(row, layout, context)
        join_cells(self._sources[first:])

    def _paragraph(self, element: Element, layout: Layout, context: Context) -> None:
        source = Source(element, len(self._sources), self._again)
        self._sources.append(source)
        self.open_changes.append(tuple(self._insertions))
        style = self._styles.of(element, "paragraph", self._styles.base)
        if element.tag == f"{TEXT}h":
            style = style._replace(look=style.look | Look.heading(whole_number(element.get(f"{TEXT}outline-level"), 1)))
        barrier = _barrier_after(element) if layout.place == BODY else reasons.OUTSIDE_BODY
        place, part, cell, comment = layout.place, layout.part, layout.cell, layout.comment
        layout = Layout(
            source.number,
            place,
            part,
            self._label,
            self._item,
            cell,
            comment,
            context.lock,
            barrier,
            layout.can_track,
            layout.is_portable,
        )
        self._follows_space, self._label, self._item = True, "", None
        self._collect(element, (), style, context, source, layout)
        source.runs.append(Run("\n", Role.END, style, self._around(context), source.number, len(source.runs), layout))

    def _collect(
        self, element: Element, wrappers: Wrappers, style: Style, context: Context, source: Source, layout: Layout
    ) -> None:
        self._add_text(element.text, wrappers, style, context, source)
        for child in element:
            if child.tag in _WRAPPERS:
                before, inner = len(source.runs), self._styles.of(child, "text", style)
                self._collect(child, (*wrappers, child), inner, _within(child, context), source, layout)
                if len(source.runs) == before:
                    source.add("", Role.ANCHOR, style, self._around(context), (child, wrappers))
            else:
                text, role, around = self._read_leaf(child, layout, context)
                raised = style._replace(look=style.look | Look.RAISED) if child.tag == f"{TEXT}note" else style
                source.add(text, role, raised, around, (child, wrappers))
                self._follows_space &= role not in (Role.TEXT, Role.OBJECT) or around.deleted is not None
            self._add_text(child.tail, wrappers, style, context, source)

    def _add_text(self, text: str | None, wrappers: Wrappers, style: Style, context: Context, source: Source) -> None:
        if text and ("  " in text or "\n" in text or "\t" in text or "\r" in text):
            text = _WHITE_SPACE.sub(" ", text)
        if text and (text := text.removeprefix(" ") if self._follows_space else text):
            source.add_text(text, style, self._around(context), (None, wrappers))
            self._follows_space = text.endswith(" ")

    def _read_leaf(self, node: Element, layout: Layout, context: Context) -> tuple[str, Role, Context]:
        tag, around = node.tag, self._around(context)
        if not isinstance(tag, str):  # a comment in the XML
            return "", Role.ANCHOR, around
        if tag in CHARACTERS:
            return characters_of(node), Role.TEXT, around
        if tag == CHANGE and (change := self._changes.read(node.get(CHANGE_ID) or "")).deleted:
            return change.text, Role.OBJECT, around._replace(inserted=change.inserted, deleted=change.deleted)
        if tag in (CHANGE_START, CHANGE_END):
            self._follow_insertion(node)
        elif tag in (f"{OFFICE}annotation", f"{OFFICE}annotation-end"):
            comment = self._follow_comment(node, layout)
            if comment and comment.key not in self._commented:
                return f"[{comment.label}]", Role.LABEL, around._replace(comments=(comment.key,))
        if anchor := _ANCHOR.fullmatch(tag):
            if anchor["follows"]:  # Text goes after a heading's number, and after a ruby's reading.
                return "", Role.CLOSER, around._replace(is_enclosed=False)
            return "", Role.CLOSER if anchor["closes"] else Role.ANCHOR, around
        return (*self._read_object(node, layout, context), around)

    def _read_object(self, node: Element, layout: Layout, context: Context) -> tuple[str, Role]:
        inherited = Context(lock=context.lock)
        if node.tag == f"{TEXT}note":
            place = "Endnote" if node.get(f"{TEXT}note-class") == "endnote" else "Footnote"
            label = (node.findtext(f"{TEXT}note-citation") or "").strip() or OBJECT
            self._waiting[place].append((node, Layout(place=place, part=layout.part, label=label), inherited))
            return label, Role.OBJECT
        if len(node):
            can_track = layout.can_track and node.tag in (f"{DRAW}frame", f"{DRAW}a")
            box = Layout(place=_TEXT_BOX, part=layout.part, can_track=can_track)
            self._waiting[_TEXT_BOX].append((node, box, inherited))
        if node.tag.startswith(DRAW):  # What floats beside the text has no place in it.
            return (
                (OBJECT, Role.OBJECT) if node.get(f"{TEXT}anchor-type", "as-char") == "as-char" else ("", Role.ANCHOR)
            )
        text = _WHITE_SPACE.sub(" ", node.text or "").strip()
        if not node.tag.startswith(TEXT) and "".join(map(str, node.itertext())).strip():
            self.unread.add("text in an element of an unknown kind")
        return text if 0 < len(text) <= _LONGEST_SHOWN_FIELD else OBJECT, Role.OBJECT

    def _follow_insertion(self, node: Element) -> None:
        key = node.get(CHANGE_ID) or ""
        if node.tag == CHANGE_END:
            self._insertions.pop(key, None)
        elif revision := self._changes.read(key).inserted:
            self._insertions[key] = revision

    def _follow_comment(self, node: Element, layout: Layout) -> Comment | None:
        name = node.get(f"{OFFICE}name")
        if node.tag == f"{OFFICE}annotation-end":
            self._commented = tuple(key for key in self._commented if key != name)
            return self._comments.get(name or "")
        number = len(self._comments) + 1
        key = name if name and name not in self._comments else f"{layout.part} {number}"
        comment = self._comments[key] = Comment(key, number, signature_of(node))
        own = Layout(place=COMMENT, part=layout.part, label=comment.label, comment=comment)
        self._waiting[COMMENT].append((node, own, Context()))
        self._commented += (key,) if key in self._ranged else ()
        return comment

    def _around(self, context: Context) -> Context:
        """Add what is open here, though it is no element around the text."""
        if self._insertions:
            context = context._replace(inserted=next(reversed(self._insertions.values())))
        return context._replace(comments=self._commented) if self._commented else context


def _barrier_after(paragraph: Element) -> str:
    """The next paragraph must be its sibling, or begin the next item of its list."""
    following, item = paragraph.getnext(), paragraph.getparent()
    if following is None and item is not None and item.tag == LIST_ITEM and (other := item.getnext()) is not None:
        following = next(iter(other), None)
    while following is not None and following.tag == f"{TEXT}soft-page-break":
        following = following.getnext()
    return "" if following is not None and following.tag in PARAGRAPHS else reasons.NOT_NEIGHBOURS


def _guarded(element: Element, context: Context) -> Context:
    """Return the context within a section, an index, a table or a cell."""
    if element.tag == f"{TEXT}index-body":
        return context._replace(lock=reasons.FIELD)
    if element.tag == f"{TEXT}section" and element.find(f"{TEXT}section-source") is not None:
        return context._replace(lock=reasons.LINKED)
    is_protected = "true" in (element.get(f"{TEXT}protected"), element.get(f"{TABLE}protected"))
    return context._replace(lock=reasons.PROTECTED) if is_protected else context


def _within(wrapper: Element, context: Context) -> Context:
    if wrapper.tag in PORTABLE:
        return context._replace(link=wrapper.get(f"{XLINK}href") or "#") if wrapper.tag == f"{TEXT}a" else context
    lock = context.lock
    if wrapper.tag == f"{TEXT}meta-field":
        lock = reasons.FIELD
    elif wrapper.get(f"{LIBREOFFICE}lock") in ("contentLocked", "sdtContentLocked"):
        lock = reasons.LOCKED
    elif "true" in (wrapper.get(LIBREOFFICE + name) for name in ("showing-place-holder", "checkbox", "dropdown")):
        lock = reasons.BOUND
    return context._replace(lock=lock, is_enclosed=True)
