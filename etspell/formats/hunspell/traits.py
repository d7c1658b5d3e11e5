"""What the special flags of a stem or an affix mean, as bits."""

from typing import Final

from etspell.automata import affix_tape as tape
from etspell.formats.hunspell.flags import Flags
from etspell.formats.hunspell.grammar import Affix, Entry, Grammar

NEEDS_AFFIX: Final = 1 << 7
ONLY_IN_COMPOUND: Final = 1 << 8
PERMITTED_INSIDE: Final = 1 << 9
BARS_COMPOUND: Final = 1 << 10
CIRCUMFIX: Final = 1 << 11
ANYWHERE: Final = 1 << 12
BEGINS: Final = 1 << 13
IN_MIDDLE: Final = 1 << 14
ENDS: Final = 1 << 15
BEGINS_RULE: Final = 1 << 16
INSIDE_RULE: Final = 1 << 17
ENDS_RULE: Final = 1 << 18
IN_PATTERN: Final = 1 << 19
MOVES: Final = 1 << 20
LATER_HOMONYM: Final = 1 << 21
EMPTY: Final = 1 << 22

# Traits of a stem that have no say once it has an affix.
BARE_ONLY: Final = (
    NEEDS_AFFIX | PERMITTED_INSIDE | BARS_COMPOUND | CIRCUMFIX | BEGINS_RULE | INSIDE_RULE | MOVES | LATER_HOMONYM
)

_OF_AFFIXES: Final = (
    NEEDS_AFFIX | ONLY_IN_COMPOUND | PERMITTED_INSIDE | BARS_COMPOUND | CIRCUMFIX | ANYWHERE | BEGINS | IN_MIDDLE | ENDS
)
_BY_DIRECTIVE: Final = {
    "CIRCUMFIX": CIRCUMFIX,
    "COMPOUNDBEGIN": BEGINS,
    "COMPOUNDEND": ENDS,
    "COMPOUNDFLAG": ANYWHERE,
    "COMPOUNDFORBIDFLAG": BARS_COMPOUND,
    "COMPOUNDMIDDLE": IN_MIDDLE,
    "COMPOUNDPERMITFLAG": PERMITTED_INSIDE,
    "COMPOUNDROOT": tape.IS_COMPOUND,
    "FORBIDDENWORD": tape.IS_FORBIDDEN,
    "FORCEUCASE": tape.FORCES_CAPITAL,
    "KEEPCASE": tape.KEEPS_CASE,
    "NEEDAFFIX": NEEDS_AFFIX,
    "NOSUGGEST": tape.NOT_SUGGESTED,
    "ONLYINCOMPOUND": ONLY_IN_COMPOUND,
    "SUBSTANDARD": tape.NOT_SUGGESTED,
    "WARN": tape.WARNED,
}
_HUNGARIAN_MOVING_FLAGS: Final = "FGH"
_HUNGARIAN_SYLLABLE_FLAGS: Final = "IJ"


class Traits:
    def __init__(self, grammar: Grammar) -> None:
        self._by_flag: dict[str, int] = {}
        for directive, flag in grammar.flags.items():
            if directive != "WARN" or "FORBIDWARN" in grammar.switches:
                self._add(flag, _BY_DIRECTIVE[directive])
        for rule in grammar.compound_rules:
            self._add_rule(rule)
        for pattern in grammar.joint_patterns:
            self._add(pattern.end_flag, IN_PATTERN)
            self._add(pattern.begin_flag, IN_PATTERN)
        consulted = {flag for flag, bits in self._by_flag.items() if bits & (INSIDE_RULE | ENDS_RULE | IN_PATTERN)}
        if grammar.counts_syllables:
            consulted.update(_HUNGARIAN_SYLLABLE_FLAGS)
            for flag in _HUNGARIAN_MOVING_FLAGS:
                self._add(flag, MOVES)
        self.consulted_flags: Flags = frozenset(consulted)
        self._special: Flags = frozenset(self._by_flag)

    def of_entry(self, entry: Entry) -> int:
        bits = self._of(entry.flags)
        if entry.homonym and bits & (tape.IS_FORBIDDEN | BARS_COMPOUND):
            bits |= LATER_HOMONYM
        return bits | tape.ONLY_IN_CAPITALS if entry.only_in_capitals else bits

    def of_affix(self, affix: Affix) -> int:
        bits = self._of(affix.continuation) & _OF_AFFIXES
        return bits | EMPTY if bits & ONLY_IN_COMPOUND and not affix.text else bits

    def _of(self, flags: Flags) -> int:
        bits = 0
        for flag in flags & self._special:
            bits |= self._by_flag[flag]
        return bits

    def _add(self, flag: str, bits: int) -> None:
        if flag:
            self._by_flag[flag] = self._by_flag.get(flag, 0) | bits

    def _add_rule(self, rule: list[tuple[str, str]]) -> None:
        required = [index for index, (_, repeat) in enumerate(rule) if not repeat]
        first, last = (required[0], required[-1]) if required else (len(rule), -1)
        for index, (flag, repeat) in enumerate(rule):
            if index < len(rule) - 1 or repeat == "*":
                self._add(flag, INSIDE_RULE | (BEGINS_RULE if index <= first else 0))
            if index >= last:
                self._add(flag, ENDS_RULE)
