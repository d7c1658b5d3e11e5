"""The three formats in which `etspell check` prints mistakes."""

import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from etspell.cli import terminal
from etspell.proofing.checker import Checker
from etspell.spelling.speller import shortlist
from etspell.text.words import Misspelling

_MOST_SUGGESTIONS: Final = 5
_CONTEXT: Final = 200
# A word that comes more often in a file is corrected once, without its neighbours. It is usually a name.
_MOST_CONTEXTS: Final = 3


class Finding(NamedTuple):
    """Lines and columns count from 1; `start` and `end` count the file's characters from 0."""

    file: str
    line: int
    column: int
    start: int
    end: int
    word: str
    suggestions: list[str]


class ListReport:
    """The bare words."""

    def __init__(self, checker: Checker) -> None:
        self._checker = checker

    def add(self, name: str, prose: str, mistakes: Sequence[Misspelling]) -> None:
        sys.stdout.write("\n".join([terminal.printable(mistake.word) for mistake in mistakes]) + "\n")

    def finish(self) -> None:
        """Print whatever closes the report."""


class TextReport(ListReport):
    """`notes.md:2:4: recieve -> receive, relieve`, which editors can jump to."""

    def add(self, name: str, prose: str, mistakes: Sequence[Misspelling]) -> None:
        paint = terminal.painter()
        for found in _findings(self._checker, name, prose, mistakes):
            place = f"{paint(name, terminal.BOLD)}:{found.line}:{found.column}"
            advice = f" -> {paint(', '.join(found.suggestions), terminal.GREEN)}" if found.suggestions else ""
            print(f"{place}: {paint(found.word, terminal.RED)}{advice}")


class JsonReport(ListReport):
    """One array in ASCII, with a `Finding` to a line."""

    _is_open = False

    def add(self, name: str, prose: str, mistakes: Sequence[Misspelling]) -> None:
        import json

        for found in _findings(self._checker, name, prose, mistakes):
            print("," if self._is_open else "[", json.dumps(found._asdict()), sep="\n  ", end="")
            self._is_open = True

    def finish(self) -> None:
        print("\n]" if self._is_open else "[]")


FORMATS: Final = {"text": TextReport, "list": ListReport, "json": JsonReport}


def _findings(checker: Checker, name: str, prose: str, mistakes: Sequence[Misspelling]) -> Iterator[Finding]:
    counts = Counter(mistake.word for mistake in mistakes)
    recurring: dict[str, list[str]] = {}
    for (word, start, end), (line, column) in zip(mistakes, _places(prose, mistakes), strict=True):
        if counts[word] <= _MOST_CONTEXTS:
            suggestions = _suggest(checker, word, prose[max(0, start - _CONTEXT) : start], prose[end : end + _CONTEXT])
        elif word in recurring:
            suggestions = recurring[word]
        else:
            suggestions = recurring[word] = _suggest(checker, word, "", "")
        yield Finding(name, line, column, start, end, word, suggestions)


def _suggest(checker: Checker, word: str, before: str, after: str) -> list[str]:
    found = checker.suggest(word, before, after, limit=_MOST_SUGGESTIONS)
    return [suggestion.word for suggestion in shortlist(found)]


def _places(text: str, mistakes: Sequence[Misspelling]) -> Iterator[tuple[int, int]]:
    line_starts = (match.end() for match in re.finditer(r"\r\n?|\n", text))
    line, line_start, next_start = 1, 0, next(line_starts, len(text))
    for mistake in mistakes:
        while next_start <= mistake.start:
            line, line_start, next_start = line + 1, next_start, next(line_starts, len(text))
        yield line, mistake.start - line_start + 1
