"""From a source file of any supported format to a compiled dictionary."""

import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Final

from etspell.automata import Dictionary, DictionaryError, Progress, read_dictionary, write_dictionary
from etspell.formats import registry
from etspell.formats.att.source import refuse_binary_transducer
from etspell.library import names
from etspell.library.entry import Source, Surface

_READING_SHARE: Final = 0.85
_HEAD_BYTES: Final = 16384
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
    """Read a file with the reader that its ending or content calls for, and prepare it for ranking."""
    from etspell.spelling.preparation import prepare

    report = progress or (lambda _: None)
    try:
        file_format = format_of(path)
        if file_format is registry.COMPILED:
            return read_dictionary(path)
        dictionary = file_format.read(path, lambda done: report(done * _READING_SHARE), surface=surface, member=member)
        report(_READING_SHARE)
        dictionary = prepare(dictionary, language or names.language_of(dictionary.info.get("language", "")))
    except MemoryError:
        raise DictionaryError(f"{path}: there is not enough memory to compile it") from None
    report(1.0)
    return dictionary


def compile_to_file(source: Source, target: Path, progress: Progress | None = None) -> None:
    dictionary = compile_source(
        source.path, language=source.language, surface=source.surface, member=source.member, progress=progress
    )
    write_dictionary(dictionary, target)


def archive_members(path: Path) -> dict[str, tuple[str, ...]]:
    """Return the dictionaries in a package with their locales, and nothing for any other file."""
    return format_of(path).members(path)


def format_of(path: Path) -> registry.Format:
    """Tell a file's format from its ending, or else from its first lines."""
    head = _head(path)
    if known := registry.by_ending(path) or registry.by_signature(head):
        return known
    refuse_binary_transducer(head, path)
    lines = _ascii_lines(head)
    if len(Source(path).files()) > 1 or _looks_like_stems(path, lines):
        return registry.HUNSPELL
    return registry.ATT if _looks_like_arcs(lines) else registry.WORD_LIST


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
    """Word and LibreOffice call their plain lists `.dic` too; Hunspell's has flags, mostly after a count."""
    if path.suffix.lower() != ".dic" or not lines:
        return False
    flagged = sum(bool(_STEM_WITH_FLAGS.fullmatch(line)) for line in lines)
    return flagged * (10 if lines[0].isdigit() else 4) > len(lines)


def _looks_like_arcs(lines: list[bytes]) -> bool:
    arcs = sum(bool(_ARC.fullmatch(line)) for line in lines)
    finals = sum(bool(_FINAL_STATE.fullmatch(line)) for line in lines)
    return arcs > 0 and (arcs + finals) * 4 >= len(lines) * 3
