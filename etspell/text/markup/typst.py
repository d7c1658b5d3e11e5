"""Typst, a line at a time: markup is prose, and code, mathematics, raw text, labels and comments are not.

The three modes nest in each other, so the state is a stack. In `#figure(image("a.png"), caption: [A harbour])`, the
hash starts an expression, its parenthesis a group of code, and the bracket in that markup again.
"""

import re
from enum import Enum, auto
from typing import Final, NamedTuple

from etspell.text.markup.masking import (
    PLACEHOLDER,
    SENTENCE_BREAK,
    TRANSPARENT,
    Following,
    MaskedLine,
    Masking,
    State,
    language_code,
)
from etspell.text.notes import Note, Role


class _Mode(Enum):
    MARKUP = auto()
    GROUP = auto()
    """Code in parentheses or braces."""
    STATEMENT = auto()
    """`#let`, `#set` and the like, up to the line's end or a semicolon."""
    CONDITION = auto()
    """`#if`, `#for` and `#while`, up to their block."""
    AFTER_BLOCK = auto()
    EXPRESSION = auto()
    """It goes on while a field, arguments or content follow without a space."""
    MATHS = auto()
    STRING = auto()
    RAW = auto()
    COMMENT = auto()


class _Frame(NamedTuple):
    mode: _Mode = _Mode.MARKUP
    closer: str = ""
    """Of raw text, its backticks. Of markup, the mask of its bracket."""
    language: str | None = None


_WITHIN_A_LINE: Final = (_Mode.STATEMENT, _Mode.CONDITION, _Mode.AFTER_BLOCK, _Mode.EXPRESSION)
_SET_RULE: Final = [_Mode.MARKUP, _Mode.STATEMENT, _Mode.GROUP]
_CALL: Final = [_Mode.EXPRESSION, _Mode.GROUP]
_DEEPEST: Final = 64

_NAME: Final = r"[^\W\d][\w-]*+"
_ANYWHERE: Final = r"(?P<line_comment> //.* ) | (?P<comment> /\* )"
_HASH: Final = rf"""
    \# (?:context\ ++)? (?: (?P<statement> (?:let|set|show|import|include|return)(?![\w-]) )
                          | (?P<condition> (?:if|for|while)(?![\w-]) )
                          | (?P<expression> {_NAME} | \d[\w.%]*+ | (?=[(\[{{"$`]) ) )"""
_IN_MARKUP: Final = re.compile(
    rf"""(?P<address> https?://[^\s<>\[\]"]*+ ) | {_ANYWHERE} | (?P<raw> `++ ) | (?P<maths> \$ )
    | (?P<styled> \#(?:emph|strong|underline|highlight|smallcaps|link\("[^"\\]*+"\))\[ ) | {_HASH}
    | (?P<bracket> \[ ) | (?P<closer> \] ) | (?P<space> ~ | \\(?!\S) )
    | (?P<style> -\? | \\(?=@|(?<=\w.)_\w) | (?<![^\W_])(?<!\w\\)[*_] | [*_](?![^\W_]) )
    | (?P<letter> \\u\{{\w*+\}}\w*+ ) | \\. | <[\w:.-]++> | (?<![\w\\])@[\w-]++(?:[:.]++[\w-]++)*+""",
    re.VERBOSE,
)
_IN_CODE: Final = re.compile(
    rf"""{_ANYWHERE} | (?P<raw> `++ ) | (?P<maths> \$ ) | (?P<language> \blang:\ *+"(?P<code>\w*+)" ) | (?P<string> " )
    | (?P<content> \[ ) | (?P<group> [({{] ) | (?P<closer> [)}}\]] ) | (?P<semicolon> ; )""",
    re.VERBOSE,
)
_IN_MATHS: Final = re.compile(rf'{_ANYWHERE} | (?P<string> " ) | {_HASH} | (?P<closer> \$ ) | \\.', re.VERBOSE)
_TOKENS: Final = {
    _Mode.MARKUP: _IN_MARKUP,
    _Mode.MATHS: _IN_MATHS,
    _Mode.STRING: re.compile(r'(?P<closer>")|\\.'),
    _Mode.COMMENT: re.compile(r"(?P<closer>\*/)|(?P<comment>/\*)"),
}
_OPENED: Final = {
    "comment": _Mode.COMMENT, "maths": _Mode.MATHS, "string": _Mode.STRING, "group": _Mode.GROUP,
    "statement": _Mode.STATEMENT, "condition": _Mode.CONDITION, "expression": _Mode.EXPRESSION,
}  # fmt: skip
_ROLES: Final = {"space": " ", "style": TRANSPARENT, "styled": TRANSPARENT}
_CONTINUATION: Final = re.compile(rf'\.{_NAME}|(?P<opener>(?=[(\[])|(?<=[# ])(?=[{{"$`]))')
_ELSE: Final = re.compile(r" *+else(?![\w-])")
_MARKER: Final = re.compile(r"[\s\ufeff]*+(?:(?P<heading>=++)|[-+/]|\d++\.)(?: ++|$)")
_SIGN: Final = re.compile(r"[/`$#\[\]~\\*_<@?]")


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`. Typst needs no look ahead."""
    if not state and line[:1].isalpha() and not _SIGN.search(line):
        return MaskedLine(line)
    return _Reader(line, state if isinstance(state, tuple) else (_Frame(),)).read()


class _Reader:
    def __init__(self, line: str, frames: tuple[_Frame, ...]) -> None:
        self._text, self._line = Masking(line), line
        self._frames = list(frames)
        self._main_language: str | None = None

    def read(self) -> MaskedLine:
        text = self._text
        marker = _MARKER.match(self._line) if self._frames[-1].mode is _Mode.MARKUP else None
        if marker:
            text.mask_to(marker.end(), SENTENCE_BREAK)
        while text.position < len(self._line):
            frame = self._frames[-1]
            if frame.mode in (_Mode.EXPRESSION, _Mode.AFTER_BLOCK):
                self._continue_expression(frame)
            elif frame.mode is _Mode.RAW:
                self._skip_raw(frame)
            else:
                self._read_to_token(frame)
        while self._frames[-1].mode in _WITHIN_A_LINE:
            self._frames.pop()
        state = 0 if self._frames == [_Frame()] else tuple(self._frames)
        masked = text.finished(state, ends_sentence=bool(marker and marker["heading"]))
        return masked._replace(main_language=self._main_language)

    def _push(self, mode: _Mode, closer: str = "") -> None:
        """In the rare text that nests deeper, the outermost frames are forgotten."""
        self._frames.append(_Frame(mode, closer, self._frames[-1].language))
        del self._frames[1:-_DEEPEST]

    def _read_to_token(self, frame: _Frame) -> None:
        text, start = self._text, self._text.position
        token = _TOKENS.get(frame.mode, _IN_CODE).search(self._line, start)
        end = token.start() if token else len(self._line)
        if frame.mode is _Mode.MARKUP:
            text.keep_to(end)
            if frame.language is not None:
                text.notes.append(Note(start, end, Role.LANGUAGE, frame.language))
        else:
            text.mask_to(end)
        if frame.mode is _Mode.COMMENT:
            text.comments.append((start, end))
        if token:
            self._read_token(token, frame, start)

    def _read_token(self, token: re.Match[str], frame: _Frame, start_of_text: int) -> None:
        text, kind, start = self._text, token.lastgroup or "", token.start()
        while kind == "letter" and start > start_of_text and self._line[start - 1].isalpha():
            start -= 1  # caf\u{e9} cannot be checked as one word, and its start is none
        text.mask(start, token.end(), _ROLES.get(kind, PLACEHOLDER))
        if frame.mode is _Mode.CONDITION and token[0] in "[{":
            self._frames[-1] = frame._replace(mode=_Mode.AFTER_BLOCK)
        if kind in _OPENED:
            self._push(_OPENED[kind])
        elif kind == "raw" and token[0] != "``":
            self._push(_Mode.RAW, token[0])
        elif kind in ("styled", "bracket", "content"):
            self._open_markup(kind, token, frame)
        elif kind == "closer" or (kind == "semicolon" and frame.mode in _WITHIN_A_LINE):
            self._close(token, frame)
        elif kind == "line_comment":
            text.comments.append(token.span())
        elif kind == "language":
            self._set_language(language_code(token["code"]))

    def _open_markup(self, kind: str, token: re.Match[str], frame: _Frame) -> None:
        """Content among a call's arguments, such as a table's cell, is a sentence of its own."""
        is_argument = frame.mode is not _Mode.EXPRESSION
        role = {"styled": TRANSPARENT, "bracket": "["}.get(kind, SENTENCE_BREAK if is_argument else PLACEHOLDER)
        self._text.revise(*token.span(), role)
        self._push(_Mode.MARKUP, "]" if kind == "bracket" else role)

    def _close(self, token: re.Match[str], frame: _Frame) -> None:
        if frame.mode is _Mode.MARKUP:
            self._text.revise(*token.span(), frame.closer or "]")
        elif frame.mode in _WITHIN_A_LINE and token[0] != ";":
            self._text.keep_to(token.start())  # It closes what the statement is in.
        elif frame.mode is _Mode.MATHS and self._frames[-2].mode is _Mode.MARKUP:
            self._text.mask_suffix()
        if len(self._frames) > 1:
            self._frames.pop()

    def _set_language(self, code: str) -> None:
        """`#set text(lang: …)` holds for the rest of its block, and `#text(lang: …)` for its content."""
        modes = [frame.mode for frame in self._frames]
        if modes == _SET_RULE:
            self._main_language = code
            return
        count = next((len(ending) for ending in (_SET_RULE, _CALL) if modes[-len(ending) :] == ending), 1)
        self._frames[-count:] = [frame._replace(language=code) for frame in self._frames[-count:]]

    def _continue_expression(self, frame: _Frame) -> None:
        text = self._text
        more = (_ELSE if frame.mode is _Mode.AFTER_BLOCK else _CONTINUATION).match(self._line, text.position)
        if more is None:
            self._frames.pop()
            if self._frames[-1].mode is _Mode.MARKUP:
                text.mask_suffix()
        elif more[0]:
            text.mask_to(more.end())
            if frame.mode is _Mode.AFTER_BLOCK:
                self._frames[-1] = frame._replace(mode=_Mode.CONDITION)
        else:
            self._read_to_token(frame)

    def _skip_raw(self, frame: _Frame) -> None:
        closer = self._line.find(frame.closer, self._text.position)
        self._text.mask_to(len(self._line) if closer < 0 else closer + len(frame.closer))
        if closer >= 0:
            self._frames.pop()
            if self._frames[-1].mode is _Mode.MARKUP:
                self._text.mask_suffix()
