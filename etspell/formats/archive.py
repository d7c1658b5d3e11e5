"""The `.oxt`, `.xpi` and `.zip` packages in which Hunspell dictionaries are handed out.

Members are read into memory and nothing is unpacked to disk, so a member's name can lead nowhere.
"""

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Final, NamedTuple

from etspell.automata import Dictionary, DictionaryError, Progress
from etspell.formats.hunspell import SourceFile, compile_pair
from etspell.limits import MAX_ARCHIVE_BYTES, MAX_ARCHIVE_MEMBERS

_LANGUAGE: Final = re.compile(r"([a-z]{2,3})(?:[-_]([A-Z]{2}))?(?![A-Za-z])")
_MEMBER_RECORD: Final = b"PK\x01\x02"
_CHUNK_BYTES: Final = 1 << 20
# zipfile cannot bound what one read of the other methods unpacks to.
_BOUNDED_METHODS: Final = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ZIP_FAULTS: Final = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, ValueError, OverflowError)


class _Pair(NamedTuple):
    aff: zipfile.ZipInfo
    dic: zipfile.ZipInfo


def list_archive(path: Path) -> list[str]:
    """Return the names of the package's dictionaries, such as `de_DE_frami`."""
    with _opened(path) as archive:
        return list(_pairs(archive, path))


def read_archive(path: Path, progress: Progress | None = None, member: str | None = None) -> Dictionary:
    """Compile the dictionary that `member` names; without it, the one that the package is named after, or its first."""
    with _opened(path) as archive:
        pairs = _pairs(archive, path)
        name = member or _likeliest(list(pairs), path)
        if name not in pairs:
            raise DictionaryError(f"{path}: it has no dictionary {name}, only {', '.join(pairs)}")
        aff, dic = (_read(archive, info, path) for info in pairs[name])
    dictionary = compile_pair(aff, dic, progress)
    warnings = list(dictionary.info["warnings"])
    if member is None and len(pairs) > 1:
        warnings.append(f"{path.name} holds {len(pairs)} dictionaries; {name} was read.")
    language = dictionary.info["language"] or _language_in(name)
    return dictionary.updated({"language": language, "warnings": warnings})


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        _check_size(path)
        with zipfile.ZipFile(path) as archive:
            if sum(info.file_size for info in archive.infolist()) > MAX_ARCHIVE_BYTES:
                raise DictionaryError(f"{path}: it unpacks to more than the limit of {MAX_ARCHIVE_BYTES >> 20} MB")
            yield archive
    except NotImplementedError as error:
        raise DictionaryError(f"{path}: it uses a zip feature that is not supported ({error})") from None
    except _ZIP_FAULTS:
        raise DictionaryError(f"{path}: the archive is damaged or truncated; download it again") from None
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror or 'the archive is damaged'}") from None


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


def _pairs(archive: zipfile.ZipFile, path: Path) -> dict[str, _Pair]:
    members = {PurePosixPath(info.filename.replace("\\", "/")): info for info in archive.infolist()}
    # Names that start with ._ are macOS's metadata, and hyph_ files are hyphenation patterns.
    members = {name: info for name, info in members.items() if not name.name.startswith(("._", "hyph_"))}
    by_lower_name = {str(name).lower(): info for name, info in members.items()}
    stems = sorted(name for name in members if name.suffix.lower() == ".dic")
    pairs: dict[str, _Pair] = {}
    for name in stems:
        if aff := by_lower_name.get(str(name.with_suffix(".aff")).lower()):
            pairs[str(name.with_suffix("")) if name.stem in pairs else name.stem] = _Pair(aff, members[name])
    if stems and not pairs:
        raise DictionaryError(f"{path}: it has {stems[0].name}, but {stems[0].stem}.aff is missing")
    if not pairs:
        raise DictionaryError(f"{path}: there is no Hunspell dictionary (an .aff and a .dic file) in it")
    return pairs


def _read(archive: zipfile.ZipFile, info: zipfile.ZipInfo, path: Path) -> SourceFile:
    name = f"{path}: {info.filename}"
    if info.flag_bits & 1:
        raise DictionaryError(f"{name} is protected by a password; unpack it, and load the .dic file")
    if info.compress_type not in _BOUNDED_METHODS:
        raise DictionaryError(f"{name} is compressed in a way that is not supported; unpack it, and load the .dic file")
    with archive.open(info) as file:
        return SourceFile(name, b"".join(iter(lambda: file.read(_CHUNK_BYTES), b"")))


def _likeliest(names: list[str], path: Path) -> str:
    wanted = path.stem.lower().replace("-", "_")
    return max((name for name in names if name.lower().replace("-", "_") in wanted), key=len, default=names[0])


def _language_in(name: str) -> str:
    found = _LANGUAGE.match(name)
    return "_".join(filter(None, found.groups())) if found else ""
