"""Reads a dictionary's source file whole, within the limit on its size."""

from pathlib import Path

from etspell.automata import DictionaryError
from etspell.limits import MAX_SOURCE_BYTES


def read_source(path: Path) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise DictionaryError(
                f"{path}: this is {'a folder' if path.is_dir() else 'a pipe or a device'}, not a file"
            )
        if path.stat().st_size > MAX_SOURCE_BYTES:
            raise DictionaryError(f"{path}: the file is too large; the limit is {MAX_SOURCE_BYTES >> 20} MB")
        return path.read_bytes()
    except FileNotFoundError:
        raise DictionaryError(f"{path}: no such file") from None
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None
