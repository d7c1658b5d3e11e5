"""The context window: the words around a place in a text, as far as any verdict or suggestion may depend on them.

Rechecking relies on this limit. It reads only a little more than the window on either side of a passage.
"""

import re
from typing import Final, NamedTuple

from etspell.text.characters import normalise
from etspell.text.sentences import sentence_ends
from etspell.text.words import split_words

WINDOW_WORDS: Final = 8
WINDOW_CHARACTERS: Final = 160

SENTENCE_EDGE: Final = "."
PAUSE: Final = ","

# Quotation marks, hyphens and the emphasis of plain text do not keep two words from being neighbours.
_JOINING_GAP: Final = re.compile(r"""[ \t\r\n\u00a0\u2029"“”*_-]*+""")
_CUT_WORD: Final = re.compile(r"\S*+")


class Context(NamedTuple):
    """The words on each side, nearest first. SENTENCE_EDGE and PAUSE stand for what comes between two of them.

    Around `thn` in `No. Well, more thn ten!`, before is more , Well . No and after is ten .
    """

    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()

    @property
    def neighbours(self) -> tuple[str, str]:
        """The word or SENTENCE_EDGE right before and right after. Each is "" after a pause, or where the text ends."""
        left, right = (side[0] if side and side[0] != PAUSE else "" for side in self)
        return left, right

    def words(self, *, in_sentence: bool) -> list[str]:
        sides = (side[: side.index(SENTENCE_EDGE)] if in_sentence and SENTENCE_EDGE in side else side for side in self)
        return [word for side in sides for word in side if word not in (SENTENCE_EDGE, PAUSE)]


NO_CONTEXT: Final = Context()


def context_between(before: str, after: str) -> Context:
    """Return the context of whatever stands between two stretches of prose."""
    if not (before or after):
        return NO_CONTEXT
    if len(before) > WINDOW_CHARACTERS:
        before = without_cut_start(before[-WINDOW_CHARACTERS:])
    if len(after) > WINDOW_CHARACTERS:
        after = without_cut_end(after[:WINDOW_CHARACTERS])
    left = _tokens(before)[::-1]
    return Context(_nearest(left), _nearest(_tokens(after)))


def context_of(prose: str, start: int, end: int) -> Context:
    reach = WINDOW_CHARACTERS + 1
    return context_between(prose[max(0, start - reach) : start], prose[end : end + reach])


def without_cut_start(prose: str) -> str:
    """Drop what comes before the first white space: it may be the tail of a word or of an address."""
    return _CUT_WORD.sub("", prose, count=1)


def without_cut_end(prose: str) -> str:
    return without_cut_start(prose[::-1])[::-1]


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
