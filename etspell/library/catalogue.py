"""What a name stands for: one of the user's imports, a bundled dictionary, one of the system's, or a file."""

import os
from collections.abc import Iterator, Set
from contextlib import suppress
from pathlib import Path

from etspell.automata import DictionaryError
from etspell.library import names, system
from etspell.library.entry import Location, Source
from etspell.library.imports import Imports, usable_name
from etspell.locations import bundled_folder


class Catalogue:
    def __init__(self, imports: Imports) -> None:
        self._imports = imports

    def visible(self) -> list[Location]:
        """Return one location for each name: the one that comes first."""
        visible: dict[str, Location] = {}
        taken: set[str] = set()
        for location in self._locations():
            aliases = tuple(alias for alias in location.aliases if alias not in taken)
            if first := visible.get(location.name):
                visible[first.name] = first._replace(
                    aliases=first.aliases + aliases, hides=first.hides or location.origin
                )
            elif location.name not in taken:
                visible[location.name] = location._replace(aliases=aliases)
            else:
                continue
            taken.update((location.name, *aliases))
        return list(visible.values())

    def named(self, wanted: str, *, any_region: bool = False) -> Location | None:
        tag = names.meant_by(wanted)
        exact = {wanted, tag.code} if tag and tag.region and not tag.variant else {wanted}
        passed: dict[str, Location] = {}
        for location in self._locations(exact):
            first = passed.setdefault(location.name, location)
            if not exact.isdisjoint((location.name, *location.aliases)):
                return first
        known = {name: location for location in self.visible() for name in (location.name, *location.aliases)}
        name = names.match(wanted, list(known), any_region=any_region)
        return None if name is None else known[name]

    def own(self, name: str, verb: str) -> Location:
        """Return the import of this name, which is about to be `verb`: removed, say."""
        location = self.named(name)
        if location is None:
            raise self._unknown(name)
        if location.origin != "imported":
            raise DictionaryError(f"{location.name} is a {location.origin} dictionary; only imports can be {verb}")
        return location

    def find(self, wanted: str | os.PathLike[str]) -> Location:
        """A bare name is a language before it is a file."""
        if isinstance(wanted, str) and not {"/", os.sep} & set(wanted):
            if location := self.named(wanted):
                return location
            if not Path(wanted).suffix and not any(map(os.path.isfile, (wanted, f"{wanted}.dic"))):
                raise self._unknown(wanted)
        path = Path(wanted)
        if "\0" in str(path):
            raise DictionaryError(f"{str(path)!r}: no such file")
        if not os.path.isfile(path) and os.path.isfile(f"{path}.dic"):  # noqa: PTH113 - never raises
            path = Path(f"{path}.dic")  # Hunspell names a pair by what its two files' names share.
        name = name_of(path, None)
        return Location(name, "imported", Source(path, names.language_of(name)))

    def _unknown(self, wanted: str) -> DictionaryError:
        from etspell.library.advice import where_to_get

        known = ", ".join(sorted(location.name for location in self.visible())) or "none"
        message = f"there is no dictionary or file called {wanted!r}; the known dictionaries are: {known}."
        return DictionaryError(f"{message} {where_to_get(wanted)}".rstrip())

    def _locations(self, wanted: Set[str] | None = None) -> Iterator[Location]:
        """Yield in order of precedence, and lazily: loading a bundled language looks at no system folder."""
        yield from map(self._imports.locate, self._imports.names())
        yield from _bundled()
        for folder in system.system_folders():
            yield from system.dictionaries_in(folder, wanted)


def _bundled() -> Iterator[Location]:
    """Strings, not paths, until a file is found: this is on the way to every load, which takes a few milliseconds."""
    with suppress(FileNotFoundError), os.scandir(bundled_folder("dictionaries")) as listing:
        files = sorted((folder.name, f"{folder.path}/{folder.name}.etd") for folder in listing)
        yield from (Location(name, "bundled", Source(Path(file))) for name, file in files if os.access(file, os.F_OK))


def name_of(path: Path, member: str | None) -> str:
    """Name a dictionary after its file: Firefox's `de-AT.dic` is `de_AT`."""
    if path.name == "mor.vfst":
        return "fi_FI"
    stem = member.rpartition("/")[2] if member else Path(path.name.removesuffix(".gz")).stem
    tag = names.parse(stem)
    return tag.code if tag and tag.region and not tag.variant else usable_name(stem)
