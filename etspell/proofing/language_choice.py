"""Which language a text is in, and which of several a place in it is in.

Both go by votes: each word votes for every language that accepts it. In `Der Hund ist hxnd`, German gets three votes
and English none, so German has the first say on `hxnd`.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Final

from etspell.spelling.speller import Speller
from etspell.text.context import Context, without_cut_end, without_cut_start
from etspell.text.words import is_in_script_of, split_words

SAMPLE_CHARACTERS: Final = 100_000
"""How much of a text's start is enough to choose its language."""

_EXCERPTS: Final = 8
_EXCERPT_CHARACTERS: Final = 1000
_LEAST_SHARE: Final = 0.4
_PLAUSIBLE_SHARE: Final = 0.7


def votes(spellers: Sequence[Speller], context: Context, own: Sequence[str] = ()) -> list[int]:
    """Count each language's votes at a place: those of its own sentence or, if they tie, of the whole window.

    `own` are the words at the place itself, if they may be right.
    """
    if len(spellers) == 1:
        return [0]
    for in_sentence in (True, False):
        words = [*own, *context.words(in_sentence=in_sentence)]
        counts = [sum(map(speller.check, words)) for speller in spellers]
        if len(set(counts)) > 1:
            break
    return counts


def language_at(spellers: Sequence[Speller], context: Context, own: Sequence[str] = ()) -> Speller:
    """Return the language with most votes at a place, and the earliest on a tie."""
    counts = votes(spellers, context, own)
    return spellers[counts.index(max(counts))]


def language_of_text(prose: str, spellers: Iterable[Speller]) -> Speller | None:
    """Return the language that accepts most of a text, the earliest on a tie, or None if none accepts much."""
    words = sample_of(prose)
    best, most = None, len(words) * _LEAST_SHARE
    for speller in spellers if words else ():
        # The Ukrainian dictionary accepts every word in Latin letters, which says nothing of the text.
        accepted = sum(is_in_script_of(word, speller.alphabet) for word in filter(speller.check, words))
        if accepted > most:
            best, most = speller, accepted
        if accepted == len(words):
            break
    return best


def is_plausible(prose: str, accepts: Callable[[str], bool]) -> bool:
    """Tell at a glance whether some languages suit a text's opening, well enough to use until all have been tried."""
    words = sample_of(prose[:_EXCERPT_CHARACTERS])
    return sum(map(accepts, words)) + 1 >= _PLAUSIBLE_SHARE * len(words)


def sample_of(prose: str) -> list[str]:
    return [word for excerpt in excerpts_of(prose) for word in split_words(excerpt)[0] if _can_vote(word)]


def excerpts_of(prose: str) -> Iterator[str]:
    """Take them from all through the text: its start may be a preamble, or a quotation in another language."""
    for start in range(0, len(prose), max(_EXCERPT_CHARACTERS, len(prose) // _EXCERPTS)):
        excerpt = prose[start : start + _EXCERPT_CHARACTERS]
        excerpt = without_cut_start(excerpt) if start else excerpt
        yield without_cut_end(excerpt) if start + _EXCERPT_CHARACTERS < len(prose) else excerpt


def _can_vote(word: str) -> bool:
    """Single letters, numbers and identifiers belong to every language."""
    return len(word) > 1 and not any(letter.isdigit() or letter == "_" for letter in word)
