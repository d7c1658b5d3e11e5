"""The transducer of words and compound parts: prefixes, then stems, then the shared tails. No form is listed."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Final, NamedTuple

from etspell.automata import Progress, Transducer, TransducerBuilder
from etspell.formats.hunspell.budget import Budget
from etspell.formats.hunspell.conditions import Condition, Match, Matcher
from etspell.formats.hunspell.flags import NO_FLAGS, Flags
from etspell.formats.hunspell.grammar import Affix, Entry, Grammar
from etspell.formats.hunspell.graph import Arc, SharedGraph
from etspell.formats.hunspell.symbols import StemSymbols, affix_symbols
from etspell.formats.hunspell.tails import Setting, Tail, Tails
from etspell.formats.hunspell.traits import Traits

_START: Final = 0
_ENTRIES_PER_REPORT: Final = 500
_TAILS_SHARE: Final = 0.5
_STEMS_SHARE: Final = 0.3


class _PrefixKind(NamedTuple):
    """Prefixes of one kind leave a stem the same suffixes."""

    flag: str
    combines: bool
    traits: int
    suffix_flags: Flags


class _PrefixGroup(NamedTuple):
    """Prefixes of one kind that also fit the same stems. `state` is reached after any of them."""

    condition: Condition
    number: int
    stripped: int
    state: int


class _Head(NamedTuple):
    state: int
    stripped: int
    tail: Tail


@dataclass(slots=True)
class _Paradigm:
    """What stems with the same flags and the same match at their end have in common."""

    plain: list[_Head]  # without a prefix: one, or none
    prefixed: list[tuple[list[_PrefixGroup], Tail]]
    shortest_regular: int  # in a shorter stem, a prefix's condition may reach the letters that suffixes change
    heads: dict[Match, list[_Head]] = field(default_factory=dict)


def build_lexicon(grammar: Grammar, entries: list[Entry], budget: Budget, progress: Progress) -> Transducer:
    builder = TransducerBuilder()
    _Lexicon(grammar, builder, budget).add_all(entries, progress)
    return builder.finish(minimise=True)


class _Lexicon:
    def __init__(self, grammar: Grammar, builder: TransducerBuilder, budget: Budget) -> None:
        self._budget = budget
        self._builder = builder
        self._graph = SharedGraph(builder, budget)
        self._traits = Traits(grammar)
        self._symbols = affix_symbols(grammar)
        self._stem_symbols = StemSymbols(grammar, self._traits.consulted_flags)
        self._tails = Tails(grammar, self._graph, self._traits, self._symbols, budget)
        self._matcher = Matcher(budget)
        self._prefixes = {flag: self._add_prefixes(rules, grammar) for flag, rules in grammar.prefixes.items()}
        self._brought = _prefixes_brought_by_suffixes(grammar)
        # A prefix and a suffix that bring each other fit any stem, whatever its flags.
        self._always_brought = frozenset(
            flag
            for flag, kinds in self._prefixes.items()
            if any(flag in self._brought.get(suffix, ()) for kind in kinds for suffix in kind.suffix_flags)
        )
        self._paradigms: dict[tuple[Flags, int, Match], _Paradigm] = {}
        self._head_states: dict[tuple[int, ...], int] = {}
        self._stems: dict[int, list[Arc]] = {}  # by the state that they start from

    def add_all(self, entries: list[Entry], progress: Progress) -> None:
        plans = []
        for index, entry in enumerate(entries):
            if index % _ENTRIES_PER_REPORT == 0:
                progress(_TAILS_SHARE * index / len(entries))
            plans.append(self._plan(entry))
        self._budget.foresee(sum(len(heads) for _, heads in plans))
        for index, (entry, (traits, heads)) in enumerate(zip(entries, plans, strict=True)):
            if index % _ENTRIES_PER_REPORT == 0:
                progress(_TAILS_SHARE)
            for head in heads:
                self._add_stem(entry, traits, head)
        del plans
        total = sum(map(len, self._stems.values()))
        done = 0

        def counted(stems: list[Arc]) -> Iterator[Arc]:
            nonlocal done
            for stem in sorted(stems):
                if (done := done + 1) % _ENTRIES_PER_REPORT == 0:
                    progress(_TAILS_SHARE + _STEMS_SHARE * done / total)
                yield stem

        for state, stems in self._stems.items():
            self._builder.add_arc(state, self._graph.tree(counted(stems)))

    def _plan(self, entry: Entry) -> tuple[int, list[_Head]]:
        """Return a stem's traits and the places where copies of it go. A short stem's prefixed copies are made now."""
        traits = self._traits.of_entry(entry)
        key = (entry.flags, traits, self._tails.match(entry.word))
        paradigm = self._paradigms.get(key)
        if paradigm is None:
            paradigm = self._paradigms[key] = self._paradigm(entry.word, *key)
        if not paradigm.prefixed:
            return traits, paradigm.plain
        if len(entry.word) < paradigm.shortest_regular:
            self._add_short_stem(entry, traits, paradigm)
            return traits, paradigm.plain
        match = self._matcher.match(entry.word)
        if match not in paradigm.heads:
            paradigm.heads[match] = paradigm.plain + self._heads(paradigm, match)
        return traits, paradigm.heads[match]

    def _add_prefixes(self, rules: list[Affix], grammar: Grammar) -> dict[_PrefixKind, list[_PrefixGroup]]:
        kinds: dict[_PrefixKind, list[_PrefixGroup]] = {}
        states: dict[tuple[_PrefixKind, Condition, int], int] = {}
        for rule in rules:
            suffix_flags = frozenset(rule.continuation & grammar.suffixes.keys())
            kind = _PrefixKind(rule.flag, rule.combines, self._traits.of_affix(rule), suffix_flags)
            key = (kind, rule.condition, len(rule.strip))
            if key not in states:
                states[key] = self._builder.add_state()
                group = _PrefixGroup(rule.condition, self._matcher.number(rule.condition), len(rule.strip), states[key])
                kinds.setdefault(kind, []).append(group)
            self._builder.add_arc(_START, states[key], rule.text, self._symbols[rule])
        return kinds

    def _paradigm(self, stem: str, flags: Flags, traits: int, match: Match) -> _Paradigm:
        prefixed = []
        brought = self._always_brought.union(*(self._brought[flag] for flag in flags & self._brought.keys()))
        for flag in sorted((flags & self._prefixes.keys()) | brought):
            for kind, groups in self._prefixes[flag].items():
                self._budget.glance(len(groups))
                suffix_flags = flags | kind.suffix_flags if kind.combines else NO_FLAGS
                setting = Setting(traits, kind.traits, "" if flag in flags else flag)
                if tail := self._tails.tail(stem, match, suffix_flags, setting):
                    prefixed.append((groups, tail))
        shortest = max((len(group.condition) + tail.cut for groups, tail in prefixed for group in groups), default=0)
        plain = self._tails.tail(stem, match, flags, Setting(traits))
        return _Paradigm([_Head(_START, 0, plain)] if plain else [], prefixed, shortest)

    def _heads(self, paradigm: _Paradigm, match: Match) -> list[_Head]:
        """Let all prefixes that strip the same and lead to the same tail share one copy of the stem."""
        states: dict[tuple[int, Tail], list[int]] = {}
        for groups, tail in paradigm.prefixed:
            self._budget.glance(4 + len(groups))
            for group in groups:
                if group.number in match.met:
                    states.setdefault((group.stripped, tail), []).append(group.state)
        return [_Head(self._after_any(tuple(sources)), *key) for key, sources in states.items()]

    def _after_any(self, sources: tuple[int, ...]) -> int:
        if sources not in self._head_states:
            self._budget.spend(len(sources))
            self._head_states[sources] = state = self._builder.add_state()
            for source in sources:
                self._builder.add_arc(source, state)
        return self._head_states[sources]

    def _add_stem(self, entry: Entry, traits: int, head: _Head) -> None:
        end = len(entry.word) - head.tail.cut
        symbol = self._stem_symbols.symbol(entry, traits, entry.word[end:])
        self._stems.setdefault(head.state, []).append((entry.word[head.stripped : end], symbol, head.tail.state))

    def _add_short_stem(self, entry: Entry, traits: int, paradigm: _Paradigm) -> None:
        """French être becomes suis and est, and only one of them takes n'."""
        for groups, tail in paradigm.prefixed:
            self._budget.glance(8 * len(groups))
            end = len(entry.word) - tail.cut
            for group in groups:
                if not all(map(lambda letters, letter: letters.allows(letter), group.condition, entry.word[:end])):
                    continue
                if len(group.condition) <= end:
                    self._add_stem(entry, traits, _Head(group.state, group.stripped, tail))
                    continue
                arc = (entry.word[:end], self._stem_symbols.symbol(entry, traits, entry.word, whole=True), tail.state)
                if (target := self._graph.restricted([arc], group.condition, group.stripped)) is not None:
                    self._builder.add_arc(group.state, target)


def _prefixes_brought_by_suffixes(grammar: Grammar) -> dict[str, Flags]:
    """For each suffix flag, the prefix flags in the continuations of its rules, or of the suffixes after them."""
    continued = {
        flag: NO_FLAGS.union(*{rule.continuation for rule in rules}) for flag, rules in grammar.suffixes.items()
    }
    direct = {flag: frozenset(flags & grammar.prefixes.keys()) for flag, flags in continued.items()}
    return {
        flag: brought
        for flag, flags in continued.items()
        if (brought := direct[flag].union(*(direct[second] for second in flags & direct.keys())))
    }
