"""Listing, opening, adding and removing dictionaries, wherever they come from."""

import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Final

from etspell.automata import DictionaryError, Info, Progress, read_dictionary, read_info
from etspell.formats import registry
from etspell.library import names
from etspell.library.added_lists import AddedLists, extended_by
from etspell.library.cache import Cache
from etspell.library.catalogue import Catalogue, name_of
from etspell.library.entry import Entry, Location, Source, Surface
from etspell.library.folders import Folders
from etspell.library.imports import LICENCE, Imports, refuse_wordless, usable_name
from etspell.library.system_language import preferred_languages
from etspell.log import Log
from etspell.proofing.speller import TextSpeller

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker
    from etspell.spelling.personal.words import PersonalWords

FALLBACK_LANGUAGE: Final = "en_US"


class Library:
    """Safe to use from several threads and several running copies. With `in_child`, it compiles in a child process."""

    def __init__(
        self, folders: Folders | None = None, *, in_child: bool = False, warn: Callable[[str], object] | None = None
    ) -> None:
        """`warn` hears a reader's warnings on a file that is opened by its path. An import has them in its entry."""
        self._warn = warn
        self.folders = folders or Folders.default()
        self._in_child = in_child
        self._log = Log(self.folders.state)
        self._imports = Imports(self.folders.data / "dictionaries", self._compile)
        self._catalogue = Catalogue(self._imports)
        self._lists = AddedLists(self.folders.data / "lists", self._compile)
        self._personal: dict[str, PersonalWords] = {}

    def entries(self) -> list[Entry]:
        """List every dictionary by title. Of two with one name, only the one that `load` would open is listed."""
        return sorted(map(self._describe, self._catalogue.visible()), key=lambda entry: entry.title.casefold())

    def lists(self) -> list[Entry]:
        """List the word lists that add to a language."""
        return list(map(self._describe_list, self._lists.names()))

    def entry(self, language: str) -> Entry:
        found = self._catalogue.find(language)
        listed = (location for location in self._catalogue.visible() if location.source == found.source)
        return self._describe(next(listed, found) if found.origin == "system" else found)

    def language_called(self, wanted: str, *, any_region: bool = False) -> str:
        """Return the name of the dictionary that `wanted` means, such as `de_DE` for `German`. It is never a file."""
        if location := self._catalogue.named(wanted, any_region=any_region):
            return location.name
        from etspell.library.advice import where_to_get

        raise DictionaryError(f"there is no dictionary called {wanted!r}. {where_to_get(wanted)}".rstrip())

    def load(self, language_or_path: str | os.PathLike[str], progress: Progress | None = None) -> TextSpeller:
        """Open a language or a file, compiling and caching a source on first use."""
        return self._open(self._catalogue.find(language_or_path), progress)

    def add(
        self,
        path: str | os.PathLike[str],
        name: str | None = None,
        *,
        surface: Surface = "auto",
        member: str | None = None,
        progress: Progress | None = None,
        extends: str = "",
        licence: str = "",
    ) -> Entry:
        """Import a file. It replaces the import called `name` or, with no name, an earlier import of the same file.

        With `extends`, it adds to that language and is none of its own.
        """
        path = Path(path)
        own_name = _own_name(path, member)
        if extends:
            source = Source(path, self._extended(extends), surface, member)
            name = self._lists.free_name(own_name, source) if name is None else name
            self._lists.add(name, source, progress)
            self._lists.switch(name, on=True)
            return self._describe_list(name)
        source = Source(path, names.language_of(name or "") or names.language_of(own_name), surface, member)
        name = self._imports.free_name(own_name, source) if name is None else name
        self._imports.add(name, source, progress, licence=licence)
        return self._describe(self._imports.locate(name))

    def set_surface(self, name: str, surface: Surface, progress: Progress | None = None) -> Entry:
        """Compile an imported transducer again, with its words on the given tape."""
        location = self._catalogue.own(name, "changed")
        if location.problem:
            raise DictionaryError(location.problem)
        self._imports.add(location.name, location.source._replace(surface=surface), progress)
        return self.entry(location.name)

    def remove(self, name: str) -> None:
        """Remove an import. Its personal words stay, and a speller that has it open goes on working."""
        self._imports.remove(self._catalogue.own(name, "removed").name)

    def remove_list(self, name: str) -> None:
        self._lists.remove(self._list_called(name))

    def switch_list(self, name: str, *, on: bool) -> None:
        self._lists.switch(self._list_called(name), on=on)

    def default_language(self) -> str:
        """Return the dictionary for the system's language if there is one, ready or not, else en_US."""
        for wanted in preferred_languages():
            if (location := self._catalogue.named(wanted, any_region=True)) and not location.problem:
                return location.name
        return FALLBACK_LANGUAGE

    def best_language(self, text: str, preferred: Sequence[str] = ()) -> str | None:
        """Return the ready dictionary that accepts most of the text. A tie goes to `preferred`, then the default."""
        from etspell.proofing.language_choice import language_of_text

        best = language_of_text(text, self._ready_spellers(preferred))
        return best.name if best else None

    def checker(self, languages: Sequence[str | os.PathLike[str]], progress: Progress | None = None) -> "Checker":
        """Open the languages together, each with its personal words. With none, open the system's."""
        from etspell.proofing.checker import Checker
        from etspell.spelling.personal.lists import CompiledListIndex, ListIndex

        wanted = languages or [self.default_language()]
        locations = {location.source: location for location in map(self._catalogue.find, wanted)}
        spellers = [self._open(location, progress) for location in locations.values()]
        lists, problems = list[ListIndex](), list[str]()
        for speller in {extended_by(speller): speller for speller in spellers}.values():
            for location in self._lists.adding_to(speller):
                try:
                    lists.append(CompiledListIndex(self._open_as_located(location, progress), speller))
                except DictionaryError as error:
                    problems.append(str(error))
        checker = Checker(spellers, {speller.name: self.personal(speller.name) for speller in spellers}, lists)
        checker.words.list_problems = list(dict.fromkeys(problems))
        return checker

    def usable_checker(
        self, languages: Sequence[str], progress: Progress | None = None
    ) -> "tuple[Checker | None, list[str]]":
        """Open those of the languages that work; if none does, the system's, and failing that English.

        Also return why each of the others does not.
        """
        problems: list[str] = []

        def works(language: str) -> bool:
            try:
                self.load(language, progress)
            except DictionaryError as error:
                problems.append(str(error))
                return False
            return True

        wanted = list(languages) or [self.default_language()]
        with suppress(DictionaryError):
            return self.checker(wanted, progress), problems
        spares = (name for name in dict.fromkeys((self.default_language(), FALLBACK_LANGUAGE)) if name not in wanted)
        usable = list(filter(works, wanted)) or list(islice(filter(works, spares), 1))
        return self.checker(usable, progress) if usable else None, problems

    def personal(self, name: str) -> "PersonalWords":
        """Return the personal words of the dictionary with this exact name; always the same object."""
        from etspell.spelling.personal.words import PersonalWords

        words = self._personal.get(name)
        if words is None:
            file_name = name if name in self._imports.names() else usable_name(name)
            words = self._personal.setdefault(name, PersonalWords(self.folders.data / "personal" / f"{file_name}.txt"))
        return words

    def _extended(self, wanted: str) -> str:
        tag = names.meant_by(wanted)
        return tag.language if tag else extended_by(self.load(wanted))

    def _list_called(self, name: str) -> str:
        if name not in self._lists.names():
            known = ", ".join(self._lists.names()) or "none"
            raise DictionaryError(f"there is no added list called {name!r}; the added lists are: {known}")
        return name

    def _describe_list(self, name: str) -> Entry:
        location = self._lists.locate(name)
        entry = self._describe(location)
        return entry._replace(title=name, extends=location.source.language or "?", enabled=self._lists.is_on(name))

    def _open(self, location: Location, progress: Progress | None) -> TextSpeller:
        try:
            speller = self._open_as_located(location, progress)
        except DictionaryError as error:
            # Another running copy may have replaced the import since its record was read.
            if location.home is None or (current := self._imports.locate(location.name)).home in (location.home, None):
                self._log.error(f"{_logged_name(location)} failed to open", error)
                raise
            return self._open(current, progress)
        refuse_wordless(speller, location.source.path)
        if self._warn and location.origin == "imported" and location.home is None:
            for warning in _warnings_in(speller.info):
                self._warn(warning)
        return speller

    def _open_as_located(self, location: Location, progress: Progress | None) -> TextSpeller:
        if location.problem:
            raise DictionaryError(location.problem)
        # Any other compiled file is mapped from a copy: overwriting a mapped file, as cp does, would crash us.
        if location.source.is_compiled and (location.origin == "bundled" or location.home):
            return TextSpeller(read_dictionary(location.source.path), location.name)
        return self._cache(location).open(location.source, location.name, progress)

    def _ready_spellers(self, preferred: Sequence[str]) -> Iterator[TextSpeller]:
        first = (*preferred, self.default_language(), FALLBACK_LANGUAGE)
        for location in sorted(
            self._catalogue.visible(), key=lambda location: [location.name != name for name in first]
        ):
            with suppress(DictionaryError):
                yield TextSpeller(read_dictionary(self._compiled_path(location)), location.name)

    def _cache(self, location: Location) -> Cache:
        folder = location.home or self.folders.cache / "dictionaries"
        return Cache(folder, self._compile, owns_source=location.home is not None)

    def _compiled_path(self, location: Location) -> Path:
        source = location.source
        return source.path if source.is_compiled else self._cache(location).path_for(source)

    def _compile(self, source: Source, target: Path, progress: Progress | None) -> None:
        from etspell.library import child, compiling

        started, presumed = time.monotonic(), registry.presumed(source.path)
        what = f"a dictionary ({presumed.kind})" if presumed and presumed.kind else "a dictionary"
        try:
            (child.compile_in_child if self._in_child else compiling.compile_to_file)(source, target, progress)
        except DictionaryError as error:
            self._log.error(f"Could not compile {what}", error)
            raise
        self._log.event(f"Compiled {what} in {time.monotonic() - started:.1f} s")

    def _describe(self, location: Location) -> Entry:
        name, origin, source, aliases, _, problem, hides = location
        presumed = registry.presumed(source.path)
        kind, analyses = (presumed.kind, presumed.has_analyses) if presumed else ("", False)
        size = _size(source.files())
        entry = Entry(
            name, names.title(name), origin, kind, size, analyses, False, source.path, aliases, source.surface, hides
        )
        compiled = self._compiled_path(location)
        try:
            info = read_info(compiled)
        except DictionaryError as error:
            return entry._replace(problem=str(error) if source.is_compiled else problem)
        licence = location.home / LICENCE if location.home else None
        samples = info.get("tape_samples")
        return entry._replace(
            kind=str(info.get("kind", kind)),
            size=_size([compiled]),
            has_analyses=bool(info.get("analyses")),
            ready=True,
            warnings=_warnings_in(info),
            tape_samples=samples if isinstance(samples, dict) else {},
            licence=licence if licence and licence.is_file() else None,
        )


def _logged_name(location: Location) -> str:
    """Any but a bundled dictionary may be named after a file of the user's, which the log must not hold."""
    return location.name if location.origin == "bundled" else "A dictionary"


def _warnings_in(info: Info) -> tuple[str, ...]:
    warnings = info.get("warnings")
    return tuple(map(str, warnings)) if isinstance(warnings, list) else ()


def _own_name(path: Path, member: str | None) -> str:
    """A package's dictionary is named after the language that is declared for it, or else after its files."""
    from etspell.library.compiling import archive_members

    if not (members := archive_members(path)):
        return name_of(path, member)
    from etspell.formats.archive import likeliest

    chosen = member or likeliest(list(members), path)
    after_files = name_of(path, chosen if member or len(members) == 1 else None)
    if names.language_of(after_files) and (member or not members[chosen]):  # de_DE_frami says more than de-DE
        return after_files
    return names.main_locale(members.get(chosen) or next(iter(members.values()))) or after_files


def _size(files: Sequence[Path]) -> int:
    try:
        return sum(file.stat().st_size for file in files)
    except OSError:
        return 0
