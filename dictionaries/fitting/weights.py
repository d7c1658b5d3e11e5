"""Fits the weights of the features, so that the intended word is as likely as can be among those found."""

from collections.abc import Sequence
from typing import Final, NamedTuple

import numpy as np

from etspell.spelling.ranking.features import DEFAULT_WEIGHTS

_PULL: Final = 2.0  # towards the defaults, which decides the weights that the rows say little about
_STEPS: Final = 25


class Case(NamedTuple):
    features: list[tuple[float, ...]]
    intended: int
    weight: float


def fit_weights(cases: Sequence[Case]) -> dict[str, float]:
    """Conditional logistic regression, by Newton's method."""
    features = np.array([row for case in cases for row in case.features], dtype=float)
    sizes = [len(case.features) for case in cases]
    starts, owners = np.cumsum([0, *sizes[:-1]]), np.repeat(np.arange(len(cases)), sizes)
    importance = np.array([case.weight for case in cases])
    intended = importance @ features[starts + [case.intended for case in cases]]
    defaults = np.array(DEFAULT_WEIGHTS)
    weights = defaults.copy()
    for _ in range(_STEPS):
        costs = features @ weights
        shares = np.exp(np.minimum.reduceat(costs, starts)[owners] - costs)
        shares /= np.add.reduceat(shares, starts)[owners]
        expected = np.add.reduceat(features * shares[:, None], starts)
        centred = features - expected[owners]
        curvature = (centred * (shares * importance[owners])[:, None]).T @ centred + _PULL * np.eye(len(weights))
        weights -= 0.5 * np.linalg.solve(curvature, intended - importance @ expected + _PULL * (weights - defaults))
    return {name: round(float(weight), 2) for name, weight in zip(DEFAULT_WEIGHTS._fields, weights, strict=True)}
