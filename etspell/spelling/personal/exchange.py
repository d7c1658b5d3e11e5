"""Personal word lists of other programs: Hunspell's, Aspell's, LibreOffice's, and plain ones such as Word's."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Final, Literal, NamedTuple

from etspell.automata import DictionaryError
from etspell.limits import MAX_PERSONAL_BYTES
from etspell.spelling.personal.file import HEADER, alphabetical, parse, storable
from etspell.text.files import TextFileError, read_text, write_atomically

# Hunspell, Firefox and Word all read a plain list.
Style = Literal["plain", "aspell", "libreoffice"]

_ASPELL: Final = re.compile(r"personal_(ws|repl)-[\d.]+\s+\S+\s+\d+(?:\s+(\S+))?")


class ForeignList(NamedTuple):
    """`skipped` counts the lines that are not words to accept, such as Hunspell's forbidden `*word`."""

    words: list[str]
    skipped: int = 0


def read_foreign_list(path: Path) -> ForeignList:
    text = _text(path).replace("\ufeff", "")
    lines = [line.strip() for line in text.splitlines() if line.strip()] or [""]
    if HEADER.match(lines[0]):
        return ForeignList(alphabetical(parse(text, path).words))
    if lines[0] == "OOoUserDict1":
        entries = _libreoffice_entries(lines, path)
    elif aspell := _ASPELL.match(lines[0]):
        entries = _aspell_entries(aspell, path)
    else:
        entries = [_hunspell_entry(line) for line in lines[lines[0].isdigit() :] if line and line[0] != "#"]
    words = [word for entry in entries if (word := storable(entry))]
    if not words:
        raise DictionaryError(f"{path}: the file holds no words to add")
    return ForeignList(list(dict.fromkeys(words)), len(entries) - len(words))


def write_foreign_list(path: Path, words: Iterable[str], style: Style = "plain", language: str = "") -> None:
    ordered = alphabetical(frozenset(words))
    if style == "plain":
        ordered = [word.replace("/", "\\/") for word in ordered]
    headers = {
        "plain": [],
        "aspell": [f"personal_ws-1.1 {language.partition('_')[0] or 'en'} {len(ordered)} utf-8"],
        "libreoffice": ["OOoUserDict1", f"lang: {language.replace('_', '-') or '<none>'}", "type: positive", "---"],
    }
    try:
        write_atomically(path, "".join(f"{line}\n" for line in headers[style] + ordered).encode())
    except TextFileError as error:
        raise DictionaryError(str(error)) from None


def _text(path: Path, encoding: str | None = None) -> str:
    try:
        return read_text(path, encoding=encoding, max_bytes=MAX_PERSONAL_BYTES).text
    except TextFileError as error:
        raise DictionaryError(str(error)) from None


def _hunspell_entry(line: str) -> str:
    """`blog/dog` inflects like dog, `*word` is forbidden, and `km\\/h` holds a real slash."""
    if line.startswith("*"):
        return ""
    return re.split(r"(?<!\\)/|\t", line, maxsplit=1)[0].replace("\\/", "/")


def _aspell_entries(header: re.Match[str], path: Path) -> list[str]:
    kind, declared = header.groups()
    if kind == "repl":
        raise DictionaryError(f"{path}: this is Aspell's list of replacements; its words are in the .pws file")
    # A list that says UTF-8, or nothing, is told by its bytes: editors re-save such files without a thought.
    legacy = declared if declared and not declared.lower().startswith("utf") else None
    text = _text(path, legacy) if legacy and not _is_unicode(path) else _text(path)
    return [line for line in text.strip().splitlines()[1:] if line.strip()]


def _is_unicode(path: Path) -> bool:
    return read_text(path, max_bytes=MAX_PERSONAL_BYTES).encoding.lower().startswith("utf")


def _libreoffice_entries(lines: list[str], path: Path) -> list[str]:
    if "---" not in lines:
        raise DictionaryError(f"{path}: the line “---” that ends LibreOffice's header is missing")
    end = lines.index("---")
    if "type: negative" in lines[:end]:
        raise DictionaryError(f"{path}: this LibreOffice list holds words to reject, not words to accept")
    # `blog==dog` inflects like dog; a single = and [...] mark where to hyphenate.
    return [re.sub(r"=|\[[^][]*\]", "", line.partition("==")[0]) for line in lines[end + 1 :]]
