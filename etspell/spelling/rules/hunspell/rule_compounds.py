"""COMPOUNDRULE: a pattern over the flags of a compound's stems, such as n*1t for 11th and 2011th."""

from functools import cached_property

from etspell.automata import Recognizer
from etspell.automata import affix_tape as tape
from etspell.automata.affix_tape import Role, Settings
from etspell.spelling.rules.hunspell.joints import Joints
from etspell.spelling.rules.hunspell.parts import Part, PartReader

_Places = frozenset[tuple[int, int]]  # a rule, and how many of its items are behind


class RuleCompounds:
    def __init__(self, settings: Settings, parts: Recognizer, reader: PartReader, joints: Joints) -> None:
        self._rules = settings.compound_rules
        self._shortest = settings.shortest_part
        self._parts = parts
        self._reader = reader
        self._joints = joints

    def split(self, word: str, typed_capital: bool) -> list[Part] | None:
        return self._split(word, None, typed_capital, set()) if self._rules else None

    def _split(
        self, word: str, places: _Places | None, typed_capital: bool, failed: set[tuple[str, _Places]]
    ) -> list[Part] | None:
        wanted = tape.CONTINUES if places else tape.CONTINUES | tape.OPENS | tape.UNUSUAL
        for joint, marks in self._parts.prefixes(word):
            if marks & wanted != wanted or not self._shortest <= joint <= len(word) - self._shortest:
                continue
            for head in self._reader.in_role(word[:joint], Role.IN_RULE):
                if head.ranks[Role.IN_RULE] < 0:
                    break
                onward = self._after(places or self._start, head)
                for rest in self._joints.rests(word, joint) if onward else ():
                    if (rest, onward) not in failed:
                        failed.add((rest, onward))
                        tail = self._last(rest, onward, typed_capital)
                        if tail := tail or self._split(rest, onward, typed_capital, failed):
                            return [head, *tail]
        return None

    def _last(self, text: str, places: _Places, typed_capital: bool) -> list[Part] | None:
        for part in self._reader.in_role(text, Role.LAST_IN_RULE):
            if part.stem.traits & tape.FORCES_CAPITAL and not typed_capital and not (part.prefix or part.suffixes):
                continue
            if any(done == len(self._rules[rule]) for rule, done in self._after(places, part)):
                return [part]
        return None

    @cached_property
    def _start(self) -> _Places:
        return self._with_skips({(rule, 0) for rule in range(len(self._rules))})

    def _after(self, places: _Places, part: Part) -> _Places:
        reached = set()
        for rule, done in places:
            for flag, repeat in self._rules[rule][done : done + 1]:
                if flag in part.stem.flags:
                    reached.add((rule, done if repeat == "*" else done + 1))
        return self._with_skips(reached)

    def _with_skips(self, places: set[tuple[int, int]]) -> _Places:
        for rule, done in list(places):
            while done < len(self._rules[rule]) and self._rules[rule][done][1]:
                done += 1
                places.add((rule, done))
        return frozenset(places)
