"""The checker that a command works with."""

from collections.abc import Sequence
from pathlib import Path

from etspell.cli import terminal
from etspell.library import Library
from etspell.limits import MAX_PERSONAL_BYTES
from etspell.proofing.checker import Checker


def open_checker(languages: Sequence[str]) -> Checker:
    """Open the languages, or the system's, with the user's personal words. `en,tr` names two."""
    names = [name for given in languages for name in names_in(given)]
    warnings: list[str] = []
    with terminal.progress_bar("Preparing the dictionary") as progress:
        checker = Library(warn=warnings.append).checker(names, progress)
    for warning in warnings:
        warn(warning)
    for problem in checker.words.problems:
        terminal.complain(problem)
    return checker


def use_list(checker: Checker, path: Path, *, is_hunspells: bool = False) -> None:
    """Read a project's or another checker's word list, which may still be empty."""
    from etspell.formats.wordlist import dialects, read_list

    dialect = dialects.hunspell if is_hunspells else None
    found = read_list(path, max_bytes=MAX_PERSONAL_BYTES, may_be_empty=True, dialect=dialect)
    for warning in found.warnings:
        warn(warning)
    checker.words.use_list(found.counts, found.forbidden, found.models)


def warn(warning: str) -> None:
    terminal.complain(f"warning: {warning}")


def names_in(given: str) -> list[str]:
    return given.split(",") if "," in given and not Path(given).exists() else [given]
