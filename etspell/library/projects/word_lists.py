"""A project's word lists: reading them whenever they have changed, and adding to one without leaving its folder.

A project may come from anyone, and its settings may name `../../.profile` as a list, or a link to that. Such a list is
read like any other, but words are only ever written to a plain list that really lies in the project's folder. If the
settings name none, `project-words.txt` is made beside them, and they are changed to name it.
"""

import os
import re
import threading
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Final, NamedTuple

from etspell.automata import DictionaryError
from etspell.formats.wordlist.lists import WordList, read_list
from etspell.library.files.stamps import Stamp, stamp_of
from etspell.library.projects.settings import (
    SETTINGS_NAME,
    Mention,
    ProjectError,
    nearest_settings_file,
    parse_settings,
)
from etspell.limits import MAX_PERSONAL_BYTES
from etspell.spelling.personal.file import storable
from etspell.text.files import Decoded, TextFileError, UnencodableError, encode, read_text, write_atomically
from etspell.text.files.line_ends import LineEnds

OWN_LIST_NAME: Final = "project-words.txt"

_LIST_ENDINGS: Final = ("", ".txt", ".words", ".wordlist", ".list", ".lst", ".dic", ".dict", ".add")
# JSON, and the headers of Aspell, LibreOffice and Hunspell, which count the words or may call them all wrong.
_ANOTHER_FORMAT: Final = re.compile(r"\s*(?:[\[{]|/[/*]|personal_|OOoUserDict|\d+[ \t]*[\r\n])")
_WORDS_SETTING: Final = re.compile(r"""(?m)^[ \t]*["']?words["']?[ \t]*=[ \t]*(?:\[|(?P<one>"[^"\n]*"|'[^'\n]*'))""")


class WordLists:
    """The lists that one checker follows. Thread-safe."""

    def __init__(self, lists: Sequence[Mention]) -> None:
        """Raises ProjectError if one cannot be read. A mention's name is a path; its place is empty for a flag."""
        self._lists = lists
        self._lock = threading.Lock()
        self._stamps = self._stamps_now()
        self.current = self._read()
        self.problem = ""

    @property
    def warnings(self) -> list[str]:
        return [warning for each in self.current for warning in each.warnings]

    def refresh(self) -> bool:
        """Say whether any has changed. While one cannot be read, the old words hold, and `problem` says why."""
        with self._lock:
            if (stamps := self._stamps_now()) == self._stamps:
                return False
            self._stamps = stamps
            try:
                self.current, self.problem = self._read(), ""
            except ProjectError as error:
                self.problem = str(error)
            return True

    def _stamps_now(self) -> list[Stamp]:
        return [stamp_of(each.name) for each in self._lists]

    def _read(self) -> Sequence[WordList]:
        lists = []
        for name, place in self._lists:
            try:
                lists.append(_read_list(Path(name)))
            except DictionaryError as error:
                raise ProjectError(f"{place}: {error}" if place else str(error)) from None
        return lists


class Addition(NamedTuple):
    path: Path
    words: Sequence[str]
    """Those that the list did not have."""
    folder: Path


def add_project_words(folder: Path, words: Collection[str], *, new_project: Path) -> Addition:
    """Add to the project that `folder` is in. With none, the folder `new_project` becomes one. Raises TextFileError."""
    if unfit := [word for word in words if storable(word) is None]:
        raise ProjectError(f"{unfit[0][:40]!r} cannot stand in a word list")
    settings_path = nearest_settings_file(folder) or new_project / SETTINGS_NAME
    home, old = settings_path.parent, _read_if_there(settings_path)
    settings = parse_settings(old.text, settings_path)
    if path := next((each for each in settings.word_lists if _may_grow(each, home)), None):
        return _append(path, words, home)
    if not _may_grow(path := home / OWN_LIST_NAME, home):
        raise ProjectError(f"{path}: cannot be added to: it is a link out of the project's folder, or no plain list")
    _refuse_outside(settings_path, home)
    changed = _naming_own_list(old.text, settings_path)
    addition = _append(path, words, home)
    _write(settings_path, changed, old)
    return addition


def take_back(addition: Addition) -> None:
    """Remove the lines that an addition made. Raises TextFileError."""
    _refuse_outside(addition.path, addition.folder)
    old, added = _read_if_there(addition.path), set(addition.words)
    kept = [line for line in old.text.splitlines(keepends=True) if line.strip() not in added]
    _write(addition.path, "".join(kept), old)


def _read_list(path: Path) -> WordList:
    return read_list(path, max_bytes=MAX_PERSONAL_BYTES, may_be_empty=True)


def _is_inside(path: Path, home: Path) -> bool:
    """A file with a second hard link may be outside as well. What is in `.git` is not the writer's."""
    real, real_home = (Path(os.path.realpath(each)) for each in (path, home))
    if not real.is_relative_to(real_home) or ".git" in (part.lower() for part in real.relative_to(real_home).parts):
        return False
    try:
        return real.stat().st_nlink == 1
    except OSError as error:
        return isinstance(error, FileNotFoundError)


def _refuse_outside(path: Path, home: Path) -> None:
    if not _is_inside(path, home):
        raise ProjectError(f"{path}: is not changed, since it is a link that may lead out of the project's folder")


def _may_grow(path: Path, home: Path) -> bool:
    real = Path(os.path.realpath(path))
    if not _is_inside(path, home) or real.suffix.lower() not in _LIST_ENDINGS or not real.parent.is_dir():
        return False
    try:
        if real.exists():
            _read_list(path)
        return not _ANOTHER_FORMAT.match(_read_if_there(path).text)
    except (DictionaryError, TextFileError):
        return False


def _append(path: Path, words: Collection[str], home: Path) -> Addition:
    old = _read_if_there(path)
    present = {line.strip() for line in old.text.splitlines()}
    new = [word for word in dict.fromkeys(filter(None, map(storable, words))) if word not in present]
    if new:
        _write(path, _with_lines(old.text, new), old)
    return Addition(path, new, home)


def _naming_own_list(text: str, path: Path) -> str:
    """Return the settings with our list first among `words`, and all else as it was."""
    quoted, before = f'"{OWN_LIST_NAME}"', parse_settings(text, path)

    def extended(found: re.Match[str]) -> str:
        if one := found["one"]:
            return f"{found[0].removesuffix(one)}[{quoted}, {one}]"
        return f"{found[0]}{quoted}, " if before.words else f"{found[0]}{quoted}"

    changed, count = _WORDS_SETTING.subn(extended, text, count=1)
    changed = changed if count else _with_lines(text, [f"words = [{quoted}]"])
    with suppress(ProjectError):
        if parse_settings(changed, path).word_lists[1:] == before.word_lists:
            return changed
    raise ProjectError(f"{path}: names no list that can be added to; put {quoted} among its words")


def _with_lines(text: str, lines: Sequence[str]) -> str:
    line_end = LineEnds.of(text).usual
    ended = text if text.endswith(("\n", "\r")) or not text else text + line_end
    return ended + "".join(line + line_end for line in lines)


def _read_if_there(path: Path) -> Decoded:
    return read_text(path, max_bytes=MAX_PERSONAL_BYTES) if stamp_of(path) else Decoded("", "utf-8", bom=False)


def _write(path: Path, text: str, old: Decoded) -> None:
    try:
        write_atomically(path, encode(text, old.encoding, old.bom))
    except UnencodableError as error:
        raise ProjectError(f"{path}: cannot be saved: {error}") from None
