"""What the compiler of an affix dictionary and its run-time rules agree on.

The "parts" transducer reads one word or one part of a compound. Its lexical tape holds an optional
`Prefix`, a `Stem`, up to two `Suffix`es and a `Verdict`, each written as one symbol: a letter for its
kind, then its values in JSON.
"""

import json
from enum import Enum, IntEnum
from typing import Final, NamedTuple

from .marks import CONDITIONAL

# Marks of the "parts" recognizer, beside those of a word that stands alone.
UNUSUAL: Final = CONDITIONAL  # the marks do not tell all; read the transducer
OPENS: Final = 32
CONTINUES: Final = 64
CLOSES: Final = 128

# Traits of a stem that still matter at run time.
IS_FORBIDDEN: Final = 1
ONLY_IN_CAPITALS: Final = 2
KEEPS_CASE: Final = 4
NOT_SUGGESTED: Final = 8
WARNED: Final = 16  # under FORBIDWARN only
FORCES_CAPITAL: Final = 32
IS_COMPOUND: Final = 64
STORED_TRAITS: Final = 127

# A part of the tape that only keeps paths apart.
BRANCH: Final = "B"


class Role(IntEnum):
    """The places in which a form may stand."""

    ALONE = 0
    FIRST = 1
    MIDDLE = 2
    LAST_BARE = 3
    LAST_AFFIXED = 4
    IN_RULE = 5
    LAST_IN_RULE = 6
    BEFORE_HYPHEN = 7  # Hungarian: the first part of forróvíz-tartály
    LISTED = 8  # anything that a compound could be a misspelling of


class Prefix(NamedTuple):
    length: int
    order: int
    strip: str
    extra_parts: int
    fields: str


class Stem(NamedTuple):
    """Stands where the affixes start to change the stem. `rest` is the stem from there, or all of it if `whole`."""

    rest: str
    whole: bool
    homonym: int
    traits: int
    flags: list[str]
    lemma: tuple[int, str]  # letters to drop from the stem and to add, which many stems share
    fields: str


class Suffix(NamedTuple):
    order: int
    syllables: int  # added to the count of the last part's own
    flag: str
    fields: str


class Verdict(NamedTuple):
    """For each role, the reading's rank, or 0 if it cannot fill it. The lowest decides; a negative one bars all."""

    ranks: list[int]


Item = Prefix | Stem | Suffix | Verdict

_KINDS: Final[dict[str, type[Item]]] = {"P": Prefix, "R": Stem, "S": Suffix, "V": Verdict}
_LETTERS: Final = {kind: letter for letter, kind in _KINDS.items()}


def write_symbol(item: Item) -> str:
    return _LETTERS[type(item)] + json.dumps(item, ensure_ascii=False, separators=(",", ":"))


def read_symbol(symbol: str) -> Item | None:
    return None if symbol.startswith(BRANCH) else _KINDS[symbol[:1]](*json.loads(symbol[1:]))


class JointPattern(NamedTuple):
    """CHECKCOMPOUNDPATTERN: parts that end and begin so may not meet, unless the joint is `written` otherwise."""

    end: str
    end_flag: str
    begin: str
    begin_flag: str
    written: str


class Settings(NamedTuple):
    """The directives that apply around the automaton, as stored in the dictionary's `info["rules"]`."""

    language: str
    switches: list[str]
    ignored: str
    breaks: list[str]
    input_conversions: list[tuple[str, str]]
    output_conversions: list[tuple[str, str]]
    ligatures: list[tuple[str, str]]  # letters of the parts that the surface automaton spells out: ĳ as ij
    cyclic: bool  # whether there are compounds
    shortest_part: int
    most_parts: int  # 0 for any number
    most_syllables: int
    vowels: str
    compound_rules: list[list[tuple[str, str]]]
    joint_patterns: list[JointPattern]
    misspellings: list[tuple[str, str]]  # CHECKCOMPOUNDREP

    @property
    def surface_reads_parts(self) -> bool:
        """Whether the parts' own automaton serves as the surface automaton."""
        return not (self.cyclic or self.ligatures or "COMPLEXPREFIXES" in self.switches)


def is_hungarian(language: str) -> bool:
    """Hunspell builds in Hungarian's conventions on compounds, and the flags that its dictionary uses for them."""
    return language.partition("_")[0] == "hu"


class Capitals(Enum):
    NONE = "none"
    FIRST = "first"
    ALL = "all"
    MIXED = "mixed"


class LetterCase:
    """Letter case as affix dictionaries assume it: a letter maps to one letter, so ß has no capital."""

    def __init__(self, language: str) -> None:
        self.dotted = language.partition("_")[0] in ("az", "crh", "tr")

    def lower(self, word: str) -> str:
        if self.dotted:
            word = word.replace("I", "ı")
        return word.replace("İ", "i").replace("Σ", "σ").lower()

    def capitalise(self, word: str) -> str:
        first = "İ" if self.dotted and word.startswith("i") else word[:1].upper()
        return first + word[1:] if len(first) == 1 else word

    def capitals(self, word: str) -> Capitals:
        lower = self.lower(word)
        if lower == word:
            return Capitals.NONE
        if lower[1:] == word[1:]:
            return Capitals.FIRST
        if word.isupper() or all(len(upper := letter.upper()) > 1 or upper == letter for letter in word):
            return Capitals.ALL
        return Capitals.MIXED
