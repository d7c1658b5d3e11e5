"""Word's lists. A paragraph names a `w:num`, which names the `w:abstractNum` that has the levels."""

from typing import Final

from etspell.text.office.lists import DEEPEST_LEVEL, bullet, whole_number
from etspell.text.office.model import ListLevel
from etspell.text.office.package import Element

_NUMERALS: Final = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}


class Numbering:
    def __init__(self, root: Element | None, w: str) -> None:
        self._w = w
        children = [] if root is None else list(root)
        self._lists = {each.get(f"{w}numId"): each for each in children if each.tag == f"{w}num"}
        self._kinds = {each.get(f"{w}abstractNumId"): each for each in children if each.tag == f"{w}abstractNum"}
        self._known: dict[tuple[str, int], ListLevel | None] = {}

    def level(self, own: Element | None, inherited: Element | None) -> ListLevel | None:
        """Each is a `w:numPr`: the paragraph's, and its style's."""
        key = self._value(own, "numId") or self._value(inherited, "numId")
        level = min(whole_number(self._value(own, "ilvl") or self._value(inherited, "ilvl"), 0), DEEPEST_LEVEL)
        if (key, level) not in self._known:
            self._known[key, level] = self._read(key, level) if key in self._lists else None
        return self._known[key, level]

    def _read(self, key: str, level: int) -> ListLevel | None:
        w, own = self._w, self._lists[key]
        kind = self._value(own, "abstractNumId")
        found = [*(self._kinds[kind].iter(f"{w}lvl") if kind in self._kinds else ()), *own.iter(f"{w}lvl")]
        levels = {whole_number(each.get(f"{w}ilvl"), 0): each for each in found}
        formats = [self._value(levels.get(each), "numFmt") for each in range(level + 1)]
        template = self._value(levels.get(level), "lvlText")
        if formats[-1] == "none" or (level in levels and not template):
            return None
        overrides = {whole_number(each.get(f"{w}ilvl"), 0): each for each in own.iterchildren(f"{w}lvlOverride")}
        start = self._value(overrides.get(level), "startOverride") or self._value(levels.get(level), "start")
        return ListLevel(
            f"list {key}" if overrides else f"kind {kind}",  # Lists of one kind count on, unless one starts anew.
            level,
            tuple(_NUMERALS.get(each, "1") for each in formats),
            bullet(level) if formats[-1] == "bullet" or not template else template,
            whole_number(start, 1),
        )

    def _value(self, element: Element | None, child: str) -> str:
        found = None if element is None else element.find(self._w + child)
        return "" if found is None else found.get(f"{self._w}val") or ""
