"""The sub-automata that follow stems. Stems with the same flags that meet the same conditions share one."""

from typing import NamedTuple

from etspell.formats.hunspell.budget import Budget
from etspell.formats.hunspell.conditions import Match
from etspell.formats.hunspell.flags import Flags
from etspell.formats.hunspell.grammar import Affix, Grammar
from etspell.formats.hunspell.graph import Arc, SharedGraph
from etspell.formats.hunspell.roles import Outcome, Roles, Shape
from etspell.formats.hunspell.suffix_table import Ending, Rules, SuffixTable
from etspell.formats.hunspell.traits import BARE_ONLY, Traits


class Setting(NamedTuple):
    """All that suffixes need to know of the stem and the prefix before them."""

    stem: int
    prefix: int | None = None
    wanted_flag: str = ""  # the prefix's flag, if the stem lacks it and a suffix must bring it


class Tail(NamedTuple):
    """The state that reads a stem's last `cut` letters, or what suffixes put in their place."""

    cut: int
    state: int


class _SecondSetting(NamedTuple):
    has_prefix: bool
    wanted_flag: str
    usual: Outcome | None
    if_flag_brought: Outcome | None


class Tails:
    def __init__(
        self, grammar: Grammar, graph: SharedGraph, traits: Traits, symbols: dict[Affix, str], budget: Budget
    ) -> None:
        self._budget = budget
        self._graph = graph
        self._symbols = symbols
        self._roles = Roles(grammar)
        self._table = SuffixTable(grammar, budget)
        self._traits = {rule: traits.of_affix(rule) for rules in grammar.suffixes.values() for rule in rules}
        self._conditions = {flag: frozenset(endings) for flag, endings in self._table.endings.items()}
        self._branch_names = {flag: number for number, flag in enumerate(grammar.suffixes)}
        self._flag_arcs: dict[tuple[Setting, str, frozenset[int]], list[tuple[int, list[Arc]]]] = {}
        self._ending_arcs: dict[tuple[Setting, Ending], Arc | None] = {}
        self._second_states: dict[tuple[_SecondSetting, tuple[Rules, ...]], int | None] = {}
        self._second_arcs: dict[tuple[_SecondSetting, Rules], list[Arc]] = {}

    def match(self, stem: str) -> Match:
        return self._table.matcher.match(reversed(stem))

    def tail(self, stem: str, match: Match, flags: Flags, setting: Setting) -> Tail | None:
        """Return what follows `stem`, and any other stem with its match, given these suffix flags."""
        self._budget.glance(16 + 4 * len(flags))
        by_cut: dict[int, list[Arc]] = {}
        affixed = setting._replace(stem=setting.stem & ~BARE_ONLY)
        if not setting.wanted_flag:
            shape = Shape(setting.stem) if setting.prefix is None else Shape(affixed.stem, setting.prefix)
            by_cut[0] = self._graph.ending(self._roles.outcome(shape))
        for flag in sorted(flags & self._conditions.keys()):
            for cut, arcs in self._arcs_of_flag(affixed, flag, match.met & self._conditions[flag]):
                by_cut.setdefault(cut, []).extend(arcs)
        longest = max(by_cut, default=0)
        state = None
        for cut in range(longest + 1):
            onward: list[Arc] = [] if state is None else [(stem[-cut], "", state)]
            state = self._graph.state(by_cut.get(cut, []) + onward)
        return None if state is None else Tail(longest, state)

    def _arcs_of_flag(self, setting: Setting, flag: str, met: frozenset[int]) -> list[tuple[int, list[Arc]]]:
        key = (setting, flag, met)
        if key not in self._flag_arcs:
            by_cut: dict[int, list[Arc]] = {}
            for number in sorted(met):
                self._budget.glance(4 * len(self._table.endings[flag][number]))
                for ending in self._table.endings[flag][number]:
                    if (setting, ending) not in self._ending_arcs:
                        self._ending_arcs[setting, ending] = self._arc_of_ending(setting, ending)
                    if arc := self._ending_arcs[setting, ending]:
                        by_cut.setdefault(ending.cut, []).append(arc)
            name = self._branch_names[flag]
            self._flag_arcs[key] = [(cut, self._graph.branch(name, arcs)) for cut, arcs in by_cut.items()]
        return self._flag_arcs[key]

    def _arc_of_ending(self, setting: Setting, ending: Ending) -> Arc | None:
        first, has_prefix = ending.first, setting.prefix is not None
        shape = Shape(setting.stem, setting.prefix, self._traits[first], twofold=bool(ending.seconds))
        fits = not has_prefix or (
            first.combines and (setting.wanted_flag in first.continuation or not setting.wanted_flag)
        )
        usual = self._roles.outcome(shape) if fits else None
        if ending.seconds:
            brought = self._roles.outcome(shape._replace(prefix_is_outer=True)) if setting.wanted_flag else None
            state = self._second_state(_SecondSetting(has_prefix, setting.wanted_flag, usual, brought), ending.seconds)
        else:
            state = self._graph.state(self._graph.ending(usual))
        return None if state is None else (ending.text, self._symbols[first], state)

    def _second_state(self, setting: _SecondSetting, seconds: tuple[Rules, ...]) -> int | None:
        if (setting, seconds) not in self._second_states:
            arcs = [arc for rules in seconds for arc in self._arcs_of_seconds(setting, rules)]
            self._second_states[setting, seconds] = self._graph.state(arcs)
        return self._second_states[setting, seconds]

    def _arcs_of_seconds(self, setting: _SecondSetting, rules: Rules) -> list[Arc]:
        if (setting, rules) not in self._second_arcs:
            usual = self._graph.state(self._graph.ending(setting.usual))
            brought = self._graph.state(self._graph.ending(setting.if_flag_brought))
            arcs = []
            for rule in rules.affixes:
                state = brought if setting.wanted_flag in rule.continuation else usual
                if state is not None and (rule.combines or not setting.has_prefix):
                    arcs.append((rule.text, self._symbols[rule], state))
            self._second_arcs[setting, rules] = self._graph.branch(self._branch_names[rules.flag], arcs)
        return self._second_arcs[setting, rules]
