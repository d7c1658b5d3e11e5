"""How a line of markup is shown: what is not prose is dimmed, and headings and emphasis stand out.

The line's mask decides. A pattern here only finds where a pair of signs is, and counts if the reader has masked them.
"""

import re
from collections.abc import Iterator
from typing import Final

from etspell.text.characters import PLACEHOLDER, SENTENCE_BREAK, TRANSPARENT
from etspell.text.looks import Look, Styled

_MASKED: Final = re.compile(f"[{TRANSPARENT}{PLACEHOLDER}{SENTENCE_BREAK}]++")
# The length of the first group is the heading's level.
_HEADINGS: Final = {
    "markdown": r" {0,3}(#{1,6}) ",
    "asciidoc": r"(={1,6}) ",
    "org": r"(\*++) ",
    "typst": r"\s*+(=++) ",
    "latex": r"\s*+\\(?:(c)hapter|(t)itle|(se)ction|(sub)(?:sub)?section)\*?[{\[]",
    "html": r"\s*+<(?:(h)1|(h2)|(h[3-6].))",
}
_UNDERLINED: Final = ("markdown", "rst", "asciidoc")
_UNDERLINE: Final = re.compile(r"([=*#~^-])\1{2,}+\s*+")
_TAGS: Final = r"<(?:b|strong)>[^<]++</\w++>", r"<(?:i|em)>[^<]++</\w++>"
# Bold, and then italic.
_EMPHASES: Final = {
    "markdown": (rf"\*\*\*?[^*]++\*\*|__[^_]++__|{_TAGS[0]}", rf"(?<!\*)\*(?:\*\*)?[^*]++\*|\b_[^_]++_\b|{_TAGS[1]}"),
    "rst": (r"\*\*[^*]++\*\*", r"(?<!\*)\*[^*]++\*(?!\*)"),
    "asciidoc": (r"\*\*?[^*]++\*", r"(?<![^\W_])__?[^_]++_"),
    "org": (r"\*[^*\s][^*]*+\*", r"/[^/]++/"),
    "latex": (r"\\textbf\{[^{}]*+\}", r"\\(?:emph|textit)\{[^{}]*+\}"),
    "typst": (r"\*[^*]++\*", r"(?<![^\W_])_[^_]++_"),
    "html": _TAGS,
}


def looks_of(line: str, mask: str, syntax: str, next_line: str) -> Iterator[Styled]:
    yield from (Styled(*run.span(), Look.DIM) for run in _MASKED.finditer(mask))
    if not mask.strip(f" {TRANSPARENT}{PLACEHOLDER}{SENTENCE_BREAK}"):
        return
    if syntax in _HEADINGS and (heading := re.match(_HEADINGS[syntax], line)):
        yield Styled(0, len(line), Look.heading(len(heading[heading.lastindex or 0])))
    elif syntax in _UNDERLINED and _UNDERLINE.fullmatch(next_line) and len(next_line) >= len(line) - 1:
        yield Styled(0, len(line), Look.heading(1 if next_line[0] in "=*#" else 2))
    for pattern, look in zip(_EMPHASES.get(syntax, ()), (Look.BOLD, Look.ITALIC), strict=False):
        for pair in re.finditer(pattern, line) if TRANSPARENT in mask else ():
            if mask[pair.start()] == TRANSPARENT == mask[pair.end() - 1]:
                yield Styled(*pair.span(), look)
