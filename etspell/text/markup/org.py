"""Org, a line at a time: source blocks, keywords, drawers, timestamps and the targets of links are not prose."""

import re
from collections.abc import Callable
from typing import Final

from etspell.text.markup.inline_patterns import InlinePatterns
from etspell.text.markup.masking import SENTENCE_BREAK, MaskedLine, hidden

# What opens and closes each stretch of whole lines that is skipped. A state names one by its place here, from 1.
_BLOCKS: Final = (
    *(
        (rf"#\+begin_{name}\b", rf"#\+end_{name}\b")
        for name in ("src", "example", "export", "comment", "latex", "html")
    ),
    (r":(?:properties|logbook|results):\s*+$", r":end:"),
    (r"\\begin\{(?!.*\\end\{)", r"\\end\{(?!cases|aligned|split|array|\w?matrix)"),
)
_OPENER: Final = re.compile("|".join(f"({opener})" for opener, _ in _BLOCKS), re.IGNORECASE)
_CLOSERS: Final = [re.compile(closer, re.IGNORECASE) for _, closer in _BLOCKS]
_BLOCK_BITS: Final = 4

_HEADING: Final = re.compile(
    r"\ufeff?\*++\ ++(?:(?:TODO|DONE|NEXT|WAIT(?:ING)?|CANCELL?ED|COMMENT)\b\ *+)?(?:\[\#\w\])?"
)
_TAGS: Final = re.compile(r"(?<!\S):(?:[\w@\#%]++:)++\s*+$")
_PROSE_KEYWORD: Final = re.compile(r"\#\+(?:(?:sub)?title|caption|description|author)(?:\[[^\]]*+\])?:", re.IGNORECASE)
_NO_PROSE: Final = re.compile(
    r"\#\+|[\#:](?:\s|$)|:[\w-]++:\s*+$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|\|-|\\begin\{|%%\("
)
_ITEM: Final = re.compile(r"(?:[-+*]|\d++[.)])\ ++(?:\[@\d++\]\ )?(?:\[[ Xx-]\]\ )?|\[fn:[\w-]++\]")

_BEFORE: Final = r"(?<![^\s('\"{\[“‘*/|–—-])"
_AFTER: Final = r"(?![^\s.,;:!?'\")}\[\]’”*/|\\–—-])"
_INLINE: Final = InlinePatterns(
    signs=r"[~=*/_+\[\]<$\\{|@:]",
    paragraph_end=r"\n[ \t]*+(?:\n|[-+*]++ |\||#\+)",
    code=rf"""{_BEFORE}(?:~(?=\S)(?s:.){{1,300}}?(?<=\S)~|=(?=\S)(?s:.){{1,300}}?(?<=\S)=){_AFTER}
        | \bsrc_[\w-]++(?:\[[^\[\]]*+\])?\{{(?:[^{{}}]|\{{[^{{}}]*+\}})*+\}}
        | \bcall_[\w-]++(?:\[[^\[\]]*+\]|\([^()]*+\))++
        | \{{\{{\{{[^{{}}]*+\}}\}}\}} | @@\w++:.{{0,500}}?@@
        | \$\$[^$]{{1,1000}}+\$\$ | (?<![\w$])\$(?![\s\d.,;])[^$]{{1,300}}+(?<!\s)\$(?!\d)
        | \\\((?s:.){{1,500}}?\\\) | \\\[(?s:.){{1,1000}}?\\\]""",
    other=r"""\[\[[^\[\]]++\]\] | \[fn:[\w-]*+[:\]] | \[cite[/:][^\[\]]*+\]
        | [<\[]\d{4}-\d\d-\d\d[^<>\[\]]*+[>\]] | <<[^<>]++>>
        | \b(?:file|id|doi|elisp|shell|info|help|attachment|cite\w*+|\w*ref|label):[^\s\]]++ | <\w++:[^<>]++>
        | \\[A-Za-z]++(?:\{[^{}\s]*+\})? | (?<=\w)[_^]\{[^{}]*+\} | (?<=\|)\ *+(?::?=[^|]*+|<[lcr]?\d*+>)""",
    end=r"\| | (?<=\ )::(?=\s)",
    style=rf"\[\[[^\[\]]++\]\[ | \]\] | {_BEFORE}[*/_+](?=[^\W_]|[*/_+]\w) | (?<=\S)[*/_+]{_AFTER}",
)


def read_line(line: str, state: int, following: Callable[[], str]) -> MaskedLine:
    """See `markup.mask_line`."""
    block, carried = state & (1 << _BLOCK_BITS) - 1, state >> _BLOCK_BITS
    start = len(line) - len(line.lstrip(" \t\ufeff"))
    if heading := _HEADING.match(line):  # It ends even a block that was never closed.
        end = tags.start() if (tags := _TAGS.search(line, heading.end())) else len(line)
        mask = _INLINE.mask(line[:end], heading.end(), 0, str)[0]
        return MaskedLine(mask.ljust(len(line), SENTENCE_BREAK), ends_sentence=True)
    if block:
        return hidden(line, 0 if _CLOSERS[block - 1].match(line, start) else block)
    marks = 0
    if not carried:
        if opener := _OPENER.match(line, start):
            return hidden(line, opener.lastindex or 0)
        if keyword := _PROSE_KEYWORD.match(line, start):
            return MaskedLine(_INLINE.mask(line, keyword.end(), 0, str)[0], ends_sentence=True)
        if _NO_PROSE.match(line, start):
            return hidden(line)
        marks = item.end() if (item := _ITEM.match(line, start)) else 0
    mask, carried = _INLINE.mask(line, marks, carried, following)
    return MaskedLine(mask, carried << _BLOCK_BITS)
