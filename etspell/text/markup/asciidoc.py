"""AsciiDoc, a line at a time: listings, literal and passthrough blocks, attributes and the targets of macros.

A line such as `[source]` makes the next block code, whatever its delimiter. The state also holds the length of a
paragraph's first line, since a row of hyphens as long as that underlines a title, and does not open a listing.
"""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.text.markup.inline_patterns import InlinePatterns
from etspell.text.markup.masking import Following, MaskedLine, State, comment, hidden, language_code
from etspell.text.markup.references import reference, targets
from etspell.text.notes import Note, Role

_BETWEEN, _PARAGRAPH, _CODE_NEXT, _UNTIL_BLANK, _DELIMITED, _CONTINUED = range(6)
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
_UNDERLINE: Final = re.compile(r"\n(([-=~^+])\2++)[ \t]*+(?:\n|\Z)")
_NOTED: Final = re.compile(
    r"""<<(?P<id>[^,<>]++) | \b(?:xref|link):(?P<address>[^\[\n]{1,500}+)\[
    | [\[,=]\ ?'(?P<quoted>(?:[^'\\]|\\.){1,500}+)'(?=\ *+[,\]]) | \n""",
    re.VERBOSE,
)
_UNSEEN: Final = re.compile(r"\[\[[^\[\]]*+\]\]|\b\w++:[^\s\[]*+\[|\{[\w-]++\}")  # in the id that a title is given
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


class _State(NamedTuple):
    mode: int = _BETWEEN
    length: int = 0  # of a paragraph's first line, just after it
    carried: int = 0
    delimiter: str = ""


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    masked = _read(line, state if isinstance(state, _State) else _State(), following)
    if "<<" in line or "[" in line:
        return masked._replace(notes=(*masked.notes, *_inline_notes(line, following)))
    return masked


def _read(line: str, state: _State, following: Following) -> MaskedLine:
    mode, text = state.mode, line.lstrip("\ufeff").rstrip()
    if mode == _DELIMITED:
        masking = comment if state.delimiter.startswith("/") else hidden
        return masking(line, _State() if text == state.delimiter else state)
    if not text:
        return MaskedLine(line, _State(mode if mode == _CODE_NEXT else _BETWEEN))
    if state.carried:
        return _read_text(line, 0, 0, following, state.carried)
    if _DELIMITER.fullmatch(text):
        return hidden(line, _after_delimiter(text, state))
    if mode == _CONTINUED:
        return hidden(line, _State(mode if text.endswith("\\") else _BETWEEN))
    if _NO_PROSE.fullmatch(text) and (mode != _UNTIL_BLANK or text == "+"):
        masking = comment if text.startswith("//") else hidden
        return masking(line, _State(_CODE_NEXT if mode == _CODE_NEXT or _CODE_STYLE.match(text) else _BETWEEN))
    if mode == _UNTIL_BLANK:
        return hidden(line, state)
    return _read_block(line, len(line) - len(line.lstrip("\ufeff")), mode, following)


def _underlines(underline: str, title_length: int) -> bool:
    return abs(title_length - len(underline)) < 2 < title_length


def _after_delimiter(text: str, state: _State) -> _State:
    if state.mode == _PARAGRAPH and _underlines(text, state.length):
        return _State()
    if state.mode == _CODE_NEXT or (text[0] in _CODE_SIGNS and text != "--"):
        return _State(_DELIMITED, delimiter="```" if text[0] == "`" else text)
    return _State()


def _read_block(line: str, start: int, mode: int, following: Following) -> MaskedLine:
    if attribute := _ATTRIBUTE.match(line, start):
        if attribute["name"] in ("description", "doctitle", "title"):
            return MaskedLine(_INLINE.mask(line, attribute.end(), 0, str)[0], ends_sentence=True)
        masked = hidden(line, _State(_CONTINUED if line.rstrip().endswith("\\") else _BETWEEN))
        language = language_code(line[attribute.end() :]) if attribute["name"] == "lang" else ""
        return masked._replace(main_language=language or None)
    if mode != _PARAGRAPH and (title := _TITLE.match(line, start)):
        mask = _INLINE.mask(line, title.end(), 0, str)[0]
        return MaskedLine(mask, _State(mode), ends_sentence=True, notes=_title_notes(line, title.end()))
    if mode == _CODE_NEXT:
        return hidden(line, _State(_UNTIL_BLANK))
    if item := _ITEM.match(line, start):
        return _read_text(line, item.end(), 0, following)
    if mode != _BETWEEN:
        return _read_text(line, 0, 0, following)
    if line[start] in " \t" and not _TERM.search(line) and not line.lstrip().startswith("|"):
        return hidden(line, _State(_UNTIL_BLANK))
    length = len(line[start:].rstrip())
    masked = _read_text(line, 0, length, following)
    if (underline := _UNDERLINE.match(following())) and _underlines(underline[1], length):
        return masked._replace(notes=(Note(0, len(line), Role.FIXED_WIDTH), *_title_notes(line, 0)))
    return masked


def _read_text(line: str, marks: int, length: int, following: Following, carried: int = 0) -> MaskedLine:
    mask, carried = _INLINE.mask(line, marks, carried, following)
    return MaskedLine(mask, _State(_PARAGRAPH, length, carried))


def _title_notes(line: str, start: int) -> tuple[Note, ...]:
    return tuple(targets(start, len(line), line[start:], _UNSEEN.sub("", line[start:])))


def _inline_notes(line: str, following: Following) -> Iterator[Note]:
    for found in _INLINE.matches(_NOTED, line, following):
        if found["quoted"]:
            yield Note(*found.span("quoted"), Role.SINGLE_QUOTED)
        elif name := found["id"] or found["address"]:
            yield reference(*found.span(), name.rpartition("#")[2])
