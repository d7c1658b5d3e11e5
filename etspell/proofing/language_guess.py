"""Guesses a text's language with no dictionary at hand, from the commonest words of each language that has frequencies.

Each word of the text that is among a language's few hundred commonest earns it more the commoner it is. In `der Hund
und die Katze`, German gets much for `der`, `und` and `die`, and Dutch a little for `die`.
"""

from collections.abc import Container
from typing import Final

from etspell.proofing.common_words import common_words
from etspell.proofing.language_choice import sample_of

_UNLISTED_COST: Final = 10.0
_FEWEST_HITS: Final = 4
_LEAST_SHARE: Final = 0.15


def guess_language(prose: str) -> str | None:
    """Return a code such as `de`, or None if no language stands out."""
    words = [word.casefold() for word in sample_of(prose)]
    listed = {word: common_words().costs(word) for word in set(words)}
    hits: dict[str, list[float]] = {code: [] for code in common_words().core_words}
    for word in words:
        for code, cost in listed[word].items():
            if cost < _UNLISTED_COST:
                hits[code].append(cost)
    best = max(hits, key=lambda code: sum(_UNLISTED_COST - cost for cost in hits[code]))
    is_enough = sum(best in costs for costs in listed.values()) >= _FEWEST_HITS
    return best if is_enough and len(hits[best]) >= _LEAST_SHARE * len(words) else None


def has_commonest_words(words: Container[str]) -> bool:
    """Tell whether a vocabulary holds most of the commonest words of some language."""
    return any(2 * sum(word in words for word in core) > len(core) for core in common_words().core_words.values())
