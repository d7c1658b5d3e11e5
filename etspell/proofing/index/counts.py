"""The counts of a text: all at once for one that stays as it is, and passage by passage for one that is edited."""

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import Final, NamedTuple, Protocol, TypeAlias

from etspell.automata import Recognizer, build_recognizer
from etspell.proofing.index.near_words import LENGTHS, NearWords, keys_of
from etspell.proofing.index.tables import Portion, Table, count
from etspell.text.prose import Prose

RECURRING: Final = 2
"""How often a word must occur for `Counts.recurring_near` to find it."""

Key: TypeAlias = tuple[Table | None, str | None]
"""What can be read: one count of a table, a table as a whole (with no string), or a key of `NearWords` (no table)."""


class Counts(Protocol):
    def count(self, table: Table, key: str) -> int: ...

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        """Return those of the keys that have a count."""

    def recurring_near(self, word: str) -> set[str]:
        """Return at least those of the recurring words that are one edit from this one."""


class Index(Counts, Protocol):
    """The counts of one file."""

    @property
    def project(self) -> Counts:
        """The same together with the other files of its project."""

    def total(self, table: Table) -> int:
        """Return the sum of a table's counts."""

    def items(self, table: Table) -> list[tuple[str, int]]:
        """Return all of a table, in no particular order. This takes time in proportion to its size."""


class _Sum:
    def __init__(self, own: Counts, others: Counts) -> None:
        self.own, self.others = own, others

    def count(self, table: Table, key: str) -> int:
        return self.own.count(table, key) + self.others.count(table, key)

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        return self.own.present(table, keys) | self.others.present(table, keys)

    def recurring_near(self, word: str) -> set[str]:
        return self.own.recurring_near(word) | self.others.recurring_near(word)


class TextIndex:
    """The index of a text that does not change. Each table is counted when it is first read."""

    def __init__(self, prose: Prose, others: Counts | None = None) -> None:
        """`others` are the counts of the other files of its project."""
        self._portion = Portion.whole(prose)
        self._others = others
        self._tables: dict[Table, Counter[str]] = {}

    @property
    def project(self) -> Counts:
        return self if self._others is None else _Sum(self, self._others)

    def count(self, table: Table, key: str) -> int:
        return self._table(table)[key]

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        return self._table(table).keys() & keys

    def recurring_near(self, word: str) -> set[str]:
        return {form for form, distance in self._recurring.search(word, 1).candidates if distance}

    def total(self, table: Table) -> int:
        return self._table(table).total()

    def items(self, table: Table) -> list[tuple[str, int]]:
        return list(self._table(table).items())

    @cached_property
    def _recurring(self) -> Recognizer:
        """These never change, and an automaton of them is quicker to build and to search than `NearWords`."""
        counts = self._table(Table.WORDS)
        return build_recognizer([word for word, times in counts.items() if times >= RECURRING and len(word) in LENGTHS])

    def _table(self, table: Table) -> Counter[str]:
        if table not in self._tables:
            self._tables[table] = count(table, self._portion)
        return self._tables[table]


class Tally:
    """What one passage or file adds to an index. It is packed, since a long text keeps thousands."""

    __slots__ = ("_tables",)

    def __init__(self, portion: Portion) -> None:
        counted = ((table, count(table, portion)) for table in Table)
        self._tables = tuple(
            (table, "\n".join(counts), array("I", counts.values())) for table, counts in counted if counts
        )

    def has_word(self, word: str) -> bool:
        """Tell whether the prose may have a word, in any case."""
        return any(table is Table.WORDS and word.casefold() in keys.casefold() for table, keys, _ in self._tables)

    def __iter__(self) -> Iterator[tuple[Table, str, int]]:
        for table, keys, counts in self._tables:
            for key, times in zip(keys.split("\n"), counts, strict=True):
                yield table, key, times


class Change(NamedTuple):
    keys: set[Key]
    """All that does not read as it did."""
    turned: set[tuple[Table, str]]
    """The keys that had no count before, or have none now."""


class RunningIndex:
    """The sum of some tallies. One thread changes it, and any may read it."""

    def __init__(self) -> None:
        self.others: Counts | None = None
        self._tables: dict[Table, dict[str, int]] = {table: {} for table in Table}
        self._totals = dict.fromkeys(Table, 0)
        self._near_words = NearWords()

    @property
    def project(self) -> Counts:
        return self if self.others is None else _Sum(self, self.others)

    def count(self, table: Table, key: str) -> int:
        return self._tables[table].get(key, 0)

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        return set(filter(self._tables[table].__contains__, keys))

    def recurring_near(self, word: str) -> set[str]:
        return self._near_words.near(word)

    def total(self, table: Table) -> int:
        return self._totals[table]

    def items(self, table: Table) -> list[tuple[str, int]]:
        return list(self._tables[table].copy().items())

    def update(self, removed: Iterable[Tally], added: Iterable[Tally]) -> Change:
        """Subtract some tallies, and add others."""
        growths: dict[Table, dict[str, int]] = {table: {} for table in Table}
        for sign, tallies in ((-1, removed), (1, added)):
            for tally in tallies:
                for table, key, times in tally:
                    growths[table][key] = growths[table].get(key, 0) + sign * times
        change = Change(set(), set())
        for table, of_table in growths.items():
            for key, growth in of_table.items():
                if growth:
                    self._grow(table, key, growth, change)
        return change

    def _grow(self, table: Table, key: str, growth: int, change: Change) -> None:
        counts = self._tables[table]
        old = counts.get(key, 0)
        if new := old + growth:
            counts[key] = new
        else:
            del counts[key]
        self._totals[table] += growth
        change.keys.update(((table, key), (table, None)))
        if not (old and new):
            change.turned.add((table, key))
        if table is Table.WORDS and (old >= RECURRING) != (new >= RECURRING) and len(key) in LENGTHS:
            (self._near_words.add if growth > 0 else self._near_words.remove)(key)
            change.keys.update((None, near_key) for near_key in keys_of(key))
