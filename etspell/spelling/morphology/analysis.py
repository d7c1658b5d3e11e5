"""One reading of a word: its lemma, its features and its morphemes."""

from collections.abc import Mapping
from typing import TypeAlias

from etspell.spelling.morphology.plain_words import plain_words

Features: TypeAlias = tuple[tuple[str, str], ...]


class Analysis:
    """An immutable value. `str()` gives the paper's notation: ((CAT NOUN)(ROOT ev)(AGR 3SG)(POSS NONE)(CASE DAT))."""

    __slots__ = ("_features", "_lemma", "_morphemes")

    def __init__(self, lemma: str, features: Features = (), morphemes: tuple[str, ...] = ()) -> None:
        self._lemma, self._features, self._morphemes = lemma, features, morphemes

    @property
    def lemma(self) -> str:
        return self._content()[0]

    @property
    def features(self) -> Features:
        """Names and values, in order. A name comes again after a derivation, as AGR and CASE do in evdekiler."""
        return self._content()[1]

    @property
    def morphemes(self) -> tuple[str, ...]:
        """The word in pieces, as far as the dictionary knows them: ev, ler, imiz, de."""
        return self._morphemes

    def describe(self) -> str:
        """Say it briefly in plain words, leaving out what goes without saying: "ev, noun, dative"."""
        return plain_words(*self._content(), self._names())

    def __str__(self) -> str:
        lemma, features = self._content()
        pairs = list(map(" ".join, features))
        pairs.insert(1 if features and features[0][0] == "CAT" else 0, f"ROOT {lemma}")
        return f"(({')('.join(pairs)}))"

    def __repr__(self) -> str:
        return f"Analysis({self.lemma!r}, {self.features!r}, {self.morphemes!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Analysis):
            return NotImplemented
        return self._content() == other._content() and self.morphemes == other.morphemes

    def __hash__(self) -> int:
        return hash(self._content())

    def _content(self) -> tuple[str, Features]:
        return self._lemma, self._features

    def _names(self) -> Mapping[str, str]:
        """The dictionary's own plain words for its features."""
        return {}
