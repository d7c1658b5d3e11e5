"""Conditions of affix rules, and a matcher that tries all of them in one pass over a word.

A condition is a sequence of letter classes, read from the word's edge inwards: `[^aeiou]y` on a suffix
is (y, not a vowel). What a rule strips is part of its condition.
"""

import re
from collections.abc import Iterable
from itertools import zip_longest
from typing import Final, NamedTuple

from etspell.formats.hunspell.budget import Budget


class Letters(NamedTuple):
    listed: frozenset[str]
    negated: bool = False

    def allows(self, letter: str) -> bool:
        return (letter in self.listed) != self.negated


Condition = tuple[Letters, ...]

ANY_LETTER: Final = Letters(frozenset(), negated=True)

_CLASS: Final = re.compile(r"\[(\^?)([^\]]*)\]?|(.)", re.S)


def parse_condition(text: str, *, at_end: bool) -> tuple[Condition, bool]:
    """Return the classes from left to right, and whether the condition is well formed.

    libhunspell passes over a ^ outside brackets, but still wants the word to be a letter longer for it. It reads a
    suffix's condition backwards, so a stray ] opens a class there that is never closed, and any letters meet it.
    """
    if text == ".":
        return (), True
    classes: list[Letters] = []
    spare, is_sound = 0, True
    for caret, listed, single in _CLASS.findall(text):
        if single == "^":
            spare, is_sound = spare + 1, False
        elif single == "]" and at_end:
            classes, is_sound = classes if "[" in text else [ANY_LETTER] * len(classes), False
        else:
            classes.append(ANY_LETTER if single == "." else Letters(frozenset(single or listed), bool(caret)))
    padding = [ANY_LETTER] * spare
    return tuple(padding + classes if at_end else classes + padding), is_sound


def literal(letters: Iterable[str]) -> Condition:
    return tuple(Letters(frozenset(letter)) for letter in letters)


def both(first: Condition, second: Condition) -> Condition:
    return tuple(_common(one, other) for one, other in zip_longest(first, second, fillvalue=ANY_LETTER))


def _common(one: Letters, other: Letters) -> Letters:
    if one.negated and other.negated:
        return Letters(one.listed | other.listed, negated=True)
    if one.negated:
        one, other = other, one
    return Letters(one.listed - other.listed if other.negated else one.listed & other.listed)


class Match:
    """Which conditions are met, and which still open, after `depth` letters. Words that agree so far share it."""

    __slots__ = ("depth", "following", "met", "open")

    def __init__(self, met: frozenset[int], still_open: tuple[int, ...], depth: int) -> None:
        self.met = met
        self.open = still_open
        self.depth = depth
        self.following: dict[str, Match] = {}


class Matcher:
    """A deterministic automaton over conditions, built as words walk it. Number every condition before matching."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self.conditions: list[Condition] = []
        self._numbers: dict[Condition, int] = {}
        self._matches: dict[tuple[frozenset[int], tuple[int, ...], int], Match] = {}
        self._start: Match | None = None

    def number(self, condition: Condition) -> int:
        number = self._numbers.setdefault(condition, len(self.conditions))
        if number == len(self.conditions):
            self.conditions.append(condition)
        return number

    def match(self, letters: Iterable[str]) -> Match:
        if self._start is None:
            self._start = self._settle(frozenset(), range(len(self.conditions)), 0)
        match = self._start
        for letter in letters:
            if not match.open:
                break
            match = match.following.get(letter) or self._step(match, letter)
        return match

    def _step(self, match: Match, letter: str) -> Match:
        self._budget.glance(len(match.open) + len(match.met) // 8)
        alive = [number for number in match.open if self.conditions[number][match.depth].allows(letter)]
        match.following[letter] = self._settle(match.met, alive, match.depth + 1)
        return match.following[letter]

    def _settle(self, met: frozenset[int], alive: Iterable[int], depth: int) -> Match:
        alive = tuple(alive)
        still_open = tuple(number for number in alive if len(self.conditions[number]) > depth)
        if len(still_open) < len(alive):
            met = met.union(number for number in alive if len(self.conditions[number]) == depth)
        key = (met, still_open, depth if still_open else 0)
        return self._matches.setdefault(key, Match(*key))
