"""What was fitted for the deep check, in `en.deep`: its trees, English paradigms, and well-known confusions."""

from collections.abc import Mapping
from functools import cache, cached_property
from typing import Final, NamedTuple

from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.etd import read_tables
from etspell.automata.kernel import Forest
from etspell.locations import language_file
from etspell.proofing.checks.deep.forms import Change, Paradigms
from etspell.proofing.masked_model import ModelError


class RivalFeatures(NamedTuple):
    """What is known of a rival without the network. Here and below, costs, logits and log odds are in steps."""

    kind: int  # a `Slip` or a `Change`
    prior: int  # the cost of typing the rival as the word; 0 for another form of it
    is_confusion: int  # a well-known one
    trigram_margin: int  # the gain over the three trigrams, less the prior
    trigram_log_odds: int  # the ordinary check's verdict; 0 for another form
    typed_cost: int  # This and the next are out of context.
    rival_cost: int
    typed_form: int  # a `Form`; 0 for another word
    rival_form: int
    is_governed: int  # by an auxiliary
    role_before: int  # a `Role`
    words_before: int
    words_after: int


class PlainFeatures(NamedTuple):
    """From the pass over the sentence as it stands, at the first token in which the two spellings differ."""

    plain_margin: int  # the rival's logit less the typed token's
    plain_typed: int
    plain_rival: int
    typed_tokens: int
    rival_tokens: int


class MaskedFeatures(NamedTuple):
    """From the passes in which the place has a mask for each token of the one spelling or the other."""

    masked_margin: int
    masked_typed: int  # a log probability, as is the next
    masked_rival: int
    lead: int  # over the likeliest other rival or form, other tenses included


class NextFeatures(NamedTuple):
    """From two passes that mask the token after the place: one with the typed word there, and one with the rival."""

    next_margin: int
    next_typed: int  # a log probability, as is the next
    next_rival: int


_SCREEN: Final = RivalFeatures._fields + PlainFeatures._fields
FEATURE_NAMES: Final[Mapping[str, tuple[str, ...]]] = {
    "word screen": _SCREEN,
    "form screen": _SCREEN,
    "word": _SCREEN + MaskedFeatures._fields,
    "form": _SCREEN + MaskedFeatures._fields,
    "word final": _SCREEN + MaskedFeatures._fields + NextFeatures._fields,
}
"""The name of each forest, and those of its features in order."""


def family_of(kind: int) -> str:
    return "form" if kind >= min(Change) else "word"


class Scorer:
    """Trees cannot extrapolate, so they add to a linear model's log odds."""

    def __init__(self, weights: memoryview, trees: memoryview) -> None:
        self._bias, *all_weights = weights.cast("d")
        self._weights = [(index, weight / STEPS_PER_NAT) for index, weight in enumerate(all_weights) if weight]
        self._forest = Forest(trees.cast("I"))

    def log_odds(self, features: tuple[int, ...]) -> float:
        linear = sum(weight * features[index] for index, weight in self._weights)
        return self._bias + linear + self._forest.score(features)


class DeepTrees:
    def __init__(self, tables: Mapping[str, memoryview]) -> None:
        self._tables = tables
        self.scorers = {
            name: Scorer(tables[f"{name} weights"], tables[f"{name} trees"])
            for name in FEATURE_NAMES
            if f"{name} trees" in tables  # While they are being fitted, the later ones are absent.
        }

    @cached_property
    def paradigms(self) -> Paradigms:
        return Paradigms(*(str(self._tables[name], "utf-8") for name in ("paradigms", "roles")))

    @cached_property
    def confusions(self) -> frozenset[tuple[str, ...]]:
        """Pairs of a word and one that it is known to be typed for."""
        return frozenset(tuple(pair.split(":")) for pair in str(self._tables["confusions"], "utf-8").split())


@cache
def deep_trees() -> DeepTrees:
    if (path := language_file("en", "deep")) is None:
        raise ModelError("the deep check's trees are missing; install etspell again")
    return DeepTrees(read_tables(path))
