"""Works out a Word run's style:

the document's defaults, then its paragraph's style, its own style and its properties.
"""

import re
from typing import Final

from etspell.text.looks import Look
from etspell.text.office.model import Style
from etspell.text.office.package import Element

_OFF: Final = ("0", "false", "off")
_DEEPEST_INHERITANCE: Final = 20
_HEADING: Final = re.compile(r"(?i)heading (\d)|title")
_CODE_STYLES: Final = ("VerbatimChar", "SourceCode", "SourceText", "HTMLCode")
_LOOKS: Final = {"b": Look.BOLD, "i": Look.ITALIC}


class Styles:
    def __init__(self, root: Element | None, w: str) -> None:
        """`w` is WordprocessingML's namespace in braces. Strict documents have another than the usual one."""
        self._w, self._value = w, f"{w}val"
        styles = [] if root is None else root.findall(f"{w}style")
        self._styles = {style.get(f"{w}styleId"): style for style in styles}
        defaults = (each for each in styles if each.get(f"{w}default") in ("1", "true", "on"))
        self._usual = next((each.get(f"{w}styleId") for each in defaults if each.get(f"{w}type") == "paragraph"), None)
        self._base = self._with(Style(), None if root is None else root.find(f"{w}docDefaults/{w}rPrDefault/{w}rPr"))
        self._known: dict[tuple[Style, str | None], Style] = {}

    def of_paragraph(self, paragraph: Element) -> Style:
        named = paragraph.find(f"{self._w}pPr/{self._w}pStyle")
        return self._named(self._base, self._usual if named is None else named.get(self._value))

    def of_run(self, properties: Element, paragraph: Style) -> Style:
        named = properties.find(f"{self._w}rStyle")
        return self._with(paragraph if named is None else self._named(paragraph, named.get(self._value)), properties)

    def _named(self, base: Style, name: str | None) -> Style:
        if (base, name) not in self._known:
            chain: list[Element] = []
            parent = name
            while parent in self._styles and len(chain) < _DEEPEST_INHERITANCE:
                chain.append(self._styles[parent])
                parent = self._value_of(chain[-1], "basedOn") or ""
            style = base
            for element in reversed(chain):
                style = self._with(style, element.find(f"{self._w}rPr"))
            headings = (_HEADING.fullmatch(self._value_of(element, "name") or "") for element in chain)
            if heading := next(filter(None, headings), None):
                style = style._replace(look=style.look | Look.heading(int(heading[1] or 1)))
            if name in _CODE_STYLES:
                style = style._replace(look=style.look | Look.CODE, is_proofed=False)
            self._known[base, name] = style
        return self._known[base, name]

    def _value_of(self, element: Element, child: str) -> str | None:
        found = element.find(self._w + child)
        return None if found is None else found.get(self._value)

    def _with(self, style: Style, properties: Element | None) -> Style:
        look, language, is_proofed = style
        for child in () if properties is None else properties.iterchildren(f"{self._w}*"):
            name = child.tag[len(self._w) :]
            if name in _LOOKS:
                look = look & ~_LOOKS[name] if child.get(self._value) in _OFF else look | _LOOKS[name]
            elif name == "noProof" or (name == "vanish" and is_proofed):  # Word does not check hidden text either.
                is_proofed = child.get(self._value) in _OFF
            elif name == "lang":
                language = (child.get(self._value) or language).replace("-", "_")
        return Style(look, language, is_proofed)
