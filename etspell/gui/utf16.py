"""Qt counts UTF-16 units and Python counts code points; an emoji is two of the one and one of the other."""

import re
from bisect import bisect_left

_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def unit_length(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


class Offsets:
    """Converts between the two ways of counting within one text."""

    def __init__(self, text: str) -> None:
        wide = unit_length(text) != len(text)
        self._indices = [match.start() for match in _ASTRAL.finditer(text)] if wide else []
        self._units = [index + earlier for earlier, index in enumerate(self._indices)]

    def to_units(self, index: int) -> int:
        return index + bisect_left(self._indices, index)

    def to_index(self, units: int) -> int:
        return units - bisect_left(self._units, units)
