"""Tells a transducer's tags from its letters."""

from typing import Final

_TAG_MARKS: Final = frozenset("+<>[]{}^@%_|#$=~*/\\")


def is_tag(symbol: str) -> bool:
    """+Pl, <n>, [Ln], .pl and NOUN are tags. A symbol of several letters need not be: ch, l', e with an accent."""
    if len(symbol) < 2:
        return False
    dotted = symbol[0] == "." and symbol[1].isalnum()
    return dotted or not _TAG_MARKS.isdisjoint(symbol) or (len(symbol) > 2 and symbol.isascii() and symbol.isupper())
