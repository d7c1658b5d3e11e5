"""Detectors, and which of them a language uses.

A language's data names its detectors in `dictionaries/languages/CODE.checks.toml`, so they serve every dictionary of
that language, however it was compiled. Each entry there is one kind of check:

    [doubled-word]              # its name, by which it is switched off
    module = "doubled_word"     # in this package; its `build(speller, checker, table)` returns the detector
    title = "Doubled words"     # for the writer
    right = "had that"          # any other keys are the detector's own table

Where two findings overlap, that of the earlier entry wins. Threshold 0 comes last, and needs no entry.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, runtime_checkable

from etspell.locations import bundled_folder, language_file
from etspell.proofing.finding import Flag
from etspell.spelling.speller import Speller
from etspell.text.sentences import Sentence
from etspell.text.words import Misspelling

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker


class Detector(Protocol):
    """Reads a sentence and yields flags, in any order. It may be used from several threads at once.

    A flag covers a few words at most, and may depend only on what `etspell.text.context` counts as their window, since
    the editor rechecks no more than that after an edit. A very long sentence may therefore come in overlapping parts.
    """

    searches: bool
    """Whether it is slow enough that the editor must run it off the interface thread."""

    def detect(self, sentence: Sentence, rejected: Sequence[Misspelling]) -> Iterable[Flag]:
        """`rejected` holds the sentence's words that fail at threshold 0, with their places in the prose."""


@runtime_checkable
class WholeTextDetector(Protocol):
    """A detector that can be surer when it has seen all of a text, as of one that was typed without its letters' marks.

    The editor, which rechecks a passage at a time, uses the detector as it is.
    """

    def for_whole_text(self, prose: str) -> Detector:
        """Return the detector to use on this prose."""


class Check(NamedTuple):
    """One entry of a language's data."""

    name: str
    title: str
    module: str
    table: Mapping[str, Any]


@cache
def checks_of(language: str) -> tuple[Check, ...]:
    """Return the kinds of check for `en` or `en_AU`, without importing their detectors."""
    if (path := language_file(language, "checks.toml")) is None:
        return ()
    import tomllib

    entries = tomllib.loads(path.read_text(encoding="utf-8"))
    return tuple(Check(name, table.pop("title"), table.pop("module"), table) for name, table in entries.items())


def check_titles() -> dict[str, str]:
    """Return the title of every kind of check that some language has, by its name."""
    files = sorted((bundled_folder("dictionaries") / "languages").glob("*.checks.toml"))
    return {check.name: check.title for file in files for check in checks_of(file.name.partition(".")[0])}


def detectors_for(speller: Speller, checker: "Checker", without: Collection[str]) -> list[Detector]:
    wanted = (check for check in checks_of(speller.language) if check.name not in without)
    return [import_module(f"{__name__}.{check.module}").build(speller, checker, check.table) for check in wanted]
