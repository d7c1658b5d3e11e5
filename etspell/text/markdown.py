"""Markdown's blocks, a line at a time: front matter, fenced and indented code, quotations and lists."""

import re
from collections.abc import Callable
from typing import Final, NamedTuple

from etspell.text.markdown_inline import Opening, read_inline

_START, _BETWEEN, _PARAGRAPH, _FRONT_MATTER, _BACKTICK_FENCE, _TILDE_FENCE = range(6)
_LARGEST: Final = 63

_QUOTES: Final = re.compile(r"(?: {0,3}> ?)*+")
_ITEM: Final = re.compile(
    r"(?:[-+*:]|\d{1,9}[.)]|(?P<note>\[\^[^\]\s]++\]:|[!?]{3}\+? [\w-]++))(?: {1,4}(?! )| |$)|> ?"
)
_FENCE: Final = re.compile(r"(`{3,}+)[^`]*+$|(~{3,}+)")
_ONE_LINE_BLOCK: Final = re.compile(r"#{1,6}(?: |$)|(?:[-*_] *+){3,}+$|=++ *+$")
_DEFINITION: Final = re.compile(r"""\[[^\]^][^\]]*+\]: *+(?:<[^>]*+>|\S*+)(?= *+(?:$|["'(]))""")
_FRONT_MATTER_AHEAD: Final = re.compile(r"\n\s*+(?:[\w\"'-][^\n:=]*+[:=]|[#\[]|---)")
_FRONT_MATTER_ENDS: Final = ("---", "...", "+++")


class _State(NamedTuple):
    block: int = _BETWEEN
    margin: int = 0  # the column at which the text of the current list item starts
    quoted: bool = False
    length: int = 0  # of the open fence, or of the backticks of an open code span
    opening: int = 0  # an inline `Opening` that is still open

    @classmethod
    def unpack(cls, number: int) -> "_State":
        return cls(number & 7, number >> 3 & 63, bool(number >> 9 & 1), number >> 10 & 63, number >> 16)

    def pack(self) -> int:
        margin, length = min(self.margin, _LARGEST), min(self.length, _LARGEST)
        return self.block | margin << 3 | self.quoted << 9 | length << 10 | self.opening << 16


def read_line(line: str, state: int, following: Callable[[], str] | None) -> tuple[str, int]:
    """One line's prose and the next state; see `markup.prose_of_line`."""
    if state in (_BETWEEN, _PARAGRAPH) and not line:
        return line, _BETWEEN
    prose, after = _read(line, _State.unpack(state), following)
    return " " * len(line) if prose is None else prose, after.pack()


def _read(line: str, state: _State, following: Callable[[], str] | None) -> tuple[str | None, _State]:
    if state.block == _FRONT_MATTER:
        return None, _State() if line.rstrip() in _FRONT_MATTER_ENDS else state
    if state.block == _START and _opens_front_matter(line, following):
        return None, _State(_FRONT_MATTER)
    expanded = line.lstrip("\ufeff").expandtabs(4)
    body = _QUOTES.sub("", expanded, count=1)
    quoted = len(body) < len(expanded)
    if state.block in (_BACKTICK_FENCE, _TILDE_FENCE):
        if not state.quoted:
            return None, _after_fenced_line(expanded, state)
        if quoted:
            return None, _after_fenced_line(body, state)
        state = _State()
    if state.opening and Opening(state.opening).outlasts_paragraph:
        return _read_text(line, 0, state, following)
    if not body.strip():
        return line, _State(_BETWEEN, state.margin)
    return _read_block(line, body, state._replace(quoted=quoted), following)


def _opens_front_matter(line: str, following: Callable[[], str] | None) -> bool:
    if line.lstrip("\ufeff").rstrip() not in ("---", "+++"):
        return False
    return following is None or _FRONT_MATTER_AHEAD.match(following()) is not None


def _after_fenced_line(body: str, state: _State) -> _State:
    fence = body.strip()
    sign = "`" if state.block == _BACKTICK_FENCE else "~"
    closes = len(fence) >= state.length and not fence.strip(sign) and body.index(sign) < state.margin + 4
    return _State(_BETWEEN, state.margin) if closes else state


def _read_block(line: str, body: str, state: _State, following: Callable[[], str] | None) -> tuple[str | None, _State]:
    column = len(body) - len(body.lstrip(" "))
    if state.block != _PARAGRAPH:
        if column >= state.margin + 4:
            return None, state._replace(block=_BETWEEN)
        if column < state.margin:
            state = state._replace(margin=column if column > 1 else 0)
    column, state = _enter_items(body, column, state)
    if fence := _FENCE.match(body, column):
        block = _BACKTICK_FENCE if fence[1] else _TILDE_FENCE
        margin = max(state.margin, column - 3)
        return None, _State(block, margin, state.quoted, len(fence[1] or fence[2]))
    if _ONE_LINE_BLOCK.match(body, column):
        return read_inline(line, 0, Opening.NOTHING, 0, str)[0], _State(_BETWEEN, state.margin)
    start = _index_of(line, body, column)
    if definition := _DEFINITION.match(line.replace("\t", " "), start):
        start = definition.end()
    return _read_text(line, start, state._replace(block=_PARAGRAPH), following)


def _enter_items(body: str, column: int, state: _State) -> tuple[int, _State]:
    """Pass the list markers at the start of a line."""
    while item := _ITEM.match(body, column):
        if item[0].startswith(">"):
            state = state._replace(quoted=True)
        else:
            state = _State(_BETWEEN, column + 4 if item["note"] else item.end(), state.quoted)
        column = item.end()
    return column, state


def _index_of(line: str, body: str, column: int) -> int:
    """Where a column of `body`, which has its tabs expanded and its quotation marks cut, is in `line`."""
    if "\t" not in line:
        return len(line) - len(body) + column
    visible = len(body) - column - body.count(" ", column)
    index = len(line)
    while visible:
        index -= 1
        visible -= line[index] not in " \t"
    return index


def _read_text(line: str, start: int, state: _State, following: Callable[[], str] | None) -> tuple[str, _State]:
    prose, opening, length = read_inline(line, start, Opening(state.opening), state.length, following)
    return prose, _State(state.block, state.margin, state.quoted, length, opening)
