"""A file that the client has open: its findings as diagnostics, and what can be done about them as code actions."""

import asyncio
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Final, NamedTuple

from lsprotocol import types
from pygls.uris import to_fs_path

from etspell.library.files.prose_file import ProseFile
from etspell.library.projects.project import Others
from etspell.lsp.text import ClientText
from etspell.proofing.checker import Checker
from etspell.proofing.finding import Finding
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.markup import SYNTAXES
from etspell.text.span import Span

ADD_WORD: Final = "etspell.addToDictionary"
ADD_PROJECT_WORD: Final = "etspell.addToProjectWords"

_LANGUAGE_IDS: Final = {
    "tex": "latex", "plaintex": "latex", "context": "latex", "restructuredtext": "rst", "xhtml": "html",
    "mdx": "markdown", "rmd": "markdown", "quarto": "markdown", "pandoc": "markdown", "adoc": "asciidoc",
    "typ": "typst", "gettext": "po", "pot": "po", "git-commit": "gitcommit", "scminput": "gitcommit",
} | {name: name for name in SYNTAXES}  # fmt: skip
_SEVERITIES: Final = {
    "misspelling": types.DiagnosticSeverity.Warning,
    "context": types.DiagnosticSeverity.Information,
    "unfamiliar": types.DiagnosticSeverity.Hint,
}
_MOST_DIAGNOSTICS: Final = 10_000
_MOST_FINDINGS_TO_ACT_ON: Final = 10


class Problem(NamedTuple):
    """Why a document is not checked."""

    message: str
    line: int = 1


class ClientDocument:
    """The client reads and writes the file, and sends each change. Only what has changed is checked again."""

    def __init__(self, item: types.TextDocumentItem, encoding: str) -> None:
        self.uri, self.version = item.uri, item.version
        name = to_fs_path(item.uri) if item.uri.startswith("file:") else None
        self.path = Path(name) if name and "\0" not in name else None
        syntax = _LANGUAGE_IDS.get(item.language_id.lower())
        self._file = ProseFile.from_text("", name or item.uri).with_choices(syntax=syntax)
        self._text = ClientText(item.text, encoding)
        self.others_version = 0
        self._proofreader: Proofreader | None = None
        self._problem: Problem | None = None
        self._rechecker = Rechecker(self._text, lambda _span: None)

    @property
    def file(self) -> ProseFile:
        return self._file._replace(text=self._text.read(0, self._text.length()))

    @property
    def checker(self) -> Checker | None:
        return self._proofreader.checker if self._proofreader else None

    def judge_by(self, proofreader: Proofreader | None, problem: Problem | None = None) -> bool:
        """Say whether that is a change."""
        is_new = (proofreader, problem) != (self._proofreader, self._problem)
        if proofreader is not self._proofreader:
            self._rechecker.configure(proofreader, self._file.syntax)
        self._proofreader, self._problem = proofreader, problem
        return is_new

    def use_others(self, others: Others) -> None:
        self.others_version = others.version
        self._rechecker.use_others(others.counts)

    def change(self, change: types.TextDocumentContentChangeEvent) -> None:
        span = Span(0, self._text.length())
        if isinstance(change, types.TextDocumentContentChangePartial):
            span = self._text.span_of(change.range)
        (start, end), added = self._text.replace(span, change.text)
        self._rechecker.edited(start, end - start, added)

    def invalidate(self) -> None:
        self._rechecker.invalidate(0, self._text.length())

    async def settle(self) -> None:
        """Further changes are taken in between the steps."""
        for _ in self._rechecker.settle():
            await asyncio.sleep(0)

    def diagnostics(self) -> list[types.Diagnostic]:
        if problem := self._problem:
            line = types.Range(types.Position(problem.line - 1, 0), types.Position(problem.line, 0))
            return [types.Diagnostic(line, problem.message, types.DiagnosticSeverity.Error, source="etspell")]
        return [self._diagnostic(mark) for mark in islice(self._marks(), _MOST_DIAGNOSTICS)]

    def actions(self, stretch: types.Range) -> Iterator[types.CodeAction]:
        """Yield each finding's suggestions, and then the commands that add its word."""
        marks = list(islice(self._rechecker.passages.marks(*self._text.span_of(stretch)), _MOST_FINDINGS_TO_ACT_ON))
        kind = types.CodeActionKind.QuickFix
        for mark, finding in zip(marks, list(self._rechecker.findings(marks)), strict=True):
            about = [self._diagnostic(mark)]
            for rank, correction in enumerate(finding.corrections()):
                edit = self._edit([(mark.span, finding.written.respelled(correction))])
                is_preferred = rank == 0 and finding.kind != "unfamiliar"
                yield types.CodeAction(correction, kind=kind, diagnostics=about, edit=edit, is_preferred=is_preferred)
            if finding.kind != "context":
                for command in self._ways_to_add(finding):
                    yield types.CodeAction(command.title, kind=kind, diagnostics=about, command=command)

    def sure_fixes(self, kind: types.CodeActionKind) -> Iterator[types.CodeAction]:
        findings = self._rechecker.findings(mark for mark in self._marks() if mark.diagnosis.sure)
        if changes := [(finding.span, finding.sure_fix() or "") for finding in findings]:
            yield types.CodeAction(f"Fix All Sure ({len(changes):,})", kind=kind, edit=self._edit(changes))

    def _ways_to_add(self, finding: Finding) -> Iterator[types.Command]:
        word, sentence = finding.typed, " ".join(finding.context.words(in_sentence=True))
        yield types.Command(f"Add to Dictionary: {word}", ADD_WORD, arguments=[word, sentence, self.uri])
        if self.path:
            yield types.Command(f"Add to Project Words: {word}", ADD_PROJECT_WORD, arguments=[word, self.uri])

    def _marks(self) -> Iterator[Mark]:
        return self._rechecker.passages.marks(0, self._text.length())

    def _diagnostic(self, mark: Mark) -> types.Diagnostic:
        kind, reason = mark.diagnosis.kind, mark.diagnosis.reason
        message = f"{' '.join(self._text.read(*mark.span).split())[:60]}: {reason}"
        stretch, data = self._text.range_of(mark.span), {"check": mark.diagnosis.check, "sure": mark.diagnosis.sure}
        return types.Diagnostic(stretch, message, _SEVERITIES[kind], kind, source="etspell", data=data)

    def _edit(self, changes: list[tuple[Span, str]]) -> types.WorkspaceEdit:
        return types.WorkspaceEdit(
            {self.uri: [types.TextEdit(self._text.range_of(span), new) for span, new in changes]}
        )
