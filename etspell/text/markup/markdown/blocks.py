"""Markdown's blocks, a line at a time: front matter, fenced and indented code, quotations and lists.

As in CommonMark, a line first continues the quotations and list items that are open, then may open more, and
what is left of it is a fence, a heading, code or the text of a paragraph.
"""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.text.markup.markdown import front_matter, links
from etspell.text.markup.markdown.inline import SCRIPTED, SIGN, Opening, read_inline
from etspell.text.markup.markdown.script import after_statement_line
from etspell.text.markup.masking import SENTENCE_BREAK, Following, MaskedLine, State, hidden
from etspell.text.notes import Note, Role

_START, _BETWEEN, _PARAGRAPH, _FRONT_MATTER, _BACKTICK_FENCE, _TILDE_FENCE, _SCRIPT, _TEMPLATE = range(8)
_FENCES: Final = (_BACKTICK_FENCE, _TILDE_FENCE)
# A container is a quotation, or else a list item whose text is indented by that much.
_QUOTATION: Final = 1
_WIDEST_ITEM: Final = 7
_DEEPEST: Final = 6
_CODE_INDENT: Final = " " * 4

_QUOTE: Final = re.compile(r" {0,3}> ?")
_ITEM: Final = re.compile(
    r" {0,3}(?!([-*])(?: *+\1){2,}+ *+$)"
    r"(?:[-+*:]|\d{1,9}[.)]|(?P<note>\[\^[^\]\s]++\]:|[!?]{3}\+? [\w-]++))(?: {1,4}(?! )| |$)"
)
_FENCE: Final = re.compile(r" *+(?:(`{3,}+)[^`]*+$|(~{3,}+))")
_SIGN_IN_A_FENCE: Final = re.compile(r"```|~~~|\|")
_HEADING: Final = re.compile(r" {0,3}#{1,6}(?: |$)")
_RULE: Final = re.compile(r" {0,3}(?:(?:[-*_] *+){3,}+|=++ *+)$")
_DEFINITION: Final = re.compile(r""" *+\[[^\]^][^\]]*+\]: *+(?:<[^>]*+>|\S*+)(?= *+(?:$|["'(]))""")
_COMMENT_DEFINITION: Final = re.compile(r" *+\[(?://|comment|_)\]: *+(?:#|<>) *+")
_SCRIPT_START: Final = re.compile(
    r"""import (?:.*\bfrom )?["']|import (?:\w++, )?(?:\{|\* as )"""
    r"|export (?:(?:const|let|var|default|type|interface|enum) [\w{\[(<]|(?:async )?function\b|class [A-Z]|[{*])"
)
_CLOSING_BRACKET: Final = re.compile(r"[)\]}`]")
_MORE_SCRIPT: Final = re.compile(r"\n++[ \t)\]}<]")
_ANY_FENCE: Final = re.compile(r"(?m)^[ \t>]*+(?:```++|~~~++)[ \t]*+(?P<info>.*)")
_ANY_ITEM: Final = re.compile(r"(?m)^ *+(?:[-+*]|\d++[.)]) ")
_UNDERLINED: Final = re.compile(r"(?P<more>(?:\n[ \t>]*+[^\s>].*){0,2}?)\n[ \t>]*+(?:=++|-++)[ \t]*+(?:\n|\Z)")
# Pandoc's tables whose columns are told by position: a grid's rows, and the lines under a row of dashes or over one.
_GRID_BORDER: Final = re.compile(r" *+\+[-=:]++\+")
_GRID_ROWS: Final = re.compile(r"(?:\n[ \t>]*+\|.*)++")
_COLUMN_RULE: Final = r" *+-{2,}+(?: ++-{2,}+)++ *+"
_COLUMN_RULE_AHEAD: Final = re.compile(rf"\n{_COLUMN_RULE}\n")
_COLUMN_ROWS: Final = re.compile(r"(?:(?!\n *+--)\n.*\S.*|\n(?=\n.*\S  ++\S))++")
_TEMPLATE_EDGE: Final = re.compile(r"\{(?:%-?|\{[<%]) *+(?P<end>end|/)?(?:highlight|comment|codeblock)\b")
# A container's fence with its name, as in `::: note` or `:::{tip}`, and MyST's `(label)=`. A title may follow.
_CONTAINER: Final = re.compile(r" *+(?::{3,}+ *+(?:\{[^{}]*+\}|[\w-]++)?|\([\w:.-]++\)= *+$)")


class _State(NamedTuple):
    block: int = _BETWEEN
    containers: tuple[int, ...] = ()  # outermost first
    length: int = 0  # of the open fence or of what `opening` opened; a script's open brackets; the front matter's field
    opening: Opening = Opening.NOTHING  # in a script, CODE stands for a template literal


_BETWEEN_BLOCKS: Final = _State()
_IN_A_PARAGRAPH: Final = _State(_PARAGRAPH)


def read_line(line: str, state: State, following: Following, *, in_component: bool = False) -> MaskedLine:
    """See `markup.mask_line`. MDX has no indented code, which matters `in_component`."""
    if not line and state in (_BETWEEN_BLOCKS, _IN_A_PARAGRAPH):
        return MaskedLine(line, _BETWEEN_BLOCKS)
    before = state if isinstance(state, _State) else _State(_START)
    if before.block == _PARAGRAPH and not before.opening and line[:1].isalpha() and not SIGN.search(line):
        return MaskedLine(line, before)
    if before.block in _FENCES and not before.containers and not _SIGN_IN_A_FENCE.search(line):
        return hidden(line, before)
    if before.block == _FRONT_MATTER:
        return _read_front_matter(line, before)
    if before.block == _SCRIPT or (before.block <= _BETWEEN and _SCRIPT_START.match(line.lstrip("\ufeff"))):
        return hidden(line, _after_script(line, before, following))
    if before.block == _TEMPLATE or (before.block <= _PARAGRAPH and _TEMPLATE_EDGE.match(line)):
        is_closed = any(edge["end"] for edge in _TEMPLATE_EDGE.finditer(line))
        return hidden(line, _State(_BETWEEN if is_closed else _TEMPLATE))
    if before.block == _START and front_matter.is_opened_by(line, following):
        return hidden(line, _State(_FRONT_MATTER))
    if before.opening.outlasts_paragraph or _is_within_braces(line, before, following):
        return _read_text(line, "", before, following)
    return _read_in_containers(line, before, following, in_component)


def is_in_script(state: State) -> bool:
    return isinstance(state, _State) and state.block == _SCRIPT


def _read_in_containers(line: str, state: _State, following: Following, in_component: bool) -> MaskedLine:
    rest = line.lstrip("\ufeff").expandtabs(4)
    if in_component:  # Indents mean nothing there, so no list is followed.
        rest, state = rest.lstrip(" "), state._replace(containers=(_QUOTATION,) * state.containers.count(_QUOTATION))
    rest, continued = _continue_containers(rest, state.containers)
    if state.block in _FENCES and _stays_in_fence(rest, continued, state, following):
        if _closes_fence(rest, state):
            return hidden(line, _State(_BETWEEN, state.containers))
        return front_matter.read_cell_option(line)._replace(state=state) if "|" in line else hidden(line, state)
    rest, containers = _open_containers(rest, continued)
    if state.block == _PARAGRAPH and containers == continued:
        return _read_leaf(line, rest, " ", containers, state, following)
    if rest.startswith(_CODE_INDENT):
        return hidden(line, _State(_BETWEEN, containers))
    return _read_leaf(line, rest, SENTENCE_BREAK, containers, _State(_PARAGRAPH, containers), following)


def _read_front_matter(line: str, state: _State) -> MaskedLine:
    if line.rstrip() in front_matter.ENDS:
        return hidden(line, _BETWEEN_BLOCKS)
    masked, field = front_matter.read_line(line, front_matter.Field(state.length))
    return masked._replace(state=_State(_FRONT_MATTER, length=field))


def _after_script(line: str, state: _State, following: Following) -> _State:
    """An import or an export ends at a blank line, unless it has left something open."""
    depth, in_template = after_statement_line(line, state.length, state.opening is Opening.CODE)
    if line.strip() or ((depth or in_template) and _CLOSING_BRACKET.search(following())):
        return _State(_SCRIPT, (), depth, Opening.CODE if in_template else Opening.NOTHING)
    return _BETWEEN_BLOCKS


def _is_within_braces(line: str, state: _State, following: Following) -> bool:
    """An expression goes on after a blank line only if the next one looks like more of it."""
    if state.opening not in SCRIPTED or not state.length:
        return False
    return bool(line.strip()) or _MORE_SCRIPT.match(following()) is not None


def _stays_in_fence(rest: str, continued: tuple[int, ...], state: _State, following: Following) -> bool:
    """Writers often fail to indent the code of a fence in a list. So an item's end closes only an unclosed one."""
    if continued == state.containers:
        return True
    if _QUOTATION in state.containers[len(continued) :]:
        return False
    return _next_fence_closes(rest + following())


def _next_fence_closes(text: str) -> bool:
    """One that opens has a language, or is in a later item, or has code after it and an even count from there on."""
    fence = _ANY_FENCE.search(text)
    if fence is None or fence["info"]:
        return False
    if fence[0].startswith(" ") and _ANY_ITEM.search(text, 0, fence.start()):
        return False
    if not text[fence.end() + 1 :].partition("\n")[0].strip():
        return True
    return len(_ANY_FENCE.findall(text)) % 2 == 1


def _continue_containers(rest: str, containers: tuple[int, ...]) -> tuple[str, tuple[int, ...]]:
    """Cut off the marks and indents that continue open containers, and say which those are."""
    for depth, container in enumerate(containers):
        if container == _QUOTATION and (quote := _QUOTE.match(rest)):
            rest = rest[quote.end() :]
        elif container != _QUOTATION and not rest[:container].strip():
            rest = rest[container:]
        else:
            return rest, containers[:depth]
    return rest, containers


def _open_containers(rest: str, containers: tuple[int, ...]) -> tuple[str, tuple[int, ...]]:
    while len(containers) < _DEEPEST:
        if marker := _QUOTE.match(rest):
            containers += (_QUOTATION,)
        elif marker := _ITEM.match(rest):
            containers += (len(_CODE_INDENT) if marker["note"] else max(2, min(marker.end(), _WIDEST_ITEM)),)
        else:
            break
        rest = rest[marker.end() :]
    return rest, containers


def _closes_fence(rest: str, state: _State) -> bool:
    fence = rest.strip()
    sign = "`" if state.block == _BACKTICK_FENCE else "~"
    return len(fence) >= state.length and not fence.strip(sign) and not rest.startswith(_CODE_INDENT)


def _read_leaf(
    line: str, rest: str, role: str, containers: tuple[int, ...], paragraph: _State, following: Following
) -> MaskedLine:
    """Text goes into `paragraph`, which keeps its containers even if this line leaves out their marks.

    `role` is that of the marks before `rest`: a space within a paragraph, and a sentence's end before a new one.
    """
    if not rest.strip():
        return hidden(line, _State(_BETWEEN, containers))
    if fence := _FENCE.match(rest):
        if rest.startswith(_CODE_INDENT):  # indented too far, and so will its closing fence be
            containers = (*containers, len(_CODE_INDENT))[:_DEEPEST]
        state = _State(_BACKTICK_FENCE if fence[1] else _TILDE_FENCE, containers, len(fence[1] or fence[2]))
        return front_matter.read_cell_head(line)._replace(state=state)
    if _RULE.match(rest):
        return hidden(line, _State(_BETWEEN, containers))._replace(notes=tuple(_table_notes(line, rest, following)))
    if heading := _HEADING.match(rest) or _CONTAINER.match(rest):
        start = _start_of(rest[heading.end() :], line)
        masked = read_inline(line, SENTENCE_BREAK * start, Opening.NOTHING, 0, str).masked
        notes = (*masked.notes, *links.heading_notes(start, line[start:]), *links.notes_of(line, str))
        return masked._replace(state=_State(_BETWEEN, containers), ends_sentence=True, notes=notes)
    start = _start_of(rest, line)
    if opener := _COMMENT_DEFINITION.match(line, start):
        return hidden(line, _State(_BETWEEN, containers))._replace(comments=((opener.end(), len(line)),))
    layout = list(_table_notes(line, rest, following)) if rest.startswith("+") else []
    if role == SENTENCE_BREAK:
        layout += _first_line_notes(line, start, following())
    if definition := _DEFINITION.match(line.replace("\t", " "), start):
        role, start = SENTENCE_BREAK, definition.end()
    masked = _read_text(line, role * start, paragraph, following)
    return masked._replace(notes=(*masked.notes, *layout)) if layout else masked


def _first_line_notes(line: str, start: int, ahead: str) -> Iterator[Note]:
    """What lies under a paragraph may make a heading of it, or the head of a table."""
    if underlined := _UNDERLINED.match(ahead):
        yield from links.heading_notes(start, line[start:] + underlined["more"])
    elif _COLUMN_RULE_AHEAD.match(ahead):
        yield Note(0, len(line), Role.FIXED_WIDTH)


def _table_notes(line: str, rest: str, following: Following) -> Iterator[Note]:
    """Note the rows under a table's border."""
    pattern = _GRID_ROWS if _GRID_BORDER.match(rest) else _COLUMN_ROWS if re.fullmatch(_COLUMN_RULE, rest) else None
    if pattern and (rows := pattern.match(following())):
        yield Note(len(line), len(line) + rows.end(), Role.FIXED_WIDTH)


def _start_of(rest: str, line: str) -> int:
    """Where `rest`, the end of `line` with its tabs expanded, starts in it."""
    if "\t" not in line:
        return len(line) - len(rest)
    visible = len(rest) - rest.count(" ")
    index = len(line)
    while visible:
        index -= 1
        visible -= line[index] not in " \t"
    return index


def _read_text(line: str, marks: str, state: _State, following: Following) -> MaskedLine:
    masked, opening, length = read_inline(line, marks, state.opening, state.length, following)
    notes = (*masked.notes, *links.notes_of(line, following))
    after = _State(state.block, state.containers, length, opening)
    return MaskedLine(masked.mask, after, masked.ends_sentence, notes, masked.comments, tags=masked.tags)
