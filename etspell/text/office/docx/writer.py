"""Writes edited paragraphs into a Word document.

A tracked insertion is a `w:ins` around its runs, and a deletion a `w:del`, which may stand within another's `w:ins`.
A paragraph's mark is tracked by the same elements, empty, among the mark's properties.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from datetime import datetime, timedelta
from itertools import count, pairwise
from typing import Final, NamedTuple, TypeAlias, cast

from lxml import etree

from etspell.text.office.docx.fields import link_instruction
from etspell.text.office.docx.names import CHARACTERS, PROPERTIES, Names
from etspell.text.office.docx.parts import FORMAT_REVISIONS, REVISIONS, Parts
from etspell.text.office.model import Paragraph, Revision, Role, Run
from etspell.text.office.package import Element
from etspell.text.office.rebuilding import (
    Nesting,
    Passage,
    Placing,
    changed_passages,
    empty_copy,
    empty_copy_before,
    move,
    new_comments,
    remove,
)
from etspell.text.office.sources import Source, Wrappers

_ELEMENTS: Final = {character: name for name, character in CHARACTERS.items()}
_CHARACTER: Final = re.compile(f"([{''.join(_ELEMENTS)}])")
_TIME_APART: Final = timedelta(minutes=2)
_SPACE: Final = "{http://www.w3.org/XML/1998/namespace}space"


class _Tracked(NamedTuple):
    name: str
    revision: Revision


class _NewRun(NamedTuple):
    """A `w:r` with the formatting of another, if any, but without its history."""

    like: Element | None


_Wrapper: TypeAlias = Element | _Tracked | _NewRun


class WordWriter:
    def __init__(self, parts: Parts, sources: Sequence[Source]) -> None:
        self._parts, self._w, self._sources, self._names = parts, parts.w, sources, Names()
        self._placing = Placing(sources, self._belongs_to_place, lambda each: self._name(each) == "hyperlink")
        self._revision_tags = [parts.w + name for name in (*REVISIONS, *FORMAT_REVISIONS)]
        self._ids = self._free_ids()
        self._opened: set[Element] = set()
        self._open_fields = 0
        self._new_link: Run | None = None  # the first run of the link field that is being written
        self._new_link_place: Wrappers = ()
        self._comment_ids: dict[str, str] = {}

    def write(self, paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        if comments := new_comments(paragraphs):
            yield from (roots := self._parts.comments())
            for key, paragraph in comments.items():
                self._add_comment(roots[0], key, paragraph)
        # A text box comes after the paragraph that holds it, and must be ready before that is copied.
        passages = list(changed_passages(self._sources, paragraphs))
        for before, passage in pairwise(passages):
            _keep_apart(before, passage)
        for passage in reversed(passages):
            yield passage.sources[0].element.getroottree().getroot()
            self._rebuild(passage)

    def _free_ids(self) -> Iterator[str]:
        """Revisions, comments and bookmarks share one series."""
        find = etree.XPath("//@w:id", namespaces={"w": self._w[1:-1]}, smart_strings=False)
        taken = {key for part in self._parts.places for key in cast("list[str]", find(self._parts.package.root(part)))}
        return (key for key in map(str, count(1)) if key not in taken)

    def _name(self, element: Element) -> str:
        return self._names[element.tag]

    def _belongs_to_place(self, wrappers: Wrappers) -> Wrappers:
        """A `w:r` does only as the holder of a ruby, and a link only if something that does is within it."""
        kept = [each for each in wrappers if self._name(each) not in REVISIONS]
        while kept and self._name(kept[-1]) in ("r", "hyperlink"):
            kept.pop()
        return tuple(kept)

    def _rebuild(self, passage: Passage) -> None:
        first = passage.sources[0].element
        marks = (run for run in passage.runs if run.role is Role.END)
        nesting = self._start_paragraph(first, next(marks))
        self._open_fields = 0
        reached = passage.sources[0].number
        for run, wrappers in zip(passage.runs, self._placing.wrappers(passage.runs), strict=True):
            while not run.is_new and reached < run.paragraph:
                self._take_in_what_follows(self._sources[reached].element, nesting)
                reached += 1
            self._follow_fields(run, wrappers, nesting)
            if run.role is not Role.END:
                self._add(run, wrappers, nesting)
            elif mark := next(marks, None):
                nesting = self._start_paragraph(first, mark)
        for source in passage.sources:
            remove(source.element)
            for copy in source.copies:
                copy.addprevious(self._renumbered(deepcopy(nesting.paragraph)))
                remove(copy)

    def _follow_fields(self, run: Run, wrappers: Wrappers, nesting: Nesting[_Wrapper]) -> None:
        """Text that was moved out of a link which is a field needs a field of its own."""
        is_wrapped = any(self._name(each) in ("hyperlink", "fldSimple") for each in wrappers)
        link = run.context.link if run.is_new and not is_wrapped and not self._open_fields else ""
        if self._new_link and self._new_link.context.link != link:
            self._add_field_mark("end", self._new_link, nesting)
            self._new_link = None
        if link and not self._new_link:
            self._new_link, self._new_link_place = run, wrappers
            self._add_field_mark("begin", run, nesting)
            instruction = etree.SubElement(self._add_run(run, nesting), f"{self._w}instrText")
            instruction.text = link_instruction(link)
            instruction.set(_SPACE, "preserve")
            self._add_field_mark("separate", run, nesting)
        if run.role in (Role.ANCHOR, Role.CLOSER, Role.OBJECT) and not run.is_new:
            node, _ = self._sources[run.paragraph].leaves[run.piece]
            kind = None if node is None else node.get(f"{self._w}fldCharType")
            self._open_fields = max(0, self._open_fields + (kind == "begin") - (kind == "end"))

    def _add_field_mark(self, kind: str, run: Run, nesting: Nesting[_Wrapper]) -> None:
        etree.SubElement(self._add_run(run, nesting), f"{self._w}fldChar", {f"{self._w}fldCharType": kind})

    def _add_run(self, run: Run, nesting: Nesting[_Wrapper]) -> Element:
        """Add an empty `w:r` for a new link's field, which is tracked as `run` is."""
        return etree.SubElement(nesting.within([*self._new_link_place, *_tracking_of(run)]), f"{self._w}r")

    def _take_in_what_follows(self, paragraph: Element, nesting: Nesting[_Wrapper]) -> None:
        """A bookmark may start or end between two paragraphs that are now joined."""
        while (between := paragraph.getnext()) is not None and between.tag != paragraph.tag:
            move(between, nesting.within(()))

    def _start_paragraph(self, place: Element, mark: Run) -> Nesting[_Wrapper]:
        paragraph = empty_copy_before(place, self._sources[mark.paragraph].element)
        if mark.is_new:
            paragraph.attrib.clear()  # They identify the paragraph.
        properties = self._properties_of(mark)
        if len(properties):
            paragraph.append(properties)
        return Nesting(paragraph, self._open)

    def _properties_of(self, mark: Run) -> Element:
        """Those of the paragraph that it looks like, but for the section's end and the revisions, which are its own."""
        w = self._w
        like, own = (self._sources[each].element.find(f"{w}pPr") for each in (mark.layout.origin, mark.paragraph))
        properties = etree.Element(f"{w}pPr") if like is None else deepcopy(like)
        if mark.is_new or like is not own:
            for each in list(properties.iter(f"{w}sectPr", *self._revision_tags)):
                remove(each)
        if not mark.is_new and like is not own and own is not None:
            for revision in own.iterfind(f"{w}rPr/*"):
                if self._name(revision) in REVISIONS:
                    self._add_to_mark(properties, deepcopy(revision))
            properties.extend(map(deepcopy, own.iterchildren(f"{w}sectPr")))
        for tracked in _tracking_of(mark):
            self._add_to_mark(properties, self._open(properties, tracked))
        return properties

    def _add_to_mark(self, properties: Element, revision: Element) -> None:
        """The schema has an order for both."""
        w = self._w
        if (of_mark := properties.find(f"{w}rPr")) is None:
            of_mark = etree.SubElement(properties, f"{w}rPr")
            properties.extend(list(properties.iterchildren(f"{w}sectPr", f"{w}pPrChange")))
        of_mark.insert(len(of_mark.findall(f"{w}ins")), revision)

    def _add(self, run: Run, wrappers: Wrappers, nesting: Nesting[_Wrapper]) -> None:
        if run.is_new and run.role is not Role.TEXT:
            self._add_comment_mark(run, wrappers, nesting)
        elif run.is_new:
            self._add_text(run, nesting.within([*wrappers, *_tracking_of(run), self._run_like(run)]))
        elif run.role is not Role.TEXT or run.text:
            node, _ = self._sources[run.paragraph].leaves[run.piece]
            assert node is not None
            parent = nesting.within([*wrappers[:-1], *_tracking_of(run), *wrappers[-1:]])
            if run.role is Role.TEXT and self._name(node) == "t" and (run.is_struck or node.text != run.text):
                self._add_text(run, parent, like=node)
            else:
                move(node, parent)
        elif wrappers:  # A content control stays, though its text goes.
            nesting.within(wrappers)

    def _run_like(self, run: Run) -> _Wrapper:
        """Where it can, new text goes on in the very `w:r` that it takes its formatting from."""
        wrappers = self._sources[run.paragraph].leaves[run.piece][1] if run.piece >= 0 else ()
        like = next((each for each in wrappers[-1:] if self._name(each) == "r"), None)
        return _NewRun(like) if like is None or like.find(f"{self._w}rPr/{self._w}rPrChange") is not None else like

    def _add_text(self, run: Run, parent: Element, like: Element | None = None) -> None:
        """A tab or a break within the text becomes an element of its own."""
        tag = self._w + ("delText" if run.is_struck else "t")
        for part in filter(None, _CHARACTER.split(run.text)):
            if part in _ELEMENTS:
                etree.SubElement(parent, self._w + _ELEMENTS[part])
                continue
            node = parent[-1] if len(parent) and parent[-1].tag == tag else etree.SubElement(parent, tag)
            node.text = text = (node.text or "") + part
            if text != text.strip() or "  " in text or (like is not None and like.get(_SPACE)):
                node.set(_SPACE, "preserve")

    def _open(self, parent: Element, wrapper: _Wrapper) -> Element:
        w = self._w
        if isinstance(wrapper, _Tracked):
            return self._add_signed(parent, wrapper.name, wrapper.revision)
        if isinstance(wrapper, _NewRun):
            made = etree.SubElement(parent, f"{w}r")
            made.extend(map(deepcopy, () if wrapper.like is None else wrapper.like.iterchildren(f"{w}rPr")))
            for change in list(made.iter(f"{w}rPrChange")):
                remove(change)
            return made
        made = empty_copy(parent, wrapper)
        made.extend(deepcopy(each) for each in wrapper if self._name(each) in PROPERTIES)
        if wrapper in self._opened:
            self._renumbered(made)
        self._opened.add(wrapper)
        return made

    def _renumbered(self, copy: Element) -> Element:
        for revision in copy.iter(*self._revision_tags):
            revision.set(f"{self._w}id", next(self._ids))
        return copy

    def _add_signed(self, parent: Element, name: str, made: Revision) -> Element:
        w = self._w
        return etree.SubElement(
            parent, w + name, {f"{w}id": next(self._ids), f"{w}author": made.author, f"{w}date": made.date}
        )

    def _add_comment(self, root: Element, key: str, paragraph: Paragraph) -> None:
        w, comment = self._w, paragraph[-1].layout.comment
        assert comment is not None
        element = self._add_signed(root, "comment", comment.made)
        self._comment_ids[key] = element.get(f"{w}id") or ""
        line = etree.SubElement(element, f"{w}p")
        etree.SubElement(etree.SubElement(line, f"{w}r"), f"{w}annotationRef")
        holder = etree.SubElement(line, f"{w}r")
        for run in paragraph[:-1]:
            self._add_text(run, holder)

    def _add_comment_mark(self, run: Run, wrappers: Wrappers, nesting: Nesting[_Wrapper]) -> None:
        w, parent = self._w, nesting.within(wrappers)
        key = {f"{w}id": self._comment_ids[run.context.comments[0]]}
        etree.SubElement(parent, w + ("commentRangeEnd" if run.role is Role.LABEL else "commentRangeStart"), key)
        if run.role is Role.LABEL:
            etree.SubElement(etree.SubElement(parent, f"{w}r"), f"{w}commentReference", key)


def _keep_apart(before: Passage, passage: Passage) -> None:
    """Date an insertion at a paragraph's start a little earlier than one at the end of the paragraph before.

    LibreOffice would take the two for one, and rejecting that would remove the break between them.
    """
    last = next((run for run in reversed(before.runs[:-1]) if run.text), None)
    at, first = next((at, run) for at, run in enumerate(passage.runs) if run.text)
    if before.sources[-1].number + 1 != passage.sources[0].number or not (last and last.is_new and first.is_new):
        return
    if (one := last.context.inserted) and (other := first.context.inserted):
        with suppress(ValueError, TypeError, OverflowError):  # A draft may have brought any text for a date.
            when = datetime.fromisoformat(one.date)
            if abs(datetime.fromisoformat(other.date) - when) < _TIME_APART:
                earlier = other._replace(date=(when - _TIME_APART).strftime("%Y-%m-%dT%H:%M:%SZ"))
                passage.runs[at] = first._replace(context=first.context._replace(inserted=earlier))


def _tracking_of(run: Run) -> Iterator[_Tracked]:
    """Yield the run's tracked changes that the file does not hold yet."""
    if run.is_new and run.context.inserted:
        yield _Tracked("ins", run.context.inserted)
    if run.is_struck and run.context.deleted:
        yield _Tracked("del", run.context.deleted)
