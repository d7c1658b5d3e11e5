"""What the editor's own files, settings and drafts, have in common: a version, and values that cannot be trusted."""

import os
from pathlib import Path
from typing import TypeGuard


class StoredFileError(Exception):
    """Names the file and the cause."""


class LaterVersionError(StoredFileError):
    """The file is sound, and must be left for the etspell that wrote it."""


def check_version(header: object, name: str, supported: int, path: Path) -> None:
    version = header.get("version") if isinstance(header, dict) and header.get("format") == name else None
    if type(version) is not int or version < 1:
        raise StoredFileError(f"{path}: the file is damaged: it does not start with the format “{name}” and a version")
    if version > supported:
        raise LaterVersionError(
            f"{path}: written by a later etspell (format {version}; this one reads {supported}). Upgrade to use it"
        )


def is_text(value: object) -> TypeGuard[str]:
    """Is it a string that the system would take as a name?"""
    try:
        return isinstance(value, str) and b"\0" not in os.fsencode(value)
    except UnicodeError:
        return False


def texts(value: object) -> tuple[str, ...]:
    return tuple(dict.fromkeys(item for item in value if is_text(item) and item)) if isinstance(value, list) else ()
