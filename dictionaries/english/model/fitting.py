"""Fits `en.classifiers`: the priors of the rivals, and the four sets of trees."""

import math
import random
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Final

from dictionaries.boosting import Example, as_mapped, fit_trees
from dictionaries.documents import Document
from dictionaries.english.model.examples import (
    MORE_SLIPS,
    RejectedExamples,
    lost_spaces,
    pair_examples,
    stray_fingers,
    with_typos,
)
from dictionaries.english.model.rivals import Pair, PairFinder, fit_priors, rival_tables
from dictionaries.english.model.terms import Manuals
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
_MANUAL_WEIGHT: Final = 0.6
# Whether the odds of a mistake may only rise or only fall with a feature.
_DIRECTIONS: Final = {
    **dict.fromkeys(("margin", "class_margin", "gain_at", "gain_next", "gain_after_next", "class_gain_at"), 1),
    **dict.fromkeys(("class_gain_after", "neighbour_margin", "commoner_by"), 1),
    **dict.fromkeys(("cost", "commonest_neighbour", "commonest_name", "is_rare_word", "is_rare_name"), -1),
    **dict.fromkeys(("has_pronunciation", "is_spoken", "rival_surprise_at", "rival_surprise_next"), -1),
    **dict.fromkeys(("is_term", "too_common_by", "slip_cost", "close_rivals", "drops_first_letter"), -1),
    "split_cost": -1,
    **dict.fromkeys(("context_gain", "inflection_margin"), 1),
}


class Fitter:
    """Fits again and again, as cross-validation needs."""

    def __init__(self, english: English, trigrams: Trigrams, dictionary: Dictionary, typos: Iterable[Row]) -> None:
        """The `typos` are only kept out of the manuals here."""
        self._english, self._trigrams, self._dictionary = english, trigrams, dictionary
        self._speller = Speller(dictionary)
        self._typos = {row.typo.lower() for row in typos}
        self._manuals = Manuals(self._speller.check, self._typos)
        self._rejected = RejectedExamples(self._speller, trigrams, self._manuals.terms())
        self._known: dict[str, list[Example]] = {}

    @cached_property
    def pairs(self) -> list[Pair]:
        return PairFinder(self._english, self._dictionary).pairs()

    def fit(self, web: Sequence[Document], edited: Sequence[Document], typos: Sequence[Row]) -> dict[str, bytes]:
        examples = self.rejected_examples(web, edited, typos)
        return self.wrong_word_tables(web, edited) | self.rejected_word_tables(examples)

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
        trees = fit_trees(examples, labels, FEATURE_NAMES["wrong word"], 160, _DIRECTIONS, start)
        return tables | {"wrong word trees": trees}

    def rejected_word_tables(self, examples: Sequence[Example]) -> dict[str, bytes]:
        mistakes, mended = [each.is_mistake for each in examples], [each.is_mended for each in examples]
        return self._manuals.tables() | {
            "first pass trees": fit_trees(examples, mistakes, FEATURE_NAMES["first pass"], 100, _DIRECTIONS),
            "mistake trees": fit_trees(examples, mistakes, FEATURE_NAMES["mistake"], 250, _DIRECTIONS),
            "sure trees": fit_trees(examples, mended, FEATURE_NAMES["sure"], 250, _DIRECTIONS),
        }

    def rejected_examples(
        self, web: Sequence[Document], edited: Sequence[Document], real_typos: Sequence[Row]
    ) -> list[Example]:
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
            (real, clean, 0.5),
            (common, clean_web, 0.3),
            (by_ear, clean_web, 0.25),
            (stray_fingers(words, 2500, seed=4), clean_web, 0.15),
            (lost_spaces(clean_web, 600, seed=8), clean_web, 0.2),
            (stray_fingers(names, 700, seed=5), clean_web, 0.15),
        ):
            examples += self._examples(with_typos(typos, texts, seed=6), weight, 0)
        return examples + self._coinages

    @cached_property
    def _coinages(self) -> list[Example]:
        examples = []
        for name, document in self._manuals.documents():
            rejected = RejectedExamples(self._speller, self._trigrams, self._manuals.terms(without=name))
            examples += rejected.of_manual(document, _MANUAL_WEIGHT, self._typos)
        return examples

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


def _words(texts: Iterable[str]) -> list[str]:
    return [word for text in texts for sentence in sentences_of(text) for word in sentence.words]
