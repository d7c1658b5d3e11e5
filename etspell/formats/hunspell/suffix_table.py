"""Every way in which one suffix or two can end a stem, indexed by the condition on the stem.

A second suffix tests the word that the first has made. Mostly the first suffix's own letters settle
that; where they do not, what remains of the test joins the first suffix's condition on the stem.
"""

from dataclasses import dataclass

from etspell.formats.hunspell.budget import Budget
from etspell.formats.hunspell.conditions import ANY_LETTER, Condition, Match, Matcher, both
from etspell.formats.hunspell.flags import Flags
from etspell.formats.hunspell.grammar import Affix, Grammar

_Key = tuple[Condition, int]  # what remains to be tested on the stem, and the letters stripped


@dataclass(frozen=True, eq=False, slots=True)
class Rules:
    """Second suffixes of one flag that apply together."""

    flag: str
    affixes: tuple[Affix, ...]


@dataclass(frozen=True, eq=False, slots=True)
class Ending:
    """Replaces the stem's last `cut` letters with `text`, what is left of `first`, and then with one of `seconds`."""

    cut: int
    first: Affix
    text: str
    seconds: tuple[Rules, ...] = ()


class SuffixTable:
    def __init__(self, grammar: Grammar, budget: Budget) -> None:
        self._budget = budget
        self.matcher = Matcher(budget)
        self.endings: dict[str, dict[int, list[Ending]]] = {}
        self._second_matcher = Matcher(budget)
        continued = {flag for rules in grammar.suffixes.values() for rule in rules for flag in rule.continuation}
        self._seconds = {
            flag: [(self._second_matcher.number(rule.condition), rule) for rule in rules]
            for flag, rules in grammar.suffixes.items()
            if flag in continued
        }
        self._rules: dict[tuple[Affix, ...], Rules] = {}
        self._by_flag: dict[tuple[str, Match], dict[_Key, Rules]] = {}
        self._by_flags: dict[tuple[Flags, Match], dict[_Key, tuple[Rules, ...]]] = {}
        for flag, rules in grammar.suffixes.items():
            self.endings[flag] = {}
            for rule in rules:
                self._add(rule)

    def _add(self, first: Affix) -> None:
        endings, cut = self.endings[first.flag], len(first.strip)
        own = endings.setdefault(self.matcher.number(first.condition), [])
        own.append(Ending(cut, first, first.text))
        for (remainder, stripped), seconds in self._followers(first).items():
            self._budget.spend(1 + len(remainder))
            kept = len(first.text) - stripped
            ending = Ending(cut - min(kept, 0), first, first.text[: max(kept, 0)], seconds)
            if remainder:
                condition = both(first.condition, (ANY_LETTER,) * cut + remainder)
                endings.setdefault(self.matcher.number(condition), []).append(ending)
            else:
                own.append(ending)

    def _followers(self, first: Affix) -> dict[_Key, tuple[Rules, ...]]:
        if not first.continuation:
            return {}
        match = self._second_matcher.match(reversed(first.text))
        if (first.continuation, match) not in self._by_flags:
            groups = self._by_flags[first.continuation, match] = {}
            for flag in sorted(first.continuation & self._seconds.keys()):
                for key, rules in self._followers_with(flag, match).items():
                    self._budget.glance(2 + len(groups.get(key, ())) // 32)
                    groups[key] = (*groups.get(key, ()), rules)
        return self._by_flags[first.continuation, match]

    def _followers_with(self, flag: str, match: Match) -> dict[_Key, Rules]:
        if (flag, match) not in self._by_flag:
            self._budget.glance(len(self._seconds[flag]) + len(match.open) // 4)
            still_open = set(match.open)
            groups: dict[_Key, list[Affix]] = {}
            for number, rule in self._seconds[flag]:
                if number in match.met:
                    groups.setdefault(((), len(rule.strip)), []).append(rule)
                elif number in still_open:
                    groups.setdefault((rule.condition[match.depth :], len(rule.strip)), []).append(rule)
            self._by_flag[flag, match] = {
                key: self._rules.setdefault(tuple(rules), Rules(flag, tuple(rules))) for key, rules in groups.items()
            }
        return self._by_flag[flag, match]
