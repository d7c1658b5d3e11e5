"""The main window, which puts the parts together."""

import os

from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QVBoxLayout, QWidget

from etspell.gui.appearance import Appearance
from etspell.gui.files.commands import FileCommands
from etspell.gui.files.disk_watch import DiskWatch
from etspell.gui.languages.advising import Advising
from etspell.gui.languages.assignment import LanguageAssignment
from etspell.gui.languages.commands import LanguageCommands
from etspell.gui.menus.bar import MenuBar
from etspell.gui.menus.parts import WindowParts
from etspell.gui.panels.workspace import Workspace
from etspell.gui.projects.commands import ProjectCommands
from etspell.gui.services import Services
from etspell.gui.session import Session
from etspell.gui.spelling.as_you_type import AsYouType
from etspell.gui.spelling.commands import SpellingCommands
from etspell.gui.text_style import TextStyle
from etspell.gui.timers import AFTER_FIRST_PAINT, Delay
from etspell.gui.widgets.clipboard import accept_as_copy, local_files
from etspell.gui.widgets.editor import MenuRequest
from etspell.gui.widgets.status import StatusBar
from etspell.gui.widgets.tabs import Tabs
from etspell.gui.widgets.toolbar import Group, Toolbar
from etspell.library import Library


class MainWindow(QMainWindow):
    """It has no document until `session.begin` is called."""

    def __init__(self, library: Library) -> None:
        super().__init__()
        self.services = services = Services(library, self)
        Appearance(services.preferences, self)
        self.tabs = tabs = Tabs(self)
        self.text_style = TextStyle(services.preferences, tabs, self)
        self.files = FileCommands(services, tabs, self)
        self.languages = LanguageAssignment(services, tabs, self)
        self.language_commands = LanguageCommands(services, tabs, self.languages, self)
        self.spelling = SpellingCommands(services, tabs, self)
        self.session = Session(services, tabs, self.files, self)
        self.workspace = Workspace(services, tabs, self.spelling, self)
        self.projects = ProjectCommands(services, tabs, self.files.opener, self.languages.project_rules, self)
        DiskWatch(services, tabs, self)
        Advising(services, tabs, self.language_commands, self)
        as_you_type = AsYouType(services.preferences, tabs, self)
        self.toolbar = self._toolbar()
        self.menus = MenuBar(
            WindowParts(
                self,
                services,
                tabs,
                self.files,
                self.language_commands,
                self.spelling,
                self.session,
                self.workspace,
                self.text_style,
                self.projects,
            )
        )
        self._fill_menus = Delay(self, AFTER_FIRST_PAINT, self.menus.commands)
        self.status = StatusBar(tabs, lambda: self.menus.commands().choices, self)
        self.setMenuBar(self.menus)
        self.setCentralWidget(_stacked(self.toolbar, self.workspace))
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)

        tabs.state_changed.connect(self._retitle)
        tabs.menu_requested.connect(self._show_menu)
        self.status.review_requested.connect(self.workspace.toggle_review)
        self.files.opener.working.connect(self.status.show_opening)
        self.files.opener.filling.connect(self.languages.prepare)
        self.session.sample_made.connect(self.languages.prepare)
        self.session.folder_wanted.connect(self.projects.open_folder)
        self.projects.folder_changed.connect(self.session.note_folder)
        self.projects.folder_changed.connect(self.workspace.show_folder)
        self.spelling.project_words_chosen.connect(self.projects.add_words)
        self.projects.undoable.connect(self.status.offer_undo)
        for source in (self.files, self.projects, self.spelling, self.languages, tabs, as_you_type):
            source.reported.connect(self.status.report)
        self.spelling.undoable.connect(self.status.offer_undo)
        self.status.line_requested.connect(self.workspace.go_to_line)
        tabs.new_button.clicked.connect(self.files.new)
        services.preferences.changed.connect(self._show_toolbar)
        self._show_toolbar()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fill_menus.request()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.session.end())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if local_files(event.mimeData()):
            accept_as_copy(event)

    def dropEvent(self, event: QDropEvent) -> None:
        from etspell.formats.registry import is_dictionary

        paths = local_files(event.mimeData())
        for path in paths:
            if os.path.isdir(path) or not is_dictionary(path):  # noqa: PTH112 - never raises
                self.session.open(path)
            elif path.suffix != ".aff" or path.with_suffix(".dic") not in paths:
                self.language_commands.load_dictionary(path)
        accept_as_copy(event)

    def _toolbar(self) -> Toolbar:
        files, tabs, workspace, preferences = self.files, self.tabs, self.workspace, self.services.preferences
        pictured: list[Group] = [
            {"New": files.new, "Open": files.choose_and_open, "Save": lambda: files.save(tabs.page)},
            {"Undo": lambda: tabs.editor.undo(), "Redo": lambda: tabs.editor.redo()},
            {"Find": lambda: workspace.find_bar().begin(replacing=True)},
        ]
        worded = {
            "Review": lambda: preferences.toggle("review_panel"),
            "Fix All Sure…": self.spelling.fix_all_sure,
            "Word Panel": lambda: preferences.toggle("word_panel"),
        }
        return Toolbar(pictured, worded, self)

    def _show_toolbar(self) -> None:
        self.toolbar.setVisible(self.services.preferences.now.toolbar)

    def _retitle(self) -> None:
        document = self.tabs.document
        # Qt takes [*] for the place of the mark, and a doubled one for itself.
        self.setWindowTitle(f"{document.title.replace('[*]', '[*][*]')}[*] – etspell")
        self.setWindowModified(document.needs_saving)

    def _show_menu(self, request: MenuRequest) -> None:
        editing = self.menus.commands().editing
        self.spelling.show_menu(request, editing.refreshed()).aboutToHide.connect(editing.enable_all)


def _stacked(above: QWidget, below: QWidget) -> QWidget:
    both = QWidget()
    column = QVBoxLayout(both)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    column.addWidget(above)
    column.addWidget(below, 1)
    return both
