"""Where two texts differ."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from typing import Final

_TOKEN: Final = re.compile(r"\w++(?:['’\u00ad]\w++)*+|\W")
# Beyond this many tokens, the commonest are not used to find matches, or the time would grow with the square.
_MANY_TOKENS: Final = 1000


def changed_words(old: str, new: str) -> Iterator[tuple[int, int, str]]:
    """Yield each stretch of whole words that differs, with what takes its place."""
    tokens = _TOKEN.findall(old), _TOKEN.findall(new)
    starts = list(accumulate(map(len, tokens[0]), initial=0))
    matcher = SequenceMatcher(None, *tokens, autojunk=len(tokens[1]) > _MANY_TOKENS)
    for kind, first, last, new_first, new_last in matcher.get_opcodes():
        if kind != "equal":
            yield starts[first], starts[last], "".join(tokens[1][new_first:new_last])


def shared_start(one: str, other: str) -> int:
    """Count the characters with which both start."""
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def shared_ends(one: str, other: str) -> tuple[int, int]:
    """Count the characters with which both start, and of the rest those with which both end."""
    head = shared_start(one, other)
    return head, shared_start(one[head:][::-1], other[head:][::-1])
