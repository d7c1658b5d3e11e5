"""What the kernel says of a candidate pair: a word in its sentence, and a rival that may have been meant."""

from enum import IntEnum
from typing import Final, NamedTuple

from etspell.spelling.ranking.trigrams import STEPS_PER_NAT

LEAST_MARGIN: Final = -5 * STEPS_PER_NAT
"""A rival that is further behind on the trigrams and its prior is not shown to the trees."""
MARGIN_WEIGHT: Final = 0.75 / STEPS_PER_NAT
"""The trees correct this share of the lead, as they could not go on rising with it themselves."""


class Slip(IntEnum):
    """How a rival came to be typed as the word."""

    JOIN = 0
    LETTERS = 1
    SOUND = 2
    APOSTROPHE = 3


class PairFeatures(NamedTuple):
    """What the kernel says of a word and its rival. A gain is the typed word's cost less the rival's."""

    margin: int  # the gain over the three trigrams that hold the place, less the prior
    class_margin: int  # the same in the model of word classes
    prior: int
    slip: int
    gain_at: int  # of the word itself, beyond what the two words' frequencies explain
    gain_next: int
    gain_after_next: int
    class_gain_at: int
    class_gain_after: int
    typed_order_at: int  # the length of the longest n-gram that is listed, or 0 if the word is unknown
    typed_order_next: int
    typed_order_after_next: int
    typed_order_inside: int  # of the second half, if the word is cut in two
    rival_order_at: int
    rival_order_next: int
    rival_order_after_next: int
    rival_surprise_at: int  # its cost here, less its cost anywhere
    rival_surprise_next: int
    typed_cost: int
    rival_cost: int
    left_cost: int
    right_cost: int
    left_link: int
    right_link: int
    length: int
    capitalised: int
