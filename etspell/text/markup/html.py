"""HTML, a line at a time. Prose is the text between tags, and the few attributes that a reader gets to see.

The reader is always in one mode: in text, in a tag, in a quoted value, or skipping to what closes a comment or an
element of code. In `<img src="a.png" alt="A harbor">`, only `A harbor` is left.
"""

import re
from collections.abc import Callable
from typing import Final

from etspell.text.markup.html_tags import CODE_ELEMENTS, RAISED_ORDINAL, role_of_tag
from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT, MaskedLine, Masking

_TEXT, _TAG, _VALUE, _SKIPPING = range(4)
_ROLES: Final = (PLACEHOLDER, TRANSPARENT, SENTENCE_BREAK)
_QUOTES: Final = "\"'"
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


def read_line(line: str, state: int, following: Callable[[], str]) -> MaskedLine:
    """See `markup.mask_line`. HTML needs no look ahead."""
    if state == 0 and "<" not in line and "{" not in line:
        return MaskedLine(line)
    return _Reader(line, state).read()


class _Reader:
    def __init__(self, line: str, state: int) -> None:
        self._text, self._line = Masking(line), line
        self._mode = state & 3
        self._role = state >> 2 & 3  # of the tag that is open
        self._quote = state >> 4 & 1
        self._is_seen = bool(state >> 5 & 1)  # whether the open value is prose
        self._skipped = state >> 6  # now, or once the open tag has ended

    def read(self) -> MaskedLine:
        steps = self._read_text, self._read_tag, self._read_value, self._skip
        while self._text.position < len(self._line):
            steps[self._mode]()
        state = self._mode | self._role << 2 | self._quote << 4 | self._is_seen << 5 | self._skipped << 6
        return MaskedLine(self._text.result(), state if self._mode else 0)

    def _read_text(self) -> None:
        if (token := _TOKEN.search(self._line, self._text.position)) is None:
            self._text.keep_to(len(self._line))
            return
        role = PLACEHOLDER
        if token["enclosure"]:
            self._mode, self._skipped = _SKIPPING, _SKIPPED.index(token[0])
        elif token["tag"]:
            role, name = role_of_tag(self._line, token.start()), token[0][1:].lower()
            self._mode, self._role = _TAG, _ROLES.index(role)
            self._skipped = _SKIPPED.index(name) if name in CODE_ELEMENTS else 0
        self._text.mask(*token.span(), role)

    def _read_tag(self) -> None:
        token = _IN_TAG.search(self._line, self._text.position)
        self._text.mask_to(token.end() if token else len(self._line), _ROLES[self._role])
        if token and token["end"]:
            self._mode = _SKIPPING if self._skipped and token[0] == ">" else _TEXT
        elif token and (quote := token["quote"] or token["lone"]):
            self._mode, self._quote = _VALUE, _QUOTES.index(quote)
            self._is_seen = (token["name"] or "").lower() in _SEEN_ATTRIBUTES
            if self._is_seen:
                self._text.revise(token.end() - 1, token.end(), SENTENCE_BREAK)

    def _read_value(self) -> None:
        text, closer = self._text, self._line.find(_QUOTES[self._quote], self._text.position)
        end = len(self._line) if closer < 0 else closer
        if self._is_seen:
            for template in _TEMPLATE.finditer(self._line, text.position, end):
                text.revise(*template.span(), PLACEHOLDER)
            text.keep_to(end)
        else:
            text.mask_to(end, _ROLES[self._role])
        if closer >= 0:
            text.mask_to(end + 1, PLACEHOLDER if self._is_seen else _ROLES[self._role])
            self._mode, self._quote, self._is_seen = _TAG, 0, False

    def _skip(self) -> None:
        closer = _CLOSERS[self._skipped].search(self._line, self._text.position)
        self._text.mask_to(closer.end() if closer else len(self._line))
        if closer:
            self._text.mask_suffix()
            self._mode = _TEXT
