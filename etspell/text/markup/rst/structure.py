"""The notes on reStructuredText: the titles and tables whose width matters, and the words that name something."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple

from etspell.text.markup.masking import Following
from etspell.text.markup.references import reference, targets
from etspell.text.notes import Note, Role

LINK: Final = re.compile(
    r"""(?<![\w`]) (?: (?P<role>:[\w:+-]{1,40}:) | (?P<target>_) )?
        `(?=\S) (?P<text>[^`<]{0,1000}+) (?:<(?P<address>[^`<>]++)>)? ` (?P<underscores>_{0,2})
    | (?<![\w.+-]) (?P<word>[^\W_]++(?:[-.+_][^\W_]++)*+) _ (?!\w)
    | \n""",
    re.VERBOSE,
)
_UNDERLINE: Final = re.compile(r"\n[ \t]*+(([!-/:-@\[-`{-~])\2++)[ \t]*+(?:\n|\Z)")
_SIMPLE_BORDER: Final = re.compile(r"=++(?:\ ++=++)++")
_BLANK_LINE: Final = re.compile(r"\n?+[ \t]*+(?:\n|\Z)")
_GRID_ROW: Final = re.compile(r"[|+].*[|+]")
_GLOSSARY: Final = ".. glossary::"
_UNSEEN: Final = re.compile(r":[\w:+-]{1,40}:(?=`)|<[^<>]*+>")  # in the name that a title is known by
_LEAST_ROOM_CHARACTERS: Final = 2


class Layout(NamedTuple):
    in_simple_table: bool = False
    in_glossary: bool = False
    glossary_indent: int = 0
    term_indent: int = 0


def layout_at(line: str, layout: Layout, following: Following) -> Layout:
    """Return what a line that is not blank is part of. A simple table ends with a border that a blank line follows."""
    text = line.strip()
    if text.startswith("=") and _SIMPLE_BORDER.fullmatch(text):
        return layout._replace(in_simple_table=not _BLANK_LINE.match(following()))
    if text.startswith(_GLOSSARY):
        return Layout(in_glossary=True, glossary_indent=_indent(line))
    if layout.in_glossary and _indent(line) <= layout.glossary_indent:
        return Layout()
    if layout.in_glossary and not layout.term_indent and not text.startswith(":"):
        return layout._replace(term_indent=_indent(line))
    return layout


def layout_notes(line: str, layout: Layout, following: Following) -> Iterator[Note]:
    text = line.strip()
    if layout.in_glossary and _indent(line) == layout.term_indent:
        yield Note(0, len(line), Role.LABEL)
    if layout.in_simple_table or _GRID_ROW.fullmatch(text):
        yield Note(0, len(line), Role.FIXED_WIDTH)
    elif underline := _UNDERLINE.match(following()):
        yield from targets(0, len(line), text, _UNSEEN.sub("", text))
        # With a spare character for every word, the underline stays long enough however many of them are fixed.
        if len(underline[1]) - _width(line.rstrip()) < max(_LEAST_ROOM_CHARACTERS, len(text.split())):
            yield Note(0, len(line), Role.FIXED_WIDTH)


def link_notes(links: Iterable[re.Match[str]]) -> Iterator[Note]:
    """`links` are matches of `LINK`. A link that ends in two underscores has no name."""
    for link in links:
        start, end = link.span()
        name, address, role = link["word"] or link["text"], link["address"], link["role"] or ""
        if address:
            yield reference(start, end, re.split("[#:]", address)[-1])
            if link["underscores"] == "_":
                yield from targets(start, end, name)
        elif link["word"] or link["target"] or link["underscores"] == "_" or role == ":term:":
            yield Note(start, end, Role.LABEL)
            yield reference(start, end, name)
        elif role.endswith(("ref:", ":any:")):  # Sphinx can make `file:Title` a label of each section.
            yield reference(start, end, name.partition(":")[2] or name)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _width(text: str) -> int:
    return len(text.expandtabs()) + sum(unicodedata.east_asian_width(character) in "WF" for character in text)
