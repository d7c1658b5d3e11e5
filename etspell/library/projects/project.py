"""A project is a set of files, whose counts let the consistency checks see beyond the one at hand.

A file's project is the folder of the nearest `etspell.toml` above it, and else the folder that the user has named. So
one chapter is judged alike whether it is checked alone or with the rest.

    project = Project(folder)
    project.refresh()
    proofreader.findings(prose, others=project.others(folder / "chapter-2.md"))
"""

import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from pathlib import Path

from etspell.automata import Cancellation
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import Stamp, stamp_of
from etspell.library.files.walk import prose_paths
from etspell.library.projects.settings import ProjectError, SettingsFinder
from etspell.proofing.index.counts import Counts, Tally
from etspell.proofing.index.project import ProjectIndex, tally_of
from etspell.proofing.index.tables import Table
from etspell.text.files import TextFileError


class Project:
    """Thread-safe. `folder` is absolute."""

    def __init__(self, folder: Path, read: Callable[[Path], ProseFile] = ProseFile.read) -> None:
        self.folder = folder
        self._read = read
        self._stamps: dict[Path, Stamp] = {}
        self._tallies: dict[Path, Tally] = {}
        self._index = ProjectIndex({})
        self._lock = threading.Lock()

    def refresh(self, cancel: Cancellation | None = None) -> set[Path]:
        """Read the files that are new or changed on disk, and return them together with those that are gone.

        One that cannot be read counts as empty. Whoever checks it will say why.
        """
        with self._lock:
            stamps = {path: stamp_of(path) for path in self._paths(cancel)}
            changed = {path for path in stamps | self._stamps if stamps.get(path) != self._stamps.get(path)}
            tallies = {path: tally for path, tally in self._tallies.items() if path not in changed}
            for path in changed & stamps.keys():
                if cancel:
                    cancel.raise_if_cancelled()
                with suppress(TextFileError):
                    tallies[path] = tally_of(self._read(path).prose())
            if changed:
                self._index = ProjectIndex({str(path): tally for path, tally in tallies.items()})
            self._stamps, self._tallies = stamps, tallies
            return changed

    def others(self, path: Path) -> Counts:
        """Return the counts of all files but this one, as they were at the last `refresh`."""
        return self._index.without(str(path))

    def _paths(self, cancel: Cancellation | None) -> Iterator[Path]:
        """A folder below with settings of its own is another project."""
        finder = SettingsFinder()
        for path in (Path(found) for found in prose_paths(self.folder) if isinstance(found, str)):
            if cancel:
                cancel.raise_if_cancelled()
            with suppress(ProjectError):
                settings = finder.for_file(path)
                if settings.folder in (None, self.folder) and not settings.excludes(path):
                    yield path


class NotedCounts:
    """Passes on to the other files' counts, and notes the answers, to tell later whether a check is out of date."""

    def __init__(self, counts: Counts) -> None:
        self._source: Counts | None = counts
        self._counts: dict[tuple[Table, str], int] = {}
        self._present: list[tuple[Table, str, str]] = []  # the keys and the answer, packed as lines
        self._near: dict[str, str] = {}

    def count(self, table: Table, key: str) -> int:
        assert self._source is not None
        answer = self._counts[table, key] = self._source.count(table, key)
        return answer

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        assert self._source is not None
        answer = self._source.present(table, keys)
        self._present.append((table, "\n".join(keys), _packed(answer)))
        return answer

    def recurring_near(self, word: str) -> set[str]:
        assert self._source is not None
        answer = self._source.recurring_near(word)
        self._near[word] = _packed(answer)
        return answer

    def close(self) -> None:
        """Let go of the counts, which a later index will replace."""
        self._source = None

    def agrees_with(self, counts: Counts) -> bool:
        return (
            all(counts.count(*key) == answer for key, answer in self._counts.items())
            and all(_packed(counts.recurring_near(word)) == answer for word, answer in self._near.items())
            and all(_packed(counts.present(table, keys.split("\n"))) == answer for table, keys, answer in self._present)
        )


def _packed(words: set[str]) -> str:
    return "\n".join(sorted(words))
