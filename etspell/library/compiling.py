"""From a source file of any supported format to a compiled dictionary."""

import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Final, Literal

from etspell.automata import Dictionary, DictionaryError, Progress, read_dictionary, write_dictionary
from etspell.formats.att.source import refuse_binary_transducer
from etspell.library import names
from etspell.library.entry import Source, Surface

Format = Literal["compiled", "archive", "Hunspell", "Voikko", "transducer", "word list"]

_READING_SHARE: Final = 0.85
_HEAD_BYTES: Final = 16384
_ENDINGS: Final[dict[str, Format]] = {
    ".etd": "compiled",
    ".oxt": "archive",
    ".xpi": "archive",
    ".zip": "archive",
    ".aff": "Hunspell",
    ".vfst": "Voikko",
    ".att": "transducer",
}
_SIGNATURES: Final[dict[bytes, Format]] = {
    b"\x89ETD": "compiled",
    b"PK\x03\x04": "archive",
    b"\x6e\x3a\x01\x00\xfa\x51\x03\x00": "Voikko",
}
_ARC: Final = re.compile(rb"\d+[\t ]+\d+[\t ]+\S.*")
_FINAL_STATE: Final = re.compile(rb"\d+([\t ]+\S+)?|--")
_STEM_WITH_FLAGS: Final = re.compile(rb"[^\s/]+/\S+.*")


def compile_source(
    path: Path,
    *,
    language: str = "",
    surface: Surface = "auto",
    member: str | None = None,
    progress: Progress | None = None,
) -> Dictionary:
    """Read a file with the reader that its ending or content calls for, and equip it for ranking."""
    from etspell.spelling.equip import equip

    report = progress or (lambda _: None)
    source = Source(path, language, surface, member)
    try:
        kind = format_of(path)
        if kind == "compiled":
            return read_dictionary(path)
        dictionary = _read(kind, source, lambda done: report(done * _READING_SHARE))
        report(_READING_SHARE)
        dictionary = equip(dictionary, language or names.language_of(dictionary.info.get("language", "")))
    except MemoryError:
        raise DictionaryError(f"{path}: there is not enough memory to compile it") from None
    report(1.0)
    return dictionary


def compile_to_file(source: Source, target: Path, progress: Progress | None = None) -> None:
    dictionary = compile_source(
        source.path, language=source.language, surface=source.surface, member=source.member, progress=progress
    )
    write_dictionary(dictionary, target)


def archive_members(path: Path) -> list[str]:
    """Return the dictionaries in a package, and nothing for any other file."""
    if format_of(path) != "archive":
        return []
    from etspell.formats.archive import list_archive

    return list_archive(path)


def _read(kind: Format, source: Source, progress: Progress) -> Dictionary:
    if kind == "archive":
        from etspell.formats.archive import read_archive

        return read_archive(source.path, progress, source.member)
    if kind == "Hunspell":
        from etspell.formats.hunspell import read_hunspell

        return read_hunspell(source.path, progress)
    if kind == "Voikko":
        from etspell.formats.voikko import read_voikko

        return read_voikko(source.path, progress)
    if kind == "transducer":
        from etspell.formats.att import read_att

        return read_att(source.path, progress, source.surface)
    from etspell.formats.wordlist import read_word_list

    return read_word_list(source.path, progress)


def format_of(path: Path) -> Format:
    """Tell a file's format from its ending, or else from its first lines."""
    head = _head(path)
    if path.name.lower().endswith((".att.gz", ".att.txt")):
        return "transducer"
    if by_ending := _ENDINGS.get(path.suffix.lower()):
        return by_ending
    for signature, kind in _SIGNATURES.items():
        if head.startswith(signature):
            return kind
    refuse_binary_transducer(head, path)
    lines = _ascii_lines(head)
    if len(Source(path).files()) > 1 or _looks_like_stems(path, lines):
        return "Hunspell"
    return "transducer" if _looks_like_arcs(lines) else "word list"


def _head(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise DictionaryError(f"{path}: this is a folder; choose the dictionary file inside it")
        if path.exists() and not path.is_file():
            raise DictionaryError(f"{path}: this is a pipe or a device, not a file")
        with path.open("rb") as file:
            head = file.read(_HEAD_BYTES)
    except FileNotFoundError:
        raise DictionaryError(f"{path}: no such file") from None
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None
    if head.startswith(b"\x1f\x8b"):
        with suppress(zlib.error):
            return zlib.decompressobj(wbits=31).decompress(head, _HEAD_BYTES)
    return head


def _ascii_lines(head: bytes) -> list[bytes]:
    """Return the whole lines, with digits and blanks legible whether the text is in UTF-16 or in bytes."""
    lines = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").splitlines()
    whole = lines[:-1] if len(head) == _HEAD_BYTES else lines
    return [line.strip() for line in whole if line.strip()]


def _looks_like_stems(path: Path, lines: list[bytes]) -> bool:
    """Word and LibreOffice call their plain lists `.dic` too; Hunspell's opens with a count, or has flags."""
    if path.suffix.lower() != ".dic" or not lines:
        return False
    return lines[0].isdigit() or sum(bool(_STEM_WITH_FLAGS.fullmatch(line)) for line in lines) * 4 > len(lines)


def _looks_like_arcs(lines: list[bytes]) -> bool:
    arcs = sum(bool(_ARC.fullmatch(line)) for line in lines)
    finals = sum(bool(_FINAL_STATE.fullmatch(line)) for line in lines)
    return arcs > 0 and (arcs + finals) * 4 >= len(lines) * 3
