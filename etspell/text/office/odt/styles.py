"""Works out the styles of OpenDocument's text and lists."""

import re
from typing import Final

from etspell.text.looks import Look
from etspell.text.office.lists import bullet, whole_number
from etspell.text.office.model import ListLevel, Style
from etspell.text.office.odt.names import FO, OFFICE, STYLE, TEXT
from etspell.text.office.package import Element

_DEEPEST_INHERITANCE: Final = 20
_NO_LANGUAGE: Final = ("zxx", "none")
# A position is `super`, `sub`, or a share of the font's height. Under a tenth only evens out two fonts' baselines.
_SHIFTS: Final = {Look.RAISED: re.compile(r"super|[1-9]\d"), Look.LOWERED: re.compile(r"sub|-[1-9]\d")}


class Styles:
    """Those of the first root are common to all parts. Each part also has automatic styles of its own."""

    def __init__(self, common: Element, part: Element) -> None:
        found = [*common.findall(f"{OFFICE}styles/*"), *part.findall(f"{OFFICE}automatic-styles/*")]
        self._styles = {(each.get(f"{STYLE}family"), each.get(f"{STYLE}name")): each for each in found}
        self._known: dict[tuple[Style, str, str | None], Style] = {}
        self.base = self._named(Style(), "paragraph", None, 0)

    def of(self, element: Element, family: str, base: Style) -> Style:
        key = base, family, element.get(f"{TEXT}style-name")
        if (style := self._known.get(key)) is None:
            style = self._known[key] = self._named(*key, 0) if key[2] else base
        return style

    def list_level(self, name: str, key: str, level: int) -> ListLevel:
        levels = {whole_number(each.get(f"{TEXT}level"), 1) - 1: each for each in self._styles.get((None, name), ())}
        numerals = tuple(
            levels[each].get(f"{STYLE}num-format", "1") if each in levels else "1" for each in range(level + 1)
        )
        if (own := levels.get(level)) is None or own.tag != f"{TEXT}list-level-style-number" or not numerals[-1]:
            return ListLevel(key, level, numerals, bullet(level))
        first = max(0, level + 1 - whole_number(own.get(f"{TEXT}display-levels"), 1))
        numbers = ".".join(f"%{each + 1}" for each in range(first, level + 1))
        template = own.get(f"{STYLE}num-prefix", "") + numbers + own.get(f"{STYLE}num-suffix", "")
        return ListLevel(key, level, numerals, template, whole_number(own.get(f"{TEXT}start-value"), 1))

    def _named(self, base: Style, family: str, name: str | None, depth: int) -> Style:
        if (element := self._styles.get((family, name))) is None or depth > _DEEPEST_INHERITANCE:
            return base
        parent = element.get(f"{STYLE}parent-style-name")
        style = self._named(base, family, parent, depth + 1) if parent else base
        for properties in element.iterchildren(f"{STYLE}text-properties"):
            style = _with(style, properties)
        if name == "Source_20_Text":
            return style._replace(look=style.look | Look.CODE, is_proofed=False)
        return style._replace(look=style.look | Look.HEADING_1) if name == "Title" else style


def _with(style: Style, properties: Element) -> Style:
    look, language, is_proofed, complex_language = style
    for key, flag in (("font-weight", Look.BOLD), ("font-style", Look.ITALIC)):
        if value := properties.get(FO + key):
            look = look & ~flag if value in ("normal", "400") else look | flag
    if position := properties.get(f"{STYLE}text-position"):
        for flag, pattern in _SHIFTS.items():
            look = look | flag if pattern.match(position) else look & ~flag
    if code := properties.get(f"{FO}language"):
        language, is_proofed = _language(code, properties.get(f"{FO}country")), code not in _NO_LANGUAGE
    if code := properties.get(f"{STYLE}language-complex"):
        complex_language = "" if code in _NO_LANGUAGE else _language(code, properties.get(f"{STYLE}country-complex"))
    return Style(look, language, is_proofed, complex_language)


def _language(code: str, country: str | None) -> str:
    return code if country in (None, "", "none") else f"{code}_{country}"
