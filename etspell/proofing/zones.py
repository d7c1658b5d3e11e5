"""A stretch that an office document marks as another language, or as not to be proofread. `zoning` applies them."""

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader


class Zone(NamedTuple):
    """A text's zones are in order and do not overlap, but may start or end inside a word."""

    start: int
    end: int
    proofreader: "Proofreader | None"
    """None where the text is passed over."""
