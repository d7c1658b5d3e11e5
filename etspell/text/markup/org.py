"""Org, a line at a time: source blocks, keywords, drawers, timestamps and the targets of links are not prose."""

import re
from collections.abc import Iterator
from typing import Final, NamedTuple

from etspell.text.markup.inline_patterns import InlinePatterns
from etspell.text.markup.masking import SENTENCE_BREAK, Following, MaskedLine, State, comment, hidden, language_code
from etspell.text.markup.references import reference, targets
from etspell.text.notes import Note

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

_HEADING: Final = re.compile(
    r"\ufeff?\*++\ ++(?:(?:TODO|DONE|NEXT|WAIT(?:ING)?|CANCELL?ED|COMMENT)\b\ *+)?(?:\[\#\w\])?"
)
_TAGS: Final = re.compile(r"(?<!\S):(?:[\w@\#%]++:)++\s*+$")
_PROSE_KEYWORD: Final = re.compile(r"\#\+(?:(?:sub)?title|caption|description|author)(?:\[[^\]]*+\])?:", re.IGNORECASE)
_NO_PROSE: Final = re.compile(
    r"\#\+|[\#:](?:\s|$)|:[\w-]++:\s*+$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|\|-|\\begin\{|%%\("
)
_COMMENT: Final = re.compile(r"\#(?:\s|$)")
_LANGUAGE: Final = re.compile(r"\#\+language:\s*+(\S++)", re.IGNORECASE)
_LINK: Final = re.compile(r"\[\[([^\[\]]++)\]|::(\*[^\"\n\]]++)|\n")
_LINK_TARGET: Final = re.compile(r"\[\[[^\[\]]++\]\[")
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
        | \b(?:https?|ftp)://[^\s\]"<>]*[^\s\]"<>.,;:!?)] | (?<![^\s("'])/[\w.-]++/[\w.-][^\s\]"]*+
        | \b(?:file|id|doi|elisp|shell|info|help|attachment|cite\w*+|\w*ref|label):[^\s\]]++ | <\w++:[^<>]++>
        | \\[A-Za-z]++(?:\{[^{}\s]*+\})? | (?<=\w)[_^]\{[^{}]*+\} | (?<=\|)\ *+(?::?=[^|]*+|<[lcr]?\d*+>)""",
    end=r"\| | (?<=\ )::(?=\s)",
    style=rf"\[\[[^\[\]]++\]\[ | \]\] | {_BEFORE}[*/_+](?=[^\W_]|[*/_+]\w) | (?<=\S)[*/_+]{_AFTER}",
)


class _State(NamedTuple):
    block: int = 0
    carried: int = 0


def read_line(line: str, state: State, following: Following) -> MaskedLine:
    """See `markup.mask_line`."""
    masked = _read(line, state if isinstance(state, _State) else _State(), following)
    if "[[" in line or "::*" in line:
        return masked._replace(notes=(*masked.notes, *_references(line, following)))
    return masked


def _read(line: str, state: _State, following: Following) -> MaskedLine:
    start = len(line) - len(line.lstrip(" \t\ufeff"))
    if heading := _HEADING.match(line):  # It ends even a block that was never closed.
        return _read_heading(line, heading.end())
    if state.block:
        return hidden(line, 0 if _CLOSERS[state.block - 1].match(line, start) else state)
    marks = 0
    if not state.carried:
        if opener := _OPENER.match(line, start):
            return hidden(line, _State(block=opener.lastindex or 0))
        if keyword := _PROSE_KEYWORD.match(line, start):
            return MaskedLine(_INLINE.mask(line, keyword.end(), 0, str)[0], ends_sentence=True)
        if _COMMENT.match(line, start):
            return comment(line)
        if _NO_PROSE.match(line, start):
            language = _LANGUAGE.match(line, start)
            return hidden(line)._replace(main_language=language and language_code(language[1]))
        marks = item.end() if (item := _ITEM.match(line, start)) else 0
    mask, carried = _INLINE.mask(line, marks, state.carried, following)
    return MaskedLine(mask, _State(carried=carried) if carried else 0)


def _read_heading(line: str, start: int) -> MaskedLine:
    end = tags.start() if (tags := _TAGS.search(line, start)) else len(line)
    mask, title = _INLINE.mask(line[:end], start, 0, str)[0], line[start:end]
    # A file may have keywords of its own, which are no part of the title.
    first, _, rest = title.partition(" ")
    notes = targets(start, end, title, _LINK_TARGET.sub("", title), rest if first.isupper() else title)
    return MaskedLine(mask.ljust(len(line), SENTENCE_BREAK), ends_sentence=True, notes=tuple(notes))


def _references(line: str, following: Following) -> Iterator[Note]:
    for link in _INLINE.matches(_LINK, line, following):
        if name := link[1] or link[2]:
            yield reference(*link.span(), name.rpartition("::")[2])
