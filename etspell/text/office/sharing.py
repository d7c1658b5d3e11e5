"""Shares a paragraph's new text out among the runs of its old one, so that each letter keeps its formatting.

The two texts are compared word by word, and a changed word letter by letter. With the runs `We `, `R` and `ecieve it`,
the text `We Receive it now` gives `We `, `R` and `eceive it now`.
"""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate, pairwise
from typing import Final

from etspell.text.characters import OBJECT

_TOKEN: Final = re.compile(r"\w++|\W")
# Beyond this many tokens, the commonest are not used to find matches, or the time would grow with the square.
_MANY_TOKENS: Final = 1000


def shared_out(runs: Sequence[str], new: str) -> list[str]:
    """`new` must have as many objects as the runs have. Each object is a run of its own, or inside one."""
    old = "".join(runs)
    if old == new:
        return list(runs)
    owners = [index for index, run in enumerate(runs) for _ in run]
    shares: list[list[str]] = [[] for _ in runs]
    start = 0
    for before, after in zip(old.split(OBJECT), new.split(OBJECT), strict=True):
        # With no text between two objects, the run after the first is empty, and is there to be filled.
        spare = owners[start - 1] + (runs[owners[start - 1]] == OBJECT) if start else 0
        for place, text in _placed(before, after):
            shares[owners[start + place] if before else spare].append(text)
        start += len(before) + 1
        if start <= len(old):
            shares[owners[start - 1]].append(OBJECT)
    return list(map("".join, shares))


def _placed(old: str, new: str) -> Iterator[tuple[int, str]]:
    """Yield all of the new text in parts, each after the place of the old letter whose formatting it takes."""
    tokens = _TOKEN.findall(old), _TOKEN.findall(new)
    starts, new_starts = (list(accumulate(map(len, each), initial=0)) for each in tokens)
    matcher = SequenceMatcher(None, *tokens, autojunk=len(tokens[1]) > _MANY_TOKENS)
    for _, first, last, new_first, new_last in matcher.get_opcodes():
        start, end = starts[first], starts[last]
        was, now = old[start:end], new[new_starts[new_first] : new_starts[new_last]]
        head = _shared(was, now)
        tail = _shared(was[head:][::-1], now[head:][::-1])
        paired = min(len(was), len(now)) - tail
        yield from enumerate(now[:paired], start)
        if added := now[paired : len(now) - tail]:
            # New letters continue what is before them, unless they begin a word that is already there.
            yield max(start + paired - (bool(paired) or not tail), 0), added
        yield from enumerate(now[len(now) - tail :], end - tail)


def _shared(one: str, other: str) -> int:
    """Count the letters with which both start."""
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def bounds(runs: Sequence[str]) -> Iterator[tuple[int, int]]:
    return pairwise(accumulate(map(len, runs), initial=0))
