"""Where the commands' text and words come from: files, folders and standard input."""

import codecs
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import BinaryIO, Final, NamedTuple

from etspell.cli.terminal import CommandError
from etspell.cli.windows import expanded
from etspell.library.files.prose_file import Accepts, ProseFile
from etspell.library.files.walk import prose_paths, read_folder
from etspell.limits import MAX_TEXT_BYTES
from etspell.text.files import TextFileError, decode, read_stream

STANDARD_INPUT: Final = "<stdin>"

# What a shell passes for `<(command)`.
_OPEN_PIPES: Final = ("/dev/stdin", "/dev/fd/", "/proc/self/fd/")


class Source(NamedTuple):
    path: str
    folder: str = ""
    """The argument under which it was found, if it was not named itself."""


def sources(paths: Sequence[str], endings: tuple[str, ...]) -> Iterator[Source | TextFileError]:
    """`endings` choose the files of a folder. One that cannot be listed gives its error, and the rest follow."""
    for path in expanded(paths) or ["-"]:
        if path != "-" and os.path.isdir(path):  # noqa: PTH112 - never raises
            yield from (
                Source(found, path) if isinstance(found, str) else found for found in prose_paths(path, endings)
            )
        else:
            yield Source(path)


def files(
    paths: Sequence[str], endings: tuple[str, ...], encoding: str | None, accepts: Accepts
) -> Iterator[ProseFile | TextFileError]:
    """Read each file in turn. One that cannot be read gives its error, and the rest follow.

    `endings` choose the files of a folder.
    """
    for path in expanded(paths) or ["-"]:
        if path != "-" and os.path.isdir(path):  # noqa: PTH112 - never raises
            yield from read_folder(path, endings, encoding=encoding, accepts=accepts)
            continue
        try:
            yield read(path, encoding, accepts)
        except TextFileError as error:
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


def read(path: str, encoding: str | None, accepts: Accepts) -> ProseFile:
    if not is_stream(path):
        return ProseFile.read(path, encoding=encoding, accepts=accepts)
    name = STANDARD_INPUT if path == "-" else path
    try:
        with nullcontext(standard_input()) if path == "-" else Path(path).open("rb") as stream:
            data = read_stream(stream, name)
    except OSError as error:
        raise TextFileError(f"{name}: cannot be read: {error.strerror}") from error
    return ProseFile.from_stream(data, name, encoding=encoding, accepts=accepts)
