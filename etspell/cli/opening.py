"""The checker that a command works with."""

from collections.abc import Sequence
from pathlib import Path

from etspell.cli import terminal
from etspell.library import Library
from etspell.limits import MAX_PERSONAL_BYTES
from etspell.proofing.checker import Checker
from etspell.text.files import read_text


def open_checker(languages: Sequence[str]) -> Checker:
    """Open the languages, or the system's, with the user's personal words. `en,tr` names two."""
    names = [name for given in languages for name in _names_in(given)]
    with terminal.progress_bar("Preparing the dictionary") as progress:
        checker = Library().checker(names, progress)
    for problem in checker.problems:
        terminal.complain(problem)
    return checker


def words_in(path: Path) -> list[str]:
    """Read a project's or another checker's word list, which may still be empty."""
    lines = read_text(path, max_bytes=MAX_PERSONAL_BYTES).text.splitlines()
    if all(line.strip()[:1] in ("", "#") or line.startswith("personal_ws-") for line in lines):
        return []
    from etspell.spelling.personal.exchange import read_foreign_list

    return read_foreign_list(path).words


def _names_in(given: str) -> list[str]:
    return given.split(",") if "," in given and not Path(given).exists() else [given]
