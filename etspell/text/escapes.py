r"""Letters that markup spells in ASCII: TeX's `caf\'e`, HTML's `caf&eacute;` and JSON's `caf\u00e9`.

They stay in the prose, so that a word keeps its place and is checked and replaced as a whole.
"""

import re
import unicodedata
from typing import Final

_ACCENTS: Final = {
    "`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307",
    '"': "\u0308", "r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327", "k": "\u0328",
}  # fmt: skip
_LETTERS: Final = {
    "ss": "ß", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ", "aa": "å", "AA": "Å",
    "o": "ø", "O": "Ø", "l": "ł", "L": "Ł", "i": "ı",
}  # fmt: skip

_BASE: Final = r"(?:[A-Za-z]|\\i(?![A-Za-z]))"
_ACCENTED: Final = rf"""\\(?:[`'^~=."](?:{_BASE}|\{{{_BASE}\}})|[urHvdck]\{{{_BASE}\}})"""
_NAMED: Final = rf"\\(?:{'|'.join(_LETTERS)})"

TEX_LETTER: Final = rf"\{{(?:{_ACCENTED}|{_NAMED})\}}|{_ACCENTED}|{_NAMED}(?:\{{\}}|(?=[\\.,;:!?)}}]))|\\-"
ENTITY: Final = r"&(?:[A-Za-z][A-Za-z0-9]{1,31}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});"
# In a program's string, wasn\'t has an apostrophe. No language has the accents that TeX would read in these endings.
_APOSTROPHE: Final = r"\\'(?<=[A-Za-z]..)(?=(?:[tdm]|ll|re|ve)\b)"
_CODE_POINT: Final = r"\\u(?![Dd][89A-Fa-f])[0-9A-Fa-f]{4}"
ESCAPE: Final = f"{_APOSTROPHE}|{_CODE_POINT}|{TEX_LETTER}|{ENTITY}"


def unescape(word: str) -> str:
    """Write out each escaped character of a word."""
    return re.sub(ESCAPE, lambda match: meaning(match[0]), word)


def meaning(escape: str) -> str:
    """The text that one match of `ESCAPE` stands for."""
    if escape.startswith("&"):
        import html

        return html.unescape(escape)
    if escape == "\\'":
        return "'"
    if re.fullmatch(_CODE_POINT, escape):
        return chr(int(escape[2:], 16))
    name = escape.replace("{", "").replace("}", "").replace("\\", "")
    if name == "-":
        return "\u00ad"
    return _LETTERS.get(name) or unicodedata.normalize("NFC", name[1] + _ACCENTS[name[0]])
