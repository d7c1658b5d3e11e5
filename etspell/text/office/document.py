"""An office document as plain values: a text with a line for each paragraph, and the styles of its runs.

It never changes, so any thread may use it. An edited text is written back by reading the original XML again, and
changing the nodes of those paragraphs that differ.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import Final, NamedTuple

from etspell.text.characters import OBJECT
from etspell.text.files import TextFileError
from etspell.text.office import docx, odt
from etspell.text.office.errors import damaged
from etspell.text.office.model import Reader, Source, Style
from etspell.text.office.package import Package
from etspell.text.office.sharing import bounds, shared_out

# Within a paragraph these are white space, but they would end a line of the text.
_LINE_ENDS: Final = str.maketrans(dict.fromkeys("\r\n\u2029\ufdd0\ufdd1", " "))
_NOT_IN_XML: Final = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_BREAKS: Final = re.compile("[\r\n\u2029\ufdd0\ufdd1]")


class Stretch(NamedTuple):
    start: int
    end: int
    style: Style


class Paragraph(NamedTuple):
    runs: tuple[str, ...]
    styles: tuple[Style, ...]
    place: str

    def stretches(self, text: str | None = None) -> list[Stretch]:
        """Return where each style is, in the paragraph as it was read or as it has been edited to `text`."""
        fits = text is not None and text.count(OBJECT) == "".join(self.runs).count(OBJECT)
        stretches: list[Stretch] = []
        runs = shared_out(self.runs, text or "") if fits else self.runs
        for (start, end), style in zip(bounds(runs), self.styles, strict=True):
            if start < end:
                goes_on = stretches and stretches[-1].style == style
                stretches.append(Stretch(stretches.pop().start if goes_on else start, end, style))
        return stretches


class OfficeDocument:
    def __init__(self, data: bytes, name: str, reader: Reader) -> None:
        self.data, self.kind, self._name = data, reader.kind, name
        self.paragraphs = [
            Paragraph(tuple(_runs(source)), tuple(piece.style for piece in source.pieces), source.place)
            for source in reader.paragraphs()
        ]
        self.text = "\n".join("".join(paragraph.runs) for paragraph in self.paragraphs)

    @cached_property
    def languages(self) -> dict[str, str]:
        """The text that is marked as each language, with the longest first."""
        texts: dict[str, list[str]] = {}
        for runs, styles, _ in self.paragraphs:
            before = None
            for run, style in zip(runs, styles, strict=True):
                if style.is_proofed and run:
                    texts.setdefault(style.language, []).append(run if style.language == before else f" {run}")
                    before = style.language
        lengths = Counter({language: sum(map(len, runs)) for language, runs in texts.items()})
        return {language: "".join(texts[language]) for language, _ in lengths.most_common()}

    def stretches(self) -> Iterator[Stretch]:
        """Yield where each style is in the whole text."""
        offset = 0
        for paragraph in self.paragraphs:
            yield from (Stretch(offset + start, offset + end, style) for start, end, style in paragraph.stretches())
            offset += sum(map(len, paragraph.runs)) + 1

    def objection(self, old: str, new: str) -> str | None:
        """Say why a stretch of the text cannot be replaced, if so."""
        if not self.paragraphs:
            return "This document has no paragraph to write in."
        if "\n" in old:
            return "Paragraphs and table cells cannot be joined or removed here. Use a word processor for that."
        if _BREAKS.search(new):
            return "A paragraph cannot be added or split here. Use a word processor for that."
        if old.count(OBJECT) != new.count(OBJECT):
            return "Pictures, fields and the marks of notes cannot be added or removed here."
        return "A document cannot hold a control character." if _NOT_IN_XML.search(new) else None

    def takes(self, text: str) -> bool:
        """Tell whether an edited text has this document's paragraphs and objects."""
        old, new = self.text.split("\n"), text.split("\n")
        return len(old) == len(new) and not any(map(self.objection, old, new))

    def edited(self, text: str) -> bytes:
        """Return the file with this text in it. Raises TextFileError."""
        if text == self.text:
            return self.data
        if not self.takes(text):
            raise TextFileError(f"{self._name}: cannot be saved: the text no longer has the document's paragraphs")
        package, roots = Package(self.data, self._name), set()
        reader = _reader_for(package)
        assert reader is not None
        for source, line in zip(list(reader.paragraphs()), text.split("\n"), strict=True):
            old = "".join(_runs(source))
            for each in (source, *source.copies) if old != line else ():
                if "".join(runs := _runs(each)) == old:
                    roots.add(each.pieces[0].node.getroottree().getroot())
                    shares = zip(each.pieces, runs, shared_out(runs, line), strict=True)
                    reader.write(each.pieces, [piece.text if new == run else new for piece, run, new in shares])
        return package.saved(roots)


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
    return OfficeDocument(data, name, reader) if reader else None


def _reader_for(package: Package) -> Reader | None:
    return odt.reader_for(package) or docx.reader_for(package)


def _runs(source: Source) -> list[str]:
    return [piece.text if piece.text.isprintable() else piece.text.translate(_LINE_ENDS) for piece in source.pieces]
