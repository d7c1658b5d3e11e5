"""The forms that follow by rule from listed words, and that SCOWL lists only here and there."""

import re
from collections.abc import Iterator, Set
from itertools import product
from typing import Final

from dictionaries.english.morphology.forms import PLURAL, SINGULAR
from dictionaries.english.morphology.lexicon import forms_of
from dictionaries.english.morphology.wordnet import read_wordnet

_CONTRACTIONS: Final = (
    ("there that this what who where when why how somebody someone nobody everybody everyone anybody anyone", "'ll 'd"),
    ("there what who where when why how these those", "'re 've"),
    ("else another other whoever whatever whichever wherever", "'s"),
    ("could should would might must couldn't shouldn't wouldn't I'd you'd he'd she'd we'd they'd who'd", "'ve"),
)


def contractions() -> Iterator[str]:
    for hosts, clitics in _CONTRACTIONS:
        yield from map("".join, product(hosts.split(), clitics.split()))


def possessives(words: Set[str]) -> Iterator[str]:
    """Only a word that is first of all a noun gets one, so `get's` stays a mistake. `gentlemen's` is among them."""
    for word, (first, *_) in forms_of(words, read_wordnet()).items():
        is_owner = first.tags == SINGULAR or (first.tags == PLURAL and word.endswith("men")) or word[0].isupper()
        if is_owner and len(word) > 1 and word.replace("O'", "").isalpha() and not word.endswith("s"):
            yield f"{word}'s"


def acronym_plurals(words: Set[str]) -> Iterator[str]:
    """`ITs` is left out, as it is far likelier a slip of the shift key."""
    for word in words:
        if len(word) > 1 and word.isupper() and word.isalpha() and f"{word.lower()}s" not in words:
            yield f"{word}s"


def british_twin(word: str) -> str:
    """Return `tokenise` for `tokenize`, and other words, such as `oversized`, as they are."""
    return word if "size" in word or "siza" in word else re.sub("(?<=...)iz(?=[eia])", "is", word)
