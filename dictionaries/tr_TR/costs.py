"""A model of how likely a word is: P(root and category) times P(tag | the two tags before it) for each tag.

Most words can be read in several ways and a frequency list does not say which was meant, so the model is fitted by
expectation-maximisation: share each word's frequency among its analyses, count, and share again.
"""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from sys import intern
from typing import NamedTuple

from dictionaries.tr_TR.frequencies import CountedWord

History = tuple[str, str]

END = "end"
ROUNDS = 5
UNSEEN_ROOT = 5e-9  # about a tenth of the rarest word that is counted
NAME_ODDS = 0.02  # that a listed word which needs no capital was a name all the same: deniz, Deniz
NAME_SURCHARGE = 1.0  # the news is full of names, and what a writer means by a slip seldom is one
BACKOFF = 1e-6  # the frequency that a history lends to the shorter history
UNSEEN_TAG = 1e-3
FIRST_GUESS = 0.1  # for each suffix, so that the first round prefers few of them


class Choice(NamedTuple):
    """One analysis of a word."""

    root: str  # ev[CAT=NOUN]
    tags: str  # [CAT=NOUN][AGR=3SG][POSS=NONE][+][CASE=DAT]
    prior: float


class Model:
    """Made from the frequencies of roots and of tag sequences, written as in `Choice`. Costs are in nats."""

    def __init__(self, roots: Mapping[str, float], sequences: Mapping[str, float]) -> None:
        self.lemmas = {root.partition("[")[0] for root in roots}
        self._roots = roots
        self._histories: dict[tuple[str, ...], float] = defaultdict(float)
        self._events: dict[tuple[str, ...], float] = defaultdict(float)
        for tags, frequency in sequences.items():
            for history, tag in _steps(tags):
                for context in (history, history[1:]):
                    self._histories[context] += frequency
                    self._events[*context, tag] += frequency
        self.tag_cost = cache(self._tag_cost)
        self._sequence_cost = cache(lambda tags: sum(self.tag_cost(*step) for step in _steps(tags)))

    def likelihood(self, choice: Choice) -> float:
        return math.exp(-self.root_cost(choice.root) - self._sequence_cost(choice.tags))

    def root_cost(self, root: str) -> float:
        return NAME_SURCHARGE * root[0].isupper() - math.log(self._roots.get(root, 0) + UNSEEN_ROOT)

    def _tag_cost(self, history: History, tag: str) -> float:
        probability = UNSEEN_TAG
        for context in (history[1:], history):
            seen = self._events.get((*context, tag), 0)
            probability = (seen + BACKOFF * probability) / (self._histories.get(context, 0) + BACKOFF)
        return -math.log(probability)


def fit(words: Iterable[CountedWord]) -> Model:
    ambiguous = [(word.frequency, list(_choices(word))) for word in words]
    model = _counted(ambiguous, lambda choice: FIRST_GUESS ** choice.tags.count("[+]"))
    for _ in range(ROUNDS - 1):
        model = _counted(ambiguous, model.likelihood)
    return model


def _counted(words: Iterable[tuple[float, list[Choice]]], likelihood: Callable[[Choice], float]) -> Model:
    roots: dict[str, float] = defaultdict(float)
    sequences: dict[str, float] = defaultdict(float)
    for frequency, choices in words:
        odds = [choice.prior * likelihood(choice) for choice in choices]
        scale = frequency / sum(odds)
        for choice, share in zip(choices, odds, strict=True):
            roots[choice.root] += scale * share
            sequences[choice.tags] += scale * share
    return Model(roots, sequences)


def _choices(word: CountedWord) -> Iterator[Choice]:
    for analyses, prior in ((word.plain, 1.0), (word.capitalised, NAME_ODDS)):
        for analysis in analyses:
            yield Choice(intern(analysis[: analysis.index("]") + 1]), intern(analysis[analysis.index("[") :]), prior)


def _steps(tags: str) -> Iterator[tuple[History, str]]:
    category, *rest = re.findall(r"\[[^]+]+]|{\w+}", tags)
    history = ("", category)
    for tag in (*rest, END):
        yield history, tag
        history = (history[1], tag)
