"""Bytes to text and back. Whatever `decode` accepts, `encode` turns into the same bytes again."""

import codecs
import re
from collections.abc import Callable
from typing import Final, NamedTuple

from etspell.text.files.errors import TextFileError, UnencodableError

ENCODINGS: Final = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    "utf-32-le": "UTF-32 LE",
    "utf-32-be": "UTF-32 BE",
    "cp1252": "Western (Windows-1252)",
    "iso8859-1": "Western (ISO 8859-1)",
    "iso8859-15": "Western (ISO 8859-15)",
    "mac-roman": "Western (Mac Roman)",
    "cp850": "Western (DOS 850)",
    "cp1254": "Turkish (Windows-1254)",
    "iso8859-9": "Turkish (ISO 8859-9)",
    "cp857": "Turkish (DOS 857)",
    "cp1250": "Central European (Windows-1250)",
    "iso8859-2": "Central European (ISO 8859-2)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1251": "Cyrillic (Windows-1251)",
    "koi8-r": "Cyrillic (KOI8-R)",
    "koi8-u": "Cyrillic (KOI8-U)",
    "iso8859-5": "Cyrillic (ISO 8859-5)",
    "cp866": "Cyrillic (DOS 866)",
    "cp1253": "Greek (Windows-1253)",
    "iso8859-7": "Greek (ISO 8859-7)",
    "cp1255": "Hebrew (Windows-1255)",
    "cp1256": "Arabic (Windows-1256)",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (GB 18030)",
    "cp950": "Chinese (Big5)",
    "cp949": "Korean (Windows-949)",
}

# UTF-32 LE comes first because its mark starts with that of UTF-16 LE.
_MARKS: Final = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
    "utf-8": codecs.BOM_UTF8,
}
SAMPLE_BYTES: Final = 64 * 1024
_CONTROLS: Final = bytes([*range(7), *range(14, 26), *range(28, 32)])
_SIGNATURES: Final = (
    (rb"%PDF-\d", "a PDF document (.pdf)"),
    (rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis\.opendocument\.text", "an OpenDocument text (.odt)"),
    (rb"PK\x03\x04.*word/(?:document|_rels)", "a Word document (.docx)"),
    (rb"PK\x03\x04", "a ZIP archive"),
    (rb"\xd0\xcf\x11\xe0", "an old Microsoft Office document (.doc)"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a.{0,8}\x00", "an image"),
)
_ADVICE: Final = {
    "(.pdf)": "check the document that it was made from, or export it as plain text first",
    "(.doc)": "save it as .docx in Word or LibreOffice first",
    "(.": "export it as plain text first",
}
_ZIPPED_DOCUMENTS: Final = {"docx": "a Word document (.docx)", "odt": "an OpenDocument text (.odt)"}


class BinaryFileError(TextFileError):
    """The file is not text in any encoding."""


class Decoded(NamedTuple):
    """A file's text, with its line ends untouched, and how it was stored."""

    text: str
    encoding: str
    bom: bool


def decode(
    data: bytes, name: str, *, encoding: str | None = None, accepts: Callable[[str], bool] | None = None
) -> Decoded:
    """Read bytes as `encoding`, or in the likeliest one. Between code pages, words that `accepts` knows decide."""
    refuse_documents(data[:SAMPLE_BYTES], name)
    if encoding is not None:
        return _decode_as(data, name, _codec_for(encoding, data, name))
    if unicode_form := _unicode_form(data[:SAMPLE_BYTES], name):
        return _decode_as(data, name, unicode_form)
    text = _as_utf8(data)
    if text is not None:
        return Decoded(text, "utf-8", False)
    from etspell.text.files.code_pages import likeliest_code_page

    return _decode_as(data, name, likeliest_code_page(data, accepts))


def encode(text: str, encoding: str, bom: bool) -> bytes:
    """The bytes to store. A character is never replaced: `UnencodableError` names it."""
    codec = codecs.lookup(encoding).name
    try:
        data = text.encode(codec, "surrogateescape" if codec == "utf-8" else "strict")
    except UnicodeEncodeError as error:
        raise UnencodableError(text[error.start], ENCODINGS.get(codec, codec)) from None
    return _MARKS.get(codec, b"") + data if bom else data


def refuse_documents(head: bytes, name: str) -> None:
    """Name the kind of a file that people take for text, from its first bytes."""
    if not head.startswith(
        (b"%PDF", b"PK", b"\xd0\xcf", b"\x89", b"\xff\xd8", b"GIF")
    ):  # spares compiling the patterns
        return
    for signature, kind in _SIGNATURES:
        if re.match(signature, head, re.DOTALL):
            if kind == "a ZIP archive":
                kind = _ZIPPED_DOCUMENTS.get(name.rpartition(".")[2].lower(), kind)
            advice = next((f"; {text}" for ending, text in _ADVICE.items() if ending in kind), "")
            raise BinaryFileError(f"{name}: this is {kind}, not a text file{advice}")


def _codec_for(encoding: str, data: bytes, name: str) -> str:
    try:
        codec = codecs.lookup(encoding).name
        "".encode(codec)
    except (LookupError, ValueError):
        raise TextFileError(f"{name}: there is no encoding called {encoding!r}") from None
    if codec in ("utf-16", "utf-32"):
        found = next((form for form, mark in _MARKS.items() if data.startswith(mark)), None)
        found = found or _wide_form(data[:SAMPLE_BYTES]) or ""
        return found if found.startswith(codec) else f"{codec}-le"
    return "utf-8" if codec == "utf-8-sig" else codec


def _decode_as(data: bytes, name: str, codec: str) -> Decoded:
    label = ENCODINGS.get(codec, codec)
    bom = codec in _MARKS and data.startswith(_MARKS[codec])
    body = data[len(_MARKS[codec]) :] if bom else data
    try:
        text = body.decode(codec)
    except UnicodeError as error:
        damaged = _as_utf8(data) if codec == "utf-8" else None
        if damaged is None:
            place = f" at byte {error.start + len(data) - len(body):,}" if isinstance(error, UnicodeDecodeError) else ""
            raise TextFileError(f"{name}: this is not valid {label}{place}; choose another encoding") from None
        text = damaged[bom:]
    if codec not in _MARKS and text.encode(codec, "replace") != body:
        raise TextFileError(f"{name}: read as {label}, it could not be saved unchanged; choose another encoding")
    return Decoded(text, codec, bom)


def _as_utf8(data: bytes) -> str | None:
    """The text, if it is UTF-8 but for a few stray bytes. Those are kept as surrogates, and saved as they were."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        valid = data.decode(errors="ignore")
    strays = len(data) - len(valid.encode())
    sequences = len(valid) - len(valid.encode("ascii", "ignore"))
    is_utf8 = sequences >= 2 * strays or data.startswith(codecs.BOM_UTF8)
    return data.decode(errors="surrogateescape") if is_utf8 else None


def _unicode_form(head: bytes, name: str) -> str | None:
    """The encoding that a mark or a pattern of zero bytes shows. Refuses bytes that are no text at all."""
    for codec, mark in _MARKS.items():
        if head.startswith(mark):
            return codec
    controls = len(head) - len(head.translate(None, _CONTROLS))
    if b"\0" not in head and controls <= 2 + len(head) // 16:
        return None
    wide = _wide_form(head)
    if wide is None:
        raise BinaryFileError(f"{name}: this is a binary file, not text")
    return wide


def _wide_form(head: bytes) -> str | None:
    """Unmarked UTF-16 or UTF-32 reads as printable text, with the most ASCII in it when the byte order is right."""
    scores = {}
    for codec in list(_MARKS)[:4]:
        try:
            text = codecs.getincrementaldecoder(codec)().decode(head, final=len(head) < SAMPLE_BYTES)
        except UnicodeDecodeError:
            continue
        odd = sum(not (character.isprintable() or character.isspace()) for character in text)
        alphabetic = sum(character < "\u0700" for character in text)
        spaced = sum(map(text.count, " \n。"))
        if (
            text
            and "\0" not in text
            and odd <= len(text) // 20
            and (2 * alphabetic > len(text) or 50 * spaced > len(text))
        ):
            scores[codec] = alphabetic
    return max(scores, key=scores.__getitem__, default=None)
