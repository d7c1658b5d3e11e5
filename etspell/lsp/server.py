"""The protocol's messages. All run on one thread, and a document is checked between them, a passage at a time."""

import os
import sys
from collections.abc import Generator, Sequence
from typing import Any, Final

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from etspell.library.projects.proofreaders import Proofreaders
from etspell.lsp.document import ADD_PROJECT_WORD, ADD_WORD, ClientDocument
from etspell.lsp.session import Session
from etspell.version import VERSION

_Kind = types.CodeActionKind
_FIX_ALL_KINDS: Final = (_Kind.Source, _Kind.SourceFixAll, "source.fixAll.etspell")


class _Protocol(LanguageServerProtocol):
    """Keeps the changes from pygls's own copy of a text.

    That copy also ends lines at a form feed, U+0085 and U+2028, and pygls moves a change's positions to fit it.
    """

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Generator[Any, Any, None]:
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


def serve(proofreaders: Proofreaders) -> int:
    """Answer on standard input and output until the client ends the session, and return the exit status."""
    server = LanguageServer("etspell", VERSION, types.TextDocumentSyncKind.Incremental, protocol_cls=_Protocol)
    session, heard = Session(server, proofreaders), set[str]()
    _follow_documents(server, session)
    _offer_actions(server, session)

    @server.feature(types.INITIALIZED)
    def begin(_: types.InitializedParams) -> None:
        session.watch_files()

    @server.feature(types.SHUTDOWN)
    def shut_down(_: None) -> None:
        heard.add(types.SHUTDOWN)
        session.end()

    @server.feature(types.EXIT)
    def end(_: None) -> None:
        heard.add(types.EXIT)

    # pygls closes what it writes to, and Python still needs standard output as it exits.
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as output:
        server.start_io(sys.stdin.buffer, output)
    return 1 if heard == {types.EXIT} else 0  # The protocol asks for 1 after an `exit` without a `shutdown`.


def _follow_documents(server: LanguageServer, session: Session) -> None:
    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def open_document(params: types.DidOpenTextDocumentParams) -> None:
        encoding = types.PositionEncodingKind(server.workspace.position_encoding or "utf-16").value
        session.open(ClientDocument(params.text_document, encoding))

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def change_document(params: types.DidChangeTextDocumentParams) -> None:
        if document := session.documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.change(change)
            document.version = params.text_document.version
            session.check_soon(document)

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def save_document(_: types.DidSaveTextDocumentParams) -> None:
        session.recount()

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def close_document(params: types.DidCloseTextDocumentParams) -> None:
        session.close(params.text_document.uri)


def _offer_actions(server: LanguageServer, session: Session) -> None:
    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([_Kind.QuickFix, _Kind.SourceFixAll]))
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        if (document := session.documents.get(params.text_document.uri)) is None:
            return []
        await session.settle(document)
        wanted: Sequence[str] = params.context.only or [_Kind.QuickFix]
        actions: list[types.CodeAction] = []
        if _Kind.QuickFix in wanted:
            actions += (*document.actions(params.range), *document.sure_fixes(_Kind.QuickFix))
        if any(kind in wanted for kind in _FIX_ALL_KINDS):
            actions += document.sure_fixes(_Kind.SourceFixAll)
        return actions

    @server.command(ADD_WORD)
    def add_word(word: str, sentence: str, *uri: str) -> None:
        session.add_word(word, sentence, *uri[:1])

    @server.command(ADD_PROJECT_WORD)
    def add_project_word(word: str, uri: str) -> None:
        session.add_project_word(word, uri)
