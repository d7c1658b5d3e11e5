"""The counts of a text: all at once for one that stays as it is, and passage by passage for one that is edited."""

from array import array
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Protocol, TypeAlias

from etspell.proofing.index.tables import Portion, Table, count
from etspell.text.prose import Prose

Key: TypeAlias = tuple[Table, str | None]
"""One count of a table or, with None, the table as a whole."""


class Index(Protocol):
    def count(self, table: Table, key: str) -> int: ...

    def total(self, table: Table) -> int:
        """Return the sum of a table's counts."""

    def items(self, table: Table) -> list[tuple[str, int]]:
        """Return all of a table, in no particular order. This takes time in proportion to its size."""


class TextIndex:
    """The index of a text that does not change. Each table is counted when it is first read."""

    def __init__(self, prose: Prose) -> None:
        self._portion = Portion.whole(prose)
        self._tables: dict[Table, Counter[str]] = {}

    def count(self, table: Table, key: str) -> int:
        return self._table(table)[key]

    def total(self, table: Table) -> int:
        return self._table(table).total()

    def items(self, table: Table) -> list[tuple[str, int]]:
        return list(self._table(table).items())

    def _table(self, table: Table) -> Counter[str]:
        if table not in self._tables:
            self._tables[table] = count(table, self._portion)
        return self._tables[table]


class Tally:
    """What one passage adds to the index. It is packed, since a long text keeps thousands."""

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


class RunningIndex:
    """The sum of some tallies. One thread changes it, and any may read it."""

    def __init__(self) -> None:
        self._tables: dict[Table, dict[str, int]] = {table: {} for table in Table}
        self._totals = dict.fromkeys(Table, 0)

    def count(self, table: Table, key: str) -> int:
        return self._tables[table].get(key, 0)

    def total(self, table: Table) -> int:
        return self._totals[table]

    def items(self, table: Table) -> list[tuple[str, int]]:
        return list(self._tables[table].copy().items())

    def update(self, removed: Iterable[Tally], added: Iterable[Tally]) -> set[Key]:
        """Subtract some tallies and add others, and return the keys whose counts are no longer what they were."""
        changes: dict[Table, Counter[str]] = {table: Counter() for table in Table}
        for sign, tallies in ((-1, removed), (1, added)):
            for tally in tallies:
                for table, key, times in tally:
                    changes[table][key] += sign * times
        changed: set[Key] = set()
        for table, growths in changes.items():
            if keys := self._grow(table, growths):
                changed.update((table, key) for key in (None, *keys))
        return changed

    def _grow(self, table: Table, growths: Counter[str]) -> list[str]:
        counts = self._tables[table]
        keys = [key for key, growth in growths.items() if growth]
        for key in keys:
            if times := counts.get(key, 0) + growths[key]:
                counts[key] = times
            else:
                del counts[key]
        self._totals[table] += growths.total()
        return keys
