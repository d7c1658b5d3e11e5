"""How a rejected word differs from its best correction, and how far that stands out from the others.

Slips and coinages differ from real words in different ways. `adress` lacks one of a pair of letters, and `beleive` has
two swapped, while `mtime` and `systemd` are whole words with a letter put on.
"""

import re
from collections.abc import Sequence
from typing import Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.speller import Speller, Suggestion
from etspell.text.words import normalise

# In nats.
_UNRIVALLED_MARGIN: Final = 15.0  # of a correction that is the only one
_CLOSE_MARGIN: Final = 5.0
_LEAST_MARGIN: Final = 2.75  # of a sure fix
_LEAST_MARGIN_IN_AN_ENDING: Final = 4.0
_LEAST_MARGIN_OVER_ANOTHER_ENDING: Final = 5.5
_COST_IF_FAR_APART: Final = 40.0
# Two words count as forms of one if they share a stem of this many letters, and neither has more than an ending beyond.
_SHORTEST_STEM: Final = 3
_LONGEST_ENDING: Final = 3
_REPEATED: Final = re.compile(r"(.)\1+")
_SIGNS: Final = re.compile(r"['.-]")


class Difference(NamedTuple):
    """Costs are in steps."""

    cost: int  # as the ranking gives it
    slip_cost: int  # the error model's part of that
    margin: int  # how much cheaper it is than the second best
    inflection_margin: int  # the same for the best that is another form of the same word
    close_rivals: int
    distance: int  # in edits
    added_letters: int  # how much longer the correction is
    same_start: int  # how many letters the two start with alike
    same_end: int
    changes_only_case: bool
    changes_only_marks: bool  # on letters, or apostrophes and hyphens
    changes_only_doubling: bool
    changes_only_order: bool
    has_space: bool
    drops_first_letter: bool
    drops_last_letter: bool
    is_name: bool  # whether the dictionary has the correction only with a capital


def difference_of(word: str, found: Sequence[Suggestion], speller: Speller) -> Difference:
    best, *rivals = found
    typed, meant = (speller.casing.lower(normalise(each)) for each in (word, best.word))
    slip_cost = speller.slip_cost(typed, meant)
    inflections = [each for each in rivals if _share_a_stem(best.word, each.word)]
    return Difference(
        cost=in_steps(best.cost),
        slip_cost=in_steps(_COST_IF_FAR_APART if slip_cost is None else slip_cost),
        margin=_margin(best, rivals),
        inflection_margin=_margin(best, inflections),
        close_rivals=sum(each.cost < best.cost + _CLOSE_MARGIN for each in rivals),
        distance=best.distance,
        added_letters=len(meant) - len(typed),
        same_start=_same_start(typed, meant),
        same_end=_same_start(typed[::-1], meant[::-1]),
        changes_only_case=typed == meant,
        changes_only_marks=without_marks(typed) == without_marks(meant),
        changes_only_doubling=_REPEATED.sub(r"\1", typed) == _REPEATED.sub(r"\1", meant),
        changes_only_order=sorted(typed) == sorted(meant),
        has_space=" " in meant,
        drops_first_letter=typed[1:] == meant,
        drops_last_letter=typed[:-1] == meant,
        is_name=not speller.check(meant) and not meant.startswith("i'"),
    )


def is_open_to_doubt(difference: Difference) -> bool:
    """Tell whether another word may have been meant, whatever the trees say: `risks` as well as `risk` for `riks`.

    The trees are fitted mostly on slips in clean sentences. Real writers get the grammar around a slip wrong too.
    """
    has_the_same_letters = difference.changes_only_marks or difference.changes_only_order
    if has_the_same_letters or difference.same_end >= _LONGEST_ENDING:
        return difference.margin < in_steps(_LEAST_MARGIN)
    is_ending_unclear = difference.inflection_margin < in_steps(_LEAST_MARGIN_OVER_ANOTHER_ENDING)
    return is_ending_unclear or difference.margin < in_steps(_LEAST_MARGIN_IN_AN_ENDING)


def in_steps(nats: float) -> int:
    return round(STEPS_PER_NAT * nats)


def _margin(best: Suggestion, rivals: Sequence[Suggestion]) -> int:
    return in_steps(min(rivals[0].cost - best.cost, _UNRIVALLED_MARGIN) if rivals else _UNRIVALLED_MARGIN)


def _same_start(one: str, other: str) -> int:
    unlike = (at for at, (left, right) in enumerate(zip(one, other, strict=False)) if left != right)
    return next(unlike, min(len(one), len(other)))


def _share_a_stem(one: str, other: str) -> bool:
    stem = max(_SHORTEST_STEM, len(one) - _LONGEST_ENDING, len(other) - _LONGEST_ENDING)
    return len(one) >= stem and other.startswith(one[:stem])


def without_marks(word: str) -> str:
    """Leave out the marks on letters, and apostrophes and hyphens."""
    return _SIGNS.sub("", word if word.isascii() else "".join(map(bare, word)))
