"""The syntaxes: their names, endings and readers. A reader masks a line at a time; `masking` says what a mask is."""

import os
import re
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pathlib import PurePath
from typing import Final, NamedTuple

from etspell.text.characters import LINE_BREAK, OBJECT, TRANSPARENT
from etspell.text.markup import lasting
from etspell.text.markup.masking import LOOKAHEAD, PLACEHOLDER, SENTENCE_BREAK, Following, MaskedLine, Reader, State
from etspell.text.notes import Note, Role
from etspell.text.prose import Prose

__all__ = [
    "LOOKAHEAD", "PARAGRAPHS", "SYNTAXES", "UNREAD", "Declared", "Syntax",
    "declared_languages", "mask_line", "mask_of_line_end", "prose", "syntax_for",
]  # fmt: skip

UNREAD: Final = "\u2063"
"""In an office document, it stands for each character that is shown but is no part of the text, as deleted ones are."""

_LINE_END: Final = r"(\r\n?|\n|\u2029)"
_IN_PARAGRAPH: Final = str.maketrans(
    {UNREAD: TRANSPARENT, OBJECT: PLACEHOLDER, "\t": PLACEHOLDER, LINE_BREAK: PLACEHOLDER}
)


class Syntax(NamedTuple):
    title: str
    endings: tuple[str, ...]
    """Of its files, in small letters. A new file is given the first."""
    reader: str = ""
    """The module in this package that has its `read_line`, which is imported when it is first needed."""
    names: tuple[str, ...] = ()
    """Of the files that have it without an ending, in small letters."""


SYNTAXES: Final = {
    "plain": Syntax("Plain Text", (".txt",)),
    "markdown": Syntax(
        "Markdown", (".md", ".markdown", ".mdown", ".mkd", ".mkdn", ".mdx", ".rmd", ".qmd"), "markdown.reader"
    ),
    "latex": Syntax("LaTeX", (".tex", ".latex", ".ltx", ".sty", ".cls"), "latex.reader"),
    "html": Syntax("HTML", (".html", ".htm", ".xhtml"), "html"),
    "rst": Syntax("reStructuredText", (".rst", ".rest"), "rst.reader"),
    "asciidoc": Syntax("AsciiDoc", (".adoc", ".asciidoc"), "asciidoc"),
    "org": Syntax("Org", (".org",), "org"),
    "typst": Syntax("Typst", (".typ",), "typst"),
    "po": Syntax("Gettext Catalogue", (".po", ".pot"), "po"),
    "ipynb": Syntax("Jupyter Notebook", (".ipynb",), "ipynb"),
    "gitcommit": Syntax(
        "Git Commit Message",
        (".gitmessage",),
        "gitcommit",
        ("commit_editmsg", "merge_msg", "squash_msg", "tag_editmsg", "notes_editmsg", "edit_description"),
    ),
}
PARAGRAPHS: Final = "paragraphs"
"""The syntax of an office document's text, in which each line is a paragraph. No text file has it."""


def syntax_for(path: str | os.PathLike[str]) -> str:
    """The syntax that a file's ending or name stands for."""
    name = PurePath(path).name.lower()
    fitting = (syntax for syntax, entry in SYNTAXES.items() if name.endswith(entry.endings) or name in entry.names)
    return next(fitting, "plain")


def prose(text: str, syntax: str) -> Prose:
    """The text with its code, commands and mathematics set aside."""
    if (read := _reader(syntax)) is None:
        return Prose(text)
    masks: list[str] = []
    notes: list[Note] = []
    for start, masked, line_end in _masked_lines(text, read):
        masks += (masked.mask, mask_of_line_end(masked, line_end))
        if masked.notes:
            notes += (note.moved(start) for note in masked.notes)
    return Prose(text, "".join(masks), notes)


class Declared(NamedTuple):
    """The languages that a text asks to be checked in."""

    main: str = ""
    """That of a translation catalogue, as its header writes it: `es`, `pt_BR`."""
    named: tuple[str, ...] = ()
    """The names in its `etspell: language` comments, in order."""


def declared_languages(text: str, syntax: str) -> Declared:
    main = ""
    if syntax == "po":
        from etspell.text.markup.po import header_language

        main = header_language(text)
    may_name_one = any(rest.lstrip().startswith("language") for rest in text.split(lasting.DIRECTIVE_SIGN)[1:])
    notes = prose(text, syntax).notes if may_name_one else ()
    return Declared(main, tuple(dict.fromkeys(note.value for note in notes if note.role is Role.NAMED_LANGUAGE)))


def mask_line(line: str, syntax: str, state: State, following: Following = str) -> MaskedLine:
    """Read one line, without its line end, in the state that the line before it left.

    `following` gives the next `LOOKAHEAD` characters from this line's own line feed on. A reader asks for
    them to see whether what a line opens is ever closed.
    """
    read = _reader(syntax)
    return MaskedLine(line) if read is None else lasting.read_line(read, line, state, following)


def mask_of_line_end(line: MaskedLine, line_end: str) -> str:
    return SENTENCE_BREAK * len(line_end) if line.ends_sentence else line_end


def _masked_lines(text: str, read: Reader) -> Iterator[tuple[int, MaskedLine, str]]:
    """Yield where each line starts, its mask and its line end."""
    pieces = re.split(_LINE_END, text)
    with_line_feeds = "\n".join(pieces[::2])
    state: State = 0
    start = line_feed = 0

    def following() -> str:
        return with_line_feeds[line_feed : line_feed + LOOKAHEAD]

    for line, line_end in zip(pieces[::2], [*pieces[1::2], ""], strict=True):
        line_feed += len(line)
        masked = lasting.read_line(read, line, state, following)
        yield start, masked, line_end
        state, start, line_feed = masked.state, start + len(line) + len(line_end), line_feed + 1


@cache
def _reader(syntax: str) -> Reader | None:
    if syntax == PARAGRAPHS:
        return lambda line, _state, _following: MaskedLine(line.translate(_IN_PARAGRAPH), ends_sentence=True)
    if syntax not in SYNTAXES:
        raise ValueError(f"unknown syntax {syntax!r}; choose from {', '.join(SYNTAXES)}")
    module = SYNTAXES[syntax].reader
    return import_module(f"{__name__}.{module}").read_line if module else None
