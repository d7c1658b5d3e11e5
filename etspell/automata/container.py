"""The outer layer of an `.etd` file: a header, a JSON index, and aligned blocks of bytes that are used in place."""

import json
import mmap
import os
import stat
import struct
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO, Final

import xxhash

from etspell.limits import MAX_COMPILED_BYTES

from .errors import DictionaryError

MAGIC: Final = b"\x89ETD\r\n\x1a\n"
FORMAT_VERSION: Final = 2

_HEADER: Final = struct.Struct("<8sQQQQ")  # magic, version, XXH3 of all that follows it, file size, index size
_CHECKED_FROM: Final = 24
_ALIGNMENT: Final = 64


class Damaged(Exception):
    """Carries the cause up to where the file's name is known."""


def padding(size: int) -> int:
    return -size % _ALIGNMENT


def write_container(path: Path, index: dict[str, Any], blocks: Sequence[memoryview]) -> None:
    """Write beside `path` and rename, so that a reader never sees half a file and a mapped one stays whole."""
    text = json.dumps(index, sort_keys=True, separators=(",", ":")).encode()
    body: list[bytes | memoryview] = [text, bytes(padding(_HEADER.size + len(text)))]
    for block in blocks:
        body += [block, bytes(padding(len(block)))]
    size = _HEADER.size + sum(map(len, body))
    if size > MAX_COMPILED_BYTES:
        raise DictionaryError(f"{path}: the dictionary would be larger than {MAX_COMPILED_BYTES >> 20} MB")
    digest = xxhash.xxh3_64(_HEADER.pack(MAGIC, 0, 0, size, len(text))[_CHECKED_FROM:])
    for part in body:
        digest.update(part)
    checksum = digest.intdigest()
    draft = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        file = draft.open("xb")
        try:
            with file:
                file.writelines([_HEADER.pack(MAGIC, FORMAT_VERSION, checksum, size, len(text)), *body])
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be written: {error.strerror}") from error


def read_index(path: Path) -> dict[str, Any]:
    """Read just the index, without the checksum."""
    with _open(path) as file:
        _, index_size = _read_header(file, path)
        return _parse_index(file.read(index_size))


def read_container(path: Path) -> tuple[dict[str, Any], memoryview]:
    """Return the index and the mapped blocks of a file whose checksum is right."""
    with _open(path) as file:
        checksum, index_size = _read_header(file, path)
        data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    actual = xxhash.xxh3_64_intdigest(data[_CHECKED_FROM:])
    if actual != checksum:
        raise Damaged(f"its checksum should be {checksum:016x} but is {actual:016x}")
    end = _HEADER.size + index_size
    return _parse_index(bytes(data[_HEADER.size : end])), data[end + padding(end) :]


def release_pages(data: memoryview, keep: range = range(0)) -> None:
    """Checking a file has touched all of it. Only the pages that are used again should count as the process's.

    `keep` is a stretch of the blocks that is about to be read again.
    """
    if sys.platform != "win32" and isinstance(mapped := data.obj, mmap.mmap):
        first_block = len(mapped) - len(data)
        start, stop = ((first_block + at) // mmap.PAGESIZE * mmap.PAGESIZE for at in (keep.start, keep.stop))
        mapped.madvise(mmap.MADV_DONTNEED, 0, start)
        if stop < len(mapped):
            mapped.madvise(mmap.MADV_DONTNEED, stop)


def _open(path: Path) -> BinaryIO:
    if not stat.S_ISREG(path.stat().st_mode):
        raise DictionaryError(f"{path}: not a file")
    return path.open("rb")


def _read_header(file: BinaryIO, path: Path) -> tuple[int, int]:
    header = file.read(_HEADER.size)
    if not header:
        raise DictionaryError(f"{path}: the file is empty")
    if not MAGIC.startswith(header[: len(MAGIC)]):
        raise DictionaryError(f"{path}: not a compiled etspell dictionary")
    if len(header) < _HEADER.size:
        raise Damaged("it is cut short inside its header")
    _, version, checksum, size, index_size = _HEADER.unpack(header)
    if version > FORMAT_VERSION:
        raise DictionaryError(
            f"{path}: written by a later etspell, in format version {version}; "
            f"this one reads up to version {FORMAT_VERSION}, so upgrade etspell"
        )
    if sys.byteorder != "little":
        raise DictionaryError(f"{path}: compiled dictionaries need a little-endian processor")
    actual = os.fstat(file.fileno()).st_size
    if actual > MAX_COMPILED_BYTES:
        raise DictionaryError(f"{path}: larger than the limit of {MAX_COMPILED_BYTES >> 20} MB")
    if actual != size:
        raise Damaged(f"it should have {size:,} bytes but has {actual:,}")
    if version == 0 or index_size > size - _HEADER.size:
        raise Damaged("its header makes no sense")
    return checksum, index_size


def _parse_index(text: bytes) -> dict[str, Any]:
    try:
        index = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise Damaged("its index cannot be read") from error
    if not isinstance(index, dict) or not isinstance(index.get("info"), dict):
        raise Damaged("its index does not describe a dictionary")
    return index
