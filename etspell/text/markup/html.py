"""HTML, a line at a time. Prose is the text between tags, and the few attributes that a reader gets to see.

The reader is always in one mode: in text, in a tag, in a quoted value, or skipping to what closes a comment or an
element of code. In `<img src="a.png" alt="A harbor">`, only `A harbor` is left.
"""

import re
from typing import Final, NamedTuple

from etspell.text.markup import html_scopes
from etspell.text.markup.html_tags import CODE_ELEMENTS, RAISED_ORDINAL, role_of_tag
from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, Following, MaskedLine, Masking, State
from etspell.text.notes import Note, Role

_TEXT, _TAG, _VALUE, _SKIPPING = range(4)
_ENCLOSURES: Final = {"<!--": "-->", "<![CDATA[": r"\]\]>", "<?php": r"\?>", "<?=": r"\?>", "<%": "%>"}
# A state names what is being skipped by its place here. The first place stands for nothing.
_SKIPPED: Final = ("", *_ENCLOSURES, *CODE_ELEMENTS)
_CLOSERS: Final = tuple(re.compile(_ENCLOSURES.get(each, rf"(?i)</{each}(?![\w-])[^<>]*+>?")) for each in _SKIPPED)
_TOKEN: Final = re.compile(
    rf"""(?=[<{{])(?:
      (?P<enclosure> {"|".join(map(re.escape, _ENCLOSURES))} )
    | {RAISED_ORDINAL} | <[!?][^<>]*+>? | \{{\{{[^{{}}]*+\}}\}} | \{{%[^{{}}]*%\}}
    | (?P<tag> </?[A-Za-z][\w:-]*+ ) )""",
    re.VERBOSE,
)
_IN_TAG: Final = re.compile(
    r"""(?P<end>/?>)|(?P<name>[^\s"'<>/=]++)(?:\s*+=\s*+(?:(?P<quote>["'])|[^\s>]*+))?|(?P<lone>["'])"""
)
_SEEN_ATTRIBUTES: Final = ("alt", "title", "placeholder", "aria-label")
_TEMPLATE: Final = re.compile(r"\{\{[^{}]*+\}\}|\{%[^{}]*%\}|<[^<>]*+>")


class _State(NamedTuple):
    mode: int = _TEXT
    role: str = PLACEHOLDER  # of the tag that is open
    quote: str = ""
    is_seen: bool = False  # whether the open value is prose
    skipped: int = 0  # now, or once the open tag has ended
    scope: html_scopes.Scope = ()


_IN_TEXT: Final = _State()


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    if not state and "<" not in line and "{" not in line:
        return MaskedLine(line)
    return _Reader(line, state if isinstance(state, _State) else _IN_TEXT).read(following)


class _Reader:
    def __init__(self, line: str, state: _State) -> None:
        self._text, self._line = Masking(line), line
        self._mode, self._role, self._quote, self._is_seen, self._skipped, self._scope = state

    def read(self, following: Following) -> MaskedLine:
        steps = self._read_text, self._read_tag, self._read_value, self._skip
        while self._text.position < len(self._line):
            steps[self._mode]()
        masked, scope = html_scopes.apply(self._line, self._text.finished(), self._scope, following)
        if self._mode != _TEXT:
            return masked._replace(
                state=_State(self._mode, self._role, self._quote, self._is_seen, self._skipped, scope)
            )
        return masked._replace(state=_State(scope=scope)) if scope else masked

    def _read_text(self) -> None:
        if (token := _TOKEN.search(self._line, self._text.position)) is None:
            self._text.keep_to(len(self._line))
            return
        role = PLACEHOLDER
        if token["enclosure"]:
            self._mode, self._skipped = _SKIPPING, _SKIPPED.index(token[0])
        elif token["tag"]:
            role, name = role_of_tag(self._line, token.start()), token[0][1:].lower()
            self._mode, self._role = _TAG, role
            self._text.tags.append(token.start())
            self._skipped = _SKIPPED.index(name) if name in CODE_ELEMENTS else 0
        self._text.mask(*token.span(), role)

    def _read_tag(self) -> None:
        token = _IN_TAG.search(self._line, self._text.position)
        self._text.mask_to(token.end() if token else len(self._line), self._role)
        if token and token["end"]:
            self._mode = _SKIPPING if self._skipped and token[0] == ">" else _TEXT
        elif token and (quote := token["quote"] or token["lone"]):
            self._mode, self._quote = _VALUE, quote
            self._is_seen = (token["name"] or "").lower() in _SEEN_ATTRIBUTES
            if self._is_seen:
                self._text.revise(token.end() - 1, token.end(), SENTENCE_BREAK)

    def _read_value(self) -> None:
        text, closer = self._text, self._line.find(self._quote, self._text.position)
        end = len(self._line) if closer < 0 else closer
        if self._is_seen:
            for template in _TEMPLATE.finditer(self._line, text.position, end):
                text.revise(*template.span(), PLACEHOLDER)
            if self._quote == "'":
                text.notes.append(Note(text.position, end, Role.SINGLE_QUOTED))
            text.keep_to(end)
        else:
            text.mask_to(end, self._role)
        if closer >= 0:
            text.mask_to(end + 1, PLACEHOLDER if self._is_seen else self._role)
            self._mode, self._quote, self._is_seen = _TAG, "", False

    def _skip(self) -> None:
        closer = _CLOSERS[self._skipped].search(self._line, self._text.position)
        end = closer.end() if closer else len(self._line)
        if _SKIPPED[self._skipped] == "<!--":
            self._text.comments.append((self._text.position, end))
        self._text.mask_to(end)
        if closer:
            self._text.mask_suffix()
            self._mode = _TEXT
