"""Puts a file's new text in place of what its tab shows.

A large text is poured into a new document in slices, and that takes the tab once it is whole. Meanwhile the old text
stays as it is, so nothing can save half of one.
"""

from collections.abc import Callable

from etspell.gui.documents.document import Document
from etspell.gui.slices import Slices
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library.files.prose_file import ProseFile

_AT_ONCE_CHARACTERS = 200_000


def reload(
    tabs: Tabs, page: Page, file: ProseFile, done: Callable[[Page], object], overtaken: Callable[[], object]
) -> None:
    """`done` gets the page that shows the text. If the old one is changed or saved first, `overtaken` is called."""
    old = page.document
    if max(len(file.text), old.buffer.length()) <= _AT_ONCE_CHARACTERS:
        page.reload(file)
        done(page)
        return
    for earlier in page.findChildren(_Reloading):
        earlier.abandon()
    reloading, before = _Reloading(page), _state_of(old)

    def swap(_: None) -> None:
        if _state_of(old) != before or old.saving or tabs.indexOf(page) < 0:
            reloading.abandon()
            if tabs.indexOf(page) >= 0:
                overtaken()
            return
        _carry_over(old, reloading.document)
        caret, scrolled = page.editor.textCursor().position(), page.editor.verticalScrollBar().value()
        new_page = tabs.replace(page, reloading.document)
        new_page.editor.place_caret(caret)
        new_page.editor.verticalScrollBar().setValue(scrolled)
        done(new_page)

    reloading.start(reloading.document.load(file), swap)


class _Reloading(Slices):
    """It ends with its page, and takes the unfinished document along."""

    def __init__(self, page: Page) -> None:
        super().__init__(page)
        self.document = Document(self, page.document.path)

    def abandon(self) -> None:
        self.stop()
        self.deleteLater()


def _state_of(document: Document) -> tuple[object, ...]:
    return document.buffer.edits, document.path, document.stamp, document.format


def _carry_over(old: Document, new: Document) -> None:
    new.languages, new.languages_chosen = old.languages, old.languages_chosen
    new.marked_language = old.marked_language
    new.set_syntax(old.check.syntax)
    if old.office and old.office.is_tracking:
        new.set_tracking(True)
