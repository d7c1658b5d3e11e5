"""Gives every open document a journal, and brings back the drafts that a crash left behind."""

import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.document import Document
from etspell.gui.documents.drafts import Draft, read_draft
from etspell.gui.documents.journal import DraftFile, Journal
from etspell.gui.services import Services
from etspell.gui.stored import LaterVersionError, StoredFileError
from etspell.gui.widgets.tabs import Tabs
from etspell.library.files.prose_file import FileFormat, ProseFile
from etspell.library.files.stamps import stamp_of
from etspell.text.files import ENCODINGS
from etspell.text.files.line_ends import LineEnds
from etspell.text.markup import PARAGRAPHS, SYNTAXES
from etspell.text.span import Span

_RESTORED = "This text was not saved when etspell last ended, and has been restored."


class Recovery(QObject):
    failed = Signal(str)

    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._folder = services.library.folders.state / "drafts"
        self._background = services.background
        self._tabs = tabs
        self._journals: dict[Document, Journal] = {}
        self._inherited: dict[Document, DraftFile] = {}
        self._has_failed = False
        tabs.added.connect(self._follow)
        tabs.removed.connect(self.let_go)

    def restore(self) -> list[Document]:
        """Open every draft whose owner is no longer running."""
        documents = []
        for path in sorted(self._folder.glob("*.draft"), key=stamp_of):
            file = DraftFile(path)
            if file.claim() and (draft := self._read(file)):
                document = document_from(draft, self._tabs)
                self._inherited[document] = file
                self._tabs.add(document).notice.tell(_RESTORED)
                documents.append(document)
        return documents

    def let_go(self, document: Document) -> None:
        if journal := self._journals.pop(document, None):
            journal.close()

    def flush(self) -> None:
        for journal in self._journals.values():
            journal.flush()

    def _read(self, file: DraftFile) -> Draft | None:
        try:
            return read_draft(file.path)
        except LaterVersionError as error:
            self.failed.emit(f"Unsaved text could not be restored. {error}.")
        except StoredFileError as error:
            aside = file.path.with_suffix(".damaged")
            self.failed.emit(f"Unsaved text could not be restored. {error}. What is left is kept as {aside.name}.")
            with suppress(OSError):
                file.path.replace(aside)
        file.release()
        return None

    def _follow(self, document: Document) -> None:
        file = self._inherited.pop(document, None) or DraftFile(self._folder / f"{os.urandom(8).hex()}.draft")
        journal = self._journals[document] = Journal(document, file, self._background, self)
        journal.failed.connect(self._complain)

    def _complain(self, cause: str) -> None:
        if not self._has_failed:
            self._has_failed = True
            self.failed.emit(f"Unsaved text would not survive a crash, since no draft can be written. {cause}")


def document_from(draft: Draft, parent: QObject) -> Document:
    details, (whole, *edits) = draft.details, draft.edits
    document = Document(parent, Path(details.path) if details.path else None, details.name)
    encoding, bom = (details.encoding, details.bom) if details.encoding in ENCODINGS else ("utf-8", False)
    file_format = FileFormat(encoding, bom, LineEnds(details.line_end, details.mixed))
    document.load_now(ProseFile(whole.text, details.path, format=file_format, stamp=details.stamp))
    buffer = document.buffer
    for position, removed, text in edits:
        buffer.replace([(Span(buffer.align(position), buffer.align(position + removed)), text)])
    if details.syntax == PARAGRAPHS:
        from etspell.gui.files.office_drafts import restore_office

        restore_office(document, draft)
    document.languages, document.languages_chosen = details.languages, details.languages_chosen
    document.set_syntax(details.syntax if details.syntax in SYNTAXES else "plain")
    document.mark_unsaved()
    return document
