"""Fits boosted trees with LightGBM, in the shape that `kernel.Forest` reads."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import lightgbm
import numpy as np

from dictionaries.english.model.layout import TREE_DEPTH, forest_cells


class Example(NamedTuple):
    features: Sequence[int]
    is_mistake: bool
    weight: float
    is_mended: bool = False
    """Whether the first correction is the word that was meant."""


def fit_trees(
    examples: Sequence[Example],
    labels: Sequence[bool],
    names: Sequence[str],
    count: int,
    directions: Mapping[str, int],
    start: Sequence[float] = (),
) -> bytes:
    """The trees use as many of the features as there are `names`, and add to the log odds that they `start` from.

    `directions` says for a feature that the odds may only rise (1) or only fall (−1) with it. This keeps out noise.
    """
    features = np.array([each.features[: len(names)] for each in examples], dtype=np.float32)
    data = lightgbm.Dataset(features, labels, weight=[each.weight for each in examples], init_score=start or None)
    settings = {
        "objective": "binary",
        "max_depth": TREE_DEPTH,
        "num_leaves": 1 << TREE_DEPTH,
        "learning_rate": 0.08,
        "lambda_l2": 3,
        "min_data_in_leaf": 25,
        "feature_fraction": 0.7,
        "monotone_constraints": [directions.get(name, 0) for name in names],
        "deterministic": True,
        "force_col_wise": True,
        "verbosity": -1,
    }
    return forest_cells(
        each["tree_structure"] for each in lightgbm.train(settings, data, count).dump_model()["tree_info"]
    )


def as_mapped(tables: Mapping[str, bytes]) -> dict[str, memoryview]:
    return {name: memoryview(table) for name, table in tables.items()}
