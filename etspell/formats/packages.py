"""The members of a zip or tar archive. They are read into memory, so a member's name can lead nowhere."""

import io
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Final

from etspell.automata import DictionaryError
from etspell.formats.hunspell import SourceFile
from etspell.formats.registry import TAR_ENDINGS
from etspell.formats.source_bytes import read_unpacked
from etspell.limits import MAX_ARCHIVE_BYTES, MAX_ARCHIVE_MEMBERS

Members = dict[PurePosixPath, Callable[[], SourceFile]]

_MEMBER_RECORD: Final = b"PK\x01\x02"
_CHUNK_BYTES: Final = 1 << 20
# zipfile cannot bound what one read of the other methods unpacks to.
_BOUNDED_METHODS: Final = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_FAULTS: Final = (tarfile.TarError, zipfile.BadZipFile, zlib.error, struct.error, EOFError, ValueError, OverflowError)


@contextmanager
def opened(path: Path) -> Iterator[Members]:
    try:
        if path.name.lower().endswith(TAR_ENDINGS):
            yield _tar_members(path)
            return
        _check_size(path)
        with zipfile.ZipFile(path) as archive:
            if sum(info.file_size for info in archive.infolist()) > MAX_ARCHIVE_BYTES:
                raise DictionaryError(f"{path}: it unpacks to more than the limit of {MAX_ARCHIVE_BYTES >> 20} MB")
            infos = archive.infolist()
            yield {
                PurePosixPath(info.filename.replace("\\", "/")): partial(_read, archive, info, path) for info in infos
            }
    except NotImplementedError as error:
        raise DictionaryError(f"{path}: it uses a zip feature that is not supported ({error})") from None
    except _FAULTS:
        raise DictionaryError(f"{path}: the archive is damaged or truncated; download it again") from None
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror or 'the archive is damaged'}") from None


def _tar_members(path: Path) -> Members:
    members: Members = {}
    with tarfile.open(fileobj=io.BytesIO(read_unpacked(path)), mode="r:") as archive:
        for count, info in enumerate(archive, 1):
            if count > MAX_ARCHIVE_MEMBERS:
                raise DictionaryError(f"{path}: it has more than the limit of {MAX_ARCHIVE_MEMBERS:,} members")
            if info.isreg() and not info.issparse() and (file := archive.extractfile(info)):
                members[PurePosixPath(info.name)] = partial(SourceFile, f"{path}: {info.name}", file.read())
    return members


def _check_size(path: Path) -> None:
    """Count the members' records in the raw bytes, since zipfile makes an object of each before it can be asked."""
    if path.exists() and not path.is_file():
        raise DictionaryError(f"{path}: this is not a file")
    if path.stat().st_size > MAX_ARCHIVE_BYTES:
        raise DictionaryError(f"{path}: larger than the limit of {MAX_ARCHIVE_BYTES >> 20} MB")
    with path.open("rb") as file:
        chunk = file.read(_CHUNK_BYTES)
        if not chunk.startswith(b"PK") and not zipfile.is_zipfile(path):
            raise DictionaryError(f"{path}: this is not a zip archive; if it is a download, fetch it again")
        members = 0
        while chunk:
            members += chunk.count(_MEMBER_RECORD)
            if members > MAX_ARCHIVE_MEMBERS:
                raise DictionaryError(f"{path}: it has more than the limit of {MAX_ARCHIVE_MEMBERS:,} members")
            chunk = file.read(_CHUNK_BYTES)


def _read(archive: zipfile.ZipFile, info: zipfile.ZipInfo, path: Path) -> SourceFile:
    name = f"{path}: {info.filename}"
    if info.flag_bits & 1:
        raise DictionaryError(f"{name} is protected by a password; unpack it, and load the .dic file")
    if info.compress_type not in _BOUNDED_METHODS:
        raise DictionaryError(f"{name} is compressed in a way that is not supported; unpack it, and load the .dic file")
    with archive.open(info) as file:
        return SourceFile(name, b"".join(iter(lambda: file.read(_CHUNK_BYTES), b"")))
