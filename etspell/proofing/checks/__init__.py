"""The checks, and which of them a language has.

Every language has those in `dictionaries/languages/default.checks.toml`. Its own `CODE.checks.toml` adjusts them and
adds others. The files are read at run time, so they serve every dictionary, however it was compiled. An entry is:

    [doubled-word]              # its name, by which it is switched off
    module = "doubled_word"     # in this package; its `build(setup)` returns a `Check`
    deep-module = "deep.other"  # takes its place while the deep check is on; an entry may have only this
    title = "Doubled words"     # for the writer
    order = 10                  # where two proposals overlap, that of the lower order wins
    flag-from = 0.5             # the least probability of being wrong at which a proposal is flagged
    sure-from = 0.99            # the least probability of being right at which its correction may be sure
    on = true                   # false takes a default check away from a language
    right = "had that"          # any other keys are the check's own table

The keys of a language's entry replace those of the default entry with its name.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Final, NamedTuple

from etspell.locations import bundled_folder, language_file

SPELLING: Final = "spelling"
"""The name of the check at threshold 0, which every language has and which needs no entry."""

MISTAKE_OR_NAME: Final = "mistake-or-name"
"""The check without which every rejected word is a misspelling."""

MISSING_MARKS: Final = "missing-marks"
"""The check that restores letters."""


class CheckEntry(NamedTuple):
    name: str
    title: str = ""
    module: str = ""
    order: int = 100
    flag_from: float = 0.5
    sure_from: float = 0.99
    table: Mapping[str, Any] = {}


@cache
def checks_of(language: str) -> tuple[CheckEntry, ...]:
    """Return the checks of `en` or `en_AU` in their order, without importing their modules."""
    defaults, path = _read(_folder() / "default.checks.toml"), language_file(language, "checks.toml")
    own = _read(path) if path else {}
    tables = {name: defaults.get(name, {}) | own.get(name, {}) for name in defaults | own}
    entries = (_entry(name, table) for name, table in tables.items() if table.get("on", True))
    return tuple(sorted(entries, key=lambda entry: entry.order))


@cache
def check_titles() -> Mapping[str, str]:
    """Return the title of every check that some language has, by its name."""
    languages = sorted(file.name.partition(".")[0] for file in _folder().glob("*.checks.toml"))
    return {entry.name: entry.title for language in languages for entry in checks_of(language)}


def _entry(name: str, table: Mapping[str, Any]) -> CheckEntry:
    common = ("title", "module", "order", "flag-from", "sure-from")
    return CheckEntry(name, table=table, **{key.replace("-", "_"): table[key] for key in common if key in table})


def _folder() -> Path:
    return bundled_folder("dictionaries") / "languages"


@cache
def _read(path: Path) -> dict[str, dict[str, Any]]:
    import tomllib

    return tomllib.loads(path.read_text(encoding="utf-8"))
