"""The notes on Markdown's links and headings: which words name something, and what is referred to.

`[the manual]` is a link only if `[the manual]: address` stands somewhere in the file. So the brackets are noted as a
target, and the definition as a reference to it. With or without a definition, they may also name a heading in Pandoc.
"""

import re
from collections.abc import Iterator
from typing import Final

from etspell.text.markup.masking import Following, language_code
from etspell.text.markup.references import LABEL, reference, targets
from etspell.text.notes import Note, Role

_WORDS: Final = r"(?:[^\[\]\\]|\\.){1,999}+"
_BRACKETS: Final = re.compile(
    rf"""\[\[ (?P<wiki>{_WORDS}) \]\]
    | \[ (?P<text>{_WORDS}) \]
      (?: (?P<inline>\() | \[(?P<label>{_WORDS})\] | (?P<collapsed>\[\]) | (?P<definition>:(?=\s*+\S))
        | \{{ [^{{}}]{{0,200}}? \blang=["']?(?P<language>[\w-]++) )?""",
    re.VERBOSE,
)
_ADDRESS: Final = r"\](?:\(|:)\s*+"
_FRAGMENT: Final = re.compile(rf"""(?:{_ADDRESS}<?|\b(?:href|to)=["']?)[^\s#"'<>)]{{0,500}}+#([^\s"'<>)]++)""")
_QUOTED_TITLE: Final = re.compile(rf"{_ADDRESS}(?:<[^<>]*+>|\S{{1,999}}+)\s++'((?:[^'\\]|\\.){{1,999}}+)'")
_OPEN_ADDRESS: Final = re.compile(r"\]\((?![^\s()]*+\))")
_HTML_HEADING: Final = re.compile(r"(?i)<h[1-6][^<>]*+>(.{1,300}?)</h[1-6]")
_BLANK_LINE: Final = re.compile(r"\n[ \t>]*+\n")
# What a heading's anchor leaves out: the targets of its links, tags, emoji and attributes.
_UNSEEN: Final = re.compile(r"\]\([^()]*+\)|\]\[[^\[\]]*+\]|\[\^[^\[\]]*+\]|<[^<>]*+>|\{[^{}]*+\}")
_PICTURE_OR_EMOJI: Final = re.compile(r"!\[[^\[\]]*+\]\([^()]*+\)|:[a-z_]++:")


def notes_of(line: str, following: Following) -> Iterator[Note]:
    if "[" not in line and "]" not in line and "<" not in line and "=" not in line:
        return
    paragraph = line
    if line.rfind("[") > line.rfind("]") or "]:" in line or _OPEN_ADDRESS.search(line, max(0, line.rfind("]("))):
        paragraph += _BLANK_LINE.split(following(), maxsplit=1)[0]
    for brackets in _starting_on(line, _BRACKETS, paragraph, "["):
        yield from _notes_of_brackets(brackets)
    for title in _starting_on(line, _QUOTED_TITLE, paragraph, "]") if "'" in paragraph else ():
        yield Note(*title.span(1), Role.SINGLE_QUOTED)
    if "#" in line:
        yield from (reference(*fragment.span(), fragment[1]) for fragment in _FRAGMENT.finditer(line))
    for heading in _HTML_HEADING.finditer(line) if "</" in line else ():
        yield from heading_notes(heading.start(1), heading[1])


def heading_notes(start: int, title: str) -> list[Note]:
    bare = _UNSEEN.sub("", _PICTURE_OR_EMOJI.sub("", title))
    return targets(start, start + len(title), title, _UNSEEN.sub("", title), bare)


def _starting_on(line: str, pattern: re.Pattern[str], paragraph: str, sign: str) -> Iterator[re.Match[str]]:
    start = line.find(sign)
    while start >= 0:
        if found := pattern.match(paragraph, start):
            yield found
        start = line.find(sign, found.end() if found else start + 1)


def _notes_of_brackets(brackets: re.Match[str]) -> Iterator[Note]:
    start, end = brackets.span()
    if brackets["wiki"]:
        yield Note(start, end, Role.LABEL)
        yield reference(start, end, brackets["wiki"].partition("|")[0].rpartition("#")[2])
    elif brackets["label"]:
        yield Note(*brackets.span("label"), Role.LABEL)
        yield reference(start, end, brackets["label"])
    elif brackets["language"]:
        yield Note(*brackets.span("text"), Role.LANGUAGE, language_code(brackets["language"]))
    elif brackets["collapsed"] or brackets["definition"]:
        yield Note(*brackets.span("text"), Role.LABEL)
        yield reference(start, end, brackets["text"])
        yield reference(start, end, brackets["text"], LABEL)
    elif not brackets["inline"]:
        yield from targets(start, end, brackets["text"], kind=LABEL)
        yield reference(start, end, brackets["text"])
