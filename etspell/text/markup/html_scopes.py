"""Follows the elements that say which language their text is in, or that it is not to be checked.

Nothing is kept until such an element opens. From then on every open element is, so that the end is found also where
HTML lets the end tag be left out: in `<ul><li lang="de">eins<li>two</ul>`, the second item ends the first.
"""

import re
from functools import cached_property
from typing import Final, NamedTuple, TypeAlias

from etspell.text.markup.html_tags import CODE_ELEMENTS, is_block
from etspell.text.markup.masking import PLACEHOLDER, Following, MaskedLine, language_code
from etspell.text.notes import Note, Role

_NAME: Final = re.compile(r"<(?P<closing>/?)(?P<name>[\w:.-]++)")
_REST_OF_TAG: Final = re.compile(r"""(?:[^<>"']++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE: Final = re.compile(r"""([^\s"'<>/=]++)(?:\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s>]*+))?""")
_SIGN: Final = re.compile(r"(?i)lang|translate|spellcheck")
_LONGEST_TAG_CHARACTERS: Final = 4000
_DEEPEST: Final = 64
_ROOTS: Final = ("html", "body")
_EMPTY: Final = frozenset({*"area base br col embed hr img input link meta source track wbr".split(), *CODE_ELEMENTS})  # noqa: SIM905
# The open elements that a start tag ends, and those beyond which it does not look.
_CELLS: Final = ("td", "th")
_ENDED_BY: Final = {
    "li": (("li",), ("ul", "ol", "menu")),
    "option": (("option",), ("select", "datalist")),
    "tr": (("tr", *_CELLS), ("table",)),
    **dict.fromkeys(("dt", "dd"), (("dt", "dd"), ("dl",))),
    **dict.fromkeys(_CELLS, (_CELLS, ("table", "tr"))),
}
_WITHIN_A_PARAGRAPH: Final = ("button", "label", "option", "select", "textarea")


class Element(NamedTuple):
    """An open element, with what it says or inherits."""

    name: str = ""
    language: str | None = None
    is_translated: bool = True
    is_spellchecked: bool = True


Scope: TypeAlias = tuple[Element, ...]
"""Outermost first."""


def apply(line: str, masked: MaskedLine, scope: Scope, following: Following) -> tuple[MaskedLine, Scope]:
    """Note the languages of a line whose `tags` have been found, and mask what is not to be checked."""
    if not scope and (not masked.tags or (line.rfind("<") < line.rfind(">") and not _SIGN.search(line))):
        return masked, scope
    return _Walk(line, masked, scope, following).run()


def after_paragraph(scope: Scope) -> Scope:
    """In Markdown, a paragraph's end is that of a `<span>` which was left open."""
    while scope and not is_block(scope[-1].name) and scope[-1].name[0].islower():
        scope = scope[:-1]
    return scope


class _Walk:
    def __init__(self, line: str, masked: MaskedLine, scope: Scope, following: Following) -> None:
        self._line, self._masked, self._following = line, masked, following
        self._open = list(scope)
        self._main_language = masked.main_language
        self._notes = list(masked.notes)
        self._pieces: list[str] = []
        self._done = 0

    def run(self) -> tuple[MaskedLine, Scope]:
        for start in self._masked.tags:
            if tag := _NAME.match(self._line, start):
                self._go_to(start, self._innermost())
                if tag["closing"]:
                    self._close(tag["name"])
                else:
                    self._start(tag["name"], tag.end())
        self._go_to(len(self._line), self._innermost())
        mask, notes = "".join(self._pieces), tuple(self._notes)
        return self._masked._replace(mask=mask, notes=notes, main_language=self._main_language), tuple(self._open)

    def _innermost(self) -> Element:
        return self._open[-1] if self._open else Element()

    def _go_to(self, end: int, element: Element) -> None:
        start, end = self._done, min(end, len(self._line))
        if start >= end:
            return
        is_checked = element.is_translated and element.is_spellchecked
        self._pieces.append(self._masked.mask[start:end] if is_checked else PLACEHOLDER * (end - start))
        if element.language is not None:
            self._notes.append(Note(start, end, Role.LANGUAGE, element.language))
        self._done = end

    def _start(self, name: str, after_name: int) -> None:
        rest, small = self._rest_of_tag(after_name), name.lower()
        self._end_implied(small)
        element = self._element(name, rest)
        if small in _EMPTY or rest.endswith("/>"):
            self._go_to(after_name + len(rest), element)
        elif (self._open or element != Element(name)) and len(self._open) < _DEEPEST:
            self._open.append(element)

    def _rest_of_tag(self, start: int) -> str:
        end = start + _LONGEST_TAG_CHARACTERS
        rest = _REST_OF_TAG.match(self._line, start, end) or _REST_OF_TAG.match(self._with_following, start, end)
        return rest[0] if rest else ""

    @cached_property
    def _with_following(self) -> str:
        return self._line + self._following()

    def _element(self, name: str, rest_of_tag: str) -> Element:
        element = self._innermost()._replace(name=name)
        for attribute, quoted in _ATTRIBUTE.findall(rest_of_tag) if _SIGN.search(rest_of_tag) else ():
            key, value = attribute.lower(), quoted.strip("\"'{} ").lower()
            if key in ("lang", "xml:lang") and name.lower() in _ROOTS:
                self._main_language = language_code(value) or self._main_language
            elif key in ("lang", "xml:lang") and "{" not in quoted:  # What a template will put there is unknown.
                element = element._replace(language=language_code(value))
            elif key == "translate" and name.lower() != "html":  # There it only keeps a browser from offering to.
                element = element._replace(is_translated=value != "no")
            elif key == "spellcheck":
                element = element._replace(is_spellchecked=value != "false")
        return element

    def _end_implied(self, name: str) -> None:
        if self._open and is_block(name) and name not in _WITHIN_A_PARAGRAPH:
            self._end_all(("p",), _WITHIN_A_PARAGRAPH)
            self._end_all(*_ENDED_BY.get(name, ((), ())))

    def _end_all(self, names: tuple[str, ...], limits: tuple[str, ...]) -> None:
        for depth in reversed(range(len(self._open))):
            if self._open[depth].name.lower() in limits:
                return
            if self._open[depth].name.lower() in names:
                del self._open[depth:]

    def _close(self, name: str) -> None:
        """An end tag that is not among the open elements is that of one around them all, if it can hold them."""
        depths = [depth for depth, element in enumerate(self._open) if element.name.lower() == name.lower()]
        if depths:
            del self._open[depths[-1] :]
        elif self._open and name.lower() not in _EMPTY:
            holds_blocks = is_block(name) and name.lower() != "p"
            if holds_blocks or not is_block(self._open[0].name):
                self._open.clear()
