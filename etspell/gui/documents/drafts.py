"""The file in which unsaved text waits out a crash.

It is a journal of JSON values, one a line, so a key press appends a few bytes however long the document is:

    {"format": "etspell draft", "version": 3}
    {"path": "/home/ada/notes.txt", "encoding": "utf-8", ...}     the details; a later object replaces them
    "Helo world\\n"                                                text; several in a row are joined
    [0, 0]                                                        an edit: at 0, remove 0, insert that text
    "l"
    [3, 0]

The first edit is the whole text. Positions count UTF-16 units, and one for each line end. Reading stops at the first
line that makes no sense, so a write that was cut short costs only its own edit.

The draft of an office document also has the file as it was opened, and the operations on it, from which its formatting
and tracked changes follow (`text/office/history.py`). The text is then only for when those cannot be used.

    {"document": "UEsDBBQ..."}                                    the file in Base64; several in a row are joined
    {"kept": 4}                                                   all but so many operations have been undone
    {"operation": ["type", 0, 1, 3, 3, "l", [], null]}

Version 2 has none of these, and no `is_tracking` or `is_copy` among the details. Version 1 has no `name` either,
and no `languages_chosen`: it lists only languages that the user chose.
"""

import json
import os
from binascii import a2b_base64, b2a_base64
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import Any, Final, NamedTuple

from etspell.gui.stored import StoredFileError, check_version, is_text, texts
from etspell.text.files.line_ends import NAMES

VERSION: Final = 3
_FORMAT: Final = "etspell draft"
# Encoding a line holds the GIL, and the window waits that long at each of its calls to Qt.
_LINE_CHARACTERS: Final = 10_000
# A short write frees the GIL too briefly for the window to take it, yet starts its wait for a forced turn afresh.
_BUFFER_BYTES: Final = 1 << 22


class Details(NamedTuple):
    path: str = ""
    encoding: str = "utf-8"
    bom: bool = False
    line_end: str = "\n"
    mixed: bool = False
    syntax: str = "plain"
    languages: tuple[str, ...] = ()
    stamp: tuple[int, ...] = ()
    name: str = "Recovered"
    languages_chosen: bool = False
    is_tracking: bool = False
    is_copy: bool = False


class Edit(NamedTuple):
    position: int
    removed: int
    text: str


class Draft(NamedTuple):
    details: Details
    edits: Sequence[Edit]
    document: bytes = b""
    kept: int | None = None
    """How many of the operations that were written before still hold, if not all."""
    operations: Sequence[object] = ()


def write_draft(path: Path, draft: Draft) -> None:
    """Start the journal afresh. The old one stays whole until the new one is."""
    partial = path.with_suffix(".partial")
    try:
        _write(partial, os.O_CREAT | os.O_TRUNC, chain([{"format": _FORMAT, "version": VERSION}], _records(draft)))
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def extend_draft(path: Path, draft: Draft) -> None:
    _write(path, os.O_APPEND, _records(draft))


def read_draft(path: Path) -> Draft:
    try:
        with path.open("rb") as lines:
            records = _parse(lines)
            check_version(next(records, None), _FORMAT, VERSION, path)
            draft = _assemble(records)
    except OSError as error:
        raise StoredFileError(f"{path}: {error.strerror}") from error
    if not draft.edits:
        raise StoredFileError(f"{path}: the file is damaged")
    return draft


def _records(draft: Draft) -> Iterator[object]:
    yield draft.details._asdict()
    for position, removed, text in draft.edits:
        for start in range(0, len(text), _LINE_CHARACTERS):
            yield text[start : start + _LINE_CHARACTERS]
        yield [position, removed]
    for start in range(0, len(draft.document), _LINE_CHARACTERS):
        yield {"document": b2a_base64(draft.document[start : start + _LINE_CHARACTERS], newline=False).decode()}
    if draft.kept is not None:
        yield {"kept": draft.kept}
    yield from ({"operation": operation} for operation in draft.operations)


def _write(path: Path, flags: int, records: Iterable[object]) -> None:
    # Private, whatever the permissions of the document itself.
    descriptor = os.open(path, os.O_WRONLY | flags | getattr(os, "O_BINARY", 0), 0o600)
    with os.fdopen(descriptor, "wb", _BUFFER_BYTES) as file:
        for record in records:
            file.write(json.dumps(record, ensure_ascii=False).encode("utf-8", "surrogatepass") + b"\n")
        file.flush()
        os.fsync(file.fileno())


def _parse(lines: Iterable[bytes]) -> Iterator[object]:
    for line in lines:
        try:
            yield json.loads(line.decode("utf-8", "surrogatepass"))
        except (ValueError, RecursionError):
            return


def _assemble(records: Iterable[object]) -> Draft:
    details, edits, pieces = Details(), list[Edit](), list[str]()
    document, operations = bytearray(), list[object]()
    for record in records:
        match record:
            case {"document": str(encoded)}:
                with suppress(ValueError):  # The file is then damaged, and the text is used.
                    document += a2b_base64(encoded)
            case {"kept": int(kept)}:
                del operations[kept:]
            case {"operation": operation}:
                operations.append(operation)
            case str():
                pieces.append(record)
            case [int(position), int(removed)] if min(position, removed) >= 0:
                edits.append(Edit(position, removed, "".join(pieces)))
                pieces = []
            case dict():
                details = _details(record)
            case _:
                break
    if pieces and not edits:
        edits.append(Edit(0, 0, "".join(pieces)))
    return Draft(details, edits, bytes(document), operations=operations)


def _details(record: dict[str, Any]) -> Details:
    def text(key: str, default: str) -> str:
        value = record.get(key)
        return value if is_text(value) else default

    stamp, languages = record.get("stamp"), texts(record.get("languages"))
    return Details(
        path=text("path", ""),
        encoding=text("encoding", "utf-8"),
        bom=record.get("bom") is True,
        line_end=ending if (ending := text("line_end", "")) in NAMES else "\n",
        mixed=record.get("mixed") is True,
        syntax=text("syntax", "plain"),
        languages=languages,
        stamp=tuple(stamp) if isinstance(stamp, list) and all(isinstance(part, int) for part in stamp) else (),
        name=text("name", "") or Details().name,
        languages_chosen=bool(languages) and record.get("languages_chosen") is not False,
        is_tracking=record.get("is_tracking") is True,
        is_copy=record.get("is_copy") is True,
    )
