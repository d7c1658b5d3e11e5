"""The dictionaries that the user has added.

Each is a record, `NAME.json`, that points to a folder with a copy of the source and its compiled file.
The copy lets an import outlive the original and be compiled again by a later release. The record is
written last and in one step, so an import happens whole or not at all, and a replaced dictionary stays
intact for whoever has it open.
"""

import json
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any, Final, get_args

from etspell.automata import DictionaryError, Progress, read_dictionary
from etspell.library.cache import Cache, Compiler
from etspell.library.entry import Location, Source, Surface
from etspell.library.scratch import discard, is_abandoned, scratch_folder
from etspell.spelling.speller import Speller

RECORD_VERSION: Final = 1
LICENCE: Final = "licence.txt"
_MAX_RECORD_BYTES: Final = 65536
_MAX_NAME_LENGTH: Final = 60
_NAME: Final = re.compile(rf"\w(?:[\w \-]{{0,{_MAX_NAME_LENGTH - 2}}}\w)?")
_FOLDER: Final = re.compile(r"files-[0-9a-f]{12}")


def usable_name(text: str) -> str:
    """Make a name that is safe as a file's name on every platform, with room for a number after it."""
    import unicodedata

    plain = re.sub(r"[^\w\-]+", " ", unicodedata.normalize("NFC", text))
    return plain[: _MAX_NAME_LENGTH - 10].strip(" -") or "dictionary"


def refuse_wordless(speller: Speller, path: Path) -> None:
    """As a language of its own, a list of nothing but wrong words would let every word pass."""
    if "forbidden" in speller.info and not speller.alphabet:
        raise DictionaryError(f"{path}: this list holds only words to reject; add it to a language, as with --extends")


class Imports:
    def __init__(self, folder: Path, compiler: Compiler, *, needs_words: bool = True) -> None:
        self._needs_words = needs_words
        self._folder = folder
        self._compiler = compiler

    def names(self) -> list[str]:
        try:
            files = sorted(os.listdir(self._folder))  # noqa: PTH208 - a tenth of the time, on the path of every load
        except OSError:
            return []
        return [file[:-5] for file in files if file.endswith(".json") and _NAME.fullmatch(file[:-5])]

    def locate(self, name: str) -> Location:
        """Return where an import is. One with a bad record is still listed, so that it can be removed."""
        try:
            record = self._read(name)
        except DictionaryError as error:
            return Location(name, "imported", Source(self._record_path(name)), problem=str(error))
        home = self._folder / record["folder"]
        source = Source(home / "source" / record["file"], record["language"], record["surface"], record["member"])
        return Location(name, "imported", source, home=home)

    def free_name(self, name: str, source: Source) -> str:
        """Return `name`, or `name 2` if an import of another file has it: only the same file replaces an import."""
        taken = {other.casefold(): other for other in self.names()}
        candidate, number = name, 1
        while (other := taken.get(candidate.casefold())) is not None:
            with suppress(DictionaryError):
                if self._read(other).get("original") == _original(source):
                    return other
            number += 1
            candidate = f"{name} {number}"
        return candidate

    def add(self, name: str, source: Source, progress: Progress | None, *, licence: str = "") -> None:
        if not _NAME.fullmatch(name):
            raise DictionaryError(
                f"{source.path}: {name!r} cannot be its name; use up to {_MAX_NAME_LENGTH} letters, digits, "
                "spaces, hyphens and underscores"
            )
        home = self._folder / f"files-{os.urandom(6).hex()}"
        try:
            with scratch_folder(self._folder) as scratch:
                self._fill(scratch, source, progress)
                if licence:
                    (scratch / LICENCE).write_text(licence, encoding="utf-8")
                scratch.rename(home)
            self._commit(name, source, home)
        except OSError as error:
            discard(home)
            raise DictionaryError(f"{source.path}: it cannot be stored in {self._folder}: {error.strerror}") from None

    def remove(self, name: str) -> None:
        home = self.locate(name).home
        try:
            self._record_path(name).unlink(missing_ok=True)
        except OSError as error:
            raise DictionaryError(f"{self._record_path(name)}: cannot be removed: {error.strerror}") from None
        self._sweep(home)

    def _fill(self, scratch: Path, source: Source, progress: Progress | None) -> None:
        import shutil

        compiled = source.path
        if not source.is_compiled:
            compiled = Cache(scratch, self._compiler, owns_source=True).path_for(source)
            self._compiler(source, compiled, progress)
        speller = Speller(read_dictionary(compiled))  # What is stored must open.
        if self._needs_words:
            refuse_wordless(speller, source.path)
        (scratch / "source").mkdir()
        for file in source.files():
            shutil.copyfile(file, scratch / "source" / file.name)
        if progress is not None:
            progress(1.0)  # the last chance to cancel

    def _commit(self, name: str, source: Source, home: Path) -> None:
        replaced = self.locate(name)
        recompiled = replaced.home is not None and replaced.source.path == source.path
        record = {
            "version": RECORD_VERSION,
            "folder": home.name,
            "file": source.path.name,
            "language": source.language,
            "surface": source.surface,
            "member": source.member,
            "original": self._read(name).get("original") if recompiled else _original(source),
        }
        draft = home / "record"
        with draft.open("w", encoding="ascii") as file:
            json.dump(record, file, indent=2)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(self._record_path(name))
        self._sweep(replaced.home)

    def _sweep(self, released: Path | None) -> None:
        """Remove the folder just released, and those that a crash or an open file kept from going."""
        if released is not None:
            discard(released)
        homes = {self.locate(name).home for name in self.names()}
        if None not in homes:  # A record that cannot be read may point to any of them.
            for folder in self._folder.glob("files-*"):
                if folder not in homes and is_abandoned(folder):
                    discard(folder)

    def _record_path(self, name: str) -> Path:
        return self._folder / f"{name}.json"

    def _read(self, name: str) -> dict[str, Any]:
        path = self._record_path(name)
        try:
            with path.open("rb") as file:
                record = json.loads(file.read(_MAX_RECORD_BYTES))
        except OSError as error:
            raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None
        except (ValueError, RecursionError):
            record = None
        if isinstance(record, dict) and isinstance(version := record.get("version"), int):
            if version > RECORD_VERSION:
                raise DictionaryError(
                    f"{path}: imported by a later version of etspell (format {version}; this one reads "
                    f"{RECORD_VERSION}); update etspell, or add the dictionary again"
                )
            if _is_well_formed(record):
                return record
        raise DictionaryError(f"{path}: the record of this import is damaged; remove the dictionary and add it again")


def _original(source: Source) -> list[str | None]:
    return [os.path.realpath(min(source.files())), source.member]


def _is_well_formed(record: dict[str, Any]) -> bool:
    return (
        all(isinstance(record.get(key), str) for key in ("folder", "file", "language"))
        and _FOLDER.fullmatch(record["folder"]) is not None
        and "\0" not in record["file"]
        and Path(record["file"]).name == record["file"]
        and record.get("surface") in get_args(Surface)
        and isinstance(record.get("member", 0), str | None)
    )
