"""What an `.aff` and a `.dic` file say, once parsed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from etspell.automata.affix_tape import JointPattern, is_hungarian
from etspell.formats.hunspell.conditions import Condition
from etspell.formats.hunspell.flags import Flags


@dataclass(frozen=True, eq=False, slots=True)
class Affix:
    flag: str
    combines: bool  # the cross product: may stand on a word with an affix of the other side
    strip: str
    text: str
    continuation: Flags
    condition: Condition
    fields: str


class Entry(NamedTuple):
    word: str
    flags: Flags
    fields: str
    homonym: int = 0
    only_in_capitals: bool = False


@dataclass
class Grammar:
    """The `.aff` file. Under COMPLEXPREFIXES affixes and stems are mirrored, so only suffixes are ever twofold."""

    language: str = ""
    switches: set[str] = field(default_factory=set)
    numbers: dict[str, int] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)
    prefixes: dict[str, list[Affix]] = field(default_factory=dict)
    suffixes: dict[str, list[Affix]] = field(default_factory=dict)
    field_aliases: list[str] = field(default_factory=list)
    compound_rules: list[list[tuple[str, str]]] = field(default_factory=list)  # (flag, "" or "*" or "?")
    joint_patterns: list[JointPattern] = field(default_factory=list)
    vowels: str = ""
    breaks: list[str] = field(default_factory=lambda: ["-", "^-", "-$"])
    ignored: str = ""
    input_conversions: list[tuple[str, str]] = field(default_factory=list)
    output_conversions: list[tuple[str, str]] = field(default_factory=list)
    replacements: list[tuple[str, str]] = field(default_factory=list)
    related: list[list[str]] = field(default_factory=list)
    keyboard: list[str] = field(default_factory=list)

    @property
    def mirrored(self) -> bool:
        return "COMPLEXPREFIXES" in self.switches

    @property
    def compounds(self) -> bool:
        return bool(self.compound_rules) or "COMPOUNDFLAG" in self.flags or "COMPOUNDBEGIN" in self.flags

    @property
    def shortest_part(self) -> int:
        return max(self.numbers.get("COMPOUNDMIN", 3), 1)

    @property
    def counts_syllables(self) -> bool:
        return is_hungarian(self.language)

    def syllables(self, text: str) -> int:
        return sum(letter in self.vowels for letter in text)
