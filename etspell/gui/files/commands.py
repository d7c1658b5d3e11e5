"""New, save, close and the rest: every way in which text could be lost passes through here."""

from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEventLoop, QObject, Signal
from PySide6.QtWidgets import QWidget

from etspell.gui.documents.document import Document
from etspell.gui.documents.reading import read_file
from etspell.gui.files import reloading
from etspell.gui.files.office_files import OfficeFiles
from etspell.gui.files.opening import Opener
from etspell.gui.files.saver import Saver
from etspell.gui.services import Services
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library.files.prose_file import FileFormat, ProseFile
from etspell.library.files.stamps import stamp_of
from etspell.text import office
from etspell.text.files import ENCODINGS, TextFileError, UnencodableError
from etspell.text.files.line_ends import LineEnds
from etspell.text.markup import SYNTAXES, syntax_for

if TYPE_CHECKING:
    from etspell.gui.widgets.prompts import Prompts


class FileCommands(QObject):
    reported = Signal(str)

    def __init__(self, services: Services, tabs: Tabs, window: QWidget) -> None:
        super().__init__(window)
        self.opener = Opener(services, tabs, self)
        self._services = services
        self._tabs = tabs
        self._window = window
        self._wanted_again: set[Page] = set()
        self.opener.failed.connect(self._refuse)
        self.opener.opened.connect(OfficeFiles(services.preferences, tabs, self.save_as, self).introduce)
        tabs.close_requested.connect(self.close)

    def new(self) -> None:
        taken = {document.title for document in self._tabs.documents}
        names = ("Untitled", *(f"Untitled {number}" for number in range(2, len(taken) + 2)))
        self._tabs.add(Document(self._tabs, name=next(name for name in names if name not in taken)))

    def choose_and_open(self) -> None:
        for path in self._prompts.files_to_open(self._folder()):
            self.opener.open(path)

    def save(self, page: Page) -> None:
        """A large text is not saved yet when this returns."""
        document = page.document
        page.editor.commit_composition()
        if document.saving:
            self._wanted_again.add(page)
        elif document.office and not document.modified and document.path and stamp_of(document.path) == document.stamp:
            self._note_saved(page, document.path)
        elif document.path is None:
            self.save_as(page)
        elif stamp_of(document.path) in ((), document.stamp) or self._prompts.overwrite_changed(document.title):
            self._write(page, document.path)

    def save_as(self, page: Page) -> None:
        document = page.document
        page.editor.commit_composition()
        _await_save(document)
        proposal = document.path or self._folder() / (document.title + SYNTAXES[document.check.syntax].endings[0])
        if (path := self._prompts.file_to_save(proposal)) is None:
            return

        if document.office and path.suffix.lower() != proposal.suffix.lower():
            kind = document.office.source.kind
            self._prompts.complain(
                f"{path.name} was not written.", f"This {kind} can only be saved as {proposal.suffix}."
            )
            return
        if not document.office and path.suffix.lower() in office.ENDINGS:
            self._prompts.complain(f"{path.name} was not written.", f"A plain text cannot be saved as {path.suffix}.")
            return

        def remember() -> None:
            if path.suffix != proposal.suffix:
                document.set_syntax(syntax_for(path))
            self._services.preferences.remember(
                path,
                languages=document.languages if document.languages_chosen else (),
                syntax="" if document.office or document.check.syntax == syntax_for(path) else document.check.syntax,
            )

        self._write(page, path, remember)

    def close(self, page: Page) -> None:
        if self.may_close(page):
            self.remember_caret(page)
            if self._tabs.count() == 1:
                self._tabs.add(Document(self._tabs))
            self._tabs.remove(page)

    def may_close(self, page: Page) -> bool:
        document = page.document
        page.editor.commit_composition()
        _await_save(document)
        if not document.needs_saving:
            return True
        self._tabs.setCurrentWidget(page)
        wanted = self._prompts.save_changes(document.title)
        if wanted:
            self.save(page)
            _await_save(document)
        return wanted is False or not document.needs_saving

    def remember_caret(self, page: Page) -> None:
        self._services.preferences.remember(page.document.path, caret=page.editor.textCursor().position())

    def reload(self, page: Page, encoding: str = "") -> None:
        """Read the file again, in the given encoding or else the one it has now."""
        document, library = page.document, self._services.library
        _await_save(document)
        if (path := document.path) is None or (document.modified and not self._prompts.lose_changes(document.title)):
            return
        wanted, revision = encoding or document.format.encoding, document.buffer.edits

        def show(file: ProseFile) -> None:
            if document.buffer.edits != revision or document.saving:  # while the file was being read
                self.reload(page, encoding)
            else:
                reloading.reload(self._tabs, page, file, remember, partial(self.reload, page, encoding))

        def remember(_page: Page) -> None:
            if encoding:
                self._services.preferences.remember(path, encoding=encoding)

        self._services.background.run(page, lambda _: read_file(path, library, wanted), show, self._refuse)

    def set_encoding(self, encoding: str, bom: bool) -> None:
        document = self._tabs.document
        document.set_format(document.format._replace(encoding=encoding, bom=bom))

    def set_line_end(self, ending: str) -> None:
        document = self._tabs.document
        document.set_format(document.format._replace(line_ends=LineEnds(ending)))

    def set_syntax(self, syntax: str) -> None:
        self._tabs.document.set_syntax(syntax)
        self._services.preferences.remember(self._tabs.document.path, syntax=syntax)

    @cached_property
    def _prompts(self) -> "Prompts":
        from etspell.gui.widgets.prompts import Prompts

        return Prompts(self._window)

    def _write(self, page: Page, path: Path, then: Callable[[], object] = lambda: None) -> None:
        document = page.document

        def done(error: TextFileError | None) -> None:
            again = page in self._wanted_again
            self._wanted_again.discard(page)
            if error is None:
                self._note_saved(page, path)
                then()
                if again and document.modified:
                    self.save(page)
                return
            self.reported.emit("")
            if isinstance(error, UnencodableError):
                encoding = document.format.encoding
                if self._prompts.switch_to_utf8(error.character, ENCODINGS.get(encoding, encoding)):
                    document.set_format(FileFormat(line_ends=document.format.line_ends))
                    self._write(page, path, then)
            elif self._prompts.save_elsewhere(document.title, str(error)):
                self.save_as(page)

        self.reported.emit(f"Saving {path.name}…")
        Saver(document, path, done).start(self._services.background)

    def _note_saved(self, page: Page, path: Path) -> None:
        page.notice.dismiss()
        preferences, encoding = self._services.preferences, page.document.format.encoding
        preferences.change(lambda settings: settings.with_recent(path))
        # A code page cannot always be told from the bytes.
        preferences.remember(path, encoding="" if encoding == "utf-8" else encoding)
        self.reported.emit(f"Saved {path.name}")

    def _folder(self) -> Path:
        path, recent = self._tabs.document.path, self._services.preferences.now.recent_files
        return path.parent if path else Path(recent[0]).parent if recent else Path.home()

    def _refuse(self, cause: str) -> None:
        self._prompts.complain("The file cannot be opened.", cause)


def _await_save(document: Document) -> None:
    """Let a save that is under way end. The window is still painted meanwhile, but keys and clicks wait."""
    while document.saving:
        loop = QEventLoop()
        document.changed.connect(loop.quit)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
