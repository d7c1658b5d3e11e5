"""The markup within Markdown's paragraphs.

Code spans and mathematics become placeholders. Emphasis, a link's brackets and target, and tags such as <b> are
transparent, so `more [thn](x.html) *ten*` reads `more thn ten`. The bar between a table's cells ends a sentence.
"""

import re
from enum import IntEnum
from typing import Final, NamedTuple

from etspell.text.markup.html_tags import CODE_ELEMENTS, RAISED_ORDINAL, role_of_tag
from etspell.text.markup.latex.names import key_arguments
from etspell.text.markup.markdown.script import end_of_braces
from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT, Following, MaskedLine, Masking
from etspell.text.notes import Note, Role


class Opening(IntEnum):
    """A stretch of non-prose that may go on past the end of a line."""

    NOTHING = 0
    CODE = 1
    MATHS = 2
    PARENTHESISED_MATHS = 3
    TAG = 4
    TARGET = 5
    TEMPLATE = 6
    EXPRESSION = 7
    DISPLAY_MATHS = 8
    BRACKETED_MATHS = 9
    ENVIRONMENT = 10
    COMMENT = 11
    SCRIPT_COMMENT = 12
    RAW_HTML = 13

    @property
    def outlasts_paragraph(self) -> bool:
        return self >= Opening.COMMENT


_RAW_TAGS: Final = f"(?i:{'|'.join(CODE_ELEMENTS)})"
_CLOSERS: Final = {
    Opening.MATHS: r"\$(?<![\s\\]\$)(?!\d)",
    Opening.PARENTHESISED_MATHS: r"\\\)",
    Opening.TARGET: r"\S+",
    Opening.TEMPLATE: r"[}%]\}",
    Opening.DISPLAY_MATHS: r"\$\$",
    Opening.BRACKETED_MATHS: r"\\\]",
    Opening.ENVIRONMENT: r"\\end\{(?:equation|align|gather|multline|eqnarray)\*?\}",
    Opening.COMMENT: r"-->",
    Opening.SCRIPT_COMMENT: r"\*/\s*+\}",
    Opening.RAW_HTML: rf"</{_RAW_TAGS}\s*>",
}
# These are closed only where no brace is left open.
SCRIPTED: Final = {Opening.TAG: ">", Opening.EXPRESSION: "}"}
# What tells `\(a + b\)` from the escaped brackets of `\(see above\)`.
_FORMULA: Final = r"(?:[^\\`\]=^_+<>]{0,200}+(?:[=^_+<>]|\\[A-Za-z{])|\ ?[A-Za-z]\()"
_VALUE: Final = r""" "[^"<]*+" | '[^'<]*+' | \{(?:[^{}]|\{[^{}]*+\})*+\} | [^\s"'<>]++ """
_SEEN_VALUE: Final = re.compile(
    r"""(?<![^\s{])(?i:alt|fig-alt|(?:fig|tbl|lst)-cap)\s*+=\s*+(?:"([^"{]*+)"|'([^'{]*+)')"""
)
_TEX_ARGUMENT: Final = re.compile(r"(?:\[[^\[\]]*+\])*+\{[^{}]*+\}")
SIGN: Final = re.compile(r"[`$\\<\[\]{:*_~|^]")
# Two words in a row are no JavaScript, and nor is TeX's {\em or CriticMarkup's {++.
_PROSE_IN_BRACES: Final = re.compile(
    r"""\{(?:\\|[-+~=>]{2}|\s*+(?!(?:await|new|typeof|void|async|function)\b)"""
    r"""[^\W\d_][\w'’-]*+[,.]? [^\W\d_][^=(){}]*+(?:\}|$))"""
)
_TOKEN: Final = re.compile(
    rf"""
      (?P<CODE> `++ )
    | (?P<DISPLAY_MATHS> \$\$ )
    | (?P<MATHS> \$(?=\S) )
    | (?P<PARENTHESISED_MATHS> \\\( (?= {_FORMULA} | \ ?\w{{1,3}}\ ?\\\) ) )
    | (?P<BRACKETED_MATHS> \\\[ (?= \s*+$ | {_FORMULA} ) )
    | (?P<ENVIRONMENT> \\begin\{{(?:equation|align|gather|multline|eqnarray)\*?\}} )
    | (?P<COMMENT> <!-- )
    | (?P<RAW_HTML> <{_RAW_TAGS}(?=[\s>]|$) )
    | (?P<SCRIPT_COMMENT> \{{\ ?/\* )
    | {RAISED_ORDINAL} | (?<=\d)\^(?i:st|nd|rd|th|e|er|re|de|ste|ème|o|a)\^
    | (?P<tag> </?[A-Za-z][\w:.-]*+ (?:\s++[\w:@.-]++(?:\s*+=\s*+(?:{_VALUE}))?)*+ \s*+/?> )
    | (?P<TAG> <[A-Za-z][\w.-]*+ (?= \s*+$ | \s++(?:[\w:@-]++=|\{{\.\.\.) ) )
    | <[!?][A-Za-z][^<>]*+> | <[A-Za-z][\w+.-]*+[:@][^\s<>]*+>
    | (?P<TARGET> \]\(\s*+$ )
    | (?P<link_end> \]\( \s*+ (?: <[^<>]*+> | (?:[^\s()\\]|\\.|\((?:[^\s()]|\([^\s()]*+\))*+\))*+ ) \)?
        | \]\[ [^\[\]]*+ \] )
    | \[[\^!] [^\[\]\s]++ \]
    | (?P<bracket> [\[\]] ) | (?P<emphasis> \*++ | _++ | ~~++ ) | (?P<bar> \| )
    | (?P<TEMPLATE> \{{[{{%] ) | (?P<EXPRESSION> \{{ )
    | (?<![\w:]) : [a-z][a-z0-9_+-]*+ : (?!\w)
    | (?P<command> \\[A-Za-z]{{3,}}+ \*? (?=[\[{{]) | (?<!\S)\\[a-z]{{3,}}+(?!\S) )
    | \\'\w*+ | \\[!-/:-@\[-^`{{-~]
    """,
    re.VERBOSE,
)
_PARAGRAPH_END: Final = re.compile(r"\n[ \t>]*+(?:\n|```|~~~|#{1,6} |[-+*] )")
_PRICE_IN_PROSE: Final = re.compile(r"\d[\d.,]*+[kMB]?[)*_]*+ (?:[^\W\d_]{2,}+[,.]? ){2}")
_LONGEST_OPENER: Final = 63


class MaskedInline(NamedTuple):
    masked: MaskedLine
    opening: Opening = Opening.NOTHING
    """What the line leaves open."""
    length: int = 0
    """Of that opener, since a code span is closed by as many backticks. In a tag or an expression, the open braces."""


def read_inline(line: str, marks: str, opening: Opening, length: int, following: Following) -> MaskedInline:
    """`marks` is the mask of the line's start, which the blocks have read. `opening` is open from the line before."""
    if not opening and not SIGN.search(line, len(marks)):
        return MaskedInline(MaskedLine(marks + line[len(marks) :]))
    return _Inline(line, marks, following).read(opening, length)


def _next_token(line: str, position: int) -> re.Match[str] | None:
    """Every token starts with a sign, and looking for one of those is many times quicker."""
    for sign in SIGN.finditer(line, position):
        if token := _TOKEN.match(line, sign.start()):
            return token
    return None


def _closer(opening: Opening, length: int) -> re.Pattern[str]:
    return re.compile(f"`(?<!``)`{{{length - 1}}}(?!`)" if opening is Opening.CODE else _CLOSERS[opening])


class _Inline:
    def __init__(self, line: str, marks: str, following: Following) -> None:
        self._text = Masking(line)
        self._text.mask_to(len(marks), marks[:1])
        self._following = following
        self._is_row = " | " in line or line[len(marks) :].lstrip().startswith("|")
        self._brackets: list[int] = []
        self._end_of_command = -1
        self._emphases: dict[str, list[tuple[int, int]]] = {}
        # Looking again for a closer that is not there would take quadratic time.
        self._unclosed: set[tuple[Opening, int]] = set()

    def read(self, opening: Opening, length: int) -> MaskedInline:
        text, has_cells = self._text, False
        if opening:
            end, length = self._find_end(text.position, opening, length)
            self._set_aside(0 if end is None else text.position, end, opening)
            if end is None:
                return MaskedInline(text.finished(), opening, length)
        while token := _next_token(text.line, text.position):
            kind = token.lastgroup or ""
            has_cells |= kind == "bar" and self._is_row
            if kind not in Opening.__members__:
                self._mask(kind, token)
            elif (left_open := self._open(token, Opening[kind])) is not None:
                return MaskedInline(text.finished(), Opening[kind], left_open)
        return MaskedInline(text.finished(ends_sentence=has_cells))

    def _mask(self, kind: str, token: re.Match[str]) -> None:
        text, (start, end) = self._text, token.span()
        if kind == "emphasis":
            self._read_emphasis(start, end)
        elif kind == "link_end":
            self._close_link(start, end)
        elif kind == "bracket" and token[0] == "[":
            self._brackets.append(start)
        elif kind == "bracket":
            del self._brackets[-1:]
        elif kind == "tag":
            text.revise(start, end, role_of_tag(text.line, start))
            text.tags.append(start)
            self._reveal_values(start, end)
        elif kind == "command":
            end = self._end_of_keys(token)
            text.revise(start, end, PLACEHOLDER)
            self._end_of_command = end
        elif kind == "bar":
            text.revise(start, end, SENTENCE_BREAK if self._is_row else "|")
        else:
            while token[0].startswith("\\'") and start > text.position and text.line[start - 1].isalpha():
                start -= 1  # doesn\'t: the half before the backslash is no word either
            text.revise(start, end, PLACEHOLDER)
        text.keep_to(end)

    def _reveal_values(self, start: int, end: int) -> None:
        for value in _SEEN_VALUE.finditer(self._text.line, start, end):
            group = value.lastindex or 0
            self._text.reveal(value.start(group), value[group])
            if value[0].endswith("'"):
                self._text.notes.append(Note(*value.span(group), Role.SINGLE_QUOTED))

    def _end_of_keys(self, command: re.Match[str]) -> int:
        """Pandoc passes LaTeX through, as in `\\citet{key}`."""
        name, end = command[0].strip("\\*"), command.end()
        for _ in range(1 if name == "begin" else key_arguments(name) or 0):
            end = argument.end() if (argument := _TEX_ARGUMENT.match(self._text.line, end)) else end
        return end

    def _read_emphasis(self, start: int, end: int) -> None:
        """At a word's edge it may go on over other lines. Inside a word it needs its pair here: `2*x` has none."""
        text = self._text
        before, sign, after = text.line[start - 1] if start else " ", text.line[start], text.line[end : end + 1] or " "
        if (before.isspace() and after.isspace()) or (sign == "_" and before.isalnum() and after.isalnum()):
            return
        waiting = self._emphases.setdefault(sign, [])
        starts_word = before.isspace() or (after.isalnum() and not before.isalnum())
        if waiting and not starts_word:
            text.revise(*waiting.pop(), TRANSPARENT)
        elif not after.isspace():
            waiting.append((start, end))
            if before.isalnum():
                return
        text.revise(start, end, TRANSPARENT)

    def _close_link(self, start: int, end: int) -> None:
        """A picture's description is no part of the sentence, and nor is the title that may follow a target."""
        text, opener = self._text, self._brackets.pop() if self._brackets else None
        is_picture = bool(opener) and text.line.endswith("!", 0, opener)
        is_joined = text.line[end - 1] in ")]" and not text.line.startswith("[", end)
        if opener is not None:
            text.revise(opener - is_picture, opener + 1, PLACEHOLDER if is_picture else TRANSPARENT)
        text.revise(start, end, TRANSPARENT if is_joined and not is_picture else PLACEHOLDER)

    def _open(self, token: re.Match[str], opening: Opening) -> int | None:
        """Deal with an opener. If what it opens is closed on a later line, return the length to carry there."""
        key = opening, len(token[0])
        if key not in self._unclosed and len(token[0]) <= _LONGEST_OPENER and not self._is_text(token):
            braces = int(opening is Opening.EXPRESSION)
            end, length = self._find_end(token.end(), opening, braces if opening in SCRIPTED else len(token[0]))
            if end is not None or self._closes_later(token, opening, length):
                if opening is Opening.TAG:
                    self._text.tags.append(token.start())
                self._set_aside(token.start(), end, opening)
                return length if end is None else None
            self._unclosed.add(key)
        self._text.keep_to(token.end())
        return None

    def _is_text(self, token: re.Match[str]) -> bool:
        if token[0] == "{":
            is_argument = token.start() == self._end_of_command
            return is_argument or _PROSE_IN_BRACES.match(self._text.line, token.start()) is not None
        return token[0] == "$" and self._is_price(token)

    def _is_price(self, token: re.Match[str]) -> bool:
        """In `$5 or $x$`, the next dollar sign cannot close the first."""
        line = self._text.line
        if _PRICE_IN_PROSE.match(line, token.end()):
            return True
        after = line.find("$", token.end())
        if after < 0:
            return line[token.end()].isdigit()
        return line[after - 1] != "\\" and not _closer(Opening.MATHS, 1).match(line, after)

    def _find_end(self, inside: int, opening: Opening, length: int) -> tuple[int | None, int]:
        """Return where a stretch ends, if it does on this line, and the length to carry on otherwise."""
        if opening in SCRIPTED:
            return end_of_braces(self._text.line, inside, length, SCRIPTED[opening])
        closer = _closer(opening, length).search(self._text.line, inside)
        return closer.end() if closer else None, length

    def _set_aside(self, start: int, end: int | None, opening: Opening) -> None:
        text = self._text
        text.mask(start, len(text.line) if end is None else end)
        if opening in SCRIPTED:
            self._reveal_values(start, text.position)
        if opening in (Opening.COMMENT, Opening.SCRIPT_COMMENT):
            text.comments.append((start, text.position))
        elif opening in (Opening.CODE, Opening.MATHS, Opening.EXPRESSION):
            text.mask_suffix()

    def _closes_later(self, token: re.Match[str], opening: Opening, length: int) -> bool:
        starts_line = not self._text.line[: token.start()].strip()
        if opening.outlasts_paragraph and starts_line:
            return True
        ahead = self._following()
        if opening < Opening.DISPLAY_MATHS and not (opening in SCRIPTED and length and starts_line):
            ahead = _PARAGRAPH_END.split(ahead, maxsplit=1)[0]
        if opening in SCRIPTED:
            return SCRIPTED[opening] in ahead
        return _closer(opening, len(token[0])).search(ahead) is not None
