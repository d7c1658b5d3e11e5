"""Markdown's blocks, a line at a time: front matter, fenced and indented code, quotations and lists.

As in CommonMark, a line first continues the quotations and list items that are open, then may open more, and
what is left of it is a fence, a heading, code or the text of a paragraph.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Final, NamedTuple

from etspell.text.markup.markdown.inline import LONGEST_CARRIED, SIGN, Opening, read_inline
from etspell.text.markup.masking import SENTENCE_BREAK, MaskedLine, hidden

_START, _BETWEEN, _PARAGRAPH, _FRONT_MATTER, _BACKTICK_FENCE, _TILDE_FENCE, _SCRIPT, _TEMPLATE = range(8)
# A container takes three bits: it is a quotation, or else a list item whose text is indented by that much.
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
_HEADING: Final = re.compile(r" {0,3}#{1,6}(?: |$)")
_RULE: Final = re.compile(r" {0,3}(?:(?:[-*_] *+){3,}+|=++ *+)$")
_DEFINITION: Final = re.compile(r""" *+\[[^\]^][^\]]*+\]: *+(?:<[^>]*+>|\S*+)(?= *+(?:$|["'(]))""")
_FRONT_MATTER_AHEAD: Final = re.compile(r"\n\s*+(?:[\w\"'-][^\n:=]*+[:=]|[#\[]|---)")
_FRONT_MATTER_ENDS: Final = ("---", "...", "+++")
_PROSE_FIELD: Final = re.compile(r"""(?i:(?:sub)?title|description|summary|abstract|excerpt) *+[:=] *+["'>|-]*+""")
_SCRIPT_START: Final = re.compile(r"""import (?:.*\bfrom )?["']|import \{|export (?:const|let|var|function|default) """)
_TEMPLATE_EDGE: Final = re.compile(r"\{(?:%-?|\{[<%]) *+(?P<end>end|/)?(?:highlight|comment|codeblock)\b")
# A container's fence with its name, as in `::: note` or `:::{tip}`, and MyST's `(label)=`. A title may follow.
_CONTAINER: Final = re.compile(r" *+(?::{3,}+ *+(?:\{[^{}]*+\}|[\w-]++)?|\([\w:.-]++\)= *+$)")

_Following = Callable[[], str]


class _State(NamedTuple):
    block: int = _BETWEEN
    containers: tuple[int, ...] = ()  # outermost first
    length: int = 0  # of the open fence or the backticks of an open code span; in front matter, 1 in a field of prose
    opening: Opening = Opening.NOTHING


@lru_cache(maxsize=256)
def _unpack(number: int) -> _State:
    containers = tuple(filter(None, (number >> 13 + 3 * depth & 7 for depth in range(_DEEPEST))))
    return _State(number & 7, containers, number >> 3 & 63, Opening(number >> 9 & 15))


@lru_cache(maxsize=256)
def _pack(state: _State) -> int:
    containers = sum(container << 3 * depth for depth, container in enumerate(state.containers))
    return state.block | min(state.length, LONGEST_CARRIED) << 3 | state.opening << 9 | containers << 13


def read_line(line: str, state: int, following: _Following) -> MaskedLine:
    """See `markup.mask_line`."""
    if not line and state in (_BETWEEN, _PARAGRAPH):
        return MaskedLine(line, _BETWEEN)
    before = _unpack(state)
    goes_on = before.block == _PARAGRAPH and not before.opening
    is_plain = line[:1].isalpha() and not SIGN.search(line)
    if is_plain and (goes_on or (state == _BETWEEN and not line.startswith(("import ", "export ")))):
        return MaskedLine(line, state if goes_on else _PARAGRAPH)
    return _read(line, before, following)


def _without_prose(line: str, state: _State) -> MaskedLine:
    return hidden(line, _pack(state))


def _read(line: str, state: _State, following: _Following) -> MaskedLine:
    if state.block == _FRONT_MATTER:
        return _read_front_matter(line, state)
    if state.block == _SCRIPT or (state.block <= _BETWEEN and _SCRIPT_START.match(line)):
        return _without_prose(line, _State(_SCRIPT if line.strip() else _BETWEEN))
    if state.block == _TEMPLATE or (state.block <= _PARAGRAPH and _TEMPLATE_EDGE.match(line)):
        is_closed = any(edge["end"] for edge in _TEMPLATE_EDGE.finditer(line))
        return _without_prose(line, _State(_BETWEEN if is_closed else _TEMPLATE))
    if state.block == _START and _opens_front_matter(line, following):
        return _without_prose(line, _State(_FRONT_MATTER))
    if state.opening.outlasts_paragraph:
        return _read_text(line, "", state, following)
    rest, continued = _continue_containers(line.lstrip("\ufeff").expandtabs(4), state.containers)
    # Writers often fail to indent the code of a fence in a list, so only a quotation's end cuts one short.
    if state.block in (_BACKTICK_FENCE, _TILDE_FENCE) and _QUOTATION not in state.containers[len(continued) :]:
        return _without_prose(line, _State(_BETWEEN, state.containers) if _closes_fence(rest, state) else state)
    rest, containers = _open_containers(rest, continued)
    if state.block == _PARAGRAPH and containers == continued:
        return _read_leaf(line, rest, " ", containers, state, following)
    if rest.startswith(_CODE_INDENT):
        return _without_prose(line, _State(_BETWEEN, containers))
    return _read_leaf(line, rest, SENTENCE_BREAK, containers, _State(_PARAGRAPH, containers), following)


def _read_front_matter(line: str, state: _State) -> MaskedLine:
    if line.rstrip() in _FRONT_MATTER_ENDS:
        return _without_prose(line, _State())
    field = _PROSE_FIELD.match(line)
    if not field and not (state.length and not line[:1].strip()):
        return _without_prose(line, _State(_FRONT_MATTER))
    mask = read_inline(line, SENTENCE_BREAK * (field.end() if field else 0), Opening.NOTHING, 0, str).mask
    return MaskedLine(mask, _pack(_State(_FRONT_MATTER, length=1)))


def _opens_front_matter(line: str, following: _Following) -> bool:
    if line.lstrip("\ufeff").rstrip() not in ("---", "+++"):
        return False
    return _FRONT_MATTER_AHEAD.match(following()) is not None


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
    line: str, rest: str, role: str, containers: tuple[int, ...], paragraph: _State, following: _Following
) -> MaskedLine:
    """Text goes into `paragraph`, which keeps its containers even if this line leaves out their marks.

    `role` is that of the marks before `rest`: a space within a paragraph, and a sentence's end before a new one.
    """
    if not rest.strip():
        return _without_prose(line, _State(_BETWEEN, containers))
    if fence := _FENCE.match(rest):
        if rest.startswith(_CODE_INDENT):  # indented too far, and so will its closing fence be
            containers = (*containers, len(_CODE_INDENT))[:_DEEPEST]
        return _without_prose(
            line, _State(_BACKTICK_FENCE if fence[1] else _TILDE_FENCE, containers, len(fence[1] or fence[2]))
        )
    if _RULE.match(rest):
        return _without_prose(line, _State(_BETWEEN, containers))
    if heading := _HEADING.match(rest) or _CONTAINER.match(rest):
        marks = SENTENCE_BREAK * _start_of(rest[heading.end() :], line)
        mask = read_inline(line, marks, Opening.NOTHING, 0, str).mask
        return MaskedLine(mask, _pack(_State(_BETWEEN, containers)), ends_sentence=True)
    start = _start_of(rest, line)
    if definition := _DEFINITION.match(line.replace("\t", " "), start):
        role, start = SENTENCE_BREAK, definition.end()
    return _read_text(line, role * start, paragraph, following)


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


def _read_text(line: str, marks: str, state: _State, following: _Following) -> MaskedLine:
    mask, opening, length, is_row = read_inline(line, marks, state.opening, state.length, following)
    return MaskedLine(mask, _pack(_State(state.block, state.containers, length, opening)), ends_sentence=is_row)
