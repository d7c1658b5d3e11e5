"""From rows of misspellings to a language's slips, edit costs and weights."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Final

from dictionaries.fitting.aligning import align_letters
from dictionaries.fitting.counting import Smoothing, count_slips
from dictionaries.fitting.rows import Row
from dictionaries.fitting.weights import Case, fit_weights
from etspell.automata import Dictionary, edit_distance
from etspell.automata.likely import EditCosts, Slip
from etspell.spelling.preparation import with_costs
from etspell.spelling.ranking.default_slips import bare
from etspell.spelling.ranking.languages import Fitted
from etspell.spelling.ranking.suggester import Suggester
from etspell.spelling.rules import rules_for
from etspell.text.context import NO_NEIGHBOURS

_FOLDS: Final = 4
_LETTERS: Final = Smoothing(longest_typed=4, longest_meant=4, discount=0.15, padding=30)
_FEW_LETTERS: Final = Smoothing(longest_typed=3, longest_meant=3, discount=0.5, padding=60)  # without made-up rows
_SOUNDS: Final = Smoothing(longest_typed=4, longest_meant=2, discount=0.5, padding=10)
_SCALE: Final = 1.15  # the search adds slips to word costs unweighted
_EDIT_COSTS: Final = EditCosts(replace=11.5, omit=9.0, extra=10.5, swap=8.0, at_start=1.5, split=2.5)
_MAX_SLIP_COST: Final = 12.5  # nats; costlier slips are dropped
_MAX_SOUND_COST: Final = 9.0
_MADE_UP_SLIPS: Final = 30_000, 0.1  # how many, and the weight of each beside a real one
_MADE_UP_SOUNDS: Final = 10_000
_MADE_UP_CASES: Final = 2_500, 0.5


class Fitter:
    """Fits again and again for one dictionary, as cross-validation needs."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._rules = rules_for(dictionary)
        self._ear = None
        self._made_up = []
        self._made_up_rows = []
        if "sounds" in dictionary.tables:
            from dictionaries.fitting.by_ear import Ear

            self._ear = ear = Ear(dictionary)
            count, weight = _MADE_UP_SLIPS
            self._made_up = [(typed, meant, weight) for typed, meant in ear.misspellings(count, 0.5, seed=1)]
            pairs = ear.misspellings(_MADE_UP_CASES[0], 0.7, seed=2)
            self._made_up_rows = [Row("", typed, "", (meant,)) for typed, meant in pairs if len(typed) > 1]

    def fit(self, rows: Sequence[Row]) -> Fitted:
        """The weights must see the slips fail as they will on new typos, so each fold is judged by the others."""
        weighted = {row: math.sqrt(count) for row, count in Counter(rows).items()}
        weighted |= dict.fromkeys(self._made_up_rows, _MADE_UP_CASES[1])
        cases = []
        for fold in range(_FOLDS):
            slips = self._slips([row for row in rows if row.fold(_FOLDS) != fold])
            cases += self._cases(slips, {row: weight for row, weight in weighted.items() if row.fold(_FOLDS) == fold})
        return self._slips(rows)._replace(weights=fit_weights(cases))

    def _slips(self, rows: Sequence[Row]) -> Fitted:
        lower = self._rules.casing.lower
        counts = Counter((lower(row.typo), lower(row.intended[0])) for row in rows)
        real = [(typed, meant, math.sqrt(count)) for (typed, meant), count in counts.items() if _is_slip(typed, meant)]
        aligned = [(align_letters(typed, meant), weight) for typed, meant, weight in (*real, *self._made_up)]
        slips = _rounded(count_slips(aligned, _LETTERS if self._ear else _FEW_LETTERS), _SCALE, _MAX_SLIP_COST)
        sounds = {}
        if self._ear:
            spellings = self._ear.spellings([*real, *self._made_up[:_MADE_UP_SOUNDS]])
            sounds = _rounded(count_slips(spellings, _SOUNDS), 1, _MAX_SOUND_COST)
        return Fitted(slips, sounds, _EDIT_COSTS._asdict(), {})

    def _cases(self, fitted: Fitted, rows: dict[Row, float]) -> Iterator[Case]:
        suggester = Suggester(with_costs(self._dictionary, fitted), self._rules)
        lower = self._rules.casing.lower
        has_run_ons = any(" " in row.intended[0] for row in rows)  # if not, the table says nothing about splits
        for row, weight in rows.items():
            if not self._rules.accepts(row.typo):
                candidates, columns = suggester.candidates(row.typo, NO_NEIGHBOURS, 10, None)
                found = dict(zip(candidates, zip(*columns, strict=True), strict=True))
                forms = [form for form in found if has_run_ons or " " not in form]
                intended = [index for index, form in enumerate(forms) if lower(form) in map(lower, row.intended)]
                if intended:
                    yield Case([found[form] for form in forms], intended[0], weight)


def _is_slip(typed: str, meant: str) -> bool:
    """Leave out run-on words, and rows where the table's editor chose another word altogether."""
    distance = edit_distance("".join(map(bare, typed)), "".join(map(bare, meant)))
    return typed != meant and " " not in meant and distance <= max(2, len(meant) // 2)


def _rounded(costs: dict[Slip, float], scale: float, max_cost: float) -> dict[Slip, float]:
    return {slip: round(max(cost * scale, 0.2), 1) for slip, cost in costs.items() if cost * scale < max_cost}
