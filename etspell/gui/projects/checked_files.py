"""The findings of one file of a folder, which need not be open, and the way from each to its place in a tab."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, cast

from shiboken6 import isValid

from etspell.gui.documents.document import Document
from etspell.gui.documents.line_ends import with_line_feeds
from etspell.gui.quotation import Quotation, quote
from etspell.gui.utf16 import Offsets
from etspell.library.files.stamps import Stamp
from etspell.library.projects.project import NotedCounts
from etspell.library.projects.settings import NO_PROJECT, ProjectSettings
from etspell.proofing.finding import FOREIGN, Finding, Kind
from etspell.proofing.rechecking.text import Text
from etspell.text.markup import UNREAD
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.gui.documents.office import OfficeText


class Found(NamedTuple):
    finding: Finding
    slip: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class CheckedFile:
    """As it is, it stands for a file that has not been checked yet, or with a `problem` for one that cannot be."""

    path: Path
    found: Sequence[Found] = ()
    problem: str = ""
    is_partly_unread: bool = False
    """Whether the check has passed over words without a finding, as it does in another script."""

    @property
    def is_waiting(self) -> bool:
        return type(self) is CheckedFile and not self.problem

    @cached_property
    def counts(self) -> Counter[Kind]:
        return Counter(finding.kind for finding, _ in self.found)

    @cached_property
    def has_unchecked(self) -> bool:
        return self.is_partly_unread or any(finding.reason == FOREIGN.reason for finding, _ in self.found)

    def quotation(self, finding: Finding, ahead: int, behind: int) -> Quotation:
        return Quotation("", finding.typed, "")

    def span_in(self, document: Document, finding: Finding) -> Span | None:
        """Return where a finding is in the file's tab, or None if the text is no longer the one that was checked."""
        return None


@dataclass(frozen=True, eq=False)
class StoredFile(CheckedFile):
    """It was read from the disk. Its findings count characters."""

    text: str = ""
    stamp: Stamp = ()
    settings: ProjectSettings = NO_PROJECT
    others: NotedCounts | None = None
    """What the check has read of the project's other files."""

    def quotation(self, finding: Finding, ahead: int, behind: int) -> Quotation:
        return quote(cast(Text, _Quotable(self.text)), finding.span, ahead, behind)

    def span_in(self, document: Document, finding: Finding) -> Span | None:
        if document.modified or document.stamp != self.stamp:
            return None
        if document.office:
            return _span_in_office(document.office, finding)
        span = Span(*(self._offsets.to_units(index) - bisect_left(self._pairs, index) for index in finding.span))
        return span if document.buffer.read(*span) == with_line_feeds(finding.word) else None

    @cached_property
    def _offsets(self) -> Offsets:
        return Offsets(self.text)

    @cached_property
    def _pairs(self) -> list[int]:
        """Where each CRLF is, which a buffer counts as one unit."""
        return [pair.start() for pair in re.finditer("\r\n", self.text)]


@dataclass(frozen=True, eq=False, kw_only=True)
class OpenFile(CheckedFile):
    """Its findings are those of its tab, unsaved changes included."""

    document: Document
    edits: int
    """The buffer's count of them at the time."""

    def quotation(self, finding: Finding, ahead: int, behind: int) -> Quotation:
        if isValid(self.document) and self.span_in(self.document, finding):
            return quote(self.document.buffer, finding.span, ahead, behind)
        return super().quotation(finding, ahead, behind)

    def span_in(self, document: Document, finding: Finding) -> Span | None:
        return finding.span if document is self.document and document.buffer.edits == self.edits else None


def _span_in_office(office: "OfficeText", finding: Finding) -> Span | None:
    """A tab also shows deleted text and the numbers of notes, which a finding's offsets do not count."""
    first, last, start, end = office.source.locate(*finding.span)
    base = office.map.start_of(first)
    offsets = Offsets(office.map.shown(base, office.map.start_of(last)))
    span = Span(base + offsets.to_units(start), base + offsets.to_units(end))
    return span if office.map.proofread(*span).replace(UNREAD, "") == finding.word.replace(UNREAD, "") else None


class Place(NamedTuple):
    file: CheckedFile
    finding: Finding


class _Quotable(NamedTuple):
    """As much of a `Text` as a quotation needs."""

    text: str

    def read(self, start: int, end: int) -> str:
        return with_line_feeds(self.text[start:end])

    def align(self, position: int) -> int:
        return max(0, min(position, len(self.text)))
