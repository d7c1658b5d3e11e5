"""The open documents, a tab each."""

import os
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QFont, QWheelEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from etspell.gui.documents.document import Document
from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.editor import Editor
from etspell.gui.widgets.labels import menu_text, tool_tip
from etspell.gui.widgets.tab_bar import TabBar
from etspell.library.files.prose_file import ProseFile

if TYPE_CHECKING:
    from etspell.gui.widgets.notice import Notice


class Page(QWidget):
    def __init__(self, document: Document, font: QFont, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self._resolved: tuple[Path | None, str] = None, ""
        self.editor = Editor(document, font, self)
        # After the editor, so that it is destroyed after it.
        document.setParent(self)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)
        self._column.addWidget(self.editor, 1)
        self.setFocusProxy(self.editor)

    @cached_property
    def notice(self) -> "Notice":
        from etspell.gui.widgets.notice import Notice

        notice = Notice(self)
        self._column.insertWidget(0, notice)
        return notice

    @property
    def real_path(self) -> str:
        """With links resolved, as they were when this was first asked of the path."""
        if (path := self.document.path) is not self._resolved[0]:
            self._resolved = path, os.path.realpath(path) if path else ""
        return self._resolved[1]

    def reload(self, file: ProseFile) -> None:
        caret, scrolled = self.editor.textCursor().position(), self.editor.verticalScrollBar().value()
        self.document.load_now(file)
        self.editor.place_caret(caret)
        self.editor.verticalScrollBar().setValue(scrolled)
        self.notice.dismiss()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """A scroll area ignores the wheel in its margins, which are beside the column of text."""
        self.editor.wheelEvent(event)


def page_of(document: Document) -> Page:
    """The document must be in a tab."""
    page = document.parent()
    assert isinstance(page, Page)
    return page


def _title_of(document: Document) -> str:
    return menu_text(document.title) + (" •" if document.needs_saving else "")


class Tabs(QTabWidget):
    """Once the first document is in, there is always a current one. The signals without one are about that."""

    added = Signal(Document)
    removed = Signal(Document)
    close_requested = Signal(Page)
    switched = Signal()
    state_changed = Signal()
    caret_moved = Signal()
    edited = Signal()
    invalidated = Signal()
    progressed = Signal()
    selection_changed = Signal()
    word_ended = Signal(int)
    reported = Signal(str)
    menu_requested = Signal(object)
    zoom_requested = Signal(int)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTabBar(TabBar(self))
        self.setDocumentMode(True)
        self._style = (QFont(), 0)
        self.new_button = GlyphButton("plus", "New Tab", self)
        self.setCornerWidget(self.new_button)
        self.tabBar().tabCloseRequested.connect(self._request_close)
        self.currentChanged.connect(self._switch)

    @property
    def pages(self) -> list[Page]:
        return [page for page in map(self.widget, range(self.count())) if isinstance(page, Page)]

    @property
    def documents(self) -> list[Document]:
        return [page.document for page in self.pages]

    @property
    def page(self) -> Page:
        page = self.currentWidget()
        assert isinstance(page, Page)
        return page

    @property
    def document(self) -> Document:
        return self.page.document

    @property
    def editor(self) -> Editor:
        return self.page.editor

    def page_for(self, path: Path) -> Page | None:
        real = os.path.realpath(path)
        return next((page for page in self.pages if page.real_path == real), None)

    def add(self, document: Document, *, activate: bool = True, replace_blank: bool = False) -> Page:
        blank = self.page if replace_blank and self.count() == 1 and self.document.is_blank else None
        page = self._insert(self.count(), document)
        if activate:
            self.setCurrentWidget(page)
        if blank:
            if blank.notice.text:
                page.notice.add(blank.notice.text)
            self.remove(blank)
        self.added.emit(document)
        return page

    def replace(self, old: Page, document: Document) -> Page:
        """Give a document the tab of another, which is closed."""
        page = self._insert(self.indexOf(old), document)
        if old is self.page:
            self.setCurrentWidget(page)
        self.remove(old)
        self.added.emit(document)
        return page

    def remove(self, page: Page) -> None:
        self.removeTab(self.indexOf(page))
        self.removed.emit(page.document)
        page.deleteLater()

    def step(self, places: int) -> None:
        self.setCurrentIndex((self.currentIndex() + places) % self.count())

    def set_style(self, font: QFont, column: int) -> None:
        if (font, column) != self._style:
            self._style = (font, column)
            for page in self.pages:
                page.editor.set_style(font, column)

    def _insert(self, index: int, document: Document) -> Page:
        page = Page(document, self._style[0], self)
        page.editor.set_style(*self._style)
        self._connect(page)
        self.insertTab(index, page, _title_of(document))
        self._retitle(page)
        return page

    def _connect(self, page: Page) -> None:
        editor, document = page.editor, page.document
        document.changed.connect(partial(self._retitle, page))
        document.changed.connect(self.state_changed)
        document.buffer.edited.connect(self.edited)
        document.check.invalidated.connect(self.invalidated)
        document.check.progressed.connect(self.progressed)
        editor.cursorPositionChanged.connect(self.caret_moved)
        document.buffer.declined.connect(self.reported)
        document.rewrite.progressed.connect(self._report_progress)
        editor.selectionChanged.connect(self.selection_changed)
        editor.word_ended.connect(self.word_ended)
        editor.menu_requested.connect(self.menu_requested)
        editor.zoom_requested.connect(self.zoom_requested)

    def _report_progress(self, percent: int) -> None:
        self.reported.emit(f"Changing the text… {percent}%. Undo stops that." if percent < 100 else "")

    def _retitle(self, page: Page) -> None:
        index, title = self.indexOf(page), _title_of(page.document)
        if title != self.tabText(index):  # Setting it lays out every tab.
            self.setTabText(index, title)
        self.setTabToolTip(index, tool_tip(str(page.document.path or "")))

    def _request_close(self, index: int) -> None:
        self.close_requested.emit(self.widget(index))

    def _switch(self, index: int) -> None:
        if index >= 0:
            self.editor.setFocus()
            self.switched.emit()
            self.state_changed.emit()
