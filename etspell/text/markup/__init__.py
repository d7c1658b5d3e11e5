"""The syntaxes: their names, endings and readers. A reader masks a line at a time; `masking` says what a mask is."""

import os
import re
from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from typing import Final, NamedTuple

from etspell.text.characters import LINE_BREAK, OBJECT
from etspell.text.markup.masking import PLACEHOLDER, SENTENCE_BREAK, MaskedLine
from etspell.text.prose import Prose

LOOKAHEAD: Final = 4000

_LINE_END: Final = r"(\r\n?|\n|\u2029)"
_IN_PARAGRAPH: Final = str.maketrans({OBJECT: PLACEHOLDER, "\t": PLACEHOLDER, LINE_BREAK: PLACEHOLDER})

_Reader = Callable[[str, int, Callable[[], str]], MaskedLine]


class Syntax(NamedTuple):
    title: str
    endings: tuple[str, ...]
    """Of its files, in small letters. A new file is given the first."""
    reader: str = ""
    """The module in this package that has its `read_line`, which is imported when it is first needed."""


SYNTAXES: Final = {
    "plain": Syntax("Plain Text", (".txt",)),
    "markdown": Syntax(
        "Markdown", (".md", ".markdown", ".mdown", ".mkd", ".mkdn", ".mdx", ".rmd", ".qmd"), "markdown.blocks"
    ),
    "latex": Syntax("LaTeX", (".tex", ".latex", ".ltx", ".sty", ".cls"), "latex.reader"),
    "html": Syntax("HTML", (".html", ".htm", ".xhtml"), "html"),
    "rst": Syntax("reStructuredText", (".rst", ".rest"), "rst"),
    "asciidoc": Syntax("AsciiDoc", (".adoc", ".asciidoc"), "asciidoc"),
    "org": Syntax("Org", (".org",), "org"),
}
PARAGRAPHS: Final = "paragraphs"
"""The syntax of an office document's text, in which each line is a paragraph. No text file has it."""


def syntax_for(path: str | os.PathLike[str]) -> str:
    """The syntax that a file's ending names."""
    name = os.fspath(path).lower()
    return next((syntax for syntax, entry in SYNTAXES.items() if name.endswith(entry.endings)), "plain")


def prose(text: str, syntax: str) -> Prose:
    """The text with its code, commands and mathematics set aside."""
    return Prose(text) if _reader(syntax) is None else Prose(text, "".join(_masks(text, syntax)))


def mask_line(line: str, syntax: str, state: int, following: Callable[[], str] = str) -> MaskedLine:
    """Read one line, without its line end, in the state that the line before it left.

    `following` gives the next `LOOKAHEAD` characters from this line's own line feed on. A reader asks for
    them to see whether what a line opens is ever closed.
    """
    read = _reader(syntax)
    return MaskedLine(line) if read is None else read(line, state, following)


def mask_of_line_end(line: MaskedLine, line_end: str) -> str:
    return SENTENCE_BREAK * len(line_end) if line.ends_sentence else line_end


def _masks(text: str, syntax: str) -> Iterator[str]:
    pieces = iter(re.split(_LINE_END, text))
    state = end = 0

    def following() -> str:
        ahead = text[end : end + 2 * LOOKAHEAD]
        return ahead.replace("\r\n", "\n").replace("\r", "\n").replace("\u2029", "\n")[:LOOKAHEAD]

    for line in pieces:
        end += len(line)
        masked, line_end = mask_line(line, syntax, state, following), next(pieces, "")
        yield masked.mask
        yield mask_of_line_end(masked, line_end)
        state, end = masked.state, end + len(line_end)


@cache
def _reader(syntax: str) -> _Reader | None:
    if syntax == PARAGRAPHS:
        return lambda line, _state, _following: MaskedLine(line.translate(_IN_PARAGRAPH), ends_sentence=True)
    if syntax not in SYNTAXES:
        raise ValueError(f"unknown syntax {syntax!r}; choose from {', '.join(SYNTAXES)}")
    module = SYNTAXES[syntax].reader
    return import_module(f"{__name__}.{module}").read_line if module else None
