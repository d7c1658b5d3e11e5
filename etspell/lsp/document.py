"""A file that the client has open: its findings as diagnostics, and what can be done about them as code actions."""

import asyncio
from collections.abc import Iterator
from itertools import islice
from typing import Final

from lsprotocol import types

from etspell.library.files.prose_file import ProseFile
from etspell.lsp.text import ClientText
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.passages import Mark
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.markup import SYNTAXES
from etspell.text.span import Span

ADD_WORD: Final = "etspell.addToDictionary"

_LANGUAGE_IDS: Final = {
    "tex": "latex", "plaintex": "latex", "context": "latex", "restructuredtext": "rst", "xhtml": "html",
    "mdx": "markdown", "rmd": "markdown", "quarto": "markdown", "pandoc": "markdown", "adoc": "asciidoc",
} | {name: name for name in SYNTAXES}  # fmt: skip
_SEVERITIES: Final = {
    "misspelling": types.DiagnosticSeverity.Warning,
    "context": types.DiagnosticSeverity.Information,
    "unfamiliar": types.DiagnosticSeverity.Hint,
}
_MOST_DIAGNOSTICS: Final = 10_000
_MOST_FINDINGS_TO_ACT_ON: Final = 10


class ClientDocument:
    """The client reads and writes the file, and sends each change. Only what has changed is checked again."""

    def __init__(self, item: types.TextDocumentItem, proofreader: Proofreader, encoding: str) -> None:
        self.uri, self.version = item.uri, item.version
        file = ProseFile.from_text(item.text, item.uri).with_choices(syntax=_LANGUAGE_IDS.get(item.language_id.lower()))
        self._text = ClientText(file.text, encoding)
        self._rechecker = Rechecker(self._text, lambda _span: None)
        self._rechecker.configure(proofreader, file.syntax)

    def change(self, change: types.TextDocumentContentChangeEvent) -> None:
        span = Span(0, self._text.length())
        if isinstance(change, types.TextDocumentContentChangePartial):
            span = self._text.span_of(change.range)
        self._rechecker.edited(span.start, span.end - span.start, self._text.replace(span, change.text))

    def invalidate(self) -> None:
        self._rechecker.invalidate(0, self._text.length())

    async def settle(self) -> None:
        """Further changes are taken in between the steps."""
        for _ in self._rechecker.settle():
            await asyncio.sleep(0)

    def diagnostics(self) -> list[types.Diagnostic]:
        return [self._diagnostic(mark) for mark in islice(self._marks(), _MOST_DIAGNOSTICS)]

    def actions(self, stretch: types.Range) -> Iterator[types.CodeAction]:
        """Yield each finding's suggestions, and then the command that adds its word."""
        marks = list(islice(self._rechecker.passages.marks(*self._text.span_of(stretch)), _MOST_FINDINGS_TO_ACT_ON))
        kind = types.CodeActionKind.QuickFix
        for mark, finding in zip(marks, list(self._rechecker.findings(marks)), strict=True):
            about = [self._diagnostic(mark)]
            for rank, correction in enumerate(finding.corrections()):
                edit = self._edit([(mark.span, finding.written.respelled(correction))])
                is_preferred = rank == 0 and finding.kind != "unfamiliar"
                yield types.CodeAction(correction, kind=kind, diagnostics=about, edit=edit, is_preferred=is_preferred)
            if finding.kind != "context":
                title = f"Add to Dictionary: {finding.typed}"
                command = types.Command(
                    title, ADD_WORD, arguments=[finding.typed, " ".join(finding.context.words(in_sentence=True))]
                )
                yield types.CodeAction(title, kind=kind, diagnostics=about, command=command)

    def sure_fixes(self, kind: types.CodeActionKind) -> Iterator[types.CodeAction]:
        findings = self._rechecker.findings(mark for mark in self._marks() if mark.diagnosis.sure)
        if changes := [(finding.span, finding.sure_fix() or "") for finding in findings]:
            yield types.CodeAction(f"Fix All Sure ({len(changes):,})", kind=kind, edit=self._edit(changes))

    def _marks(self) -> Iterator[Mark]:
        return self._rechecker.passages.marks(0, self._text.length())

    def _diagnostic(self, mark: Mark) -> types.Diagnostic:
        kind, reason = mark.diagnosis.kind, mark.diagnosis.reason
        message = f"{' '.join(self._text.read(*mark.span).split())[:60]}: {reason}"
        return types.Diagnostic(self._text.range_of(mark.span), message, _SEVERITIES[kind], kind, source="etspell")

    def _edit(self, changes: list[tuple[Span, str]]) -> types.WorkspaceEdit:
        return types.WorkspaceEdit(
            {self.uri: [types.TextEdit(self._text.range_of(span), new) for span, new in changes]}
        )
