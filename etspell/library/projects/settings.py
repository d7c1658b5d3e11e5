"""A project's `etspell.toml`: finding the nearest one above a file, and reading it.

    language = "en_GB"          # or a list
    words = ["names.txt"]
    exclude = ["drafts/"]
    without = ["doubled-word"]

Each value keeps its place in the file, so that whoever fails to open it later can name the line.
"""

import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, Final, NamedTuple

from etspell.library.projects.patterns import matches_any
from etspell.text.files import TextFileError, read_text

SETTINGS_NAME: Final = "etspell.toml"

_MAX_BYTES: Final = 1024 * 1024
_EXAMPLES: Final = {"language": "en_GB", "words": "words.txt", "exclude": "drafts/", "without": "doubled-word"}


class ProjectError(TextFileError):
    """A project's settings, or a comment in a text, cannot be followed. The message names the file and the line."""


class Mention(NamedTuple):
    """A language or a list that some file names."""

    name: str
    place: str
    """As a message starts: `etspell.toml, line 3`."""


class ProjectSettings(NamedTuple):
    path: Path | None = None
    """Absolute. None stands for a file that is in no project."""
    languages: tuple[Mention, ...] = ()
    words: tuple[Mention, ...] = ()
    exclude: tuple[str, ...] = ()
    without: tuple[str, ...] = ()

    @property
    def folder(self) -> Path | None:
        return self.path.parent if self.path else None

    @property
    def word_lists(self) -> tuple[Path, ...]:
        return tuple(self.located(each.name) for each in self.words)

    def located(self, name: str) -> Path:
        """Return the file that a path in the settings means."""
        assert self.path is not None
        return absolute(self.path.parent / name)

    def excludes(self, file: str | os.PathLike[str]) -> bool:
        """The project's own lists are no prose, and `fix` must not mend the misspellings that one forbids."""
        if self.path is None or not (path := absolute(file)).is_relative_to(self.path.parent):
            return False
        return path in self.word_lists or matches_any(self.exclude, path.relative_to(self.path.parent).parts)


NO_PROJECT: Final = ProjectSettings()


class SettingsFinder:
    """Looks in each folder once, so make a new one to see what has changed."""

    def __init__(self) -> None:
        self._found: dict[Path, ProjectSettings | ProjectError] = {}

    def for_file(self, file: str | os.PathLike[str]) -> ProjectSettings:
        """Raises ProjectError. The file need not exist."""
        return self.for_folder(absolute(file).parent)

    def for_folder(self, folder: str | os.PathLike[str]) -> ProjectSettings:
        folder = absolute(folder)
        if folder not in self._found:
            self._found[folder] = self._read(nearest_settings_file(folder))
        if isinstance(found := self._found[folder], ProjectError):
            raise ProjectError(*found.args)
        return found

    def _read(self, path: Path | None) -> ProjectSettings | ProjectError:
        if path is None:
            return NO_PROJECT
        if path.parent not in self._found:
            try:
                self._found[path.parent] = read_settings(path)
            except ProjectError as error:
                self._found[path.parent] = error
        return self._found[path.parent]


def absolute(path: str | os.PathLike[str]) -> Path:
    """Links stay as they are: a file belongs to the project in which the user sees it."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def nearest_settings_file(folder: Path) -> Path | None:
    candidates = (each / SETTINGS_NAME for each in (folder, *folder.parents))
    return next(filter(os.path.lexists, candidates), None)


def read_settings(path: Path) -> ProjectSettings:
    try:
        text = read_text(path, max_bytes=_MAX_BYTES).text
    except TextFileError as error:
        raise ProjectError(str(error)) from None
    return parse_settings(text, path)


def parse_settings(text: str, path: Path) -> ProjectSettings:
    lines = re.split(r"\r\n?|\n", text)
    named = {key: _mentions(key, value, lines, path) for key, value in _table(lines, path).items()}
    _refuse_unknown_checks(named.get("without", ()))
    exclude, without = (tuple(each.name for each in named.get(key, ())) for key in ("exclude", "without"))
    return ProjectSettings(path, named.get("language", ()), named.get("words", ()), exclude, without)


def _table(lines: list[str], path: Path) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads("\n".join(lines))
    except (ValueError, RecursionError) as error:
        cause, _, place = str(error).partition(" (at ")
        last_filled = max(number for number, line in enumerate(lines, 1) if line.strip())
        line = found[1] if (found := re.match(r"line (\d+)", place)) else last_filled
        example = 'a setting looks like language = "en_GB"'
        cause = f"{cause[:1].lower()}{cause[1:]}" if place else "a value is too long or too deeply nested"
        raise ProjectError(f"{path}, line {line}: this is not valid TOML: {cause}; {example}") from None


def _mentions(key: str, value: object, lines: list[str], path: Path) -> tuple[Mention, ...]:
    first = _first_line(rf"""^[\s\[]*["']?{re.escape(key)}["']?\s*[=.\]]""", lines, 1)
    if key not in _EXAMPLES:
        raise ProjectError(f"{path}, line {first}: there is no setting called {key!r}; {_choices(key, _EXAMPLES)}")
    values: list[Any] = value if isinstance(value, list) else [value]
    if not all(isinstance(each, str) and each.strip() and "\0" not in each for each in values):
        example = f'{key} = ["{_EXAMPLES[key]}"]'
        raise ProjectError(f"{path}, line {first}: {key} takes a text in quotes, or a list of them, as in {example}")
    mentions, line = [], first
    for each in values:
        line = _first_line(rf"""^(?!\s*#).*["']{re.escape(each)}["']""", lines, line)
        mentions.append(Mention(each, f"{path}, line {line}"))
    return tuple(mentions)


def _first_line(pattern: str, lines: list[str], start: int) -> int:
    """tomllib keeps no places. What is written with escapes is not found, and gets the line `start`."""
    matches = re.compile(pattern).match
    return next((number for number in range(start, len(lines) + 1) if matches(lines[number - 1])), start)


def _refuse_unknown_checks(mentions: tuple[Mention, ...]) -> None:
    if not mentions:
        return
    from etspell.proofing.checks import SPELLING, check_titles

    for name, place in mentions:
        if name != SPELLING and name not in check_titles():
            raise ProjectError(f"{place}: there is no check called {name!r}; {_choices(name, check_titles())}")


def _choices(wrong: str, known: Collection[str]) -> str:
    import difflib

    near = difflib.get_close_matches(wrong, known, n=1)
    return f"did you mean {near[0]!r}?" if near else f"choose from {', '.join(known)}"
