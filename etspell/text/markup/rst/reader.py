"""reStructuredText with Sphinx's usual roles and directives, a line at a time.

Indentation delimits its blocks, so the state holds the indent of the line that opened one. After `Try this::` and a
blank line, all that is indented further is code. A directive's arguments and options are not prose, and its body is,
but for the exceptions that are listed here.
"""

import re
from typing import Final, NamedTuple

from etspell.text.markup.inline_patterns import InlinePatterns
from etspell.text.markup.masking import SENTENCE_BREAK, Following, MaskedLine, State, comment, hidden
from etspell.text.markup.rst import structure
from etspell.text.notes import Note

# The three heads are a directive's lines before its first blank one. A literal block is first promised, and then due.
_TEXT, _PROMISED, _DUE, _INDENTED, _COMMENT, _UNTIL_BLANK, _HEAD, _HEAD_OF_CODE, _HEAD_OF_PROSE = range(9)

_AFTER_A_BLANK: Final = {
    _PROMISED: _DUE,
    _DUE: _DUE,
    _INDENTED: _INDENTED,
    _COMMENT: _COMMENT,
    _HEAD_OF_CODE: _INDENTED,
}

_CODE_BODIES: Final = re.compile(
    r"code|code-block|code-cell|sourcecode|math|raw|(?:literal)?include|parsed-literal|toctree|index|meta|autosummary"
    r"|doctest|test(?:code|output|setup|cleanup)|productionlist|(?:di)?graph(?:viz)?|mermaid|uml|tikz|plot|ipython"
    r"|jupyter-execute|prompt|highlight|bibliography|tabularcolumns|(?:default-)?role"
)
_PROSE_ARGUMENTS: Final = re.compile(
    r"attention|caution|danger|error|hint|important|note|tip|warning|admonition|seealso|todo|topic|sidebar|rubric|title"
    r"|(?:list-|csv-)?table|contents|centered|header|footer|replace|epigraph|version(?:added|changed|removed)"
    r"|deprecated(?:-removed)?|impl-detail|dropdown|card|tab-item"
)
_EXPLICIT: Final = re.compile(
    r"\.\.(?:\ ++(?:(?P<note>\[[^\]\s]++\])|(?:\|[^|]++\|\ ++)?(?P<name>[\w.+-]++(?::[\w.+-]++)*+)\ ?::)|\ |$)|__\ "
)
_FIELD: Final = re.compile(r":(?P<name>[^:`\s](?:[^:`]|:(?=\w))*+):(?:\s++|$)")
_PROSE_OPTIONS: Final = ("alt", "caption", "synopsis", "subtitle", "header")
_CODE_FIELDS: Final = re.compile(r"(?:r|var)?type\b|meta\b|slug|tags|category|lang|template|tocdepth")
_MARKER: Final = re.compile(r"(?:(?:[-*+•|]|\(?(?:\d++|\#|[a-z]|[ivx]++)[.)])(?:\ ++|$))*+")
_ADORNMENT: Final = re.compile(r"([!-/:-@\[-`{-~])\1{2,}+|=++(?:\ ++=++)++|\+[-=+]++|::")
_INDENT_BELOW: Final = re.compile(r"\n([ \t]*+)\S")
_REFERENCE_SIGN: Final = re.compile(r"_(?!\w)")
_QUOTED: Final = re.compile(r"(?!\.\. )[!-/:-@\[-`{-~]")

_OPENS: Final = r"(?<![^\s(\[{<\"'“‘*/:–—-])"
_ROLE: Final = r":[\w.+-]{1,40}+(?::[\w.+-]{1,40}+){0,2}:"
_PROSE_ROLE: Final = r":(?:emphasis|strong|dfn|term|guilabel|menuselection|title(?:-reference)?|t):"
_TITLED: Final = r"[^`<]++<[^`<>]++>`"
_INLINE: Final = InlinePatterns(
    signs=r"[`*|_\\]|\S  ",
    paragraph_end=r"\n[ \t]*+\n",
    code=rf"""``(?=\S)(?s:.){{1,1000}}?(?<=\S)``(?!`)(?:\\\ ?[^\W\d_]*+)?
        | (?!{_PROSE_ROLE}|:(?:ref|doc|numref|download|external\S{{0,30}}):`{_TITLED})
          {_ROLE}`[^`]{{1,1000}}+`(?:\\\ ?[^\W\d_]*+)?
        | {_OPENS}`(?![\s,.;)])[^`]{{1,1000}}+`(?!_)(?:{_ROLE})?""",
    other=rf"{_OPENS}\|(?=\S)[^|\n]{{1,80}}+(?<=\S)\|_{{0,2}} | \[[^\[\]\s]++\]_ | \\[^\w\s]",
    end=r"(?<!\S)\|(?!\S) | (?<=[^\s.,;:!?])\ \ ++(?=\S)",
    style=rf"""{_ROLE}` | {_OPENS}_?` | \ ?<[^`<>]++>`_{{0,2}} | `_{{0,2}} | (?<=[^\W_])__?(?!\w) | \\[ ]
        | (?<![\w*])\*{{1,2}}(?=[^\s*]) | (?<=[^\s*])\*{{1,2}}(?![\w*])""",
)


class _Block(NamedTuple):
    mode: int = _TEXT
    base: int = 0  # the indent of the line that opened it
    carried: int = 0


class _State(NamedTuple):
    block: State
    layout: structure.Layout


_NO_BLOCK: Final = _Block()
_NO_LAYOUT: Final = structure.Layout()


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`. Outside simple tables and glossaries, the state is just the block."""
    block, layout = state if isinstance(state, _State) else (state, _NO_LAYOUT)
    masked = _read(line, block if isinstance(block, _Block) else _NO_BLOCK, following)
    if not line.strip():
        return masked._replace(state=_State(masked.state, layout)) if any(layout) else masked
    notes: list[Note] = []
    is_code = isinstance(masked.state, _Block) and masked.state.mode in (_INDENTED, _COMMENT, _UNTIL_BLANK)
    if not is_code:
        layout = structure.layout_at(line, layout, following)
    if masked.mask.strip(SENTENCE_BREAK):
        notes += structure.layout_notes(line, layout, following)
    if "`" in line or _REFERENCE_SIGN.search(line):
        notes += structure.link_notes(_INLINE.matches(structure.LINK, line, following))
    if notes or any(layout):
        return masked._replace(state=_State(masked.state, layout) if any(layout) else masked.state, notes=tuple(notes))
    return masked


def _read(line: str, block: _Block, following: Following) -> MaskedLine:
    mode, base, carried = block
    text = line.lstrip(" \t\ufeff")
    if not text.strip():
        return MaskedLine(line, _block(_AFTER_A_BLANK.get(mode, _TEXT), base))
    start = len(line) - len(text)
    indent = len(line[:start].lstrip("\ufeff").expandtabs(8))
    if carried:
        return _read_text(line, 0, indent, following, carried)
    if mode == _UNTIL_BLANK or (mode == _DUE and indent == base and _QUOTED.match(text)):
        return hidden(line, _Block(_UNTIL_BLANK))
    if indent > base and mode in (_DUE, _INDENTED):
        return hidden(line, _block(_INDENTED, base))
    if indent > base and mode == _COMMENT:
        return comment(line, block)
    if indent > base and mode >= _HEAD:
        if (option := _FIELD.match(line, start)) and option["name"] in _PROSE_OPTIONS:
            return MaskedLine(_INLINE.mask(line, option.end(), 0, str)[0], block, ends_sentence=True)
        if option or mode != _HEAD_OF_PROSE:
            return hidden(line, block)
    return _read_block(line, start, indent, following)


def _read_block(line: str, start: int, indent: int, following: Following) -> MaskedLine:
    if _ADORNMENT.fullmatch(text := line[start:].rstrip()) and text != ">>>":
        return hidden(line, _block(_PROMISED, indent) if text == "::" else _TEXT)
    marks = _end_of(_MARKER, line, start)
    indent, is_marked = indent + marks - start, marks > start
    if line.startswith(">>>", marks):
        return hidden(line, _Block(_UNTIL_BLANK))
    if explicit := _EXPLICIT.match(line, marks):
        return _read_explicit(line, explicit, indent, following)
    if field := _FIELD.match(line, marks):
        if _CODE_FIELDS.match(field["name"]):
            return hidden(line, _block(_HEAD, indent))
        return _read_text(line, field.end(), indent, following)
    masked = _read_text(line, marks if is_marked else 0, indent, following)
    # Where the indent changes, a term ends and its definition starts, or the other way round.
    below = _INDENT_BELOW.match(following())
    return masked._replace(ends_sentence=True) if below and len(below[1].expandtabs(8)) != indent else masked


def _read_explicit(line: str, explicit: re.Match[str], indent: int, following: Following) -> MaskedLine:
    """What is neither a footnote nor a directive is a target or a comment."""
    name = (explicit["name"] or "").lower()
    if explicit["note"] or _PROSE_ARGUMENTS.fullmatch(name):
        masked = _read_text(line, explicit.end(), indent + len(".. "), following)
        return masked if masked.state else masked._replace(state=_block(_HEAD_OF_PROSE, indent))
    if not name and line[explicit.end() :].lstrip().startswith("_"):
        return hidden(line, _block(_HEAD, indent))
    if not name:
        return comment(line, _block(_COMMENT, indent))
    return hidden(line, _block(_HEAD_OF_CODE if _CODE_BODIES.fullmatch(name) else _HEAD, indent))


def _read_text(line: str, marks: int, indent: int, following: Following, carried: int = 0) -> MaskedLine:
    mask, carried = _INLINE.mask(line, marks, carried, following)
    mode = _PROMISED if line[marks:].rstrip().endswith("::") else _TEXT
    return MaskedLine(mask, _Block(mode, indent, carried) if carried else _block(mode, indent))


def _end_of(pattern: re.Pattern[str], line: str, start: int) -> int:
    return found.end() if (found := pattern.match(line, start)) else start


def _block(mode: int, indent: int) -> State:
    return _Block(mode, indent) if mode else 0
