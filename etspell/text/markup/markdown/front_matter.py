"""The settings in Markdown that hold prose: the front matter's title, and the caption of a cell in Quarto or knitr."""

import re
from enum import IntEnum
from typing import Final

from etspell.text.markup.markdown.inline import Opening, read_inline
from etspell.text.markup.masking import (
    LOOKAHEAD,
    SENTENCE_BREAK,
    TRANSPARENT,
    Following,
    MaskedLine,
    hidden,
    language_code,
)
from etspell.text.notes import Note, Role

ENDS: Final = ("---", "...", "+++")

_FIRST_LINE: Final = re.compile(r"\n\s*+(?:[\w\"'-][^\n:=]*+[:=]|[#\[]|---)")
_END: Final = re.compile(r"\n(?:---|\.\.\.|\+\+\+)[ \t]*+(?:\n|\Z)")
_PARAGRAPH: Final = re.compile(r"\n[ \t]*+\n[^\W_][^\n:]*+\n")
_PROSE_FIELD: Final = re.compile(r"""(?i:(?:sub)?title|description|summary|abstract|excerpt) *+[:=] *+["'>|-]*+""")
_LANGUAGE_FIELD: Final = re.compile(r"""lang *+[:=] *+["']?([\w-]++)""")
_OPENING_QUOTE: Final = re.compile(r"(?:^|[:=\[,-])\s*+'")
_CAPTION_NAME: Final = r"(?:fig|tbl|lst)[-.](?:cap|alt)"
_CAPTION_OPTION: Final = re.compile(
    rf"""\s*+(?:#|//|%%)\| *+{_CAPTION_NAME}: ++(?P<quote>["']?)(?P<words>[^\s!|>\[].*)"""
)
_CAPTION_ARGUMENT: Final = re.compile(rf"""{_CAPTION_NAME} *+= *+(?P<quote>["'])(?P<words>.*?)(?<!\\)(?P=quote)""")


class Field(IntEnum):
    """What an indented line of the front matter continues."""

    OTHER = 0
    PROSE = 1
    SINGLE_QUOTED_PROSE = 2


def is_opened_by(line: str, following: Following) -> bool:
    """A `---` is only a rule if nothing closes it, or if a paragraph comes first."""
    fence = line.lstrip("\ufeff").rstrip()
    if fence not in ("---", "+++") or not _FIRST_LINE.match(ahead := following()):
        return False
    end = _END.search(ahead)
    if end is None and len(ahead) < LOOKAHEAD:
        return False
    return fence == "+++" or not _PARAGRAPH.search(ahead, 0, end.start() + 1 if end else len(ahead))


def read_line(line: str, field: Field) -> tuple[MaskedLine, Field]:
    key = _PROSE_FIELD.match(line)
    if not key and not (field and not line[:1].strip()):
        language = _LANGUAGE_FIELD.match(line)
        comments = ((0, len(line)),) if line.startswith("#") else ()
        masked = hidden(line)._replace(comments=comments, main_language=language and language_code(language[1]))
        return masked, Field.OTHER
    is_quoted = bool(_OPENING_QUOTE.search(line)) or (not key and field is Field.SINGLE_QUOTED_PROSE)
    masked = _value(line, key.end() if key else 0, len(line), is_quoted)
    return masked, Field.SINGLE_QUOTED_PROSE if is_quoted else Field.PROSE


def read_cell_option(line: str) -> MaskedLine:
    """Read a line of a cell's code, such as `#| fig-cap: The harbour`."""
    return _caption(line, _CAPTION_OPTION.match(line))


def read_cell_head(line: str) -> MaskedLine:
    """Read a cell's opening fence, with its `{r, fig.cap="The harbour"}`."""
    return _caption(line, _CAPTION_ARGUMENT.search(line))


def _caption(line: str, caption: re.Match[str] | None) -> MaskedLine:
    if caption is None:
        return hidden(line)
    return _value(line, *caption.span("words"), caption["quote"] == "'")._replace(ends_sentence=True)


def _value(line: str, start: int, end: int, is_single_quoted: bool) -> MaskedLine:
    mask = read_inline(line[:end], SENTENCE_BREAK * start, Opening.NOTHING, 0, str).masked.mask
    mask = mask.ljust(len(line), SENTENCE_BREAK)
    if not is_single_quoted:
        return MaskedLine(mask)
    return MaskedLine(mask.replace("''", "'" + TRANSPARENT), notes=(Note(start, end, Role.SINGLE_QUOTED),))
