r"""Jupyter's notebooks: the Markdown cells are prose, and are read where they stand in the JSON.

Each string of such a cell is decoded and given to Markdown's reader, and that mask is stretched over the escapes. So a
fix changes only its own letters:

    "Say \"caf\u00e9\" `x`\n",      the line
    ∅Say ∅"caf\u00e9∅" ▯▯▯∅∅∅∅      its mask, with ∅ for TRANSPARENT and ▯ for PLACEHOLDER
"""

import json
import re
from functools import cached_property, partial
from itertools import accumulate
from typing import Final, NamedTuple

from etspell.text.markup import lasting
from etspell.text.markup.markdown import reader as markdown
from etspell.text.markup.masking import (
    LOOKAHEAD,
    PLACEHOLDER,
    SENTENCE_BREAK,
    TRANSPARENT,
    Following,
    MaskedLine,
    Masking,
    State,
)
from etspell.text.notes import Note, Role

_CONTENT: Final = r'(?:[^"\\]++|\\.)*+'
_TOKEN: Final = re.compile(rf'"(?P<string>{_CONTENT})(?P<closed>")?(?P<key>\s*+:)?|[\[\]{{}}]')
_JOINT: Final = re.compile(r'"\s*+,\s*+"')
_REST_OF_CELL: Final = re.compile(rf'{_CONTENT}(?:{_JOINT.pattern}(?!{_CONTENT}"\s*+:){_CONTENT})*+')
_CELL_TYPE: Final = re.compile(r'"cell_type"\s*+:\s*+"(\w*+)"')
_LINE: Final = re.compile(r"(?P<text>(?:[^\\]++|\\[^nr]|\\r(?!\\n))*+)(?P<end>(?:\\r)?\\n)?")
_ESCAPE: Final = re.compile(r"\\u[0-9A-Fa-f]{4}|\\.")
_CHARACTER: Final = re.compile(rf"{_ESCAPE.pattern}|.")
_CONTROLS: Final = {"n": "\n", "t": "\t", "r": " ", "b": " ", "f": " "}
_LINE_END: Final = re.compile(r'"\s*+,?\s*+$')
_WORD_AFTER_A_SIGN: Final = re.compile(r"(?:\\\\|\\u0026)[A-Za-z]++")
# The keys that lead to a cell, in formats 4 and 3. An item of a list has none.
_CELLS: Final = (("", "cells", ""), ("", "worksheets", "", "cells", ""))
_DEEPEST: Final = 8


class _State(NamedTuple):
    path: tuple[str, ...] = ()
    """The key of each open object or list."""
    deeper: int = 0
    """How many more are open beyond `_DEEPEST`."""
    key: str = ""
    cell_type: str = ""
    cell: State = 0
    """That of Markdown's reader."""


class _Rest(NamedTuple):
    """What a cell has from `start` to `end` reads as `text[offset:]`."""

    start: int
    end: int
    text: str
    offset: int


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    return _Reader(line, state if isinstance(state, _State) else _State(), following).read()


def _meaning(escape: re.Match[str]) -> str:
    return chr(int(escape[0][2:], 16)) if len(escape[0]) > 2 else _CONTROLS.get(escape[0][1], escape[0][1])


def _decoded(written: str) -> str:
    return _ESCAPE.sub(_meaning, written)


def _joined(strings: str) -> str:
    """Decode a stretch that starts inside one string of a list, and ends inside the same or a later one."""
    try:
        text = "".join(json.loads(f'["{strings}"]', strict=False))
    except ValueError:  # The look ahead has ended inside an escape, or the file is damaged.
        text = _decoded(_JOINT.sub("", strings))
    return text.replace("\r\n", "\n")


def _stretched(written: str, character: str, mask: str) -> str:
    r"""Return the mask of one character as it is written. `\u00e9` stays, since words may hold such escapes."""
    if len(written) == 1:
        return mask
    if mask != character:
        return (PLACEHOLDER if mask == " " else mask) * len(written)
    if written in ('\\"', "\\/"):
        return TRANSPARENT + character
    is_in_word = character == "'" or (not character.isascii() and character.isprintable())
    return written if is_in_word else PLACEHOLDER * len(written)


class _Reader:
    def __init__(self, line: str, state: _State, following: Following) -> None:
        self._line, self._following = line, following
        self._path, self._deeper, self._key, self._cell_type, self._cell = state
        self._text = Masking(SENTENCE_BREAK * len(line))
        self._ends_sentence = False
        self._rest: _Rest | None = None

    def read(self) -> MaskedLine:
        for token in _TOKEN.finditer(self._line):
            if token["key"]:
                self._key = token["string"][:20]
                continue
            if token["string"] is None:
                self._read_bracket(token[0])
            elif self._path in _CELLS and self._key == "cell_type":
                self._cell_type = token["string"][:20]
            elif token["closed"] and self._is_in_source() and self._is_markdown(token.end()):
                self._read_source(*token.span("string"))
            self._key = ""
        state = _State(self._path, self._deeper, self._key, self._cell_type, self._cell)
        return self._text.finished(state, ends_sentence=self._ends_sentence)

    def _read_bracket(self, bracket: str) -> None:
        if bracket in "[{" and len(self._path) < _DEEPEST:
            self._path += (self._key,)
        elif bracket in "[{" or self._deeper:
            self._deeper += 1 if bracket in "[{" else -1
        else:
            if self._path in _CELLS:
                self._cell_type, self._cell = "", lasting.restarted(self._cell)
            self._path = self._path[:-1]

    def _is_in_source(self) -> bool:
        if self._path in _CELLS:
            return self._key == "source"
        return self._path[-1:] == ("source",) and self._path[:-1] in _CELLS

    def _is_markdown(self, position: int) -> bool:
        """A cell's type may come after its source."""
        if not self._cell_type:
            ahead = _CELL_TYPE.search(self._with_following, position, position + LOOKAHEAD)
            self._cell_type = ahead[1] if ahead else ""
        return self._cell_type == "markdown"

    def _read_source(self, start: int, end: int) -> None:
        if start and self._line[start - 2 : start - 1].isspace() and not self._line[: start - 1].strip():
            self._text.revise(0, start, TRANSPARENT)
        while start < end and (line := _LINE.match(self._line, start, end)) and line[0]:
            masked = self._read_markdown(start, line["text"])
            ends_sentence = masked.ends_sentence or not line["text"].strip()
            if line["end"] and line.end() == end and _LINE_END.match(self._line, end):
                # The file's own line end stands for the cell's, and no fix may take it out.
                self._text.revise(line.start("end"), len(self._line), TRANSPARENT)
                self._text.notes.append(Note(line.start("end"), len(self._line), Role.FIXED_WIDTH))
                self._ends_sentence = ends_sentence
            elif line["end"] and not ends_sentence:
                self._text.revise(*line.span("end"), PLACEHOLDER)
            start = line.end()

    def _read_markdown(self, start: int, written: str) -> MaskedLine:
        text = _decoded(written)
        masked = lasting.read_line(
            markdown.read_line, text, self._cell, partial(self._rest_of_cell, start + len(written))
        )
        self._cell = masked.state
        pieces = _CHARACTER.findall(written)
        self._text.reveal(start, "".join(map(_stretched, pieces, text, masked.mask)))
        for word in _WORD_AFTER_A_SIGN.finditer(written):  # the rest of \alpha is no word
            self._text.revise(start + word.start(), start + word.end(), PLACEHOLDER)
        places = list(accumulate(map(len, pieces), initial=start))
        self._text.notes += (note._replace(start=places[note.start], end=places[note.end]) for note in masked.notes)
        return masked

    def _rest_of_cell(self, position: int) -> str:
        """A notebook may be all one line, so a cell is decoded once, and not again for each of its own lines."""
        if self._rest is None or position >= self._rest.end:
            found = _REST_OF_CELL.match(self._with_following, position)
            written = found[0] if found else ""
            self._rest = _Rest(position, position + len(written), _joined(written), 0)
        start, end, text, offset = self._rest
        offset += len(_joined(self._line[start:position]))
        self._rest = _Rest(position, end, text, offset)
        return text[offset : offset + LOOKAHEAD]

    @cached_property
    def _with_following(self) -> str:
        return self._line + self._following()
