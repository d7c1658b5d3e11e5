"""Guesses a text's language with no dictionary at hand, from the commonest words of each language that has frequencies.

Each word of the text that is among a language's few hundred commonest earns it more the commoner it is. In `der Hund
und die Katze`, German gets much for `der`, `und` and `die`, and Dutch a little for `die`.
"""

from collections.abc import Container
from itertools import islice
from typing import Final

from etspell.proofing.common_words import common_words
from etspell.proofing.language_choice import sample_of

_UNLISTED_COST: Final = 10.0
_CORE_WORDS: Final = 40
_FEWEST_HITS: Final = 4
_LEAST_SHARE: Final = 0.15


def guess_language(prose: str) -> str | None:
    """Return a code such as `de`, or None if no language stands out."""
    words = [word.casefold() for word in sample_of(prose)]
    hits = {
        code: [costs[word] for word in words if costs.get(word, _UNLISTED_COST) < _UNLISTED_COST]
        for code, costs in common_words().items()
    }
    best = max(hits, key=lambda code: sum(_UNLISTED_COST - cost for cost in hits[code]))
    is_enough = len(set(words) & common_words()[best].keys()) >= _FEWEST_HITS
    return best if is_enough and len(hits[best]) >= _LEAST_SHARE * len(words) else None


def has_commonest_words(words: Container[str]) -> bool:
    """Tell whether a vocabulary holds most of the commonest words of some language."""
    return any(
        2 * sum(word in words for word in islice(costs, _CORE_WORDS)) > _CORE_WORDS for costs in common_words().values()
    )
