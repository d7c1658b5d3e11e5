"""What a Word or OpenDocument file adds to a buffer: a guard on its edits, the looks of its lines, and its zones."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from etspell.gui.documents.buffer import Buffer
from etspell.gui.utf16 import Offsets
from etspell.proofing.zones import Zone
from etspell.text.characters import OBJECT
from etspell.text.looks import Look, Styled
from etspell.text.office.document import OfficeDocument, Stretch
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.library.marked_languages import Judges


class OfficeText:
    """No edit adds or removes a line, so a line's number is always that of its paragraph."""

    def __init__(self, source: OfficeDocument, buffer: Buffer) -> None:
        self.source = source
        self.judges: Judges | None = None
        self._buffer = buffer

    def objection(self, span: Span, text: str) -> str | None:
        return self.source.objection(self._buffer.read(*span), text)

    def looks(self, number: int, text: str) -> Iterator[Styled]:
        for start, end, style in self._stretches(number, text):
            yield Styled(start, end, style.look if style.is_proofed else style.look | Look.DIM)
        yield from (Styled(*found.span(), Look.DIM) for found in re.finditer(OBJECT, text))

    def place(self, number: int) -> str:
        return "".join(paragraph.place for paragraph in self.source.paragraphs[number : number + 1])

    def zones(self, span: Span) -> list[Zone]:
        zones: list[Zone] = []
        block = self._buffer.findBlock(span.start)
        while self.judges and block.isValid() and (base := block.position()) <= span.end:
            number = block.blockNumber()
            styles = (style for paragraph in self.source.paragraphs[number : number + 1] for style in paragraph.styles)
            if any(map(self.judges.is_special, styles)):
                offsets = Offsets(text := self._buffer.read(base, base + block.length() - 1))
                found = self.judges.zones(self._stretches(number, text))
                zones += (Zone(base + offsets.to_units(a), base + offsets.to_units(b), judge) for a, b, judge in found)
            block = block.next()
        return zones

    def _stretches(self, number: int, text: str) -> list[Stretch]:
        return self.source.paragraphs[number].stretches(text) if number < len(self.source.paragraphs) else []
