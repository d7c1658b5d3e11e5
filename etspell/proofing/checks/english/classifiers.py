"""What was fitted for English, in `en.classifiers`: each word's rivals, technical terms, and the trees."""

from collections.abc import Mapping
from functools import cache, cached_property
from typing import Final

from etspell.automata import DictionaryError
from etspell.automata.cells import STEPS_PER_NAT
from etspell.automata.etd import read_tables
from etspell.automata.kernel import Forest, HashedTable, Rivals, key_of
from etspell.locations import language_file
from etspell.proofing.checks.english.pair_features import PairFeatures
from etspell.proofing.checks.english.rejected_features import Correction, Spelling
from etspell.proofing.checks.rejected.difference import Difference
from etspell.proofing.checks.rejected.shape import Place
from etspell.spelling.ranking.trigrams import SENTENCE_END, SENTENCE_START, Trigrams, hashed_table, trigrams_of

FEATURE_NAMES: Final[Mapping[str, tuple[str, ...]]] = {
    "first pass": Spelling._fields + Place._fields,
    "mistake": Spelling._fields + Place._fields + Difference._fields + Correction._fields,
    "sure": Spelling._fields + Place._fields + Difference._fields + Correction._fields,
    "wrong word": PairFeatures._fields,
}
"""The name of each forest, and those of its features in order."""

_TRIGRAM_SLACK: Final = 3 * STEPS_PER_NAT  # Trigrams seldom add more than this to a rival's gain on the bigrams.
_ANY_NUMBER: Final = "fifteen"  # The model was made for speech, and has no digits.


class Classifiers:
    def __init__(self, trigrams: Trigrams, tables: Mapping[str, memoryview]) -> None:
        self.trigrams = trigrams
        self._tables = tables

    @cached_property
    def rivals(self) -> Rivals:
        starts, cells = (self._tables[name].cast("I") for name in ("rival starts", "rival cells"))
        stand_ins = SENTENCE_START, SENTENCE_END, _ANY_NUMBER
        joins = hashed_table(self._tables, "joins")
        return Rivals(self.trigrams.ngrams, starts, cells, joins, stand_ins, _TRIGRAM_SLACK)

    def forest(self, name: str) -> Forest:
        return Forest(self._tables[f"{name} trees"].cast("I"))

    def is_term(self, small: str) -> bool:
        """Tell whether software manuals use a word that the dictionary lacks, such as `mtime`."""
        return self._terms.get(key_of(small), len(small), 0) >= 0

    def spellings(self, rival: int) -> list[str]:
        """Return how the varieties of English write the word that has this number in the trigram model."""
        return self._spellings[rival].split()

    @cached_property
    def _terms(self) -> HashedTable:
        return hashed_table(self._tables, "terms")

    @cached_property
    def _spellings(self) -> list[str]:
        return str(self._tables["spellings"], "utf-8").split("\n")


@cache
def english_classifiers() -> Classifiers:
    trigrams, path = trigrams_of("en"), language_file("en", "classifiers")
    if trigrams is None or path is None:
        raise DictionaryError("the English language model is missing; install etspell again")
    return Classifiers(trigrams, read_tables(path))
