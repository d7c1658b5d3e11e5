"""AsciiDoc, a line at a time: listings, literal and passthrough blocks, attributes and the targets of macros.

A line such as `[source]` makes the next block code, whatever its delimiter. The state also holds the length of a
paragraph's first line, since a row of hyphens as long as that underlines a title, and does not open a listing.
"""

import re
from collections.abc import Callable
from typing import Final

from etspell.text.markup.inline_patterns import InlinePatterns
from etspell.text.markup.masking import MaskedLine, hidden

_BETWEEN, _PARAGRAPH, _CODE_NEXT, _UNTIL_BLANK, _DELIMITED, _CONTINUED = range(6)
_LONGEST: Final = 255
_SIGNS: Final = "-.+/`=*_~^"
_CODE_SIGNS: Final = "-.+/`"

_DELIMITER: Final = re.compile(r"([-.+/=*_~^])\1{3,}+|--|```[\w+-]*+")
_ATTRIBUTE: Final = re.compile(r":!?(?P<name>\w[\w-]*+)!?:(?:\s++|$)")
_CODE_STYLE: Final = re.compile(
    r"\[(?:source|listing|literal|pass|stem|(?:latex|ascii)math|comment|,|plantuml|mermaid)"
)
_NO_PROSE: Final = re.compile(r"//.*|\[(?:\[[^\]]*+\]|[^\]]*+)\]|[|,:!]===+|\+|'''|<<<|(?!image::)\w++::\S*\[.*\]")
_TITLE: Final = re.compile(r"[=#]{1,6}\ |\.(?=[^\s.])|image::[^\s\[]*+\[")
_ITEM: Final = re.compile(
    r"\s*+(?:[*.-]++|\d++\.|<[\d.]++>)\ ++(?:\[[ x*]\]\ )?|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):\ "
)
_TERM: Final = re.compile(r"\S(?:::|;;)(?:\s|$)")

_INLINE: Final = InlinePatterns(
    signs=r"[`*_+#{\[\]<>|(^~$]|::|;;",
    paragraph_end=r"\n[ \t]*+(?:\n|[*.-]++ |\|)",
    code=r"""``[^`]{1,1000}+`` | (?<![\w`"'])`(?=\S)[^`]{1,1000}+(?<=\S)`(?!`) | (?<=["'])`[^`]{1,1000}+`(?!["'])
        | \+\+\+.{1,500}?\+\+\+ | (?<!\w)\+\+[^+]{1,500}+\+\+ | (?<![\w+])\+(?=[^\s+])[^+]{1,500}+(?<=\S)\+(?!\w)
        | \$\$[^$]{1,500}+\$\$ | \{[\w:-]++\}
        | \b(?:pass|stem|latexmath|asciimath|kbd|icon|anchor|indexterm|cite\w*+|linkgit|man):[^\s\[]{0,200}+
          \[(?:\\.|[^\]\\]){0,1000}+\]""",
    other=r"""\[\[\[?[^\[\]]++\]\]\]? | <<[^,<>]++>> | \(\(\([^()]++\)\)\)
        | \b(?:footnote(?:ref)?|image):[^\s\[]{0,500}+\[
        | (?:(?<=[\[,])|(?<=,\ ))[\w-]++=(?:"[^"]*+"|[^\s,\]]*+)(?=[,\]]) | (?<=\d)\^(?:st|nd|rd|th)\^ | \^?\]""",
    end=r"(?:(?<!\S)[\d.+*<^>]{0,9}+[adehlmsv]?)?(?<!\\)\| | (?<=\S)(?::{2,4}+|;;)(?!\S)",
    style=r"""<<[^,<>]++, | >> | \b(?:https?|ftp|link|xref|mailto|btn|menu):[^\s\[]{0,500}+\[
        | \[[.\#%\w-]++\](?=[\#*_`])
        | \*\* | __ | \#\# | (?<!\w)[*_\#](?=\S) | (?<=\S)[*_\#](?!\w) | (?<=["'])` | `(?=["'])""",
)


def read_line(line: str, state: int, following: Callable[[], str]) -> MaskedLine:
    """See `markup.mask_line`."""
    mode, length, carried = state & 7, state >> 3 & _LONGEST, state >> 15
    text = line.lstrip("\ufeff").rstrip()
    if mode == _DELIMITED:
        return hidden(line, _BETWEEN if text == _SIGNS[state >> 11] * length else state)
    if not text:
        return MaskedLine(line, mode if mode == _CODE_NEXT else _BETWEEN)
    if carried:
        return _read_text(line, 0, 0, following, carried)
    if _DELIMITER.fullmatch(text):
        return hidden(line, _after_delimiter(text, mode, length))
    if mode == _CONTINUED:
        return hidden(line, mode if text.endswith("\\") else _BETWEEN)
    if _NO_PROSE.fullmatch(text) and (mode != _UNTIL_BLANK or text == "+"):
        return hidden(line, _CODE_NEXT if mode == _CODE_NEXT or _CODE_STYLE.match(text) else _BETWEEN)
    if mode == _UNTIL_BLANK:
        return hidden(line, mode)
    return _read_block(line, len(line) - len(line.lstrip("\ufeff")), mode, following)


def _after_delimiter(text: str, mode: int, title_length: int) -> int:
    underlines_a_title = mode == _PARAGRAPH and abs(title_length - len(text)) < 2 < title_length
    if not underlines_a_title and (mode == _CODE_NEXT or (text[0] in _CODE_SIGNS and text != "--")):
        return _DELIMITED | min(3 if text[0] == "`" else len(text), _LONGEST) << 3 | _SIGNS.index(text[0]) << 11
    return _BETWEEN


def _read_block(line: str, start: int, mode: int, following: Callable[[], str]) -> MaskedLine:
    if attribute := _ATTRIBUTE.match(line, start):
        if attribute["name"] in ("description", "doctitle", "title"):
            return MaskedLine(_INLINE.mask(line, attribute.end(), 0, str)[0], ends_sentence=True)
        return hidden(line, _CONTINUED if line.rstrip().endswith("\\") else _BETWEEN)
    if mode != _PARAGRAPH and (title := _TITLE.match(line, start)):
        return MaskedLine(_INLINE.mask(line, title.end(), 0, str)[0], mode, ends_sentence=True)
    if mode == _CODE_NEXT:
        return hidden(line, _UNTIL_BLANK)
    if item := _ITEM.match(line, start):
        return _read_text(line, item.end(), 0, following)
    if mode == _BETWEEN and line[start] in " \t" and not _TERM.search(line) and not line.lstrip().startswith("|"):
        return hidden(line, _UNTIL_BLANK)
    return _read_text(line, 0, len(line.rstrip()) if mode == _BETWEEN else 0, following)


def _read_text(line: str, marks: int, length: int, following: Callable[[], str], carried: int = 0) -> MaskedLine:
    mask, carried = _INLINE.mask(line, marks, carried, following)
    return MaskedLine(mask, _PARAGRAPH | min(length, _LONGEST) << 3 | carried << 15)
