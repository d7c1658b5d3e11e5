"""The context window: the words around a place in a text, as far as any verdict or suggestion may depend on them.

Rechecking relies on this limit. It reads only a little more than the window on either side of a passage.
"""

import re
from functools import cached_property
from typing import Final, NamedTuple

from etspell.text.characters import normalise
from etspell.text.sentences import sentence_ends
from etspell.text.words import split_words

WINDOW_WORDS: Final = 8
WINDOW_CHARACTERS: Final = 160
SENTENCE_WINDOW_CHARACTERS: Final = 680
"""How far to either side a check may look that reads whole sentences."""

SENTENCE_EDGE: Final = "."
PAUSE: Final = ","

# Quotation marks, hyphens and the emphasis of plain text do not keep two words from being neighbours.
_JOINING_GAP: Final = re.compile(r"""[ \t\r\n\u00a0\u2029"“”*_-]*+""")
_CUT_WORD: Final = re.compile(r"\S*+")
_NEAREST_CHUNKS: Final = 3


class Neighbours(NamedTuple):
    """The two words on each side of a place. Each is SENTENCE_EDGE where that ends, and "" beyond it or a pause."""

    far_before: str = ""
    before: str = ""
    after: str = ""
    far_after: str = ""


NO_NEIGHBOURS: Final = Neighbours()


class Context:
    """The words on each side of a place, nearest first. SENTENCE_EDGE and PAUSE stand for what comes between two.

    Around `thn` in `No. Well, more thn ten!`, before is more , Well . No and after is ten .
    The sides are cut into words only when asked for, as most suggestions need no more than the neighbours.
    """

    def __init__(self, before: str = "", after: str = "") -> None:
        self._before = without_cut_start(before[-WINDOW_CHARACTERS:]) if len(before) > WINDOW_CHARACTERS else before
        self._after = without_cut_end(after[:WINDOW_CHARACTERS]) if len(after) > WINDOW_CHARACTERS else after

    def __eq__(self, other: object) -> bool:
        return (
            (self.before, self.after) == (other.before, other.after) if isinstance(other, Context) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash((self.before, self.after))

    def __repr__(self) -> str:
        return f"Context({self._before!r}, {self._after!r})"

    @cached_property
    def before(self) -> tuple[str, ...]:
        return _nearest(_tokens(self._before)[::-1])

    @cached_property
    def after(self) -> tuple[str, ...]:
        return _nearest(_tokens(self._after))

    @cached_property
    def neighbours(self) -> Neighbours:
        if not self._before and not self._after:
            return NO_NEIGHBOURS
        return Neighbours(*_two_before(self._before), *_two_after(self._after))

    def words(self, *, in_sentence: bool) -> list[str]:
        sides = [self.before, self.after]
        if in_sentence:
            sides = [side[: side.index(SENTENCE_EDGE)] if SENTENCE_EDGE in side else side for side in sides]
        return [word for side in sides for word in side if word not in (SENTENCE_EDGE, PAUSE)]


NO_CONTEXT: Final = Context()


def context_between(before: str, after: str) -> Context:
    """Return the context of whatever stands between two stretches of prose."""
    return Context(before, after) if before or after else NO_CONTEXT


def context_of(prose: str, start: int, end: int) -> Context:
    reach = WINDOW_CHARACTERS + 1
    return context_between(prose[max(0, start - reach) : start], prose[end : end + reach])


def without_cut_start(prose: str) -> str:
    """Drop what comes before the first white space: it may be the tail of a word or of an address."""
    return _CUT_WORD.sub("", prose, count=1)


def without_cut_end(prose: str) -> str:
    return without_cut_start(prose[::-1])[::-1]


def _two_before(prose: str) -> list[str]:
    """Two plain words need no closer look, and otherwise the nearest few chunks nearly always hold two words."""
    chunks = prose.rstrip(" ").rsplit(" ", _NEAREST_CHUNKS)
    if len(chunks) > 1 and _is_plain(chunks[-1]) and _is_plain(chunks[-2]):
        return chunks[-2:]
    tokens = _tokens(" ".join(chunks[-_NEAREST_CHUNKS:]))
    return _first_two((tokens if _has_two_words(tokens) else _tokens(prose))[::-1])[::-1]


def _two_after(prose: str) -> list[str]:
    chunks = prose.lstrip(" ").split(" ", _NEAREST_CHUNKS)
    if len(chunks) > 1 and _is_plain(chunks[0]) and _is_plain(chunks[1]):
        return chunks[:2]
    tokens = _tokens(prose[: len(prose) - sum(map(len, chunks[_NEAREST_CHUNKS:]))])
    return _first_two(tokens if _has_two_words(tokens) else _tokens(prose))


def _is_plain(chunk: str) -> bool:
    """Tell whether what stands between two spaces is a word that needs no closer look."""
    return chunk.isascii() and chunk.isalpha()


def _has_two_words(tokens: list[str]) -> bool:
    return len(tokens) - tokens.count(SENTENCE_EDGE) - tokens.count(PAUSE) >= 2


def _first_two(side: list[str]) -> list[str]:
    near, far = ("" if token == PAUSE else normalise(token) for token in (*side, "", "")[:2])
    return [near, "" if near in ("", SENTENCE_EDGE) else far]


def _tokens(prose: str) -> list[str]:
    words, gaps, starts = split_words(prose)
    ends = sentence_ends(prose)
    next_end = next(ends, None)
    tokens = []
    for gap, word, start in zip(gaps, [*words, ""], [*starts, len(prose)], strict=True):
        if next_end is not None and next_end <= start:
            tokens.append(SENTENCE_EDGE)
            next_end = next((end for end in ends if end > start), None)
        elif gap != " " and not _JOINING_GAP.fullmatch(gap):
            tokens.append(PAUSE)
        if word:
            tokens.append(word)
    return tokens


def _nearest(tokens: list[str]) -> tuple[str, ...]:
    places = [place for place, token in enumerate(tokens) if token not in (SENTENCE_EDGE, PAUSE)]
    return tuple(map(normalise, tokens[: places[WINDOW_WORDS - 1] + 1] if len(places) >= WINDOW_WORDS else tokens))
