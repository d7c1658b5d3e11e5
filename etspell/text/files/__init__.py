"""Text files: reading them, and the one place to import their decoding and saving from."""

import os
import stat
from collections.abc import Callable
from pathlib import Path
from typing import BinaryIO

from etspell.limits import MAX_TEXT_BYTES
from etspell.text.files.decoding import (
    ENCODINGS,
    SAMPLE_BYTES,
    BinaryFileError,
    Decoded,
    decode,
    encode,
    refuse_documents,
)
from etspell.text.files.errors import TextFileError, UnencodableError
from etspell.text.files.saving import write_atomically

__all__ = [
    "ENCODINGS",
    "BinaryFileError",
    "Decoded",
    "TextFileError",
    "UnencodableError",
    "decode",
    "encode",
    "read_stream",
    "read_text",
    "write_atomically",
]


def read_text(
    path: str | os.PathLike[str],
    *,
    encoding: str | None = None,
    accepts: Callable[[str], bool] | None = None,
    max_bytes: int = MAX_TEXT_BYTES,
) -> Decoded:
    """Read and decode a regular file of at most `max_bytes`."""
    name = os.fspath(path)
    try:
        status = Path(path).stat()
        if not stat.S_ISREG(status.st_mode):
            kind = "a folder" if stat.S_ISDIR(status.st_mode) else "a device or a pipe"
            raise TextFileError(f"{name}: this is {kind}, not a text file")
        with Path(path).open("rb") as file:
            if status.st_size > max_bytes:
                refuse_documents(file.read(SAMPLE_BYTES), name)
                raise _too_large(name, max_bytes)
            data = read_stream(file, name, max_bytes)
    except OSError as error:
        cause = "there is no such file" if isinstance(error, FileNotFoundError) else error.strerror
        raise TextFileError(f"{name}: cannot be read: {cause}") from error
    return decode(data, name, encoding=encoding, accepts=accepts)


def read_stream(stream: BinaryIO, name: str, max_bytes: int = MAX_TEXT_BYTES) -> bytes:
    """All of a stream's bytes, stopping as soon as there are too many."""
    data = stream.read(max_bytes + 1)
    if len(data) > max_bytes:
        raise _too_large(name, max_bytes)
    return data


def _too_large(name: str, max_bytes: int) -> TextFileError:
    return TextFileError(f"{name}: the file is too large; the limit is {max_bytes / 2**20:g} MB")
