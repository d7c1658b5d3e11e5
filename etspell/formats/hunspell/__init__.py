"""Hunspell's `.aff` and `.dic` pairs, compiled into automata. `docs/internals/hunspell.md` explains how."""

from pathlib import Path

from etspell.automata import Dictionary, DictionaryError, Progress
from etspell.formats.hunspell.compiler import compile_pair
from etspell.formats.hunspell.source import SourceFile
from etspell.formats.source_bytes import read_source

__all__ = ["SourceFile", "compile_pair", "read_hunspell"]


def read_hunspell(path: Path, progress: Progress | None = None) -> Dictionary:
    """Compile the pair that either of its files names."""
    given = _read(path)
    if path.suffix.lower() == ".aff":
        return compile_pair(given, _read(_partner(path, ".dic")), progress)
    return compile_pair(_read(_partner(path, ".aff")), given, progress)


def _partner(path: Path, suffix: str) -> Path:
    for candidate in (path.with_suffix(suffix), path.with_suffix(suffix.upper())):
        if candidate.exists():
            return candidate
    raise DictionaryError(
        f"{path}: {path.with_suffix(suffix).name} is missing; a Hunspell dictionary needs both files in one folder"
    )


def _read(path: Path) -> SourceFile:
    return SourceFile(str(path), read_source(path))
