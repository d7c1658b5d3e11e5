"""The protocol's messages. All run on one thread, and a document is checked between them, a passage at a time."""

import asyncio
from typing import Final

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from etspell.automata import DictionaryError
from etspell.lsp.document import ADD_WORD, ClientDocument
from etspell.proofing.proofreader import Proofreader
from etspell.text.context import Context
from etspell.version import VERSION

_PAUSE_SECONDS: Final = 0.1  # after a change, since the next is probably on its way
_POLL_SECONDS: Final = 2.0  # for words that the editor or another server has added
_Kind = types.CodeActionKind


class _Session:
    def __init__(self, server: LanguageServer, proofreader: Proofreader) -> None:
        self.documents: dict[str, ClientDocument] = {}
        self._server, self._checker = server, proofreader.checker
        self._tasks: dict[str, asyncio.Task[None]] = {}

    def check_soon(self, document: ClientDocument) -> None:
        self.stop_checking(document.uri)
        self._tasks[document.uri] = asyncio.ensure_future(self._check(document))

    def stop_checking(self, uri: str) -> None:
        if task := self._tasks.pop(uri, None):
            task.cancel()

    def check_all(self) -> None:
        for document in self.documents.values():
            document.invalidate()
            self.check_soon(document)

    def publish(self, uri: str, diagnostics: list[types.Diagnostic], version: int | None = None) -> None:
        self._server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))

    def watch_personal_words(self) -> None:
        if self._checker.words.refresh():
            self.check_all()
        asyncio.get_running_loop().call_later(_POLL_SECONDS, self.watch_personal_words)

    async def _check(self, document: ClientDocument) -> None:
        await asyncio.sleep(_PAUSE_SECONDS)
        await document.settle()
        self.publish(document.uri, document.diagnostics(), document.version)


def serve(proofreader: Proofreader) -> None:
    """Answer on standard input and output until the client ends the session."""
    server = LanguageServer("etspell", VERSION, types.TextDocumentSyncKind.Incremental)
    session = _Session(server, proofreader)

    @server.feature(types.INITIALIZED)
    def begin(_: types.InitializedParams) -> None:
        session.watch_personal_words()

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def open_document(params: types.DidOpenTextDocumentParams) -> None:
        encoding = types.PositionEncodingKind(server.workspace.position_encoding or "utf-16").value
        document = ClientDocument(params.text_document, proofreader, encoding)
        session.documents[document.uri] = document
        session.check_soon(document)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def change_document(params: types.DidChangeTextDocumentParams) -> None:
        if document := session.documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.change(change)
            document.version = params.text_document.version
            session.check_soon(document)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def close_document(params: types.DidCloseTextDocumentParams) -> None:
        session.stop_checking(uri := params.text_document.uri)
        session.documents.pop(uri, None)
        session.publish(uri, [])

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([_Kind.QuickFix, _Kind.SourceFixAll]))
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        if (document := session.documents.get(params.text_document.uri)) is None:
            return []
        await document.settle()
        wanted = params.context.only or [_Kind.QuickFix]
        if _Kind.QuickFix in wanted:
            return [*document.actions(params.range), *document.sure_fixes(_Kind.QuickFix)]
        return [*document.sure_fixes(_Kind.SourceFixAll)] if {_Kind.SourceFixAll, _Kind.Source} & set(wanted) else []

    @server.command(ADD_WORD)
    def add_word(word: str, sentence: str) -> None:
        try:
            proofreader.checker.words.add_word(word, Context(sentence))
        except DictionaryError as error:
            server.window_show_message(types.ShowMessageParams(types.MessageType.Error, str(error)))
        session.check_all()

    server.start_io()
