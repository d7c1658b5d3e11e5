"""Checks the files that are not open, as their tabs would. All of this is work for a thread."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from etspell.automata import Cancellation
from etspell.gui.documents.reading import read_as_before
from etspell.gui.projects.checked_files import CheckedFile, Found, StoredFile
from etspell.gui.settings import Settings
from etspell.gui.spelling.changes import slip_of
from etspell.library import Library
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import stamp_of
from etspell.library.files.walk import prose_paths
from etspell.library.projects.declarations import declarations_in, with_declared
from etspell.library.projects.project import NotedCounts, Project
from etspell.library.projects.rules import Rules, project_languages
from etspell.library.projects.settings import ProjectError, ProjectSettings, SettingsFinder
from etspell.proofing.checker import Checker
from etspell.proofing.language_choice import SAMPLE_CHARACTERS
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.zones import leaves_unread
from etspell.proofing.zoning import Zoning
from etspell.text.markup import prose

ProjectOf = Callable[[Path], Project]
"""Gives the project in a folder."""


class Listing(NamedTuple):
    paths: list[Path]
    stale: set[Path]
    """Those whose findings may be out of date."""
    problems: list[str]


class Prepared(NamedTuple):
    """A file that has been read, and what it is to be checked with."""

    file: ProseFile
    settings: ProjectSettings
    languages: tuple[str, ...]

    @property
    def rules(self) -> Rules:
        return Rules.of(self.settings)


def list_files(
    folder: Path, known: Mapping[Path, CheckedFile], project_of: ProjectOf | None, cancel: Cancellation
) -> Listing:
    """Also bring the counts of the files' projects up to date, unless `project_of` is None for a quick look."""
    listing, finder = Listing([], set(), []), SettingsFinder()

    @cache
    def refreshed(home: Path) -> Project | None:
        if project := project_of(home) if project_of else None:
            project.refresh(cancel)
        return project

    for found in prose_paths(folder):
        cancel.raise_if_cancelled()
        if not isinstance(found, str):
            listing.problems.append(str(found))
            continue
        path = Path(found)
        try:
            if (settings := finder.for_file(path)).excludes(path):
                continue
            is_current = _is_current(known.get(path), settings, refreshed(settings.folder or folder))
        except ProjectError:
            is_current = False  # Checking it will say why.
        listing.paths.append(path)
        if not is_current:
            listing.stale.add(path)
    listing.paths.sort(key=_reading_order)
    return listing


def _reading_order(path: Path) -> list[list[str | int]]:
    """A folder's files come before its folders, and `chapter-2` before `chapter-10`."""
    names = (re.split(r"([0-9]+)", name.casefold()) for name in (*path.parent.parts, "", path.name))
    return [[int(piece) if place % 2 else piece for place, piece in enumerate(pieces)] for pieces in names]


def _is_current(old: CheckedFile | None, settings: ProjectSettings, project: Project | None) -> bool:
    if not isinstance(old, StoredFile) or (old.stamp, old.settings) != (stamp_of(old.path), settings):
        return False
    return project is not None and old.others is not None and old.others.still_hold(project, old.path)


def prepare(path: Path, library: Library, preferences: Settings) -> Prepared:
    """The user's choice for the file comes first, then its project's, and then the language that fits its text."""
    choices, settings = preferences.choices_for(path), SettingsFinder().for_file(path)
    file = read_as_before(path, library, choices.encoding)
    file = file.with_choices(syntax=choices.syntax, languages=choices.languages or project_languages(settings, library))
    if not (languages := file.languages):
        best = library.best_language(prose(file.text[:SAMPLE_CHARACTERS], file.syntax).text, preferences.languages)
        languages = (best,) if best else preferences.languages
    languages = with_declared(languages, declarations_in(file), library, chosen=bool(choices.languages))
    return Prepared(file, settings, languages)


def check(
    prepared: Prepared, proofreader: Proofreader, project: Project, library: Library, preferences: Settings,
    cancel: Cancellation,
) -> StoredFile:  # fmt: skip
    path, without = Path(prepared.file.name), {*preferences.checks_off, *prepared.rules.without}
    file = prepared.file.with_zones(proofreader.checker, library, without, tell=lambda _remark: None)
    with NotedCounts(project, path) as others:
        findings = proofreader.ordinary.findings(words := file.prose(), file.zones, cancel, others=others)
    found = [Found(finding, slip_of(finding, proofreader.checker)) for finding in findings]
    is_partly_unread = leaves_unread(Zoning(proofreader, file.zones).judges(0, len(file.text)), words.text)
    return StoredFile(path, found, "", is_partly_unread, file.text, file.stamp, prepared.settings, others)


def without_own_words(files: Iterable[StoredFile], cancel: Cancellation) -> list[StoredFile]:
    """Return those of the files that had findings on words which the user has accepted since, without these."""

    @cache
    def is_own(checker: Checker, word: str) -> bool:
        return checker.words.is_own(word)

    changed = []
    for file in files:
        cancel.raise_if_cancelled()
        kept = [each for each in file.found if not is_own(each.finding.checker, each.finding.typed)]
        if len(kept) < len(file.found):
            changed.append(replace(file, found=kept))
    return changed
