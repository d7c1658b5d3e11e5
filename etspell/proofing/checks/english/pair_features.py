"""What the kernel says of a candidate pair: a word in its sentence, and a rival that may have been meant."""

from enum import IntEnum
from typing import Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT

LEAST_MARGIN: Final = -5 * STEPS_PER_NAT
"""A candidate pair with a lower margin is not shown to the trees."""
MARGIN_WEIGHT: Final = 0.75 / STEPS_PER_NAT
"""Log odds per step. Trees cannot extrapolate, so part of the margin is added linearly and they learn the rest."""


class Slip(IntEnum):
    """How a rival came to be typed as the word."""

    JOIN = 0
    LETTERS = 1
    SOUND = 2
    APOSTROPHE = 3


class PairFeatures(NamedTuple):
    """Costs and gains are in steps. A gain is the typed word's cost less the rival's.

    Three trigrams hold the place: those that end `at` it, at the `next` word, and at the one `after_next`. An order is
    the length of the longest n-gram that the model lists there, or 0 if the word is unknown.
    """

    margin: int  # the gain over the three trigrams, less the prior
    class_margin: int  # the same in the model of word classes
    prior: int  # the cost of typing the rival as the word
    slip: int  # a `Slip`
    gain_at: int  # beyond what the two words' frequencies explain
    gain_next: int
    gain_after_next: int
    class_gain_at: int
    class_gain_after: int  # over both of the following words
    typed_order_at: int
    typed_order_next: int
    typed_order_after_next: int
    typed_order_inside: int  # of the second half, if the word is cut in two
    rival_order_at: int
    rival_order_next: int
    rival_order_after_next: int
    rival_surprise_at: int  # the rival's cost here, less its cost out of context
    rival_surprise_next: int  # the same for the word after the rival
    typed_cost: int  # This and the next three are out of context.
    rival_cost: int
    left_cost: int
    right_cost: int
    left_link: int  # as in `automata/links.py`, and `LINK_KINDS` more for a sentence's first word
    right_link: int
    length: int  # in letters
    capitalised: int
