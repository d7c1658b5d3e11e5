"""Notices when another program changes or deletes an open file."""

from PySide6.QtCore import QFileSystemWatcher, QObject

from etspell.gui.documents.document import Document
from etspell.gui.documents.reading import read_as_before
from etspell.gui.files.reloading import reload
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.stamps import Stamp, stamp_of


class DiskWatch(QObject):
    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._tabs = tabs
        self._noticed: dict[Document, Stamp] = {}
        self._watcher = QFileSystemWatcher(self)
        # Programs save in several steps, some with the file missing in between.
        self._look_soon = Delay(self, 200, self.look)
        self._watcher.fileChanged.connect(self._look_soon.request)
        self._watcher.directoryChanged.connect(self._look_soon.request)
        tabs.added.connect(self._follow)
        tabs.removed.connect(self._forget)

    def look(self) -> None:
        self._watch()
        for page in self._tabs.pages:
            document = page.document
            if document.path is None or document.saving:
                continue
            stamp = stamp_of(document.path)
            if stamp not in (document.stamp, self._noticed.get(document)):
                self._noticed[document] = stamp
                self._inspect(page, stamp)

    def _follow(self, document: Document) -> None:
        document.rebased.connect(self._look_soon.request)
        if document.path:
            self._look_soon.postpone()  # Each look goes through all the tabs, and hundreds may be opening.

    def _forget(self, document: Document) -> None:
        self._noticed.pop(document, None)
        self._look_soon.request()

    def _watch(self) -> None:
        """Start anew each time: a watch follows the old file when a new one takes its name."""
        if watched := [*self._watcher.files(), *self._watcher.directories()]:
            self._watcher.removePaths(watched)
        paths = (document.path for document in self._tabs.documents if document.path)
        if wanted := {str(path if stamp_of(path) else path.parent) for path in paths}:
            self._watcher.addPaths(sorted(wanted))

    def _inspect(self, page: Page, stamp: Stamp) -> None:
        document = page.document
        if stamp:
            self._read(page, force=False)
        else:
            document.mark_unsaved()
            page.notice.tell(f"“{document.title}” has been deleted or moved. Saving will write it again.")

    def _read(self, page: Page, *, force: bool) -> None:
        document, library = page.document, self._services.library
        if (path := document.path) is None:
            return
        encoding, known = self._services.preferences.now.choices_for(path).encoding, document.stamp
        revision = document.buffer.edits

        def compare(file: ProseFile) -> None:
            # What was typed since has not been given up.
            if force and document.buffer.edits == revision and not document.saving:
                self._reload(page, file, "")
            elif document.stamp == known and not document.saving:  # Else it was saved or reloaded in the meantime.
                self._compare(page, file)

        def refuse(cause: str) -> None:
            document.mark_unsaved()
            page.notice.tell(f"“{document.title}” has changed on disk, and can no longer be read. {cause}")

        self._services.background.run(page, lambda _: read_as_before(path, library, encoding), compare, refuse)

    def _reload(self, page: Page, file: ProseFile, news: str) -> None:
        def tell(shown: Page) -> None:
            if news:
                shown.notice.tell(news)

        reload(self._tabs, page, file, tell, lambda: self._read(page, force=False))

    def _compare(self, page: Page, file: ProseFile) -> None:
        document = page.document
        if _content_of(file) == _content_of(document.file):
            document.accept_stamp(file.stamp)
            page.notice.dismiss()
        elif not document.modified:
            self._reload(page, file, f"“{document.title}” was changed by another program, and has been reloaded.")
        else:

            def keep_mine() -> None:
                document.accept_stamp(file.stamp)
                document.mark_unsaved()

            page.notice.tell(
                f"“{document.title}” was changed by another program, and has unsaved changes here.",
                {"&Reload and Lose Mine": lambda: self._read(page, force=True), "&Keep Mine": keep_mine},
            )


def _content_of(file: ProseFile) -> str | bytes:
    """An office document has changed even if only its formatting has."""
    return file.office.data if file.office else file.text
