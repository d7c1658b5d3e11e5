"""Guesses a text's language with no dictionary at hand, from the commonest words of each language that has frequencies.

Each word of the text that is among a language's few hundred commonest earns it more the commoner it is. In `der Hund
und die Katze`, German gets much for `der`, `und` and `die`, and Dutch a little for `die`.
"""

import lzma
from collections.abc import Container
from functools import cache
from itertools import islice
from typing import Final

from etspell.locations import bundled_folder
from etspell.proofing.language_choice import sample_of

_HEAD_BYTES: Final = 6000
_UNLISTED_COST: Final = 10.0
_CORE_WORDS: Final = 40
_FEWEST_HITS: Final = 4
_LEAST_SHARE: Final = 0.15


def guess_language(prose: str) -> str | None:
    """Return a code such as `de`, or None if no language stands out."""
    words = [word.casefold() for word in sample_of(prose)]
    hits = {code: [costs[word] for word in words if word in costs] for code, costs in _commonest().items()}
    best = max(hits, key=lambda code: sum(_UNLISTED_COST - cost for cost in hits[code]))
    is_enough = len(set(words) & _commonest()[best].keys()) >= _FEWEST_HITS
    return best if is_enough and len(hits[best]) >= _LEAST_SHARE * len(words) else None


def has_commonest_words(words: Container[str]) -> bool:
    """Tell whether a vocabulary holds most of the commonest words of some language."""
    return any(
        2 * sum(word in words for word in islice(costs, _CORE_WORDS)) > _CORE_WORDS for costs in _commonest().values()
    )


@cache
def _commonest() -> dict[str, dict[str, float]]:
    """A table of frequencies starts with its commonest words, so only its head is unpacked."""
    tables = {}
    for path in sorted((bundled_folder("dictionaries") / "languages").glob("*.frequencies.xz")):
        with lzma.open(path) as file:
            lines = [line.split(" ") for line in file.read(_HEAD_BYTES).decode(errors="ignore").splitlines()[:-1]]
        costs = {word: float(cost) for cost, *words in lines for word in words if float(cost) < _UNLISTED_COST}
        tables[path.name.partition(".")[0]] = costs
    return tables
