"""The keys by which a reference is matched with what it refers to.

Every tool makes a heading's anchor in its own way: `2. The Café` becomes `2-the-café`, `the-cafe` or `_the_café_1`.
A key is therefore only the bare letters, `thecafe`. Two things may then share a key that no tool would confuse, which
costs no more than a sure fix.
"""

import re
import unicodedata
from typing import Final

from etspell.text.characters import normalise
from etspell.text.notes import Note, Role

HEADING: Final = "#"
LABEL: Final = "["
"""The kinds of key. Markdown's `[label]: address` defines a label, and refers to no heading."""

_NO_LETTER: Final = re.compile(r"[\W\d_]++")
_PERCENT_ESCAPES: Final = re.compile(r"(?:%[0-9A-Fa-f]{2})++")


def reference(start: int, end: int, name: str, kind: str = HEADING) -> Note:
    name = _PERCENT_ESCAPES.sub(lambda run: bytes.fromhex(run[0].replace("%", "")).decode(errors="ignore"), name)
    return Note(start, end, Role.REFERENCE, _key(name, kind))


def targets(start: int, end: int, *names: str, kind: str = HEADING) -> list[Note]:
    """Return a note for each key by which a stretch may be known."""
    keys = dict.fromkeys(_key(name, kind) for name in names)
    return [Note(start, end, Role.TARGET, key) for key in keys]


def _key(name: str, kind: str) -> str:
    if name.isascii() and "&" not in name:
        return kind + _NO_LETTER.sub("", name.lower())
    return kind + _NO_LETTER.sub("", unicodedata.normalize("NFKD", normalise(name).casefold())).replace("ı", "i")
