"""The index of a project, which is the sum of those of its files.

tallies = {file.name: tally_of(file.prose()) for file in files}
project = ProjectIndex(tallies)
proofreader.findings(file.prose(), others=project.without(file.name))
"""

from collections.abc import Collection, Mapping

from etspell.proofing.index.counts import Counts, RunningIndex, Tally
from etspell.proofing.index.tables import Portion, Table
from etspell.text.prose import Prose


def tally_of(prose: Prose) -> Tally:
    return Tally(Portion.whole(prose))


class ProjectIndex:
    """It never changes, so any thread may use it. Making one is work for a thread, and so is `without`."""

    def __init__(self, tallies: Mapping[str, Tally]) -> None:
        self._tallies = dict(tallies)
        self._sum = RunningIndex()
        for tally in tallies.values():  # one at a time, so that no step holds the GIL for long
            self._sum.update((), [tally])

    def without(self, name: str) -> Counts:
        """Return the counts of all the files but one, whose own are taken from the text as it is being checked."""
        return _Rest(self._sum, self._tallies.get(name))


class _Rest:
    def __init__(self, whole: Counts, left_out: Tally | None) -> None:
        self._whole = whole
        self._left_out = {(table, key): times for table, key, times in left_out or ()}

    def count(self, table: Table, key: str) -> int:
        return self._whole.count(table, key) - self._left_out.get((table, key), 0)

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        return {key for key in self._whole.present(table, keys) if self.count(table, key)}

    def recurring_near(self, word: str) -> set[str]:
        return self._whole.recurring_near(word)
