"""A project is a set of files, whose counts let the consistency checks see beyond the one at hand.

A file's project is the folder of the nearest `etspell.toml` above it, and else the folder that the user has named. So
one chapter is judged alike whether it is checked alone or with the rest.

    project = Project(folder)
    project.refresh()
    proofreader.findings(prose, others=project.others(folder / "chapter-2.md"))
"""

import threading
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from etspell.automata import Cancellation
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import Stamp, stamp_of
from etspell.library.files.walk import prose_paths
from etspell.library.projects.settings import ProjectError, SettingsFinder, nearest_settings_file
from etspell.proofing.index.counts import Counts, Tally
from etspell.proofing.index.project import ProjectIndex, tally_of
from etspell.proofing.index.tables import Table
from etspell.text.files import TextFileError


class Others(NamedTuple):
    """The counts of a project without one of its files."""

    counts: Counts | None = None
    version: int = 0
    """It differs once one of the other files has changed, and is 0 if there are none."""


class _State(NamedTuple):
    stamps: Mapping[Path, Stamp]
    tallies: Mapping[str, Tally]
    counts: ProjectIndex
    version: int


class Project:
    """Thread-safe. `folder` is absolute."""

    def __init__(self, folder: Path, read: Callable[[Path], ProseFile] = ProseFile.read) -> None:
        self.folder = folder
        self._read = read
        self._state = _State({}, {}, ProjectIndex({}), 0)
        self._lock = threading.Lock()

    def refresh(self, cancel: Cancellation | None = None) -> None:
        """Read the files that are new or changed on disk. One that cannot be read counts as empty."""
        with self._lock:
            old, stamps = self._state, {path: stamp_of(path) for path in self._paths(cancel)}
            if stamps == old.stamps:
                return
            tallies: dict[str, Tally] = {}
            for path, stamp in stamps.items():
                if cancel:
                    cancel.raise_if_cancelled()
                with suppress(TextFileError):
                    known = old.tallies.get(str(path)) if stamp == old.stamps.get(path) else None
                    tallies[str(path)] = known or tally_of(self._read(path).prose())
            self._state = _State(stamps, tallies, ProjectIndex(tallies), sum(map(hash, stamps.items())))

    def others(self, path: Path) -> Counts:
        """Return the counts of all files but this one, as they were at the last `refresh`."""
        return self._state.counts.without(str(path))

    def version_without(self, path: Path) -> int:
        stamps, _, _, version = self._state
        return version - hash((path, stamps[path])) if path in stamps else version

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


class Projects:
    """Keeps the projects of the files that a front has open. Thread-safe."""

    def __init__(self) -> None:
        self._projects: dict[Path, Project] = {}

    def at(self, folder: Path) -> Project:
        return self._projects.setdefault(folder, Project(folder))

    def changed_others(
        self, versions: Mapping[Path, int], named_folder: Path | None = None, cancel: Cancellation | None = None
    ) -> dict[Path, Others]:
        """Look at the disk, and return the counts for each file that has another version of them."""
        homes = {path: _home_of(path, named_folder) for path in versions}
        in_use = set(filter(None, homes.values()))
        for used in in_use:
            self.at(used).refresh(cancel)
        for idle in set(self._projects) - in_use:
            if not (named_folder and (idle.is_relative_to(named_folder) or named_folder.is_relative_to(idle))):
                del self._projects[idle]
        changed = {}
        for path, home in homes.items():
            version = self.at(home).version_without(path) if home else 0
            if version != versions[path]:
                changed[path] = Others(self.at(home).others(path) if home else None, version)
        return changed


def _home_of(path: Path, named_folder: Path | None) -> Path | None:
    if settings := nearest_settings_file(path.parent):
        return settings.parent
    return named_folder if named_folder and path.is_relative_to(named_folder) else None


class NotedCounts:
    """Passes on to the other files' counts, and notes the answers, to tell later whether a check is out of date."""

    def __init__(self, project: Project, path: Path) -> None:
        self._version = project.version_without(path)
        self._source: Counts | None = project.others(path)
        # A large folder keeps millions of these. Tables of plain strings are no work for the garbage collector.
        self._counts: defaultdict[Table, dict[str, int]] = defaultdict(dict)
        self._present: defaultdict[Table, dict[str, str]] = defaultdict(dict)  # keys and answer, packed as lines
        self._near: dict[str, str] = {}

    def count(self, table: Table, key: str) -> int:
        assert self._source is not None
        answer = self._counts[table][key] = self._source.count(table, key)
        return answer

    def present(self, table: Table, keys: Collection[str]) -> set[str]:
        assert self._source is not None
        answer = self._source.present(table, keys)
        self._present[table]["\n".join(keys)] = _packed(answer)
        return answer

    def recurring_near(self, word: str) -> set[str]:
        assert self._source is not None
        answer = self._source.recurring_near(word)
        self._near[word] = _packed(answer)
        return answer

    def __enter__(self) -> "NotedCounts":
        return self

    def __exit__(self, *_: object) -> None:
        """Let go of the counts, which a later index will replace."""
        self._source = None

    def still_hold(self, project: Project, path: Path) -> bool:
        version = project.version_without(path)
        if version != self._version and self._agree_with(project.others(path)):
            self._version = version
        return version == self._version

    def _agree_with(self, counts: Counts) -> bool:
        return (
            all(
                counts.count(table, key) == answer
                for table, noted in self._counts.items()
                for key, answer in noted.items()
            )
            and all(_packed(counts.recurring_near(word)) == answer for word, answer in self._near.items())
            and all(
                _packed(counts.present(table, keys.split("\n"))) == answer
                for table, noted in self._present.items()
                for keys, answer in noted.items()
            )
        )


def _packed(words: set[str]) -> str:
    return "\n".join(sorted(words))
