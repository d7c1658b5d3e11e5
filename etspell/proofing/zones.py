"""A stretch that an office document marks as another language, or as not to be proofread. `zoning` applies them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from etspell.text.words import has_word_in_another_script

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader


class Zone(NamedTuple):
    """A text's zones are in order and do not overlap, but may start or end inside a word."""

    start: int
    end: int
    proofreader: "Proofreader | None"
    """None where the text is passed over."""


def leaves_unread(judges: Sequence["Proofreader | None"], prose: str) -> bool:
    """Tell whether the judges of some prose pass over part of it: a zone that has none, or words in another script."""
    alphabet = "".join(judge.checker.alphabet for judge in judges if judge)
    return None in judges or has_word_in_another_script(prose, alphabet)
