"""Dims markup, and shows headings and emphasis.

Only the lines in sight are styled, so a text's length costs nothing.
"""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import pairwise
from operator import or_

from PySide6.QtCore import QObject
from PySide6.QtGui import QFont, QPalette, QTextBlock, QTextCharFormat, QTextLayout
from PySide6.QtWidgets import QPlainTextEdit

from etspell.gui.documents.document import Document
from etspell.gui.slices import Slices, Steps
from etspell.gui.utf16 import Offsets
from etspell.gui.widgets.colours import change_colour, dim_colour, kind_colour, match_colour, mistake_colour
from etspell.gui.widgets.line_geometry import LONG_PARAGRAPH, span_between
from etspell.text.looks import Look, Styled
from etspell.text.markup.looks import looks_of
from etspell.text.span import Span

_SCALES = {Look.HEADING_1: 1.4, Look.HEADING_2: 1.2, Look.HEADING_3: 1.05}
_UNSTYLED = -1  # the state of a new block
_AHEAD_UNITS = 1500  # so that a line is styled before it scrolls into sight


class Styling(QObject):
    def __init__(self, view: QPlainTextEdit, document: Document) -> None:
        super().__init__(view)
        self._view, self._buffer, self._check = view, document.buffer, document.check
        self._slices = Slices(self)
        for change in (self._check.invalidated, self._check.progressed, view.verticalScrollBar().valueChanged):
            change.connect(self.request)

    def request(self) -> None:
        self._slices.start(self._style_visible(), lambda _: None)

    def style_now(self, position: int) -> None:
        """The line that is being typed in must not be painted with the formats of its old text."""
        for _ in self._style(Span(position, position)):
            pass

    def _style_visible(self) -> Steps[None]:
        start, end = span_between(self._view, 0, self._view.viewport().height())
        yield from self._style(Span(start, min(end + _AHEAD_UNITS, self._buffer.length())))

    def _style(self, span: Span) -> Steps[None]:
        buffer = self._buffer
        masks: Iterator[tuple[Span, str, str]] = iter(())
        block = buffer.findBlock(span.start)
        while block.isValid() and (start := block.position()) <= span.end:
            text, looks = "", list[Styled]()
            if buffer.office:
                line_span = Span(start, start + block.length() - 1)
                text, looks = buffer.exact(*line_span), list(buffer.office.looks(line_span))
            elif block.length() > LONG_PARAGRAPH or self._check.syntax == "plain":
                masks = iter(())
            else:
                if (line := next(masks, None)) is None:
                    masks = self._check.rechecker.masked_lines(Span(start, span.end), LONG_PARAGRAPH)
                    line = next(masks, None)
                if line:
                    _, text, mask = line
                    below = block.next().text() if block.next().length() < LONG_PARAGRAPH else ""
                    looks += looks_of(text, mask, self._check.syntax, below)
            self._apply(block, text, [each for each in looks if each.look])
            block = block.next()
            yield

    def _apply(self, block: QTextBlock, text: str, looks: list[Styled]) -> None:
        font, palette = self._view.font(), self._view.palette()
        key = hash((text, *looks, font.pointSizeF(), dim_colour(palette).rgb())) % 2**31 if looks else _UNSTYLED
        if key != block.userState():
            block.setUserState(key)
            self._buffer.restyle(block, list(format_ranges(text, looks, font, palette)))


def format_ranges(
    text: str, looks: Iterable[Styled], font: QFont, palette: QPalette
) -> "Iterator[QTextLayout.FormatRange]":
    looks, offsets = list(looks), Offsets(text)
    for start, end in pairwise(sorted({edge for each in looks for edge in each[:2]})):
        if look := reduce(or_, (each.look for each in looks if each.start <= start < each.end), Look(0)):
            stretch = QTextLayout.FormatRange()
            stretch.start, stretch.format = offsets.to_units(start), _format_of(look, font, palette)
            stretch.length = offsets.to_units(end) - stretch.start
            yield stretch


def _format_of(look: Look, font: QFont, palette: QPalette) -> QTextCharFormat:
    result = QTextCharFormat()
    if scale := next((scale for heading, scale in _SCALES.items() if heading in look), None):
        result.setFontPointSize(font.pointSizeF() * scale)
    if scale or Look.BOLD in look:
        result.setFontWeight(QFont.Weight.Bold)
    if Look.ITALIC in look:
        result.setFontItalic(True)
    if Look.DIM in look:
        result.setForeground(dim_colour(palette))
    if look & (Look.RAISED | Look.LOWERED):
        alignments = QTextCharFormat.VerticalAlignment
        result.setVerticalAlignment(alignments.AlignSuperScript if Look.RAISED in look else alignments.AlignSubScript)
    if Look.COMMENTED in look:
        result.setBackground(match_colour(palette))
    if look & (Look.LINK | Look.INSERTED) and Look.DELETED not in look:
        result.setFontUnderline(True)
        result.setForeground(change_colour(palette) if Look.INSERTED in look else kind_colour("context", palette))
    if Look.DELETED in look:
        result.setFontStrikeOut(True)
        result.setForeground(mistake_colour(palette))
    return result
