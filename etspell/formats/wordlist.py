"""Word lists: a word a line, optionally with a count.

The count follows the word after white space, a comma or a semicolon, or comes before it as `uniq -c`
writes. Blank lines, `#` comments, and a spreadsheet's quotes, heading row and further columns are passed
over. Counts of a repeated word add up, and become its cost in ranking.
"""

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from etspell.automata import Dictionary, DictionaryError, Info, Progress, build_recognizer
from etspell.formats.sizes import has_more_prefixes, refuse_many_lines
from etspell.limits import MAX_SOURCE_BYTES, MAX_STATES, MAX_WORD_LENGTH
from etspell.text.files import ENCODINGS, TextFileError, read_text
from etspell.text.words import normalise

_PARSING_SHARE: Final = 0.3
_LINES_PER_REPORT: Final = 20_000
_MAX_LINE_LENGTH: Final = 1000
_MAX_WORDS_IN_ENTRY: Final = 4

_GROUPED: Final = r"[1-9]\d{0,2}(?:[,.'’ \u00a0\u202f]\d{3})+"
_NUMBER: Final = rf"(?P<grouped>{_GROUPED})|(?P<plain>\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"
_SEPARATORS: Final = " \t,;\u00a0"
_WORD_THEN_COUNT: Final = re.compile(rf"(?P<word>.*?[^\s,;])[\s,;]+\"?(?:{_NUMBER})\"?")
_COUNT_THEN_WORD: Final = re.compile(rf"\"?(?:{_NUMBER})\"?[\s,;]+(?P<word>[^\d\s,;].*)")
# Perhaps a rank, the word, and the first column after it that is a number: `1;the;DET;2300;common`.
_WIDE_ROW: Final = re.compile(
    r'(?:"?\d+"?[\t,;])?+(?P<word>[^\t,;]++)(?P<tab>[\t,;])(?:[^\t,;]*+(?P=tab))*? *"?'
    rf'(?:{_NUMBER})"? *(?:(?P=tab).*)?'
)
_COLUMNS: Final = re.compile(r"[\t;]|,(?!\d)")
_CONTROL: Final = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffd]")
_STRAY_BYTE: Final = re.compile(r"[\ud800-\udfff]")
_PREAMBLE: Final = re.compile(r"\A\s*(?:OOoUserDict1\s.{0,500}?^---|personal_ws-\d[^\r\n]*|sep=.)", re.S | re.M)


def read_word_list(path: Path, progress: Progress | None = None) -> Dictionary:
    report = progress or (lambda _: None)
    try:
        decoded = read_text(path, max_bytes=MAX_SOURCE_BYTES)
    except TextFileError as error:
        raise DictionaryError(str(error)) from None
    counts, warnings = _parse(decoded.text, path, lambda done: report(done * _PARSING_SHARE))
    if not decoded.encoding.lower().startswith(("utf", "ascii")):
        example = next((word for word in counts if not word.isascii()), "")
        warnings.append(
            f"{path.name} is not in UTF-8, and was read as {ENCODINGS.get(decoded.encoding, decoded.encoding)}. "
            f"If “{example}” looks wrong, save the list as UTF-8 and load it again."
        )
    if has_more_prefixes(counts, MAX_STATES):
        raise DictionaryError(f"{path}: its words make more than the limit of {MAX_STATES:,} states")
    try:
        recognizer = build_recognizer(
            list(counts), _costs(counts), lambda done: report(_PARSING_SHARE + done * (1 - _PARSING_SHARE))
        )
    except ValueError as error:
        raise DictionaryError(f"{path}: {error}") from None
    info: Info = {"language": "", "kind": "word list", "analyses": False, "warnings": warnings}
    return Dictionary(info, {"surface": recognizer})


def _parse(text: str, path: Path, progress: Progress) -> tuple[dict[str, float], list[str]]:
    """Return each word's count, 0 if it has none, and a warning if lines were left out."""
    counts: dict[str, float] = {}
    first_fault, faults = "", 0
    for number, line in _entries(_lines(text, path), progress):
        word, count = (line, 0.0) if line.isalpha() else _split(line)
        word = normalise(word)
        if not (fault := _fault(word)):
            counts[word] = counts.get(word, 0.0) + count
        elif counts or not _is_heading(word):
            first_fault, faults = first_fault or f"line {number}: {fault}", faults + 1
    if faults > len(counts):
        raise DictionaryError(f"{path}, {first_fault}; a word list has a word a line, optionally with a count")
    if not counts:
        raise DictionaryError(f"{path}: the file is empty, or holds no words")
    left_out = "1 line was left out" if faults == 1 else f"{faults:,} lines like it were left out"
    return counts, [f"{path.name}, {first_fault}; {left_out}."] if faults else []


def _lines(text: str, path: Path) -> list[str]:
    for line_end in ("\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    refuse_many_lines(text, path)
    text = _PREAMBLE.sub(lambda match: "\n" * match[0].count("\n"), text, count=1)
    # Lists that were joined with `cat` have byte-order marks in the middle.
    return text.replace("\ufeff", "").rstrip("\x1a").split("\n")


def _entries(lines: list[str], progress: Progress) -> Iterator[tuple[int, str]]:
    for index, line in enumerate(lines):
        if index % _LINES_PER_REPORT == 0:
            progress(index / len(lines))
        line = line.strip().strip(_SEPARATORS)
        if line and line[0] != "#":
            yield index + 1, line


def _split(line: str) -> tuple[str, float]:
    if len(line) > _MAX_LINE_LENGTH:
        return line[:_MAX_LINE_LENGTH], 0.0
    match = _COUNT_THEN_WORD.fullmatch(line) or _WORD_THEN_COUNT.fullmatch(line)
    if match is None or _COLUMNS.search(match["word"]):
        match = _WIDE_ROW.fullmatch(line) or match
    if match is None:
        return _unquote(line), 0.0
    digits = re.sub(r"\D", "", match["grouped"]) if match["grouped"] else match["plain"].replace(",", ".")
    return _unquote(match["word"]), min(float(digits), 1e30)


def _unquote(word: str) -> str:
    if len(word) > 1 and word[0] == word[-1] == '"':
        word = word[1:-1].replace('""', '"')
    return word.strip()


def _fault(word: str) -> str:
    if len(word) > MAX_WORD_LENGTH:
        return f"the entry is longer than {MAX_WORD_LENGTH} characters"
    if word.isalpha():
        return ""
    if _STRAY_BYTE.search(word):
        return "the line is in another encoding than the others, which are in UTF-8"
    if len(word.split()) > _MAX_WORDS_IN_ENTRY:
        return "this is running text"
    if _COLUMNS.search(word):
        return f"{word!r} has a second column that is not a count"
    if not word or _CONTROL.search(word):
        return f"{word!r} is not a word"
    return ""


def _is_heading(entry: str) -> bool:
    """Tell `word,count` above the rows from a first row that is broken."""
    columns = [_unquote(column.strip()).lower() for column in _COLUMNS.split(entry)]
    return len(columns) > 1 and any(column.startswith(("count", "freq", "occur")) for column in columns)


def _costs(counts: dict[str, float]) -> dict[str, float] | None:
    """A word with no count is taken to be as rare as the rarest that has one."""
    rarest = min(filter(None, counts.values()), default=0.0)
    if not rarest:
        return None
    log_total = math.log(sum(count or rarest for count in counts.values()))
    return {word: log_total - math.log(count or rarest) for word, count in counts.items()}
