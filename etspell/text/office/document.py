"""An office document as it was read: its paragraphs, their text, and the way back into the file.

It never changes, so any thread may use it. Edited paragraphs are written by reading the original XML again, and
rebuilding those that differ.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from etspell.text.characters import OBJECT
from etspell.text.files import TextFileError
from etspell.text.markup import UNREAD
from etspell.text.office import correcting, docx, odt, views
from etspell.text.office.errors import DeclinedError, damaged
from etspell.text.office.model import Paragraph, Revision, Role
from etspell.text.office.package import Package
from etspell.text.office.sources import Reader, Rereading, Standing
from etspell.text.span import Replacement


class _Contents(NamedTuple):
    paragraphs: Sequence[Paragraph]
    standing: Standing
    unread: Collection[str]


class OfficeDocument:
    def __init__(self, data: bytes, name: str, kind: str, contents: _Contents | None = None) -> None:
        """Without `contents`, they are read when they are first needed."""
        self.data, self.kind, self._name = data, kind, name
        self._given = contents

    @property
    def paragraphs(self) -> Sequence[Paragraph]:
        return self._contents.paragraphs

    @property
    def standing(self) -> Standing:
        return self._contents.standing

    @property
    def remark(self) -> str:
        """What to tell the user of content that is passed over, if there is any."""
        unread = " and ".join(sorted(self._contents.unread))
        return unread and f"This document holds {unread}, which cannot be read and is not checked."

    @cached_property
    def text(self) -> str:
        """A line for each paragraph, without deleted text, and with one character for each object."""
        return "".join(self._lines)[:-1]

    @cached_property
    def languages(self) -> dict[str, str]:
        """The text that is marked as each language, with the longest first."""
        texts: dict[str, list[str]] = {}
        for paragraph in self.paragraphs:
            before = None
            for run in paragraph:
                if run.role is Role.TEXT and run.style.is_proofed and run.context.deleted is None:
                    language = run.style.language
                    texts.setdefault(language, []).append(run.text if language == before else f" {run.text}")
                    before = language
        lengths = Counter({language: sum(map(len, runs)) for language, runs in texts.items()})
        return {language: "".join(texts[language]) for language, _ in lengths.most_common()}

    def proofread_text(self) -> str:
        """As long as `text`, with what is no prose masked."""
        return "".join(views.proofread(paragraph, views.counted(paragraph)) for paragraph in self.paragraphs)[:-1]

    def stretches(self) -> Iterator[views.Stretch]:
        """Yield where each style is in `text`."""
        for paragraph, start in zip(self.paragraphs, self._starts, strict=False):
            yield from views.stretches(paragraph, views.counted(paragraph), start)

    def paragraph_at(self, offset: int) -> int:
        """Return the number of the paragraph that holds an offset of `text`, counted from 0."""
        return min(bisect_right(self._starts, offset), len(self.paragraphs)) - 1

    def locate(self, start: int, end: int) -> tuple[int, int, int, int]:
        """Return the slice of paragraphs that a stretch of `text` touches, and its offsets in their shown text."""
        first, last = self.paragraph_at(start), self.paragraph_at(end)
        between = sum(len(views.shown(paragraph)) for paragraph in self.paragraphs[first:last])
        shown_start = _shown_offset(self.paragraphs[first], start - self._starts[first])
        return first, last + 1, shown_start, between + _shown_offset(self.paragraphs[last], end - self._starts[last])

    def doubt(self, start: int, end: int, author: str, *, is_tracking: bool) -> str:
        """Say why no fix may be made in a stretch of `text` without asking, if so."""
        first, last, start, end = self.locate(start, end)
        return correcting.doubt(self.paragraphs[first:last], start, end, author, is_tracking=is_tracking)

    def corrected(self, edits: Sequence[Replacement], tracking: Revision | None) -> list[Paragraph]:
        """Return the paragraphs with these edits of `text`, which are in order. Raises DeclinedError."""
        paragraphs = list(self.paragraphs)
        for edit in reversed(edits):
            if not paragraphs:
                raise DeclinedError("This document has no paragraph to write in.")
            first, last, start, end = self.locate(edit.start, edit.end)
            text = edit.text
            if last - first > 1 and not any(each[-1].is_live for each in self.paragraphs[first : last - 1]):
                text = text.replace("\n", UNREAD)
            paragraphs[first:last] = correcting.correct(paragraphs[first:last], start, end, text, tracking)
        return paragraphs

    def edits_to(self, text: str) -> list[Replacement]:
        """Return the edits that give a text of as many lines, for when it is not known how it came about."""
        old, new = self.text.split("\n"), text.split("\n")
        lines = zip(self._starts, old, new, strict=False)
        changed = [line for line in lines if line[1].replace(OBJECT, "") != line[2].replace(OBJECT, "")]
        if len(old) != len(new) or any(was.count(OBJECT) != now.count(OBJECT) for _, was, now in changed):
            raise DeclinedError("The text no longer has the document’s paragraphs.")
        return [Replacement(start, start + len(was), now) for start, was, now in changed]

    def written(self, paragraphs: Sequence[Paragraph]) -> bytes:
        """Return the file with these paragraphs in it, which edits have made of its own. Raises TextFileError."""
        if list(paragraphs) == self.paragraphs:
            return self.data
        package, reader = self._opened()
        sources = reader.sources(Rereading.for_writing(self.paragraphs, paragraphs))
        return package.saved(set(reader.write(sources, paragraphs)))

    def saved_as(self, data: bytes, name: str) -> "OfficeDocument":
        """Return the document that `written` has made. It is not read until it is needed."""
        return OfficeDocument(data, name, self.kind)

    def _opened(self) -> tuple[Package, Reader]:
        package = Package(self.data, self._name)
        reader = _reader_for(package)
        assert reader is not None
        return package, reader

    @cached_property
    def _contents(self) -> _Contents:
        return self._given or _read(self._opened()[1])

    @cached_property
    def _lines(self) -> list[str]:
        return ["".join(views.counted(paragraph)) for paragraph in self.paragraphs]

    @cached_property
    def _starts(self) -> list[int]:
        return list(accumulate(map(len, self._lines), initial=0))


def open_document(data: bytes, name: str, *, is_expected: bool) -> OfficeDocument | None:
    """Return None for an archive of another kind, unless its name has made a document `is_expected`."""
    try:
        package = Package(data, name)
        reader = _reader_for(package)
    except TextFileError:
        if is_expected:
            raise
        return None
    if reader is None and is_expected:
        raise damaged(name, "the archive holds no Word or OpenDocument text")
    return OfficeDocument(data, name, reader.kind, _read(reader)) if reader else None


def _read(reader: Reader) -> _Contents:
    return _Contents([tuple(source.runs) for source in reader.sources()], reader.standing(), reader.unread)


def _reader_for(package: Package) -> Reader | None:
    return odt.reader_for(package) or docx.reader_for(package)


def _shown_offset(paragraph: Paragraph, offset: int) -> int:
    """Of two places that differ only by deleted text, it is the first, which no later edit can have moved."""
    position = 0
    for run, text in zip(paragraph, views.counted(paragraph), strict=True):
        if offset <= 0 or offset < len(text):
            break
        position, offset = position + len(run.text), offset - len(text)
    return position + offset
