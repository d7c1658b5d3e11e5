"""Where the commands' text and words come from: files, folders and standard input."""

import codecs
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO, Final, NamedTuple

from etspell.cli.terminal import CommandError
from etspell.cli.windows import expanded
from etspell.limits import MAX_TEXT_BYTES
from etspell.text import office
from etspell.text.files import BinaryFileError, TextFileError, decode, read_stream, read_text
from etspell.text.markup import PARAGRAPHS, SYNTAXES, syntax_for

if TYPE_CHECKING:
    from etspell.text.office.document import OfficeDocument

STANDARD_INPUT: Final = "<stdin>"

# `check` must never read more of a folder than it did, or a project's CI would fail after an update.
CHECKED_ENDINGS: Final = (
    *(".txt", ".text", ".rst", ".adoc", ".org"),
    *SYNTAXES["markdown"].endings,
    *SYNTAXES["latex"].endings,
)
ALL_ENDINGS: Final = (*CHECKED_ENDINGS, *office.ENDINGS, *(end for each in SYNTAXES.values() for end in each.endings))
_CODE_ENDINGS: Final = (".sty", ".cls")
_PROSE_NAMES: Final = ("README", "CHANGELOG", "CHANGES", "NEWS", "CONTRIBUTING", "INSTALL", "TODO", "NOTES")
_WORDS_LOCK: Final = "~$"  # Word keeps such a file beside each document that it has open.
_OTHERS_FOLDERS: Final = ("node_modules", "site-packages", "__pycache__")
# What a shell passes for `<(command)`.
_OPEN_PIPES: Final = ("/dev/stdin", "/dev/fd/", "/proc/self/fd/")

Accepts = Callable[[str], bool]


class Document(NamedTuple):
    name: str
    text: str
    encoding: str
    bom: bool
    is_stream: bool = False
    office: "OfficeDocument | None" = None

    def syntax(self, asked: str | None) -> str:
        return PARAGRAPHS if self.office else asked or syntax_for(self.name)


def documents(
    paths: Sequence[str], encoding: str | None, accepts: Accepts, endings: tuple[str, ...] = CHECKED_ENDINGS
) -> Iterator[Document | TextFileError]:
    """Read each file in turn. One that cannot be read gives its error, and the rest follow."""
    for path in expanded(paths) or ["-"]:
        is_folder = path != "-" and os.path.isdir(path)  # noqa: PTH112 - never raises
        for name in _prose_files(path, endings) if is_folder else [path]:
            try:
                yield _read(name, encoding, accepts) if isinstance(name, str) else name
            except TextFileError as error:
                if not (is_folder and isinstance(error, BinaryFileError)):
                    yield error


def is_stream(path: str) -> bool:
    return path == "-" or path.startswith(_OPEN_PIPES)


def standard_input() -> BinaryIO:
    if sys.stdin is None:
        raise CommandError("standard input is closed")
    return sys.stdin.buffer


def lines_of(stream: BinaryIO) -> Iterator[bytes]:
    """Yield each line as soon as it is there."""
    while line := stream.readline(MAX_TEXT_BYTES + 1):
        if len(line) > MAX_TEXT_BYTES:
            raise CommandError(f"{STANDARD_INPUT}: a line is too long; the limit is {MAX_TEXT_BYTES >> 20} MB")
        yield line


def words(given: Sequence[str], accepts: Accepts) -> Iterator[str]:
    """Yield the arguments or, without any, the words of standard input. Each line is answered before the next.

    An argument that the locale could not decode is read as UTF-8.
    """
    if given:
        yield from (word.encode(errors="surrogateescape").decode(errors="surrogateescape") for word in given)
        return
    stream = standard_input()
    for line in lines_of(stream):
        if b"\0" in line or line.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            line += read_stream(stream, STANDARD_INPUT)  # UTF-16 cannot be cut at a newline's byte
        yield from decode(line, STANDARD_INPUT, accepts=accepts).text.split()
        sys.stdout.flush()


def _read(path: str, encoding: str | None, accepts: Accepts) -> Document:
    if not is_stream(path):
        if opened := office.read_office(path):
            return Document(path, opened.text, "", False, office=opened)
        return Document(path, *read_text(path, encoding=encoding, accepts=accepts))
    name = STANDARD_INPUT if path == "-" else path
    try:
        with nullcontext(standard_input()) if path == "-" else Path(path).open("rb") as stream:
            data = read_stream(stream, name)
    except OSError as error:
        raise TextFileError(f"{name}: cannot be read: {error.strerror}") from error
    if opened := office.open_office(data, name):
        return Document(name, opened.text, "", False, True, opened)
    return Document(name, *decode(data, name, encoding=encoding, accepts=accepts), is_stream=True)


def _prose_files(top: str, endings: tuple[str, ...]) -> Iterator[str | TextFileError]:
    """Walk in alphabetical order, past hidden entries and links to folders."""
    failures: list[OSError] = []
    for folder, subfolders, names in os.walk(top, onerror=failures.append):
        subfolders[:] = sorted(name for name in subfolders if name[0] != "." and name not in _OTHERS_FOLDERS)
        yield from (str(Path(folder, name)) for name in sorted(names) if _is_prose(name, endings))
    for failure in failures:
        yield TextFileError(f"{failure.filename}: cannot be read: {failure.strerror}")


def _is_prose(name: str, endings: tuple[str, ...]) -> bool:
    if name.startswith((".", _WORDS_LOCK)) or name.lower().endswith(_CODE_ENDINGS):
        return False
    return name.lower().endswith(endings) or name.upper() in _PROSE_NAMES
