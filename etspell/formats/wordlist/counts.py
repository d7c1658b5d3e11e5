"""Cuts a line of a word list into its word and its count.

The count follows the word after white space, a comma or a semicolon, or comes before it as `uniq -c` writes.
A spreadsheet's quotes and further columns are passed over.
"""

import re
from typing import Final

_MAX_LINE_LENGTH: Final = 1000
_GROUPED: Final = r"[1-9]\d{0,2}(?:[,.'’ \u00a0\u202f]\d{3})+"
_NUMBER: Final = rf"(?P<grouped>{_GROUPED})|(?P<plain>\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"
_WORD_THEN_COUNT: Final = re.compile(rf"(?P<word>.*?[^\s,;])[\s,;]+\"?(?:{_NUMBER})\"?")
_COUNT_THEN_WORD: Final = re.compile(rf"\"?(?:{_NUMBER})\"?[\s,;]+(?P<word>[^\d\s,;].*)")
# Perhaps a rank, the word, and the first column after it that is a number: `1;the;DET;2300;common`.
_WIDE_ROW: Final = re.compile(
    r'(?:"?\d+"?[\t,;])?+(?P<word>[^\t,;]++)(?P<tab>[\t,;])(?:[^\t,;]*+(?P=tab))*? *"?'
    rf'(?:{_NUMBER})"? *(?:(?P=tab).*)?'
)
COLUMNS: Final = re.compile(r"[\t;]|,(?!\d)")


def word_and_count(line: str) -> tuple[str, float]:
    if len(line) > _MAX_LINE_LENGTH:
        return line[:_MAX_LINE_LENGTH], 0.0
    match = _COUNT_THEN_WORD.fullmatch(line) or _WORD_THEN_COUNT.fullmatch(line)
    if match is None or COLUMNS.search(match["word"]):
        match = _WIDE_ROW.fullmatch(line) or match
    if match is None:
        return _unquote(line), 0.0
    digits = re.sub(r"\D", "", match["grouped"]) if match["grouped"] else match["plain"].replace(",", ".")
    return _unquote(match["word"]), min(float(digits), 1e30)


def _unquote(word: str) -> str:
    if len(word) > 1 and word[0] == word[-1] == '"':
        word = word[1:-1].replace('""', '"')
    return word.strip()


def is_heading(entry: str) -> bool:
    """Tell `word,count` above the rows from a first row that is broken."""
    columns = [_unquote(column.strip()).lower() for column in COLUMNS.split(entry)]
    return len(columns) > 1 and any(column.startswith(("count", "freq", "occur")) for column in columns)
