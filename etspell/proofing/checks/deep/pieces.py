"""What the model reads at a time: a sentence, or a piece of a very long one.

The editor sees only so far around a passage, and must still cut a long sentence where `proofread` does. So the cuts are
chosen by the words themselves, never by counting from the sentence's start. Each word has a rank, which is a hash, and
is lower after punctuation. A piece starts at a word that ranks below all others within some reach of it.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Final, NamedTuple
from zlib import crc32

from etspell.text.sentences import Sentence

# In characters. `SENTENCE_WINDOW_CHARACTERS` must cover the longest piece and two reaches.
_LONGEST_PIECE: Final = 400
_REACHES: Final = (120, 30)


class Piece(NamedTuple):
    """Words and gaps, as a `Sentence` has them. It has no place, so equal pieces share their results."""

    words: tuple[str, ...]
    gaps: tuple[str, ...]


def pieces_of(sentence: Sentence) -> Iterator[tuple[int, Piece]]:
    """Yield each piece, after the index of its first word. What cannot be cut short enough is left out."""
    for first, end in _cut(sentence, 0, len(sentence.words), _REACHES):
        *gaps, closing = sentence.gaps[first : end + 1]
        yield first, Piece(tuple(sentence.words[first:end]), (*gaps, closing.rstrip()))


def _cut(sentence: Sentence, first: int, end: int, reaches: Sequence[int]) -> Iterator[tuple[int, int]]:
    if first == end:
        return
    start, stop = sentence.span(first, end - 1)
    if stop - start <= _LONGEST_PIECE:
        yield first, end
    elif reaches:
        cuts = [first + index for index in _lowest_ranking(sentence, first, end, reaches[0])]
        for one, other in pairwise([first, *cuts, end]):
            yield from _cut(sentence, one, other, reaches[1:])


def _lowest_ranking(sentence: Sentence, first: int, end: int, reach: int) -> Iterator[int]:
    starts, words, gaps = sentence.starts[first:end], sentence.words[first:end], sentence.gaps[first:end]
    ranks = [(gap.isspace(), crc32(word.encode(errors="replace"))) for gap, word in zip(gaps, words, strict=True)]
    for index, start in enumerate(starts):
        if starts[0] + reach <= start <= starts[-1] - reach:
            low, high = bisect_left(starts, start - reach), bisect_left(starts, start + reach)
            if all(ranks[index] < ranks[other] for other in range(low, high) if other != index):
                yield index
