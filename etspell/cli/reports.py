"""The three formats in which `etspell check` and `etspell proofread` print findings."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from etspell.cli import terminal
from etspell.library.files.prose_file import ProseFile
from etspell.proofing.finding import Finding
from etspell.text.span import Replacement


class ListReport:
    """The bare words. `with_diagnoses` asks for each finding's kind and reason, where the format has room for them."""

    def __init__(self, *, with_diagnoses: bool = False) -> None:
        self._with_diagnoses = with_diagnoses

    def add(self, file: ProseFile, findings: Sequence[Finding]) -> int:
        """Print the findings, and return how many they were."""
        return print_words([finding.word for finding in findings])

    def finish(self) -> None:
        """Print whatever closes the report."""


class TextReport(ListReport):
    """`notes.md:2:4: recieve -> receive, relieve`, which editors can jump to."""

    def add(self, file: ProseFile, findings: Sequence[Finding]) -> int:
        for finding, place in zip(findings, _places(file.text, findings), strict=True):
            _print_line(file.name, place, finding.word, finding.suggestions)
        return len(findings)


class JsonReport(ListReport):
    """One array in ASCII, with a finding to a line."""

    _is_open = False

    def add(self, file: ProseFile, findings: Sequence[Finding]) -> int:
        import json

        for finding, (line, column) in zip(findings, _places(file.text, findings), strict=True):
            record: dict[str, object] = {"file": file.name, "line": line, "column": column}
            fields = ["start", "end", "word", "suggestions", "check"]
            if self._with_diagnoses:
                fields += ["kind", "sure", "reason"]
            record |= {field: getattr(finding, field) for field in fields}
            print("," if self._is_open else "[", json.dumps(record), sep="\n  ", end="")
            self._is_open = True
        return len(findings)

    def finish(self) -> None:
        print("\n]" if self._is_open else "[]")


FORMATS: Final = {"text": TextReport, "list": ListReport, "json": JsonReport}


def print_words(words: Sequence[str]) -> int:
    if words:
        sys.stdout.write("\n".join(map(terminal.printable, words)) + "\n")
    return len(words)


def print_edits(file: ProseFile) -> None:
    for (start, end, new), place in zip(file.edits, _places(file.text, file.edits), strict=True):
        _print_line(file.name, place, file.text[start:end], [new])


def _print_line(name: str, place: tuple[int, int], word: str, suggestions: Sequence[str]) -> None:
    paint = terminal.painter()
    advice = f" -> {paint(', '.join(suggestions), terminal.GREEN)}" if suggestions else ""
    print(f"{paint(name, terminal.BOLD)}:{place[0]}:{place[1]}: {paint(word, terminal.RED)}{advice}")


def _places(text: str, stretches: Iterable[Finding | Replacement]) -> Iterator[tuple[int, int]]:
    """Yield the line and the column at which each starts, counted from 1."""
    line_starts = (match.end() for match in re.finditer(r"\r\n?|\n", text))
    line, line_start, next_start = 1, 0, next(line_starts, len(text))
    for stretch in stretches:
        while next_start <= stretch.start:
            line, line_start, next_start = line + 1, next_start, next(line_starts, len(text))
        yield line, stretch.start - line_start + 1
