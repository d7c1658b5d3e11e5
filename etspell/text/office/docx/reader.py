"""Reads a Word document's paragraphs. Their text is in the `w:t` nodes of runs."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Final

from etspell.text.characters import OBJECT
from etspell.text.looks import Look
from etspell.text.office import reasons
from etspell.text.office.docx.fields import Fields, shows_something, within_field
from etspell.text.office.docx.names import ANCHORS, CHARACTERS, CLOSERS, PROPERTIES, WRAPPERS, Names
from etspell.text.office.docx.numbering import Numbering
from etspell.text.office.docx.parts import OFF, REVISIONS, Parts
from etspell.text.office.docx.styles import Styles
from etspell.text.office.lists import numeral
from etspell.text.office.model import (
    BODY,
    RUNS_ON,
    Cell,
    Comment,
    Context,
    Layout,
    Paragraph,
    Revision,
    Role,
    Run,
    Style,
)
from etspell.text.office.package import Element, children_of
from etspell.text.office.sources import Leaf, Rereading, Source, Standing, Wrappers, join_cells

_NOT_PROSE: Final = frozenset({"Fallback", "sectPr", "sdtPr", "tblPr", "tblGrid", "trPr", "tcPr"})
_NOTE_NUMERALS: Final = {"footnote": "1", "endnote": "i"}
_TEXT_BOX: Final = "Text box"


class WordReader:
    kind = "Word document"

    def __init__(self, parts: Parts) -> None:
        self.unread: set[str] = set()
        self._parts, self._w, self._names = parts, parts.w, Names()
        self._styles = Styles(parts.root_of("styles"), parts.w)
        self._numbering = Numbering(parts.root_of("numbering"), parts.w)
        self._sources: list[Source] = []
        self._again: Rereading | None = None
        # Other paragraphs depend on these, so one that has any is never skipped.
        self._far_reaching = [parts.w + name for name in ("fldChar", "instrText", "txbxContent")]
        self._tables = count()
        self._notes: dict[str, dict[str | None, str]] = {kind: {} for kind in _NOTE_NUMERALS}
        self._comments = self._read_comments()
        # Of the part that is being read:
        self._links: dict[str | None, str] = {}
        self._drawings: list[Element] = []
        self._fields = Fields()
        self._commented: tuple[str, ...] = ()

    def sources(self, again: Rereading | None = None) -> list[Source]:
        self._again = again
        for part, place in self._parts.places.items():
            self._links, self._drawings = self._parts.links(part), []
            self._story(self._parts.package.root(part), Layout(place=place, part=part))
            for drawing in self._drawings:  # The list grows where a text box holds another.
                self._text_boxes(drawing, Layout(place=_TEXT_BOX, part=part))
        return self._sources

    def standing(self) -> Standing:
        return self._parts.standing()

    def write(self, sources: Sequence[Source], paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        from etspell.text.office.docx.writer import WordWriter

        return WordWriter(self._parts, sources).write(paragraphs)

    def _read_comments(self) -> dict[str | None, Comment]:
        root, w = self._parts.root_of("comments"), self._w
        found = enumerate(() if root is None else root.iterchildren(f"{w}comment"), 1)
        comments = (Comment(each.get(f"{w}id") or "", number, self._revision(each)) for number, each in found)
        return {comment.key: comment for comment in comments}

    def _revision(self, element: Element) -> Revision:
        return Revision(element.get(f"{self._w}author") or "", element.get(f"{self._w}date") or "")

    def _story(self, element: Element, layout: Layout) -> None:
        """Read a text of its own, such as a note. No field or comment reaches into it."""
        self._fields, self._commented = Fields(), ()
        self._blocks(element, layout, Context())

    def _blocks(self, element: Element, layout: Layout, context: Context) -> None:
        for child in element:
            name = self._names[child.tag]
            if name == "p":
                self._paragraph(child, layout, context)
            elif name == "tbl":
                self._blocks(child, layout._replace(cell=Cell(next(self._tables), -1, -1)), context)
            elif name == "tr" and layout.cell:
                layout = layout._replace(cell=layout.cell._replace(row=layout.cell.row + 1))
                self._row(child, layout, context)
            elif name == "tc" and layout.cell:
                layout = layout._replace(cell=layout.cell._replace(column=layout.cell.column + 1))
                self._blocks(child, layout, context)
            elif name == "sdt":
                self._blocks(child, layout, context._replace(lock=context.lock or self._control_lock(child)))
            elif name in ("footnote", "endnote", "comment"):
                self._note(child, name, layout)
            elif name in ("altChunk", "subDoc"):
                self.unread.add("an embedded document")
            elif name in ("commentRangeStart", "commentRangeEnd"):
                self._follow_comment(child, name)
            elif name not in _NOT_PROSE:
                self._blocks(child, layout, context)

    def _row(self, row: Element, layout: Layout, context: Context) -> None:
        first = len(self._sources)
        self._blocks(row, layout, context)
        join_cells(self._sources[first:])

    def _note(self, note: Element, kind: str, layout: Layout) -> None:
        if note.get(f"{self._w}type", "normal") != "normal":  # the line above the notes
            return
        key, first = note.get(f"{self._w}id"), len(self._sources)
        comment = self._comments.get(key or "") if kind == "comment" else None
        self._story(note, layout._replace(comment=comment))
        label = comment.label if comment else self._notes.get(kind, {}).get(key, "")
        for source in self._sources[first : first + 1]:
            source.runs[-1] = source.runs[-1]._replace(layout=source.runs[-1].layout._replace(label=label))

    def _text_boxes(self, drawing: Element, layout: Layout) -> None:
        first = len(self._sources)
        self._story(drawing, layout)
        found = self._sources[first:]
        for fallback in drawing.iterchildren("{*}Fallback"):
            copies = [each for each in fallback.iter(f"{self._w}p") if self._is_outermost(each, fallback)]
            for source, copy in zip(found, copies, strict=True) if len(copies) == len(found) else ():
                if self._text_of(copy) == self._text_of(source.element):
                    source.copies = (*source.copies, copy)

    def _is_outermost(self, paragraph: Element, within: Element) -> bool:
        return next(paragraph.iterancestors(f"{self._w}p", within.tag)) is within

    def _text_of(self, paragraph: Element) -> str:
        return "".join(node.text or "" for node in paragraph.iter(f"{self._w}t"))

    def _paragraph(self, element: Element, layout: Layout, context: Context) -> None:
        names, source = self._names, Source(element, len(self._sources), self._again)
        self._sources.append(source)
        if self._again and not source.is_needed and next(element.iter(*self._far_reaching), None) is None:
            source.runs += self._again.paragraphs[source.number]
            return
        properties = self._properties_of(element)
        name = properties["pStyle"].get(f"{self._w}val") if "pStyle" in properties else self._styles.usual
        style, lock = self._styles.of_paragraph(name), self._around(context).lock
        self._collect(element, (), style, style, context, source)

        numbering = properties.get("numPr"), self._styles.numbering(name)
        is_dropped = "framePr" in properties and properties["framePr"].get(f"{self._w}dropCap", "none") != "none"
        barrier = reasons.NOT_NEIGHBOURS if "sectPr" in properties or is_dropped else self._barrier_after(element)
        item = None if numbering == (None, None) else self._numbering.level(*numbering)
        barrier = barrier if layout.place == BODY else reasons.OUTSIDE_BODY
        layout = Layout(source.number, layout.place, layout.part, "", item, layout.cell, layout.comment, lock, barrier)
        for each in properties.get("rPr", ()):
            if names[each.tag] in REVISIONS:
                context = self._within(each, names[each.tag], context)
        text = RUNS_ON if is_dropped and not self._barrier_after(element) else "\n"
        source.runs.append(Run(text, Role.END, style, self._around(context), source.number, len(source.runs), layout))

    def _properties_of(self, paragraph: Element) -> dict[str, Element]:
        for child in paragraph:
            if (name := self._names[child.tag]) in ("pPr", "r"):
                return {self._names[each.tag]: each for each in child} if name == "pPr" else {}
        return {}

    def _barrier_after(self, paragraph: Element) -> str:
        following = paragraph.getnext()
        while following is not None and ((name := self._names[following.tag]) in ANCHORS or name in CLOSERS):
            following = following.getnext()
        return "" if following is not None and following.tag == paragraph.tag else reasons.NOT_NEIGHBOURS

    def _collect(
        self, element: Element, wrappers: Wrappers, base: Style, style: Style, context: Context, source: Source
    ) -> None:
        """`base` is the paragraph's style, and `style` that of the run that `element` is, or is within."""
        names = self._names
        for child in element:
            name = names[child.tag]
            if name == "r" and self._add_simple_run(child, wrappers, base, style, context, source):
                continue
            if name in ("t", "delText") and child.text and not self._fields.is_in_instruction:
                source.add_text(child.text, style, self._around(context), (child, wrappers))
                self._fields.is_empty = False
            elif name == "rPr":
                style = self._styles.of_run(child, base)
            elif name in WRAPPERS or (name in ("AlternateContent", "Choice") and names[element.tag] != "r"):
                before, inner = len(source.runs), context if name == "r" else self._within(child, name, context)
                self._collect(child, (*wrappers, child), base, style, inner, source)
                if len(source.runs) == before:
                    is_object = name == "fldSimple" and shows_something(child.get(f"{self._w}instr") or "")
                    source.add(
                        OBJECT * is_object,
                        Role.OBJECT if is_object else Role.ANCHOR,
                        style,
                        self._around(context),
                        (child, wrappers),
                    )
            elif name not in PROPERTIES:
                self._leaf(child, name, style, context, source, (child, wrappers))

    def _add_simple_run(
        self, run: Element, wrappers: Wrappers, base: Style, style: Style, context: Context, source: Source
    ) -> bool:
        """Nearly every run is one text, perhaps with properties. Tell whether this was, and so has been read."""
        children, names = children_of(run), self._names
        if len(children) == 2 and names[children[0].tag] == "rPr":
            style = self._styles.of_run(children.pop(0), base)
        if len(children) != 1 or self._fields.instructions or self._commented:
            return False
        if names[children[0].tag] != "t" or not (text := children[0].text):
            return False
        source.add_text(text, style, context, (children[0], (*wrappers, run)))
        return True

    def _leaf(self, node: Element, name: str, style: Style, context: Context, source: Source, leaf: Leaf) -> None:
        outside = self._around(context)
        text, role = self._read_leaf(node, name, is_deleted=context.deleted is not None)
        if self._fields.is_in_instruction:
            text, role = "", Role.ANCHOR
        if text:
            self._fields.is_empty = False
        if name.endswith("noteReference"):
            style = style._replace(look=style.look | Look.RAISED)
        if role is Role.LABEL:
            outside = outside._replace(comments=(node.get(f"{self._w}id") or "",))
        source.add(
            text,
            role,
            style,
            self._around(context) if node.get(f"{self._w}fldCharType") == "end" or role is Role.CLOSER else outside,
            leaf,
        )

    def _read_leaf(self, node: Element, name: str, *, is_deleted: bool) -> tuple[str, Role]:
        w, fields = self._w, self._fields
        if name in CHARACTERS and node.get(f"{w}type", "textWrapping") == "textWrapping":  # not a page's end
            return CHARACTERS[name], Role.TEXT
        if name == "fldChar":
            return self._follow_field(node.get(f"{w}fldCharType"))
        if name == "instrText":
            fields.instruct(node.text or "")
        elif name in ("commentRangeStart", "commentRangeEnd"):
            self._follow_comment(node, name)
        elif name == "commentReference":
            comment = self._comments.get(node.get(f"{w}id"))
            return (f"[{comment.label}]", Role.LABEL) if comment else ("", Role.ANCHOR)
        elif (kind := name.removesuffix("Reference")) in self._notes and node.get(f"{w}customMarkFollows", "0") in OFF:
            labels = self._notes[kind]
            return labels.setdefault(node.get(f"{w}id"), numeral(len(labels) + 1, _NOTE_NUMERALS[kind])), Role.OBJECT
        if name in ANCHORS or name in ("t", "delText"):
            return "", Role.ANCHOR
        return ("", Role.CLOSER) if name in CLOSERS else self._read_object(node, is_deleted=is_deleted)

    def _follow_field(self, kind: str | None) -> tuple[str, Role]:
        if kind == "begin":
            self._fields.begin()
        elif kind == "separate":
            self._fields.separate()
        else:
            return (OBJECT, Role.OBJECT) if self._fields.end() else ("", Role.CLOSER)
        return "", Role.ANCHOR

    def _read_object(self, node: Element, *, is_deleted: bool) -> tuple[str, Role]:
        if node.find(f".//{self._w}txbxContent") is not None:
            self._drawings += [] if is_deleted else [node]
        elif node.find(f".//{self._w}t") is not None:
            self.unread.add("text in an element of an unknown kind")
        elif node.find(".//{*}relIds") is not None or node.find(".//{*}chart") is not None:
            self.unread.add("the text of a chart or a diagram")
        floats = node.find(".//{*}anchor") is not None  # What floats beside the text has no place in it.
        return ("", Role.ANCHOR) if floats else (OBJECT, Role.OBJECT)

    def _follow_comment(self, node: Element, name: str) -> None:
        key = node.get(f"{self._w}id") or ""
        others = tuple(each for each in self._commented if each != key)
        self._commented = (*others, key) if name == "commentRangeStart" and key in self._comments else others

    def _around(self, context: Context) -> Context:
        """Add what is open here, though it is no element around the run."""
        if self._commented:
            context = context._replace(comments=self._commented)
        return self._fields.around(context) if self._fields.instructions else context

    def _within(self, wrapper: Element, name: str, context: Context) -> Context:
        if name in ("ins", "moveTo"):
            return context._replace(inserted=self._revision(wrapper))
        if name in ("del", "moveFrom"):
            return context._replace(deleted=self._revision(wrapper))
        if name == "hyperlink":
            anchor, target = (
                wrapper.get(f"{self._w}anchor"),
                self._links.get(wrapper.get(f"{self._parts.r}id") or "", ""),
            )
            return context._replace(link=f"{target}#{anchor}" if anchor else target or "#")
        if name == "fldSimple":
            return within_field(context, wrapper.get(f"{self._w}instr") or "")._replace(is_enclosed=True)
        if name == "sdt":
            return context._replace(lock=context.lock or self._control_lock(wrapper), is_enclosed=True)
        return context._replace(is_enclosed=True) if name in ("ruby", "AlternateContent") else context

    def _control_lock(self, control: Element) -> str:
        found = {self._names[each.tag]: each for each in control.iterfind(f"{self._w}sdtPr/*")}
        if "lock" in found and found["lock"].get(f"{self._w}val") in ("contentLocked", "sdtContentLocked"):
            return reasons.LOCKED
        is_prompt = "showingPlcHdr" in found and found["showingPlcHdr"].get(f"{self._w}val") not in OFF
        return reasons.BOUND if is_prompt or found.keys() & {"dataBinding", "dropDownList", "checkbox"} else ""
