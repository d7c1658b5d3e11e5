"""Hunspell's `.aff` and `.dic` pairs, compiled into automata. `docs/hunspell.md` explains how."""

from pathlib import Path

from etspell.automata import Dictionary, DictionaryError, Progress
from etspell.formats.hunspell.compiler import compile_pair
from etspell.formats.hunspell.source import SourceFile
from etspell.limits import MAX_SOURCE_BYTES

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
    try:
        if path.exists() and not path.is_file():
            raise DictionaryError(f"{path}: this is not a file")
        if path.stat().st_size > MAX_SOURCE_BYTES:
            raise DictionaryError(f"{path}: larger than the limit of {MAX_SOURCE_BYTES >> 20} MB")
        return SourceFile(str(path), path.read_bytes())
    except OSError as error:
        raise DictionaryError(f"{path}: cannot be read: {error.strerror}") from None
