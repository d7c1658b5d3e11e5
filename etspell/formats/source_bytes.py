"""Reads a dictionary's source file whole, within the limit on its size."""

import io
from pathlib import Path

from etspell.automata import DictionaryError
from etspell.limits import MAX_SOURCE_BYTES
from etspell.text.files import TextFileError, read_stream


def read_source(path: Path, max_bytes: int = MAX_SOURCE_BYTES) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise DictionaryError(
                f"{path}: this is {'a folder' if path.is_dir() else 'a pipe or a device'}, not a file"
            )
        if path.stat().st_size > max_bytes:
            raise DictionaryError(f"{path}: the file is too large; the limit is {max_bytes >> 20} MB")
        return path.read_bytes()
    except FileNotFoundError:
        raise DictionaryError(f"{path}: no such file") from None
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None


def read_unpacked(path: Path, max_bytes: int = MAX_SOURCE_BYTES) -> bytes:
    """Also unpack a gzip file, to no more than `max_bytes`."""
    data = read_source(path, max_bytes)
    if not data.startswith(b"\x1f\x8b"):
        return data
    import gzip
    import zlib

    try:
        return read_stream(io.BufferedReader(gzip.GzipFile(fileobj=io.BytesIO(data))), str(path), max_bytes)
    except (OSError, EOFError, zlib.error):
        raise DictionaryError(f"{path}: the gzip file is damaged or cut short; download or pack it again") from None
    except TextFileError as error:
        raise DictionaryError(str(error)) from None
