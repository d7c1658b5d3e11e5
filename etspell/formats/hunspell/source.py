"""Decoding an `.aff` and `.dic` pair, and keeping count of what had to be left out.

`SET` names the encoding of both files, but an editor may have saved either one in another. Bytes that
do not decode are kept as lone surrogates, because flags and comments may hold any byte; only a word or
an affix has to be legible.
"""

import codecs
import re
from typing import Final, NamedTuple

from etspell.automata import DictionaryError
from etspell.formats.sizes import refuse_many_lines

_DEFAULT_ENCODING: Final = "iso8859-1"
_SET: Final = re.compile(rb"(?:^|[\r\n])[ \t]*SET[ \t]+(\S+)")
_SPELLINGS: Final = {"microsoft-cp1251": "cp1251", "tis620-2533": "tis-620", "tis620": "tis-620"}
_BYTE_ENCODINGS: Final = ("utf-8", "iso8859-", "koi8-", "cp125", "cp87", "tis-620")
_WIDE_MARKS: Final = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ILLEGIBLE: Final = re.compile("[\x00-\x08\ud800-\udfff]")
_SHOWN_WARNINGS: Final = 12


class SourceFile(NamedTuple):
    name: str
    data: bytes


class SourceText(NamedTuple):
    name: str
    lines: list[str]
    encoding: str

    def where(self, number: int) -> str:
        return f"{self.name}, line {number}"


class Warnings:
    """What the user is told on import: each kind of fault once, with its first place and its count."""

    def __init__(self) -> None:
        self._first: dict[str, str] = {}
        self._counts: dict[str, int] = {}

    def add(self, where: str, fault: str) -> None:
        self._first.setdefault(fault, where)
        self._counts[fault] = self._counts.get(fault, 0) + 1

    def messages(self) -> list[str]:
        messages = [
            f"{where}: {fault}" + (f" ({self._counts[fault]:,} lines)" if self._counts[fault] > 1 else "")
            for fault, where in self._first.items()
        ]
        hidden = len(messages) - _SHOWN_WARNINGS
        return messages if hidden <= 0 else [*messages[:_SHOWN_WARNINGS], f"There are {hidden:,} further warnings."]


def declared_encoding(aff: SourceFile) -> str:
    """Return the codec that `SET` names."""
    found = _SET.search(aff.data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe"))
    if not found:
        return _DEFAULT_ENCODING
    label = found[1][:40].decode("ascii", "replace")
    try:
        name = codecs.lookup(_SPELLINGS.get(label.lower(), label)).name
    except (LookupError, ValueError):
        name = ""
    if not name.startswith(_BYTE_ENCODINGS):
        raise DictionaryError(f"{aff.name}: the encoding {label!r} is not supported; convert both files to UTF-8")
    return name.removesuffix("-sig")


def decode(file: SourceFile, declared: str, warnings: Warnings) -> SourceText:
    text = _decode_wide(file)
    encoding = "utf-8"
    if text is None:
        data = file.data.removeprefix(codecs.BOM_UTF8)
        if declared == "utf-8" or not _is_plainly_utf8(data):
            encoding = declared
        else:
            warnings.add(file.name, f"is in UTF-8, and was read so, although the SET line calls for {declared}")
        text = data.decode(encoding, "surrogateescape")
    if "\0" in text:
        raise DictionaryError(f"{file.name}: this is binary data, not the text of a Hunspell dictionary")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    refuse_many_lines(text, file.name)
    return SourceText(file.name, text.split("\n"), encoding)


def is_legible(text: str) -> bool:
    return not _ILLEGIBLE.search(text)


def wrong_encoding(source: SourceText, number: int) -> DictionaryError:
    return DictionaryError(
        f"{source.where(number)}: this is not {source.encoding.upper()} text; "
        "save the file in the encoding that the .aff file's SET line names, or correct that line"
    )


def _decode_wide(file: SourceFile) -> str | None:
    """Decode UTF-16 and UTF-32, which Hunspell does not read but Windows editors write."""
    encoding = next((name for mark, name in _WIDE_MARKS if file.data.startswith(mark)), None)
    if encoding is None and file.data[:4].count(0) == 2:
        encoding = "utf-16-le" if file.data[0] else "utf-16-be"
    try:
        return file.data.decode(encoding) if encoding else None
    except UnicodeDecodeError:
        raise DictionaryError(f"{file.name}: this is binary data, or UTF-16 text that was cut short") from None


def _is_plainly_utf8(data: bytes) -> bool:
    """Accented letters of an 8-bit encoding next to never happen to form valid UTF-8."""
    try:
        return len(data.decode("utf-8")) < len(data)
    except UnicodeDecodeError:
        return False
