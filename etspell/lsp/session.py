"""The open documents: gives each the proofreader of its project, and publishes its diagnostics when they change."""

import asyncio
import time
from contextlib import suppress
from pathlib import Path
from typing import Final

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from etspell.automata import Cancellation, DictionaryError
from etspell.library.projects.declarations import DeclarationError, declarations_in
from etspell.library.projects.project import Projects
from etspell.library.projects.proofreaders import Proofreaders
from etspell.library.projects.settings import NO_PROJECT, SettingsFinder
from etspell.library.projects.word_lists import add_project_words
from etspell.lsp.document import ClientDocument, Problem
from etspell.text.context import Context
from etspell.text.files import TextFileError

_PAUSE_SECONDS: Final = 0.1  # after a change, since the next is probably on its way
_POLL_SECONDS: Final = 2.0  # for words and settings that another program has changed
# Looking at all of a project's files may take this share of the time, so a large project is looked at less often.
_COUNTING_SHARE: Final = 0.02


class Session:
    def __init__(self, server: LanguageServer, proofreaders: Proofreaders) -> None:
        self.documents: dict[str, ClientDocument] = {}
        self._server = server
        self._proofreaders = proofreaders
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._told: set[str] = set()
        self._projects = Projects()
        self._counting: asyncio.Task[None] | None = None
        self._recount = asyncio.Event()

    def open(self, document: ClientDocument) -> None:
        self.documents[document.uri] = document
        self.recount()
        self.check_soon(document)

    def close(self, uri: str) -> None:
        self._stop_checking(uri)
        self.documents.pop(uri, None)
        self._publish(uri, [])

    def end(self) -> None:
        for uri in list(self._tasks):
            self._stop_checking(uri)
        self.documents.clear()

    def check_soon(self, document: ClientDocument) -> None:
        self._stop_checking(document.uri)
        self._tasks[document.uri] = asyncio.ensure_future(self._check(document))

    async def settle(self, document: ClientDocument) -> None:
        self._assign(document, SettingsFinder())
        await document.settle()

    def watch_files(self) -> None:
        self._poll()
        self._counting = asyncio.ensure_future(self._keep_counting())

    def recount(self) -> None:
        """Look soon for changes in the other files of the documents' projects."""
        self._recount.set()

    def add_word(self, word: str, sentence: str, uri: str = "") -> None:
        document, proofreaders = self.documents.get(uri), self._proofreaders
        try:
            checker = (document and document.checker) or proofreaders.checker(proofreaders.choose(NO_PROJECT))
            checker.words.add_word(word, Context(sentence))
        except (DictionaryError, TextFileError) as error:
            self._show(str(error))
        self._check_all()

    def add_project_word(self, word: str, uri: str) -> None:
        """A file that is in no project yet makes one of the client's workspace folder, or else of its own folder."""
        if (document := self.documents.get(uri)) is None or document.path is None:
            return
        try:
            folder = document.path.parent
            add_project_words(folder, [word], new_project=self._workspace_around(folder) or folder)
        except TextFileError as error:
            self._show(str(error))
        self._refresh()

    def _poll(self) -> None:
        self._refresh()
        asyncio.get_running_loop().call_later(_POLL_SECONDS, self._poll)

    async def _keep_counting(self) -> None:
        """Give each document the counts of its project's other files, which are read on a thread."""
        cancel = Cancellation()
        try:
            while True:
                self._recount.clear()
                started = time.monotonic()
                versions = {each.path: each.others_version for each in self.documents.values() if each.path}
                changed = await asyncio.to_thread(self._projects.changed_others, versions, None, cancel)
                for document in self.documents.values():
                    if document.path and (others := changed.get(document.path)):
                        document.use_others(others)
                        self.check_soon(document)
                pause = max(_POLL_SECONDS, (time.monotonic() - started) / _COUNTING_SHARE)
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._recount.wait(), pause)
        finally:
            cancel.cancel()

    def _workspace_around(self, folder: Path) -> Path | None:
        workspace = self._server.workspace
        paths = (to_fs_path(uri) for uri in (*workspace.folders, workspace.root_uri) if uri)
        around = [Path(path) for path in paths if path and folder.is_relative_to(path)]
        return max(around, key=lambda path: len(path.parts), default=None)

    def _refresh(self) -> None:
        changed = [checker for checker in self._proofreaders.checkers if checker.words.refresh()]
        for problem in filter(None, (checker.words.project_problem for checker in changed)):
            self._show_once(problem)
        if changed:
            self._check_all()
        finder = SettingsFinder()
        for document in self.documents.values():
            if self._assign(document, finder):
                self.recount()
                self.check_soon(document)

    def _assign(self, document: ClientDocument, finder: SettingsFinder) -> bool:
        """Say whether the document is judged otherwise now. While its settings are wrong it is not checked at all."""
        try:
            settings = finder.for_file(document.path) if document.path else NO_PROJECT
            if document.path and settings.excludes(document.path):
                return document.judge_by(None)
            choice = self._proofreaders.choose(settings, declarations_in(document.file))
            return document.judge_by(self._proofreaders.proofreader(choice))
        except DeclarationError as error:
            return document.judge_by(None, Problem(str(error), error.line))
        except (TextFileError, DictionaryError) as error:
            self._show_once(str(error))
            return document.judge_by(None, Problem(str(error)))

    def _check_all(self) -> None:
        for document in self.documents.values():
            document.invalidate()
            self.check_soon(document)

    def _stop_checking(self, uri: str) -> None:
        if task := self._tasks.pop(uri, None):
            task.cancel()

    async def _check(self, document: ClientDocument) -> None:
        await asyncio.sleep(_PAUSE_SECONDS)
        await self.settle(document)
        self._publish(document.uri, document.diagnostics(), document.version)

    def _publish(self, uri: str, diagnostics: list[types.Diagnostic], version: int | None = None) -> None:
        self._server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))

    def _show_once(self, problem: str) -> None:
        if problem not in self._told:
            self._told.add(problem)
            self._show(problem)

    def _show(self, problem: str) -> None:
        self._server.window_show_message(types.ShowMessageParams(types.MessageType.Error, problem))
