"""The one reader of word lists, whether one is a language, adds to a language, or is imported into personal words.

A list has an entry a line, optionally with a count. Blank lines, `#` comments and a heading row are passed over, and
the counts of a repeated word add up. A header, or else the signs in the entries, tells which program's list it is.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Final, NamedTuple

from etspell.automata import DictionaryError, Progress
from etspell.formats.sizes import refuse_many_lines
from etspell.formats.source_bytes import read_unpacked
from etspell.formats.wordlist import dialects
from etspell.formats.wordlist.counts import COLUMNS, is_heading, word_and_count
from etspell.formats.wordlist.dialects import Dialect, Entry
from etspell.limits import MAX_SOURCE_BYTES, MAX_WORD_LENGTH
from etspell.text.files import ENCODINGS, Decoded, TextFileError, decode
from etspell.text.words import normalise

_LINES_PER_REPORT: Final = 20_000
_MAX_WORDS_IN_ENTRY: Final = 4
_SEPARATORS: Final = " \t,;\u00a0"
_CONTROL: Final = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffd]")
_STRAY_BYTE: Final = re.compile(r"[\ud800-\udfff]")
_COMMENT: Final = re.compile(r"\s#")
_ASPELL: Final = re.compile(r"\s*personal_(ws|repl)-[\d.]+ +\S+ +\d+(?: +(\S+))?")
# Our own list of personal words, LibreOffice's and Aspell's; a spreadsheet's separator, and Hunspell's count of lines.
_HEADER: Final = re.compile(
    r"\s*+(?:(?P<own>#\s*etspell\s+personal\s+words.*)|(?P<libreoffice>OOoUserDict1\s(?s:.{0,500}?)^---)"
    r"|(?P<aspell>personal_ws-\d.*)|sep=.|\d++[ \t]*+$)",
    re.MULTILINE,
)


class WordList(NamedTuple):
    counts: dict[str, float]
    """The words to accept, each with its count or 0."""
    forbidden: set[str]
    models: dict[str, str]
    warnings: list[str]


def read_list(
    path: Path,
    *,
    max_bytes: int = MAX_SOURCE_BYTES,
    may_be_empty: bool = False,
    dialect: Dialect | None = None,
    progress: Progress = lambda _: None,
) -> WordList:
    """A list that `may_be_empty` is one that a project or another program is still to fill."""
    text, encoding, is_guess = _decoded(read_unpacked(path, max_bytes), path)
    found = WordList({}, set(), {}, [])
    lines, own_dialect = _lines(text, path, found.warnings)
    first_fault, faults = "", 0
    for number, line in _filled(lines, progress):
        if line.isalpha() and own_dialect in (dialects.plain, dialects.verbatim):
            entries, count = [Entry(line)], 0.0
        else:
            written, count = word_and_count(line)
            entries = list((dialect or own_dialect)(written))
        for entry in entries:
            if not (fault := _fault(word := normalise(entry.word))):
                _add(found, entry._replace(word=word), count)
            elif found.counts or not is_heading(line):
                first_fault, faults = first_fault or f"line {number}: {fault}", faults + 1
                break
    if faults > len(found.counts) + len(found.forbidden):
        raise DictionaryError(f"{path}, {first_fault}; a word list has a word a line, optionally with a count")
    if not (found.counts or found.forbidden or may_be_empty):
        raise DictionaryError(f"{path}: the file is empty, or holds no words")
    if faults:
        left_out = "1 line was left out" if faults == 1 else f"{faults:,} lines like it were left out"
        found.warnings.append(f"{path.name}, {first_fault}; {left_out}.")
    if is_guess and (example := next((word for word in found.counts if not word.isascii()), "")):
        found.warnings.append(
            f"{path.name} is not in UTF-8, and was read as {ENCODINGS.get(encoding, encoding)}. "
            f"If “{example}” looks wrong, save the list as UTF-8 and load it again."
        )
    for word in found.forbidden:
        found.counts.pop(word, None)
    return found


def _decoded(data: bytes, path: Path) -> tuple[str, str, bool]:
    """Return the text, its encoding, and whether that is a guess. Editors re-save a list whatever its header says."""
    try:
        decoded: Decoded = decode(data, str(path))
        is_legacy = not decoded.encoding.lower().startswith(("utf", "ascii"))
        aspell = _ASPELL.match(decoded.text)
        if aspell and aspell[1] == "repl":
            raise DictionaryError(f"{path}: this is Aspell's list of replacements; its words are in the .pws file")
        if aspell and aspell[2] and is_legacy and not aspell[2].lower().startswith("utf"):
            return decode(data, str(path), encoding=aspell[2]).text, aspell[2], False
    except TextFileError as error:
        raise DictionaryError(str(error)) from None
    return decoded.text, decoded.encoding, is_legacy


def _lines(text: str, path: Path, warnings: list[str]) -> tuple[list[str], Dialect]:
    for line_end in ("\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    refuse_many_lines(text, path)
    # Lists that were joined with `cat` have byte-order marks in the middle.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if re.match(r'(?:\s*+//.*+|\s*+/\*(?s:.*?)\*/)*+\s*+(?:\{\s*+["/}]|\[\s*+")', text):
        entries, unfollowed = dialects.cspell_settings(text, path)
        warnings += unfollowed
        return entries, dialects.cspell
    header = _HEADER.match(text)
    lines = ("\n" * header[0].count("\n") + text[header.end() :] if header else text).split("\n")
    if header and header["libreoffice"]:
        return lines, dialects.libreoffice(is_negative="type: negative" in header[0])
    if text.lstrip().startswith("OOoUserDict1"):
        raise DictionaryError(f"{path}: the line “---” that ends LibreOffice's header is missing")
    if header and header["own"]:  # A line with a tab is a correction that was picked.
        return ["" if "\t" in line.strip() else line for line in lines], dialects.verbatim
    return lines, dialects.verbatim if header and header["aspell"] else dialects.dialect_of(text, path)


def _filled(lines: list[str], progress: Progress) -> Iterator[tuple[int, str]]:
    for index, line in enumerate(lines):
        if index % _LINES_PER_REPORT == 0:
            progress(index / len(lines))
        if "#" in line:
            line = _COMMENT.split(f" {line}", maxsplit=1)[0]
        if line := line.strip().strip(_SEPARATORS):
            yield index + 1, line


def _add(found: WordList, entry: Entry, count: float) -> None:
    if entry.is_wrong:
        found.forbidden.add(entry.word)
        return
    found.counts[entry.word] = found.counts.get(entry.word, 0.0) + count
    if entry.model:
        found.models[entry.word] = normalise(entry.model)


def _fault(word: str) -> str:
    if len(word) > MAX_WORD_LENGTH:
        return f"the entry is longer than {MAX_WORD_LENGTH} characters"
    if word.isalpha():
        return ""
    if _STRAY_BYTE.search(word):
        return "the line is in another encoding than the others, which are in UTF-8"
    if len(word.split()) > _MAX_WORDS_IN_ENTRY:
        return "this is running text"
    if COLUMNS.search(word):
        return f"{word!r} has a second column that is not a count"
    if not any(map(str.isalpha, word)) or _CONTROL.search(word):
        return f"{word!r} is not a word"
    return ""
