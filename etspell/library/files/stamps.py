"""Tells whether a file has changed, without reading it."""

import os
from pathlib import Path
from typing import TypeAlias

Stamp: TypeAlias = tuple[int, ...]


def stamp_of(path: str | os.PathLike[str]) -> Stamp:
    """Something that differs after any change to the file. Empty if there is no file."""
    try:
        status = Path(path).stat()
    except OSError:
        return ()
    return (status.st_mtime_ns, status.st_size, status.st_ino)
