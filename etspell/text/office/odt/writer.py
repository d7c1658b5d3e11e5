"""Writes edited paragraphs into an OpenDocument text. `changes` says how tracked changes are stored."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Final

from lxml import etree

from etspell.text.characters import LINE_BREAK
from etspell.text.office.model import Paragraph, Revision, Role, Run
from etspell.text.office.odt.changes import Changes, add_change, keep_apart, sign
from etspell.text.office.odt.names import (
    CHANGE,
    CHANGE_END,
    CHANGE_ID,
    CHANGE_START,
    CHARACTERS,
    LIST_ITEM,
    OFFICE,
    PORTABLE,
    TEXT,
    XML_ID,
)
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

_ELEMENTS: Final = {character: tag for tag, character in CHARACTERS.items()}
_NEEDS_AN_ELEMENT: Final = re.compile(f"([\t{LINE_BREAK}]|(?<= ) )")
_IDENTITIES: Final = (XML_ID, f"{TEXT}id")


class OpenDocumentWriter:
    def __init__(
        self, sources: Sequence[Source], changes: Mapping[Element, Changes], open_changes: Sequence[tuple[str, ...]]
    ) -> None:
        """`open_changes` has, for each paragraph, the keys of the insertions that it starts within."""
        self._sources, self._changes, self._open_changes = sources, changes, open_changes

    def write(self, paragraphs: Sequence[Paragraph]) -> Iterator[Element]:
        comments = new_comments(paragraphs)
        insertions = {root: _Insertions(root, changes) for root, changes in self._changes.items()}
        passages = [
            (each, each.sources[0].element.getroottree().getroot())
            for each in changed_passages(self._sources, paragraphs)
        ]
        apart, following = False, -1
        for passage, root in passages:
            # Of passages that follow one another, every second one.
            apart, following = passage.sources[0].number == following and not apart, passage.sources[-1].number + 1
            insertions[root].start_within(self._open_changes[passage.sources[0].number])
            _PassageWriter(
                self._sources, passage, self._changes[root], insertions[root], comments, stands_apart=apart
            ).write()
            yield root


class _Line:
    """A paragraph that is being filled. A space at its start, or after another, must be written as an element."""

    def __init__(self, element: Element, opened: set[Element]) -> None:
        self.element, self._opened = element, opened
        self._nesting = Nesting(element, self._open)
        self._follows_space = True

    def within(self, wrappers: Wrappers) -> Element:
        return self._nesting.within(wrappers)

    def add_mark(self, tag: str, key: str, wrappers: Wrappers = ()) -> None:
        etree.SubElement(self.within(wrappers), tag, {CHANGE_ID: key})

    def add_node(self, node: Element, wrappers: Wrappers, *, is_visible: bool) -> None:
        move(node, self.within(wrappers))
        self._follows_space &= not is_visible

    def add_text(self, text: str, wrappers: Wrappers) -> None:
        parent = self.within(wrappers)
        first, *others = _NEEDS_AN_ELEMENT.split(" " * self._follows_space + text)
        if len(parent):
            parent[-1].tail = (parent[-1].tail or "") + first[self._follows_space :]
        else:
            parent.text = (parent.text or "") + first[self._follows_space :]
        for character, tail in zip(others[::2], others[1::2], strict=True):
            etree.SubElement(parent, _ELEMENTS[character]).tail = tail
        self._follows_space = text.endswith(" ")

    def _open(self, parent: Element, wrapper: Element) -> Element:
        made = empty_copy(parent, wrapper)
        if wrapper in self._opened:
            _make_anonymous(made)
        self._opened.add(wrapper)
        return made


class _Insertions:
    """The file's tracked insertions that are open at the place being written.

    New text within one would be credited to its author, so it is closed before that, and goes on under a new key.
    """

    def __init__(self, root: Element, changes: Changes) -> None:
        self._changes = changes
        self._ends = {each.get(CHANGE_ID) or "": each for each in root.iter(CHANGE_END)}
        self._first_keys = {end: key for key, end in self._ends.items()}
        self._is_open: dict[str, bool] = {}  # by the key in the file; False while it is interrupted

    def start_within(self, keys: Sequence[str]) -> None:
        self._is_open = {key: True for key in keys if key in self._ends}

    def interrupt(self, line: _Line, wrappers: Wrappers) -> None:
        for key, is_open in self._is_open.items():
            if is_open:
                line.add_mark(CHANGE_END, self._ends[key].get(CHANGE_ID) or "", wrappers)
                self._is_open[key] = False

    def resume(self, line: _Line, wrappers: Wrappers) -> None:
        for key, is_open in self._is_open.items():
            if not is_open:
                new_key = self._changes.add_like(key, line.element)
                self._ends[key].set(CHANGE_ID, new_key)
                line.add_mark(CHANGE_START, new_key, wrappers)
                self._is_open[key] = True

    def takes(self, node: Element) -> bool:
        """Follow a node of the file, and tell whether to write it: an insertion that is interrupted needs no end."""
        key = node.get(CHANGE_ID) or ""
        if node.tag == CHANGE_START and key in self._ends and self._changes.read(key).inserted:
            self._is_open[key] = True
        return node.tag != CHANGE_END or self._is_open.pop(self._first_keys[node], True)


class _PassageWriter:
    def __init__(
        self,
        sources: Sequence[Source],
        passage: Passage,
        changes: Changes,
        insertions: _Insertions,
        comments: Mapping[str, Paragraph],
        *,
        stands_apart: bool,
    ) -> None:
        self._sources, self._passage, self._changes = sources, passage, changes
        self._insertions, self._comments = insertions, comments
        self._stands_apart = stands_apart
        self._opened: set[Element] = set()
        self._marks = [run for run in passage.runs if run.role is Role.END]  # those still to come
        self._lists = list(passage.sources[0].element.iterancestors(f"{TEXT}list"))[::-1]  # from the outermost in
        self._lines: list[tuple[_Line, Run]] = []
        self._start_line()

    @property
    def _line(self) -> _Line:
        return self._lines[-1][0]

    def write(self) -> None:
        runs = self._passage.runs
        placing = Placing(self._sources, _belongs_to_place, lambda wrapper: wrapper.tag in PORTABLE)
        for (deleted, inserted, is_new, place), group in groupby(
            zip(runs, placing.wrappers(runs), strict=True), _kind_of
        ):
            placed = list(group)
            if deleted or is_new:
                self._insertions.interrupt(self._line, place)
            if deleted:
                self._add_deletion(placed, place, deleted, inserted)
            elif inserted:
                self._add_insertion(placed, place, inserted)
            else:
                for each in placed:
                    self._add(*each)
        self._take_the_place()

    def _add_insertion(self, placed: Sequence[tuple[Run, Wrappers]], place: Wrappers, made: Revision) -> None:
        key, region = self._changes.add(self._line.element)
        change = add_change(region, "insertion", made)
        if self._stands_apart:
            keep_apart(change)
        self._line.add_mark(CHANGE_START, key, place)
        for each in placed:
            self._add(*each)
        self._line.add_mark(CHANGE_END, key, place)

    def _add_deletion(
        self, placed: Sequence[tuple[Run, Wrappers]], place: Wrappers, made: Revision, inserted: Revision | None
    ) -> None:
        """If it was someone's insertion, the region says that too, as LibreOffice writes it."""
        key, region = self._changes.add(self._line.element)
        deletion = add_change(region, "deletion", made)
        if inserted:
            add_change(region, "insertion", inserted)
        self._line.add_mark(CHANGE, key, place)
        spans_paragraphs = any(run.role is Role.END for run, _ in placed)
        kept = self._start_deleted_line(deletion, keeps_list=spans_paragraphs)
        for run, wrappers in placed:
            if run.role is Role.END:
                del self._marks[0]
                kept = self._start_deleted_line(deletion, keeps_list=True)
            else:
                kept.add_text(run.text, tuple(each for each in wrappers if each.tag in PORTABLE))

    def _start_deleted_line(self, deletion: Element, *, keeps_list: bool) -> _Line:
        layout = self._marks[0].layout
        like, parent = self._sources[layout.origin].element, deletion
        lists = self._lists if keeps_list else []
        for each in lists:
            found = parent.find(f"{TEXT}list")
            parent = _make_anonymous(empty_copy(parent, each)) if found is None else found
            starts_item = not len(parent) or (each is lists[-1] and layout.item is not None)
            parent = etree.SubElement(parent, LIST_ITEM) if starts_item else parent[-1]
        return _Line(_make_anonymous(empty_copy(parent, like)), self._opened)

    def _add(self, run: Run, wrappers: Wrappers) -> None:
        line = self._line
        if run.role is Role.END:
            if not run.is_new:
                self._insertions.resume(line, ())
            del self._marks[0]
            if self._marks:
                self._start_line()
        elif run.is_new and run.role is Role.TEXT:
            line.add_text(run.text, wrappers)
        elif run.is_new:
            self._add_comment_mark(run, wrappers)
        elif run.role is Role.TEXT and not run.text:
            if wrappers:  # A content control stays, though its text goes.
                line.within(wrappers)
        else:
            self._add_from_the_file(run, wrappers)

    def _add_from_the_file(self, run: Run, wrappers: Wrappers) -> None:
        source = self._sources[run.paragraph]
        node, _ = source.leaves[run.piece]
        if run.text and run.context.deleted is None:
            self._insertions.resume(self._line, _belongs_to_place(wrappers))
        if node is None or run.text != source.runs[run.piece].text:
            self._line.add_text(run.text, wrappers)
        elif self._insertions.takes(node):
            self._line.add_node(node, wrappers, is_visible=run.is_live)

    def _add_comment_mark(self, run: Run, wrappers: Wrappers) -> None:
        paragraph = self._comments[key := run.context.comments[0]]
        tag = OFFICE + ("annotation-end" if run.role is Role.LABEL else "annotation")
        element = etree.SubElement(self._line.within(wrappers), tag, {f"{OFFICE}name": key})
        if run.role is not Role.LABEL and (comment := paragraph[-1].layout.comment):
            sign(element, comment.made)
            line = _Line(etree.SubElement(element, f"{TEXT}p"), self._opened)
            line.add_text("".join(each.text for each in paragraph[:-1]), ())

    def _start_line(self) -> None:
        """Where the mark that ends it is struck out, the paragraph takes in the next and keeps its own style."""
        mark = self._marks[0]
        element = empty_copy_before(self._passage.sources[0].element, self._sources[mark.layout.origin].element)
        if self._lines or mark.layout.origin != self._passage.sources[0].number:
            _make_anonymous(element)
        self._lines.append((_Line(element, self._opened), mark))

    def _take_the_place(self) -> None:
        """Remove the old paragraphs. In a list, joined items become one, and each new item gets its element."""
        holder = self._passage.sources[0].element.getparent()
        assert holder is not None
        for source in self._passage.sources:
            parent = source.element.getparent()
            remove(source.element)
            if parent is not None and parent is not holder:
                holder.extend(list(parent))
                remove(parent)
        for line, mark in reversed(self._lines[1:]):
            if holder.tag == LIST_ITEM and mark.layout.item:
                holder.addnext(item := holder.makeelement(LIST_ITEM))
                item.extend([line.element, *line.element.itersiblings()])


def _kind_of(placed: tuple[Run, Wrappers]) -> tuple[Revision | None, Revision | None, bool, Wrappers]:
    """Neighbours make one change if they agree in who strikes them out, who inserts them, being new, and place."""
    run, place = placed[0], _belongs_to_place(placed[1])
    if run.is_struck:
        return run.context.deleted, run.context.inserted, False, place
    return None, run.context.inserted if run.is_new else None, run.is_new, place


def _belongs_to_place(wrappers: Wrappers) -> Wrappers:
    while wrappers and wrappers[-1].tag in PORTABLE:
        wrappers = wrappers[:-1]
    return wrappers


def _make_anonymous(copy: Element) -> Element:
    for name in _IDENTITIES:
        copy.attrib.pop(name, "")
    return copy
