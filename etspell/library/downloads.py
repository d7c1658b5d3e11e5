"""LibreOffice's dictionaries: which there are, and fetching one.

The table names each file by its path and its git blob id at one commit, so a download is the very file that was listed,
whichever server it comes from.
"""

import hashlib
import os
import re
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple, Protocol

from etspell.automata import DictionaryError, Progress
from etspell.library import names
from etspell.library.entry import Entry
from etspell.library.folders import Folders
from etspell.library.scratch import scratch_folder
from etspell.limits import MAX_DOWNLOAD_BYTES
from etspell.locations import bundled_folder
from etspell.text.files import TextFileError, decode

_BASE: Final = "https://raw.githubusercontent.com/LibreOffice/dictionaries/f2ff99058268502bdcf4cad25c1ca2935ad8aa7d"
_LOCALE: Final = re.compile(r"[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?(?:-[a-z]{5,})?")
_MAX_NOTICE_BYTES: Final = 1 << 20
_AFF_SHARE: Final = 0.1
_DOWNLOAD_SHARE: Final = 0.4


class RemoteFile(NamedTuple):
    path: str
    blob: str


class Download(NamedTuple):
    name: str
    locales: tuple[str, ...]
    aff: RemoteFile
    dic: RemoteFile
    notices: tuple[str, ...]
    """The paths of the files that give its authors and its licence."""

    @property
    def title(self) -> str:
        return names.title(self.name)


class Destination(Protocol):
    """What a download needs of the `Library`, which itself looks in this table to advise on a missing language."""

    folders: Folders

    def add(self, path: Path, name: str, *, progress: Progress, licence: str) -> Entry: ...


@cache
def downloads() -> list[Download]:
    """List them by title. Those that come with etspell are left out, as a download would hide the better one."""
    folder, found = bundled_folder("dictionaries"), []
    for line in (folder / "languages" / "libreoffice-dictionaries.tsv").read_text(encoding="utf-8").splitlines():
        listed, aff, aff_blob, dic, dic_blob, notices = line.split("\t")
        locales = tuple(each.replace("-", "_") for each in _LOCALE.findall(listed))
        files = RemoteFile(aff, aff_blob), RemoteFile(dic, dic_blob)
        found.append(Download(names.main_locale(locales), locales, *files, tuple(filter(None, notices.split("|")))))
    return sorted((each for each in found if not (folder / each.name).is_dir()), key=lambda each: each.title)


def download_for(wanted: str) -> Download | None:
    """Find `de_DE`, `de` or `German`. One that serves several regions takes the name of the one that is asked for."""
    by_locale = {locale: each for each in downloads() for locale in each.locales}
    if (locale := names.match(wanted, list(by_locale))) is None:
        return None
    return by_locale[locale]._replace(name=locale) if "_" in locale else by_locale[locale]


def address_of(path: str) -> str:
    return f"{(os.environ.get('ETSPELL_DICTIONARY_URL') or _BASE).rstrip('/')}/{path}"


def install(download: Download, library: Destination, progress: Progress = lambda _: None) -> Entry:
    """Fetch, verify, compile and store a dictionary. If anything fails or `progress` raises, nothing is left."""
    aff = _verified(download.aff, lambda done: progress(done * _AFF_SHARE))
    dic = _verified(download.dic, lambda done: progress(_AFF_SHARE + done * (_DOWNLOAD_SHARE - _AFF_SHARE)))
    licence = licence_of(download, lambda _: progress(_DOWNLOAD_SHARE))
    try:
        with scratch_folder(library.folders.cache) as folder:
            (folder / f"{download.name}.aff").write_bytes(aff)
            (source := folder / f"{download.name}.dic").write_bytes(dic)
            return library.add(
                source,
                download.name,
                progress=lambda done: progress(_DOWNLOAD_SHARE + done * (1 - _DOWNLOAD_SHARE)),
                licence=licence,
            )
    except OSError as error:
        raise DictionaryError(f"{library.folders.cache}: the download cannot be stored: {error.strerror}") from None


def licence_of(download: Download, progress: Progress) -> str:
    """Return the text of its notices. For one that cannot be had, the address must do."""
    texts = []
    for path in download.notices or (download.aff.path.rpartition("/")[0],):
        texts.append(f"From {address_of(path)}")
        with suppress(DictionaryError):
            data = _fetch(address_of(path), _MAX_NOTICE_BYTES, progress) if download.notices else b""
            texts.append(_notice_text(data).strip())
    return "\n\n".join(texts) + "\n"


def _verified(file: RemoteFile, progress: Progress) -> bytes:
    address = address_of(file.path)
    data = _fetch(address, MAX_DOWNLOAD_BYTES, progress)
    if hashlib.sha1(b"blob %d\0" % len(data) + data).hexdigest() != file.blob:
        raise DictionaryError(f"{address}: this is not the file that was expected, or not all of it; nothing was added")
    return data


def _fetch(address: str, max_bytes: int, progress: Progress) -> bytes:
    from etspell.library.transfer import fetch  # Not at the top: its libraries are slow to import, and seldom needed.

    return fetch(address, max_bytes, progress)


def _notice_text(data: bytes) -> str:
    """Many notices are older than UTF-8, and are in their language's code page."""
    try:
        return decode(data, "the notice").text
    except TextFileError:
        return data.decode("utf-8-sig", "replace")
