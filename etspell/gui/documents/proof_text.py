"""A buffer as the rechecker reads it. In an office document, deleted text and the marks of notes are masked."""

from collections.abc import Collection

from etspell.gui.documents.buffer import Buffer
from etspell.gui.utf16 import Offsets
from etspell.text.span import Span


class ProofText:
    def __init__(self, buffer: Buffer) -> None:
        self._buffer = buffer

    def length(self) -> int:
        return self._buffer.length()

    def read(self, start: int, end: int) -> str:
        office = self._buffer.office
        return office.map.proofread(start, end) if office else self._buffer.read(start, end)

    def line_around(self, position: int) -> Span:
        office = self._buffer.office
        return office.map.line_around(position) if office else self._buffer.line_around(position)

    def align(self, position: int) -> int:
        return self._buffer.align(position)

    def positions(self, string: str) -> Offsets:
        return Offsets(string)

    def ignored_spans(self) -> Collection[Span]:
        return self._buffer.ignored_spans()
