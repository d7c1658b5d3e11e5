"""Reading a document's file, and telling whether it has changed since. Runs off the interface thread."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from etspell.automata import DictionaryError
from etspell.gui.documents.line_ends import LineEnds
from etspell.library import Library
from etspell.spelling.speller import Speller
from etspell.text.files import read_text
from etspell.text.office import read_office

if TYPE_CHECKING:
    from etspell.text.office.document import OfficeDocument

Stamp = tuple[int, ...]


class Contents(NamedTuple):
    text: str
    encoding: str = "utf-8"
    bom: bool = False
    line_ends: LineEnds = LineEnds()
    stamp: Stamp = ()
    office: "OfficeDocument | None" = None


def stamp_of(path: Path) -> Stamp:
    """Something that differs after any change to the file. Empty if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return (status.st_mtime_ns, status.st_size, status.st_ino)


def read_contents(path: Path, library: Library, encoding: str = "") -> Contents:
    stamp = stamp_of(path)
    if office := read_office(path):
        return Contents(office.text, line_ends=LineEnds("\n"), stamp=stamp, office=office)
    text, encoding, bom = read_text(path, encoding=encoding or None, accepts=_any_language(library))
    return Contents(text, encoding, bom, LineEnds.of(text), stamp)


def _any_language(library: Library) -> Callable[[str], bool]:
    """The file's language is not known yet, so every ready dictionary has a say on its code page."""

    @cache
    def spellers() -> list[Speller]:
        opened: list[Speller] = []
        for entry in library.entries():
            if entry.ready:
                with suppress(DictionaryError):
                    opened.append(library.load(entry.name))
        return opened

    return lambda word: any(speller.check(word) for speller in spellers())
