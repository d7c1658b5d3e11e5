"""Fits `en.classifiers`: the priors of the rivals, and the four sets of trees."""

import math
import random
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Final

import lightgbm
import numpy as np

from dictionaries.documents import Document
from dictionaries.english.model.examples import (
    MORE_SLIPS,
    Example,
    RejectedExamples,
    pair_examples,
    stray_fingers,
    with_typos,
)
from dictionaries.english.model.layout import TREE_DEPTH, forest_cells
from dictionaries.english.model.rivals import Pair, PairFinder, fit_priors, rival_tables
from dictionaries.english.model.texts import corrected, sentences_of
from dictionaries.english.model.trigrams import English
from dictionaries.fitting.by_ear import Ear
from dictionaries.fitting.rows import Row, read_rows
from etspell.automata import Dictionary
from etspell.proofing.checks.english.classifiers import FEATURE_NAMES, Classifiers
from etspell.proofing.checks.english.pair_features import MARGIN_WEIGHT
from etspell.spelling.ranking.trigrams import Trigrams
from etspell.spelling.speller import Speller

TYPO_TABLES: Final = ("en/learner-errors.tsv", "en/common-errors.tsv")
# Whether the odds of a mistake may only rise or only fall with a feature. This keeps the trees from learning noise.
_DIRECTIONS: Final = {
    **dict.fromkeys(("margin", "class_margin", "gain_at", "gain_next", "gain_after_next", "class_gain_at"), 1),
    **dict.fromkeys(("class_gain_after", "neighbour_margin", "commoner_by"), 1),
    **dict.fromkeys(("cost", "commonest_neighbour", "commonest_name", "is_rare_word", "is_rare_name"), -1),
    **dict.fromkeys(("has_pronunciation", "is_spoken", "rival_surprise_at", "rival_surprise_next"), -1),
}


class Fitter:
    """Fits again and again, as cross-validation needs."""

    def __init__(self, english: English, trigrams: Trigrams, dictionary: Dictionary) -> None:
        self._english, self._trigrams, self._dictionary = english, trigrams, dictionary
        self._speller = Speller(dictionary)
        self._rejected = RejectedExamples(self._speller, trigrams)
        self._known: dict[str, list[Example]] = {}

    @cached_property
    def pairs(self) -> list[Pair]:
        return PairFinder(self._english, self._dictionary).pairs()

    def fit(self, web: Sequence[Document], edited: Sequence[Document], typos: Sequence[Row]) -> dict[str, bytes]:
        return self.wrong_word_tables(web, edited) | self.rejected_word_tables(web, edited, typos)

    def wrong_word_tables(self, web: Sequence[Document], edited: Sequence[Document]) -> dict[str, bytes]:
        clean = list(map(corrected, [*web, *edited]))
        meant = Counter(word.lower() for word in _words(map(corrected, web)))
        slips = Counter(
            (each.text[start:end].lower(), word.lower()) for each in web for start, end, word in each.errors
        )
        priors = list(zip(self.pairs, fit_priors(self.pairs, meant, slips), strict=True))
        tables = rival_tables(self._english, priors)
        examples = list(pair_examples(Classifiers(self._trigrams, as_mapped(tables)), priors, clean))
        start = [MARGIN_WEIGHT * each.features[0] + math.log(MORE_SLIPS) for each in examples]
        labels = [each.is_mistake for each in examples]
        return tables | {"wrong word trees": _trees(examples, labels, FEATURE_NAMES["wrong word"], 160, start)}

    def rejected_word_tables(
        self, web: Sequence[Document], edited: Sequence[Document], real_typos: Sequence[Row]
    ) -> dict[str, bytes]:
        clean_web, clean = list(map(corrected, web)), list(map(corrected, [*web, *edited]))
        words = [word for word in _words(clean_web) if len(word) > 3 and word.isalpha() and self._speller.check(word)]
        names = [word for word in words if word.istitle() and not self._speller.check(word.lower())]
        by_ear = Ear(self._dictionary).misspellings(3000, 0.8, seed=3)
        real = [(row.typo, row.intended[0]) for row in real_typos]
        slips = [*real, *stray_fingers(words, 100_000, seed=2)]
        # A table lists `teh` once, but it is typed a thousand times as often as most of the rows.
        written = {slip: self._english.written.get(slip[0], 0) for slip in slips if self._is_typo(*slip)}
        common = random.Random(2).choices(list(written), [each**0.5 for each in written.values()], k=2500)
        examples = self._examples(web, 1.5, 1) + self._examples(edited, 0, 0.7)
        for typos, texts, weight in (
            (real, clean, 0.3),
            (common, clean_web, 0.3),
            (by_ear, clean_web, 0.25),
            (stray_fingers(words, 2500, seed=4), clean_web, 0.15),
            (stray_fingers(names, 700, seed=5), clean_web, 0.15),
        ):
            examples += self._examples(with_typos(typos, texts, seed=6), weight, 0)
        mistakes, mended = [each.is_mistake for each in examples], [each.is_mended for each in examples]
        return {
            "first pass trees": _trees(examples, mistakes, FEATURE_NAMES["first pass"], 100),
            "mistake trees": _trees(examples, mistakes, FEATURE_NAMES["mistake"], 200),
            "sure trees": _trees(examples, mended, FEATURE_NAMES["sure"], 200),
        }

    def _is_typo(self, typed: str, meant: str) -> bool:
        """A made-up slip may hit on a name or a rare word, which is then too common beside the word that was meant."""
        written = self._english.written
        return not self._speller.check(typed.upper()) and written.get(meant.lower(), 0) > 150 * written.get(typed, 0)

    def _examples(self, documents: Iterable[Document], mistake_weight: float, other_weight: float) -> list[Example]:
        examples = []
        for document in documents:
            if document.text not in self._known:
                self._known[document.text] = list(self._rejected.of(document, mistake_weight, other_weight))
            examples += self._known[document.text]
        return examples


def read_typos(data: Path) -> list[Row]:
    return [row for name in TYPO_TABLES for row in read_rows(data / name)]


def as_mapped(tables: Mapping[str, bytes]) -> dict[str, memoryview]:
    return {name: memoryview(table) for name, table in tables.items()}


def _words(texts: Iterable[str]) -> list[str]:
    return [word for text in texts for sentence in sentences_of(text) for word in sentence.words]


def _trees(
    examples: Sequence[Example], labels: Sequence[bool], names: Sequence[str], count: int, start: Sequence[float] = ()
) -> bytes:
    """The trees use as many of the features as there are `names`, and add to the log odds that they `start` from."""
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
        "monotone_constraints": [_DIRECTIONS.get(name, 0) for name in names],
        "deterministic": True,
        "force_col_wise": True,
        "verbosity": -1,
    }
    return forest_cells(
        each["tree_structure"] for each in lightgbm.train(settings, data, count).dump_model()["tree_info"]
    )
