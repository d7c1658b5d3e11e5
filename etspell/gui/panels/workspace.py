"""The tabs with the panels around them. A panel is built when it is first wanted, which keeps the start quick."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from etspell.gui.services import Services
from etspell.gui.settings import PANEL_WIDTHS
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Tabs

if TYPE_CHECKING:
    from etspell.gui.panels.find_bar import FindBar
    from etspell.gui.panels.folder_panel import FolderPanel
    from etspell.gui.panels.review import ReviewPanel
    from etspell.gui.panels.word import WordPanel
    from etspell.gui.projects.folder import OpenFolder


_REVIEW_SHARE = 720  # in a thousand, when both panels are open
_FOLDER_CHARACTERS = 40  # the width of its panel at first
# The most that the panels take of the window when they open, so that a small screen has room for the text.
_SIDE_SHARE = 0.45
_FOLDER_SHARE = 0.2


class Workspace(QSplitter):
    def __init__(self, services: Services, tabs: Tabs, spelling: SpellingCommands, parent: QWidget) -> None:
        super().__init__(parent, childrenCollapsible=False)
        self.review: ReviewPanel | None = None
        self.word: WordPanel | None = None
        self.folder_panel: FolderPanel | None = None
        self._folder: OpenFolder | None = None
        self._find_bar: FindBar | None = None
        self._services = services
        self._tabs = tabs
        self._spelling = spelling
        self._middle = QSplitter(self, childrenCollapsible=False)
        self._column = QVBoxLayout(QWidget(self._middle))
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)
        self._column.addWidget(tabs, 1)
        self._side = QSplitter(Qt.Orientation.Vertical, self, childrenCollapsible=False)
        self._side.hide()
        self.setStretchFactor(0, 1)
        self.splitterMoved.connect(Delay(self, 500, self._remember_width).postpone)
        services.preferences.changed.connect(self._show_panels)
        tabs.added.connect(self._show_panels)

    def find_bar(self) -> "FindBar":
        if self._find_bar is None:
            from etspell.gui.panels.find_bar import FindBar

            self._find_bar = FindBar(self._tabs, self)
            self._column.addWidget(self._find_bar)
        return self._find_bar

    def toggle_review(self) -> None:
        """Open it and go there; from the text, go back to it; from within, close it."""
        inside = self.review is not None and self.review.isAncestorOf(self.window().focusWidget())
        self._services.preferences.set(review_panel=not inside)
        if self.review and not inside:
            self.review.begin()

    def show_folder(self, folder: "OpenFolder | None") -> None:
        self._folder = folder
        if self.review:
            self.review.offer_folder(folder)
        if self.folder_panel:
            self.folder_panel.hide()
            self.folder_panel.setParent(None)
            self.folder_panel.deleteLater()
            self.folder_panel = None
            self._tabs.editor.setFocus()
        if folder:
            from etspell.gui.panels.folder_panel import FolderPanel

            self.folder_panel = panel = FolderPanel(folder, self._services.preferences, self._tabs)
            panel.review_requested.connect(self.review_folder)
            self._middle.insertWidget(0, panel)
            self._middle.setStretchFactor(1, 1)
            panel.show()
            width = _FOLDER_CHARACTERS * self.fontMetrics().averageCharWidth()
            width = min(width, int(_FOLDER_SHARE * self.window().width()))
            self._middle.setSizes([width, max(width, self._middle.width() - width)])

    def go_to_folder(self) -> None:
        if self.folder_panel:
            self.folder_panel.table.setFocus()

    def review_folder(self) -> None:
        self._services.preferences.set(review_panel=True)
        if self.review and self._folder:
            self.review.form.whole_folder.setChecked(True)
            self.review.begin()

    def go_to_line(self) -> None:
        from PySide6.QtWidgets import QInputDialog

        editor, document = self._tabs.editor, self._tabs.document
        noun = "Paragraph" if document.office else "Line"
        dialog = QInputDialog(self.window())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(f"Go to {noun}")
        dialog.setLabelText(f"{noun}, from 1 to {document.line_count:,}:")
        dialog.setIntRange(1, document.line_count)
        dialog.setIntValue(document.line_at(editor.textCursor().position()) + 1)
        dialog.intValueSelected.connect(lambda number: editor.place_caret(document.line_start(number - 1)))
        dialog.open()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._find_bar:
            self._find_bar.dismiss()
        else:
            super().keyPressEvent(event)

    def _remember_width(self) -> None:
        if not self._side.isHidden() and self._side.width() in PANEL_WIDTHS:
            self._services.preferences.set(panel_width=self._side.width())

    def _show_panels(self) -> None:
        if not self._tabs.count():
            return
        settings = self._services.preferences.now
        self._build(settings.review_panel, settings.word_panel)
        for panel, wanted in ((self.review, settings.review_panel), (self.word, settings.word_panel)):
            if panel and panel.isHidden() == wanted:
                if not wanted:
                    self._tabs.editor.setFocus()
                panel.setVisible(wanted)
                self._side.setSizes([_REVIEW_SHARE, 1000 - _REVIEW_SHARE])
        if self._side.isHidden() == (wanted := settings.review_panel or settings.word_panel):
            self._side.setVisible(wanted)
            width = min(settings.panel_width, int(_SIDE_SHARE * self.window().width()))
            self.setSizes([max(1, self.window().width() - width - self.handleWidth()), width])

    def _build(self, review: bool, word: bool) -> None:
        preferences = self._services.preferences
        if review and self.review is None:
            from etspell.gui.panels.review import ReviewPanel

            self.review = ReviewPanel(self._services, self._tabs, self._spelling)
            self.review.offer_folder(self._folder)
            self.review.dismissed.connect(lambda: preferences.set(review_panel=False))
            self._side.insertWidget(0, self.review)
        if word and self.word is None:
            from etspell.gui.panels.word import WordPanel

            self.word = WordPanel(self._services.background, self._tabs)
            self.word.dismissed.connect(lambda: preferences.set(word_panel=False))
            self._side.addWidget(self.word)
