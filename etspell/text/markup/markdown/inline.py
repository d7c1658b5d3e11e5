"""What is not prose within Markdown's paragraphs: code spans, link targets, HTML and mathematics."""

import re
from collections.abc import Callable
from enum import IntEnum
from typing import Final

from etspell.text.markup.masking import Blanking


class Opening(IntEnum):
    """A stretch of non-prose that may go on past the end of a line."""

    NOTHING = 0
    CODE = 1
    MATHS = 2
    PARENTHESISED_MATHS = 3
    TAG = 4
    TARGET = 5
    TEMPLATE = 6
    DISPLAY_MATHS = 7
    BRACKETED_MATHS = 8
    ENVIRONMENT = 9
    COMMENT = 10
    RAW_HTML = 11

    @property
    def outlasts_paragraph(self) -> bool:
        return self >= Opening.COMMENT


_RAW_TAGS: Final = "(?i:script|style|pre|code|kbd|samp|tt|var|math|svg)"
_CLOSERS: Final = {
    Opening.MATHS: r"\$(?<![\s\\]\$)(?!\d)",
    Opening.PARENTHESISED_MATHS: r"\\\)",
    Opening.TAG: r">",
    Opening.TARGET: r"\S+",
    Opening.TEMPLATE: r"[}%]\}",
    Opening.DISPLAY_MATHS: r"\$\$",
    Opening.BRACKETED_MATHS: r"\\\]",
    Opening.ENVIRONMENT: r"\\end\{(?:equation|align|gather|multline|eqnarray)\*?\}",
    Opening.COMMENT: r"-->",
    Opening.RAW_HTML: rf"</{_RAW_TAGS}\s*>",
}
# What tells `\(a + b\)` from the escaped brackets of `\(see above\)`.
_FORMULA: Final = r"(?:[^\\`\]=^_+<>]{0,200}+(?:[=^_+<>]|\\[A-Za-z{])|\ ?[A-Za-z]\()"
SIGN: Final = re.compile(r"[`$\\<\[\]{:]")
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
    | </?[A-Za-z][\w:-]*+ (?:\s++[\w:@.-]++(?:\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+'|[^\s"'<>]++))?)*+ \s*+/?>
    | (?P<TAG> <[A-Za-z][\w-]*+ (?= \s*+$ | \s++[\w:@-]++= ) )
    | <[!?][A-Za-z][^<>]*+> | <[A-Za-z][\w+.-]*+[:@][^\s<>]*+>
    | (?P<TARGET> \]\(\s*+$ )
    | \]\( \s*+ (?: <[^<>]*+> | (?:[^\s()\\]|\\.|\((?:[^\s()]|\([^\s()]*+\))*+\))*+ )
    | \]\[ [^\[\]]*+ \] | \[[\^!] [^\[\]\s]++ \]
    | (?P<TEMPLATE> \{{[{{%] ) | \{{ :?\s?[\#.] [^{{}}]*+ \}} | \{{ [\w:-]++ \}} (?=`)
    | (?<![\w:]) : [a-z][a-z0-9_+-]*+ : (?!\w)
    | \\'\w*+ | \\[!-/:-@\[-^`{{-~]
    """,
    re.VERBOSE,
)
_PARAGRAPH_END: Final = re.compile(r"\n[ \t>]*+(?:\n|```|~~~|#{1,6} |[-+*] )")
_PRICE_IN_PROSE: Final = re.compile(r"\d[\d.,]*+[kMB]?[)*_]*+ (?:[^\W\d_]{2,}+[,.]? ){2}")
LONGEST_CARRIED: Final = 63


def read_inline(
    line: str, start: int, opening: Opening, length: int, following: Callable[[], str]
) -> tuple[str, Opening, int]:
    """Blank `line[:start]` and the non-prose after it. Also gives what is left open, and its opener's length."""
    if not opening and not SIGN.search(line, start):
        return " " * start + line[start:], opening, 0
    return _Inline(line, following).read(start, opening, length)


def _next_token(line: str, position: int) -> re.Match[str] | None:
    """Every token starts with a sign, and looking for one of those is many times quicker."""
    for sign in SIGN.finditer(line, position):
        if token := _TOKEN.match(line, sign.start()):
            return token
    return None


def _closer(opening: Opening, length: int) -> re.Pattern[str]:
    return re.compile(f"`(?<!``)`{{{length - 1}}}(?!`)" if opening is Opening.CODE else _CLOSERS[opening])


class _Inline:
    def __init__(self, line: str, following: Callable[[], str]) -> None:
        self._text = Blanking(line)
        self._following = following
        # Looking again for a closer that is not there would take quadratic time.
        self._unclosed: set[tuple[Opening, int]] = set()

    def read(self, start: int, opening: Opening, length: int) -> tuple[str, Opening, int]:
        text = self._text
        text.blank_to(start)
        if opening and not self._close(start, start, opening, length):
            return " " * len(text.line), opening, length
        while token := _next_token(text.line, text.position):
            if token.lastgroup:
                opening, length = Opening[token.lastgroup], len(token[0])
                if self._runs_on(token, opening):
                    text.blank(token.start(), len(text.line))
                    return text.result(), opening, length
            else:
                self._blank(token)
        return text.result(), Opening.NOTHING, 0

    def _blank(self, token: re.Match[str]) -> None:
        start = token.start()
        if token[0].startswith("\\'"):  # doesn\'t: the half before the backslash is no word either
            while start > self._text.position and self._text.line[start - 1].isalpha():
                start -= 1
        self._text.blank(start, token.end())

    def _runs_on(self, token: re.Match[str], opening: Opening) -> bool:
        """Deal with an opener, unless what it opens is closed on a later line."""
        key = opening, len(token[0])
        if key not in self._unclosed and len(token[0]) <= LONGEST_CARRIED and not self._is_price(token):
            if self._close(token.start(), token.end(), *key):
                return False
            if self._closes_later(token, opening):
                return True
            self._unclosed.add(key)
        self._text.keep_to(token.end())
        return False

    def _is_price(self, token: re.Match[str]) -> bool:
        """In `$5 or $x$`, the next dollar sign cannot close the first."""
        if token[0] != "$":
            return False
        line = self._text.line
        if _PRICE_IN_PROSE.match(line, token.end()):
            return True
        after = line.find("$", token.end())
        if after < 0:
            return line[token.end()].isdigit()
        return line[after - 1] != "\\" and not _closer(Opening.MATHS, 1).match(line, after)

    def _close(self, start: int, inside: int, opening: Opening, length: int) -> bool:
        closer = _closer(opening, length).search(self._text.line, inside)
        if closer:
            self._text.blank(start, closer.end())
            if opening in (Opening.CODE, Opening.MATHS):
                self._text.blank_suffix()
        return closer is not None

    def _closes_later(self, token: re.Match[str], opening: Opening) -> bool:
        if opening.outlasts_paragraph and not self._text.line[: token.start()].strip():
            return True
        ahead = self._following()
        if opening < Opening.DISPLAY_MATHS:
            ahead = _PARAGRAPH_END.split(ahead, maxsplit=1)[0]
        return _closer(opening, len(token[0])).search(ahead) is not None
