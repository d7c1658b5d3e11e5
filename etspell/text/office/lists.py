"""Counts the items of lists, and writes their labels."""

import re
from collections.abc import Iterable, Iterator
from string import ascii_lowercase
from typing import Final

from etspell.text.office.model import ListLevel

BULLETS: Final = "•◦▪"
DEEPEST_LEVEL: Final = 8
_ROMAN: Final = {
    1000: "m", 900: "cm", 500: "d", 400: "cd", 100: "c", 90: "xc", 50: "l", 40: "xl", 10: "x", 9: "ix", 5: "v", 4: "iv",
    1: "i",
}  # fmt: skip
_MOST_IN_LETTERS: Final = 3999


def labels(items: Iterable[ListLevel | None]) -> Iterator[str]:
    """Yield a label for each paragraph in turn, and an empty one where it is no item."""
    counters: dict[str, list[int]] = {}
    for item in items:
        if item is None:
            yield ""
            continue
        counts = counters.setdefault(item.key, [])
        if len(counts) > item.level:
            counts[item.level :] = [counts[item.level] + 1]
        else:
            counts += [*[1] * (item.level - len(counts)), item.start]
        numbers = {f"%{at}": numeral(*each) for at, each in enumerate(zip(counts, item.numerals, strict=False), 1)}
        yield "".join(numbers.get(part, part) for part in re.split(r"(%\d)", item.template))


def bullet(level: int) -> str:
    """A document's own bullets are mostly letters of a symbol font, which mean nothing in another."""
    return BULLETS[level % len(BULLETS)]


def numeral(number: int, kind: str) -> str:
    """`kind` is how 1 is written. After `z` comes `aa`, and then `bb`."""
    if kind not in ("a", "A", "i", "I") or not 0 < number <= _MOST_IN_LETTERS:
        return str(number)
    if kind.lower() == "a":
        rounds, letter = divmod(number - 1, len(ascii_lowercase))
        text = ascii_lowercase[letter] * (rounds + 1)
    else:
        text = ""
        for value, letters in _ROMAN.items():
            times, number = divmod(number, value)
            text += letters * times
    return text.upper() if kind.isupper() else text


def whole_number(text: str | None, default: int) -> int:
    """Read an attribute that should be a small whole number."""
    return int(text) if text and text.isdecimal() and len(text) < 9 else default
