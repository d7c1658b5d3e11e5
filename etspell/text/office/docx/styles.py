"""Works out a Word run's style: the document's defaults, then its paragraph's style, its own, and its properties."""

import re
from typing import Final

from etspell.text.looks import Look
from etspell.text.office.docx.parts import OFF
from etspell.text.office.lists import whole_number
from etspell.text.office.model import Style
from etspell.text.office.package import Element, children_of

_DEEPEST_INHERITANCE: Final = 20
_HEADING: Final = re.compile(r"(?i)heading (\d)|title")
_CODE_STYLES: Final = ("VerbatimChar", "SourceCode", "SourceText", "HTMLCode")
_LOOKS: Final = {"b": Look.BOLD, "i": Look.ITALIC}
_SHIFTS: Final[dict[str | None, Look]] = {"superscript": Look.RAISED, "subscript": Look.LOWERED}
_LEAST_SHIFT_HALF_POINTS: Final = 5  # Less only evens out the baselines of two fonts.
_PROPERTIES: Final = (*_LOOKS, "rStyle", "noProof", "vanish", "lang", "vertAlign", "position")


class Styles:
    def __init__(self, root: Element | None, w: str) -> None:
        self._w, self._value = w, f"{w}val"
        self._properties = {w + name: name for name in _PROPERTIES}
        styles = [] if root is None else root.findall(f"{w}style")
        self._styles = {style.get(f"{w}styleId"): style for style in styles}
        defaults = (each for each in styles if each.get(f"{w}default") in ("1", "true", "on"))
        self.usual = next((each.get(f"{w}styleId") for each in defaults if each.get(f"{w}type") == "paragraph"), None)
        """The name of the style of a paragraph that names none."""
        self._named_styles: dict[tuple[Style, str | None], Style] = {}
        self._changed_styles: dict[tuple[Style, str, str | None], Style] = {}
        self._numberings: dict[str | None, Element | None] = {}
        properties = None if root is None else root.find(f"{w}docDefaults/{w}rPrDefault/{w}rPr")
        self._base = Style() if properties is None else self.of_run(properties, Style())

    def of_paragraph(self, name: str | None) -> Style:
        return self._named(self._base, name)

    def of_run(self, properties: Element, style: Style) -> Style:
        for child in children_of(properties):
            if name := self._properties.get(child.tag):
                key = style, name, child.get(self._value)
                if (changed := self._changed_styles.get(key)) is None:
                    changed = self._changed_styles[key] = self._changed(*key)
                style = changed
                if name == "lang" and (language := child.get(f"{self._w}bidi")):
                    style = style._replace(complex_language=language.replace("-", "_"))
        return style

    def numbering(self, name: str | None) -> Element | None:
        """Return the `w:numPr` that a paragraph's style has or inherits."""
        if name not in self._numberings:
            found = (element.find(f"{self._w}pPr/{self._w}numPr") for element in self._lineage(name))
            self._numberings[name] = next((each for each in found if each is not None), None)
        return self._numberings[name]

    def _lineage(self, name: str | None) -> list[Element]:
        chain: list[Element] = []
        while name in self._styles and len(chain) < _DEEPEST_INHERITANCE:
            chain.append(self._styles[name])
            name = self._value_of(chain[-1], "basedOn") or ""
        return chain

    def _named(self, base: Style, name: str | None) -> Style:
        if (base, name) not in self._named_styles:
            style, chain = base, self._lineage(name)
            for element in reversed(chain):
                for properties in element.iterchildren(f"{self._w}rPr"):
                    if properties.find(f"{self._w}rStyle") is None:  # That would be a circle.
                        style = self.of_run(properties, style)
            headings = (_HEADING.fullmatch(self._value_of(element, "name") or "") for element in chain)
            if heading := next(filter(None, headings), None):
                style = style._replace(look=style.look | Look.heading(int(heading[1] or 1)))
            if name in _CODE_STYLES:
                style = style._replace(look=style.look | Look.CODE, is_proofed=False)
            self._named_styles[base, name] = style
        return self._named_styles[base, name]

    def _value_of(self, element: Element, child: str) -> str | None:
        found = element.find(self._w + child)
        return None if found is None else found.get(self._value)

    def _changed(self, style: Style, name: str, value: str | None) -> Style:
        unshifted = style.look & ~(Look.RAISED | Look.LOWERED)
        if name == "rStyle":
            return self._named(style, value)
        if name in _LOOKS:
            return style._replace(look=style.look & ~_LOOKS[name] if value in OFF else style.look | _LOOKS[name])
        if name == "noProof" or (name == "vanish" and style.is_proofed):  # Word does not check hidden text either.
            return style._replace(is_proofed=value in OFF)
        if name == "lang" and value:
            return style._replace(language=value.replace("-", "_"))
        if name == "vertAlign":
            return style._replace(look=unshifted | _SHIFTS.get(value, Look(0)))
        if name == "position" and value and whole_number(value.lstrip("-"), 0) >= _LEAST_SHIFT_HALF_POINTS:
            return style._replace(look=unshifted | (Look.LOWERED if value.startswith("-") else Look.RAISED))
        return style
