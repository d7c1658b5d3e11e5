"""The ZIP archive that holds a document's parts. Nothing is unpacked to disk, and no entity is expanded."""

import io
import struct
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from copy import copy
from typing import Final, TypeAlias

from lxml import etree

from etspell.limits import MAX_ARCHIVE_MEMBERS, MAX_OFFICE_BYTES
from etspell.text.files import TextFileError
from etspell.text.office.errors import damaged, protected

Element: TypeAlias = etree._Element

_FAULTS: Final = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    ValueError,
    OverflowError,
    NotImplementedError,
)
_CHUNK_BYTES: Final = 1 << 20


class Package:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._roots: dict[str, Element] = {}
        self._added: list[zipfile.ZipInfo] = []
        # Counted in the raw bytes, since zipfile makes an object of each member before it can be asked.
        if data.count(b"PK\x01\x02") > MAX_ARCHIVE_MEMBERS:
            raise TextFileError(f"{name}: it has more than the limit of {MAX_ARCHIVE_MEMBERS:,} members")
        with self._reporting():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        if sum(member.file_size for member in members) > MAX_OFFICE_BYTES:
            raise TextFileError(f"{name}: it unpacks to more than the limit of {MAX_OFFICE_BYTES >> 20} MB")
        self._members = {_key(member.filename): member for member in members}

    def has(self, part: str) -> bool:
        return _key(part) in self._members

    def read(self, part: str) -> bytes:
        if not self.has(part):
            raise damaged(self.name, f"its part {part} is missing")
        return self._unpack(self._members[_key(part)])

    def root(self, part: str) -> Element:
        """Return a part's XML, and the same tree each time."""
        if (key := _key(part)) not in self._roots:
            parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, strip_cdata=False)
            try:
                root = etree.fromstring(self.read(part), parser)
            except etree.XMLSyntaxError as error:
                if error.code == etree.ErrorTypes.ERR_NO_MEMORY:  # type: ignore[attr-defined]
                    raise MemoryError from None
                raise damaged(self.name, f"its part {part} is not well-formed XML") from None
            if root.getroottree().docinfo.internalDTD is not None:
                raise damaged(self.name, f"its part {part} declares a DTD or entities, which no word processor writes")
            self._roots[key] = root
        return self._roots[key]

    def names(self) -> Collection[str]:
        """Those of all parts, in small letters."""
        return self._members.keys()

    def add(self, part: str, root: Element) -> None:
        member = self._members[_key(part)] = zipfile.ZipInfo(part)
        member.compress_type = zipfile.ZIP_DEFLATED
        self._roots[_key(part)] = root
        self._added.append(member)

    def saved(self, changed: Collection[Element]) -> bytes:
        """Return the archive with the parts that have these roots written anew. All else keeps its bytes and order."""
        parts = {self._members[key]: root for key, root in self._roots.items() if root in changed}
        with self._reporting(), zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
            archive.comment = self._archive.comment
            for member in (*self._archive.infolist(), *self._added):
                archive.writestr(copy(member), _serialised(parts[member]) if member in parts else self._unpack(member))
        return output.getvalue()

    def _unpack(self, member: zipfile.ZipInfo) -> bytes:
        if member.flag_bits & 1:
            raise protected(self.name)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # Others cannot be bounded.
            raise damaged(self.name, f"its part {member.filename} is compressed in an unusual way")
        with self._reporting(), self._archive.open(member) as file:
            return b"".join(iter(lambda: file.read(_CHUNK_BYTES), b""))

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except _FAULTS:
            raise damaged(self.name, "its archive is cut short or corrupt") from None


def children_of(element: Element) -> list[Element]:
    """lxml makes a slice much sooner than an iterator."""
    return element[:]  # type: ignore[index, return-value]


def _key(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").lower()


def _serialised(root: Element) -> bytes:
    tree = root.getroottree()
    standalone = ' standalone="yes"' if tree.docinfo.standalone else ""
    declaration = f'<?xml version="1.0" encoding="UTF-8"{standalone}?>\n'
    return (declaration + etree.tostring(tree, encoding="unicode")).encode()
