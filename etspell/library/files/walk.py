"""The walk through a folder: which of its files are prose, and in what order they come."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from etspell.library.files.prose_file import Accepts, ProseFile
from etspell.text import office
from etspell.text.files import BinaryFileError, TextFileError
from etspell.text.markup import SYNTAXES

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


def prose_paths(top: str | os.PathLike[str], endings: tuple[str, ...] = ALL_ENDINGS) -> Iterator[str | TextFileError]:
    """Walk in alphabetical order, past hidden entries and links to folders. Unreadable folders give errors, last."""
    failures: list[OSError] = []
    for folder, subfolders, names in os.walk(top, onerror=failures.append):
        subfolders[:] = sorted(name for name in subfolders if name[0] != "." and name not in _OTHERS_FOLDERS)
        yield from (str(Path(folder, name)) for name in sorted(names) if _is_prose(name, endings))
    for failure in failures:
        yield TextFileError(f"{failure.filename}: cannot be read: {failure.strerror}")


def read_folder(
    top: str | os.PathLike[str],
    endings: tuple[str, ...] = ALL_ENDINGS,
    *,
    encoding: str | None = None,
    accepts: Accepts | None = None,
) -> Iterator[ProseFile | TextFileError]:
    """Read each file in turn. One that cannot be read gives its error, and the rest follow."""
    for path in prose_paths(top, endings):
        try:
            yield ProseFile.read(path, encoding=encoding, accepts=accepts) if isinstance(path, str) else path
        except BinaryFileError:
            continue  # Only its name looked like prose, and nobody has asked for it.
        except TextFileError as error:
            yield error


def _is_prose(name: str, endings: tuple[str, ...]) -> bool:
    if name.startswith((".", _WORDS_LOCK)) or name.lower().endswith(_CODE_ENDINGS):
        return False
    return name.lower().endswith(endings) or name.upper() in _PROSE_NAMES
