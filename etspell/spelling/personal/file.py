"""The plain text file that holds one language's personal words and picked corrections.

    # etspell personal words, version 1
    Oflazer
    teh<TAB>the

The user may edit it, and their `#` comments are kept. A file without the first line is of version 1.
"""

import re
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Final, NamedTuple

from etspell.automata import DictionaryError
from etspell.limits import MAX_PERSONAL_BYTES, MAX_WORD_LENGTH
from etspell.text.files import BinaryFileError, TextFileError, read_text, write_atomically
from etspell.text.words import normalise

FORMAT_VERSION: Final = 1
HEADER: Final = re.compile(r"#\s*etspell\s+personal\s+words,\s+version\s+(\d{1,9})", re.I)
_UNWRITABLE: Final = r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffd]|^#"
_STRAY_BYTE: Final = r"[\ud800-\udfff]"
_LOCK_SECONDS: Final = 5.0


class Contents(NamedTuple):
    """`corrections` maps what was typed to what was picked, the latest last."""

    words: frozenset[str] = frozenset()
    corrections: Mapping[str, str] = {}
    comments: tuple[str, ...] = ()

    def merged(self, later: "Contents") -> "Contents":
        comments = tuple(dict.fromkeys(self.comments + later.comments))
        return Contents(self.words | later.words, {**self.corrections, **later.corrections}, comments)


class DamagedListError(DictionaryError):
    """The list must not be rewritten. `legible` is what could be read of it all the same."""

    def __init__(self, message: str, legible: Contents) -> None:
        super().__init__(message)
        self.legible = legible


def storable(word: str) -> str | None:
    """Return the word as the file would hold it, or None if it could not be read back."""
    word = normalise(word.strip()).strip()
    if not 0 < len(word) <= MAX_WORD_LENGTH or re.search(_UNWRITABLE, word):
        return None
    return word if normalise(word) == word else None  # &amp;amp; would lose a layer at each reading


def read_contents(path: Path) -> Contents:
    """Read a list. One that is not there is empty; one that would not survive rewriting is refused."""
    try:
        path.stat()
        decoded = read_text(path, max_bytes=MAX_PERSONAL_BYTES)
    except (FileNotFoundError, NotADirectoryError):
        return Contents()
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None
    except BinaryFileError as error:  # A power cut may leave zeros after whole lines.
        raise DamagedListError(str(error), _legible_lines(path)) from None
    except TextFileError as error:
        raise DictionaryError(str(error)) from None
    contents = parse(decoded.text, path)
    # Guessing a code page and saving the guess could garble every word for good.
    if not decoded.encoding.lower().startswith(("utf", "ascii")):
        raise DamagedListError(f"{path}: the file is damaged or in a legacy code page; save it as UTF-8", contents)
    return contents


def _legible_lines(path: Path) -> Contents:
    try:
        with path.open("rb") as file:
            return parse(file.read(MAX_PERSONAL_BYTES).decode(errors="replace"), path)
    except DamagedListError as error:
        return error.legible
    except OSError:
        return Contents()


def parse(text: str, path: Path) -> Contents:
    words, corrections, comments = set(), {}, []
    fault = ""
    for number, line in enumerate(text.replace("\ufeff", "").splitlines(), 1):
        line = line.strip()
        if header := HEADER.match(line):
            _check_version(int(header[1]), path)
        elif re.search(_STRAY_BYTE, line):
            fault = fault or f"{path}, line {number}: the line is not in UTF-8"
        elif line.startswith("#"):
            comments.append(line)
        elif line:
            match [storable(field) for field in line.split("\t", 2)]:
                case [str(word)]:
                    words.add(word)
                case [str(typed), str(chosen)]:
                    corrections[typed] = chosen
                case _:
                    fault = fault or f"{path}, line {number}: {line[:40]!r} is neither a word nor a correction"
    contents = Contents(frozenset(words), corrections, tuple(comments))
    if fault:
        raise DamagedListError(fault, contents)
    return contents


def _check_version(version: int, path: Path) -> None:
    if version > FORMAT_VERSION:
        raise DictionaryError(
            f"{path}: written by a later version of etspell (format {version}; this one reads {FORMAT_VERSION})"
        )


def write_contents(path: Path, contents: Contents) -> None:
    corrections = (f"{typed}\t{chosen}" for typed, chosen in contents.corrections.items())
    header = f"# etspell personal words, version {FORMAT_VERSION}"
    data = "\n".join((header, *contents.comments, *alphabetical(contents.words), *corrections, "")).encode()
    if len(data) > MAX_PERSONAL_BYTES:
        raise DictionaryError(
            f"{path}: personal words are limited to {MAX_PERSONAL_BYTES >> 20} MB; add so long a list as a dictionary"
        )
    try:
        write_atomically(path, data)
    except TextFileError as error:
        raise DictionaryError(str(error)) from None


def alphabetical(words: frozenset[str]) -> list[str]:
    return sorted(sorted(words), key=str.casefold)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other running copies from changing the list. The system releases the lock if this one crashes."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with (path.parent / ".lock").open("ab") as lock:
            deadline = time.monotonic() + _LOCK_SECONDS
            while not _try_lock(lock):
                if time.monotonic() > deadline:
                    raise DictionaryError(f"{path}: cannot be saved: another copy of etspell keeps it locked")
                time.sleep(0.002)
            yield
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be saved: {error.strerror}") from None


def _try_lock(file: IO[bytes]) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:  # Some network file systems have no locks; saving without one beats not saving.
        return True
    return True
