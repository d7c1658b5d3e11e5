"""Fits the three sets of trees on the samples of any languages."""

from collections.abc import Iterable
from typing import Final

from dictionaries.boosting import fit_trees
from dictionaries.classifier.examples import Sample, Source
from etspell.proofing.checks.any_language.rejected_features import FEATURE_NAMES

_WEIGHTS: Final = {
    Source.MARKED: 2.0,
    Source.EDITED: 1.0,
    Source.MANUAL: 0.25,
    Source.LISTED: 0.3,
    Source.MADE_UP: 0.15,
}
_TREES: Final = {"first pass": 100, "mistake": 200, "sure": 200}
# Whether the odds of a mistake may only rise or only fall with a feature.
_DIRECTIONS: Final = {
    **dict.fromkeys(
        ("margin", "inflection_margin", "neighbour_margin", "commoner_by", "has_marked_twin", "english_cost"), 1
    ),
    **dict.fromkeys(("cost", "slip_cost", "slip_cost_per_letter", "too_common_by", "close_rivals", "distance"), -1),
    **dict.fromkeys(("commonest_neighbour", "commonest_name", "english_margin", "is_english_word", "is_term"), -1),
    **dict.fromkeys(("drops_first_letter", "names_nearby", "is_written"), -1),
}


def tree_tables(samples: Iterable[Sample]) -> dict[str, bytes]:
    examples = [
        each._replace(weight=each.weight * _WEIGHTS[sample.source]) for sample in samples for each in sample.examples
    ]
    mistakes, mended = [each.is_mistake for each in examples], [each.is_mended for each in examples]
    return {
        f"{name} trees": fit_trees(
            examples, mended if name == "sure" else mistakes, FEATURE_NAMES[name], count, _DIRECTIONS
        )
        for name, count in _TREES.items()
    }
