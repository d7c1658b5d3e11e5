"""Opens files one after another: read on a thread, poured into a document in slices, and only then shown."""

import os
from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.document import Document
from etspell.gui.documents.reading import read_as_before
from etspell.gui.services import Services
from etspell.gui.slices import Slices
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library.files.prose_file import ProseFile
from etspell.proofing.language_choice import SAMPLE_CHARACTERS
from etspell.text.files import TextFileError

_SMALL_BYTES = 200_000


class _Request(NamedTuple):
    path: Path
    activate: bool
    may_be_new: bool


class Opener(QObject):
    working = Signal(str)  # a file's name, or "" when all are open
    filling = Signal(Document, str)  # with the start of its text
    opened = Signal(Page)
    failed = Signal(str)

    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._tabs = tabs
        self._queue: deque[_Request] = deque()
        self._slices = Slices(self)

    @property
    def busy(self) -> bool:
        return bool(self._queue)

    @property
    def waiting(self) -> list[Path]:
        return [request.path for request in self._queue]

    def open(self, path: Path, *, activate: bool = True, may_be_new: bool = False) -> None:
        """With `may_be_new`, a name that does not exist yet starts an empty document, as on a command line."""
        self._queue.append(_Request(_absolute(path), activate, may_be_new))
        if len(self._queue) == 1:
            self._begin()

    def open_if_small(self, path: Path, *, activate: bool) -> bool:
        """Open it here and now, for a window that is not shown yet. If that fails, `open` will tell why."""
        path = _absolute(path)
        try:
            if not path.is_file() or path.stat().st_size > _SMALL_BYTES:
                return False
            file = self._reader(path)()
        except (TextFileError, OSError):
            return False
        document = self._document_for(path, file)
        document.load_now(file)
        self._add(document, path, activate)
        return True

    def _begin(self) -> None:
        path, activate, may_be_new = self._queue[0]
        self.working.emit(path.name)
        if page := self._tabs.page_for(path):
            if activate:
                self._tabs.setCurrentWidget(page)
            self._finish()
        elif may_be_new and not os.path.lexists(path) and os.path.isdir(path.parent):  # noqa: PTH112 - never raises
            self._fill(ProseFile.from_text("", str(path)))
        else:
            read = self._reader(path)
            self._services.background.run(self, lambda _: read(), self._fill, self._fail)

    def _reader(self, path: Path) -> Callable[[], ProseFile]:
        encoding = self._services.preferences.now.choices_for(path).encoding
        return partial(read_as_before, path, self._services.library, encoding)

    def _document_for(self, path: Path, file: ProseFile) -> Document:
        document, choices = Document(self._tabs, path), self._services.preferences.now.choices_for(path)
        file = file.with_choices(syntax=choices.syntax, languages=choices.languages)
        document.languages, document.languages_chosen = file.languages, bool(file.languages)
        document.set_syntax(file.syntax)
        if file.office:
            document.marked_language = next(iter(file.office.languages), "")
        self.filling.emit(document, file.text[:SAMPLE_CHARACTERS])
        return document

    def _fill(self, file: ProseFile) -> None:
        document = self._document_for(self._queue[0].path, file)
        self._slices.start(document.load(file), lambda _: self._show(document))
        self._slices.advance()

    def _show(self, document: Document) -> None:
        path, activate, _ = self._queue[0]
        self._add(document, path, activate)
        self._finish()

    def _add(self, document: Document, path: Path, activate: bool) -> None:
        preferences = self._services.preferences
        page = self._tabs.add(document, activate=activate, replace_blank=True)
        self.opened.emit(page)
        page.editor.place_caret(preferences.now.choices_for(path).caret)
        if activate and document.stamp:
            preferences.change(lambda settings: settings.with_recent(path))

    def _fail(self, cause: str) -> None:
        self.failed.emit(cause)
        self._finish()

    def _finish(self) -> None:
        self._queue.popleft()
        if self._queue:
            self._begin()
        else:
            self.working.emit("")


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))  # noqa: PTH100 - keeps links
