"""Reads a file before its language is known. Runs off the interface thread."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from etspell.automata import DictionaryError
from etspell.library import Library
from etspell.library.files.prose_file import ProseFile
from etspell.spelling.speller import Speller
from etspell.text.files import TextFileError


def read_file(path: Path, library: Library, encoding: str = "") -> ProseFile:
    file = ProseFile.read(path, encoding=encoding or None, accepts=_any_language(library))
    if file.office:
        _ = file.office.languages  # The interface thread will ask for them, and must not wait.
    return file


def read_as_before(path: Path, library: Library, encoding: str) -> ProseFile:
    """Read in the encoding that the user once chose, unless the file has since been written in another."""
    guessed = read_file(path, library)
    if not encoding or guessed.format.bom or (guessed.format.encoding == "utf-8" and not guessed.text.isascii()):
        return guessed
    try:
        return read_file(path, library, encoding)
    except (TextFileError, LookupError):
        return guessed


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
