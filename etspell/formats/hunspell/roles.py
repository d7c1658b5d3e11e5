"""Where a stem with given affixes may stand: alone, or in which part of a compound.

Hunspell tries the shapes of a word in a fixed order and takes the first that fits, so a forbidden
reading can hide a good one, and the other way round. A reading's rank in each role records that order.
"""

from enum import IntEnum
from typing import Final, NamedTuple

from etspell.automata import FORBIDDEN, KEEP_CASE, NO_SUGGEST, WORD
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Role
from etspell.formats.hunspell import traits as t
from etspell.formats.hunspell.grammar import Grammar

_UNUSABLE: Final = tape.IS_FORBIDDEN | tape.ONLY_IN_CAPITALS
_SECOND_TRY: Final = 10
_ROLE_MARKS: Final = {
    Role.FIRST: tape.OPENS,
    Role.MIDDLE: tape.CONTINUES,
    Role.LAST_BARE: tape.CLOSES,
    Role.LAST_AFFIXED: tape.CLOSES,
}


class Shape(NamedTuple):
    """The traits of a stem and its affixes. Those of a second suffix never count."""

    stem: int
    prefix: int | None = None
    suffix: int | None = None
    twofold: bool = False
    prefix_is_outer: bool = False  # the second suffix allows the prefix, which the first then does not see


class Outcome(NamedTuple):
    marks: int
    symbol: str


class _Place(IntEnum):
    ALONE = 0
    NOT_LAST = 1
    LAST = 2
    BEFORE_HYPHEN = 3


class Roles:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._known: dict[Shape, Outcome | None] = {}
        self._needs_every_stem = (
            grammar.counts_syllables
            or "COMPOUNDSYLLABLE" in grammar.numbers
            or any(pattern.end.startswith("0") for pattern in grammar.joint_patterns)
        )

    def outcome(self, shape: Shape) -> Outcome | None:
        """Return how a path of this shape ends, or None if it can stand nowhere."""
        if shape not in self._known:
            ranks = self._ranks(shape)
            symbol = tape.write_symbol(tape.Verdict([ranks.get(role, 0) for role in Role]))
            self._known[shape] = Outcome(self._marks(shape, ranks), symbol) if any(ranks.values()) else None
        return self._known[shape]

    def _ranks(self, shape: Shape) -> dict[Role, int]:
        is_bare = shape.prefix is None and shape.suffix is None
        ranks = self._bare_ranks(shape.stem) if is_bare else self._affixed_ranks(shape)
        if not self._grammar.compounds:
            return {Role.ALONE: ranks[Role.ALONE]}
        return ranks if self._grammar.counts_syllables else ranks | {Role.BEFORE_HYPHEN: 0}

    def _bare_ranks(self, stem: int) -> dict[Role, int]:
        def fits(flags: int) -> int:
            return int(bool(stem & flags) and not stem & t.NEEDS_AFFIX)

        # FORBIDDENWORD and COMPOUNDFORBIDFLAG overrule all homonyms only from the first of them.
        overruling = 0 if stem & t.LATER_HOMONYM else stem

        def leading(flags: int) -> int:
            return -1 if overruling & t.BARS_COMPOUND else -fits(flags) if stem & _UNUSABLE else fits(flags)

        stands_alone = overruling & tape.IS_FORBIDDEN or not stem & (t.NEEDS_AFFIX | t.ONLY_IN_COMPOUND)
        return {
            Role.ALONE: int(bool(stands_alone)),
            Role.FIRST: leading(t.ANYWHERE | t.BEGINS),
            Role.MIDDLE: leading(t.ANYWHERE | t.IN_MIDDLE),
            Role.LAST_BARE: fits(t.ANYWHERE | t.ENDS),
            Role.IN_RULE: leading(t.INSIDE_RULE),
            Role.LAST_IN_RULE: fits(t.ENDS_RULE),
            Role.BEFORE_HYPHEN: 1 if stem & (t.ANYWHERE | t.MOVES) and not stem & (_UNUSABLE | t.NEEDS_AFFIX) else -1,
            Role.LISTED: 1,
        }

    def _affixed_ranks(self, shape: Shape) -> dict[Role, int]:
        rank = _rank(shape)
        listed = rank if _is_allowed(shape, _Place.ALONE) else 0
        last = rank if _is_allowed(shape, _Place.LAST) else 0
        moved = _is_allowed(shape, _Place.BEFORE_HYPHEN) and _has(shape, t.ANYWHERE) and not shape.twofold
        moved_by_suffix = listed and (shape.suffix or 0) & (t.ENDS | t.BARS_COMPOUND)
        return {
            Role.ALONE: 0 if shape.stem & t.ONLY_IN_COMPOUND else listed,
            Role.FIRST: self._leading_rank(shape, t.BEGINS),
            Role.MIDDLE: self._leading_rank(shape, t.IN_MIDDLE),
            Role.LAST_AFFIXED: last and _last_rank(shape),
            Role.LAST_IN_RULE: last if shape.stem & t.ENDS_RULE else 0,
            Role.BEFORE_HYPHEN: rank if moved or moved_by_suffix else 0,
            Role.LISTED: listed,
        }

    def _leading_rank(self, shape: Shape, position: int) -> int:
        if shape.twofold and (shape.prefix is not None or "COMPOUNDMORESUFFIXES" not in self._grammar.switches):
            return 0
        if not _is_allowed(shape, _Place.NOT_LAST):
            return 0
        has_prefix, suffix = shape.prefix is not None, shape.suffix or 0
        if _has(shape, t.ANYWHERE) and (has_prefix or not suffix & (t.BARS_COMPOUND | t.ENDS)):
            rank = _rank(shape)
        elif _has(shape, position):
            rank = 2 * _SECOND_TRY if has_prefix else _SECOND_TRY + _rank(shape)
        else:
            return 0
        return -rank if _is_barred(shape) else rank

    def _marks(self, shape: Shape, ranks: dict[Role, int]) -> int:
        marks = _marks_alone(shape.stem) if ranks[Role.ALONE] else 0
        if not self._grammar.compounds:
            return marks
        for role, mark in _ROLE_MARKS.items():
            marks |= mark if ranks.get(role, 0) > 0 else 0
        by_rule = tape.CLOSES if ranks[Role.LAST_IN_RULE] else 0
        if ranks.get(Role.IN_RULE, 0) > 0:
            by_rule |= tape.CONTINUES | (tape.OPENS | tape.UNUSUAL if shape.stem & t.BEGINS_RULE else 0)
        is_unusual = (
            not marks
            or by_rule & ~marks
            or any(ranks.get(role, 0) < 0 for role in _ROLE_MARKS)
            or (marks >= tape.OPENS and self._is_unusual_part(shape))
        )
        return marks | by_rule | (tape.UNUSUAL if is_unusual else 0)

    def _is_unusual_part(self, shape: Shape) -> bool:
        # Parts without prefixes can only repeat a stem if they begin alike, which the marks need not tell.
        may_hide_repeat = shape.prefix is not None and "CHECKCOMPOUNDDUP" in self._grammar.switches
        return bool(shape.stem & (tape.STORED_TRAITS | t.IN_PATTERN)) or may_hide_repeat or self._needs_every_stem


def _marks_alone(stem: int) -> int:
    if stem & tape.ONLY_IN_CAPITALS:
        return tape.UNUSUAL
    if stem & (tape.IS_FORBIDDEN | tape.WARNED):
        return FORBIDDEN
    return WORD | (KEEP_CASE if stem & tape.KEEPS_CASE else 0) | (NO_SUGGEST if stem & tape.NOT_SUGGESTED else 0)


def _rank(shape: Shape) -> int:
    """After the bare stem come a prefix (with a suffix or without), a suffix, two suffixes, and all three."""
    if shape.twofold:
        return 4 if shape.prefix is None else 5
    return 3 if shape.prefix is None else 2


def _last_rank(shape: Shape) -> int:
    rank = _rank(shape) if _has(shape, t.ANYWHERE) else _SECOND_TRY + _rank(shape) if _has(shape, t.ENDS) else 0
    # Hunspell lets a last part have a lone suffix with COMPOUNDFORBIDFLAG.
    return -rank if (shape.prefix is not None or shape.twofold) and _is_barred(shape) else rank


def _has(shape: Shape, position: int) -> bool:
    """A compound flag may come from the stem or from its innermost affix; a suffix silences the prefix."""
    affix = shape.prefix if shape.suffix is None else shape.suffix
    return bool((shape.stem | (affix or 0)) & position)


def _is_barred(shape: Shape) -> bool:
    return bool(((shape.prefix or 0) | (shape.suffix or 0)) & t.BARS_COMPOUND)


def _is_allowed(shape: Shape, place: _Place) -> bool:
    if shape.twofold:
        return _is_suffix_allowed(shape._replace(prefix=None) if shape.prefix_is_outer else shape, _Place.ALONE)
    if shape.prefix is not None:
        if place is _Place.ALONE and shape.prefix & t.ONLY_IN_COMPOUND:
            return False
        if place is _Place.LAST and not shape.prefix & t.PERMITTED_INSIDE:
            return False
        if shape.suffix is None:
            return not shape.prefix & t.NEEDS_AFFIX
    return _is_suffix_allowed(shape, place)


def _is_suffix_allowed(shape: Shape, place: _Place) -> bool:
    prefix, suffix = shape.prefix, shape.suffix or 0
    if (suffix ^ (prefix or 0)) & t.CIRCUMFIX:
        return False
    if suffix & t.NEEDS_AFFIX and not shape.twofold and (prefix is None or prefix & t.NEEDS_AFFIX):
        return False
    if place is _Place.ALONE:
        return not (suffix | shape.stem) & t.ONLY_IN_COMPOUND
    if place is _Place.LAST:
        # A linking suffix, as in Arbeit+s, cannot close a compound.
        return prefix is not None or not suffix & t.ONLY_IN_COMPOUND or bool(suffix & t.EMPTY)
    return place is _Place.BEFORE_HYPHEN or bool(suffix & t.PERMITTED_INSIDE)
