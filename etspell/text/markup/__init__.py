"""Blanks what is not prose in Markdown and LaTeX, with spaces, so that every offset holds."""

import os
import re
from collections.abc import Callable
from typing import Final

SYNTAXES: Final = ("plain", "markdown", "latex")

_ENDINGS: Final = {
    **dict.fromkeys(("md", "markdown", "mdown", "mkd", "mkdn", "mdx", "rmd", "qmd"), "markdown"),
    **dict.fromkeys(("tex", "latex", "ltx", "sty", "cls"), "latex"),
}
_LINE_END: Final = r"(\r\n?|\n|\u2029)"
LOOKAHEAD: Final = 4000

# Takes a line, the state before it, and a way to see the text after it; gives its prose and the next state.
_Reader = Callable[[str, int, Callable[[], str]], tuple[str, int]]


def syntax_for(path: str | os.PathLike[str]) -> str:
    """The syntax that a file's ending names."""
    _, dot, ending = os.fspath(path).rpartition(".")
    return _ENDINGS.get(ending.lower(), "plain") if dot else "plain"


def prose(text: str, syntax: str) -> str:
    """The text with its code, addresses, commands and mathematics blanked."""
    if syntax == "plain":
        return text
    read = _reader(syntax)
    pieces = re.split(_LINE_END, text)
    state = end = 0

    def following() -> str:
        return text[end : end + LOOKAHEAD].replace("\r\n", "\n").replace("\r", "\n").replace("\u2029", "\n")

    for index in range(0, len(pieces), 2):
        end += len(pieces[index]) + (len(pieces[index - 1]) if index else 0)
        pieces[index], state = read(pieces[index], state, following)
    return "".join(pieces)


def prose_of_line(line: str, syntax: str, state: int, following: Callable[[], str] = str) -> tuple[str, int]:
    """One line's prose, and the state for the next line. A document starts in state 0; states fit 31 bits.

    `following` gives the next `LOOKAHEAD` characters from this line's own line feed on. Markdown asks for
    them to see whether what a line opens is ever closed.
    """
    return (line, 0) if syntax == "plain" else _reader(syntax)(line, state, following)


def _reader(syntax: str) -> _Reader:
    if syntax == "markdown":
        from etspell.text.markup.markdown import blocks

        return blocks.read_line
    if syntax == "latex":
        from etspell.text.markup.latex import reader

        return reader.read_line
    raise ValueError(f"unknown syntax {syntax!r}; choose from {', '.join(SYNTAXES)}")
