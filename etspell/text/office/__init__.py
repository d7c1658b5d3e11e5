"""Word and OpenDocument texts: their paragraphs out, and edits back in.

This module only tells such a file from a text file. The readers, and lxml with them, are imported when one is met.
"""

import os
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Final

from etspell.limits import MAX_OFFICE_BYTES
from etspell.text.files import TextFileError
from etspell.text.office.errors import damaged, out_of_memory, protected

if TYPE_CHECKING:
    from etspell.text.office.document import OfficeDocument

ENDINGS: Final = (".docx", ".odt")
_ZIP: Final = b"PK\x03\x04"
_COMPOUND_FILE: Final = b"\xd0\xcf\x11\xe0"


def read_office(path: str | os.PathLike[str]) -> "OfficeDocument | None":
    """Return None for what is no office document, and for a file that cannot be read: `read_text` will say why."""
    name = os.fspath(path)
    try:
        if not Path(path).is_file():
            return None
        with Path(path).open("rb") as file:
            head = file.read(len(_ZIP))
            if head not in (_ZIP, _COMPOUND_FILE):
                return open_office(head, name)
            if os.fstat(file.fileno()).st_size > MAX_OFFICE_BYTES:
                raise TextFileError(f"{name}: the file is too large; the limit is {MAX_OFFICE_BYTES >> 20} MB")
            data = head + file.read()
    except OSError:
        return None
    except MemoryError:
        raise out_of_memory(name) from None
    return open_office(data, name)


def open_office(data: bytes, name: str) -> "OfficeDocument | None":
    """Go by the content, whatever the ending. Raises TextFileError."""
    is_expected = name.lower().endswith(ENDINGS)
    if data.startswith(_COMPOUND_FILE) and "EncryptedPackage".encode("utf-16-le") in data:
        raise protected(name)
    if is_expected and not data:
        raise damaged(name, "the file is empty")
    if not data.startswith(_ZIP):
        return None
    from etspell.text.office.document import open_document

    with suppress(MemoryError):  # Leaving the block frees what was read, so that there is room for the message.
        return open_document(data, name, is_expected=is_expected)
    raise out_of_memory(name)
