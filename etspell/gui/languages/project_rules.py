"""Follows what each document's `etspell.toml` and its own comments ask for, and says what is wrong with them."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.languages.policy import Languages
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library import Library
from etspell.library.files.prose_file import ProseFile
from etspell.library.projects.declarations import Declaration, DeclarationError, declarations_in, with_declared
from etspell.library.projects.rules import Rules, project_languages
from etspell.library.projects.settings import (
    NO_PROJECT,
    SETTINGS_NAME,
    ProjectError,
    ProjectSettings,
    SettingsFinder,
    nearest_settings_file,
)

_PAUSE_MILLISECONDS = 200  # after a file has changed, since a program may write it in several steps
_TYPING_MILLISECONDS = 800  # A language's name is unknown until all of it has been typed.
_MARGIN_UNITS = 200  # how far from an edit a comment may start, for the edit to be in it
_SIGNS = ("etspell", "Language")


@dataclass
class _State:
    path: Path | None = None
    settings: ProjectSettings = NO_PROJECT
    languages: Languages = ()
    """The project's."""
    settings_problem: str = ""
    declarations: tuple[Declaration, ...] = ()
    declaration_problem: str = ""
    asked: Languages | None = None
    """What the document would get without a project or declarations, once that is known."""
    told: str = ""
    is_excluded: bool = False
    syntax: str = ""
    reading: Job = field(default_factory=Job)


class _SettingsReader:
    """Reads each project's settings once, however many of its files are open."""

    def __init__(self, library: Library) -> None:
        self.finder = SettingsFinder()
        self.languages_of = cache(partial(project_languages, library=library))


class ProjectRules(QObject):
    changed = Signal(Document, object)  # It needs another proofreader. With the languages that were asked for.
    files_changed = Signal()  # some project's settings or words, perhaps

    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._tabs = tabs
        self._states: dict[Document, _State] = {}
        self._watcher: QFileSystemWatcher | None = None
        self._reread_soon = Delay(self, _PAUSE_MILLISECONDS, self.reread)
        self._edited: set[Document] = set()
        self._read_soon = Delay(self, _TYPING_MILLISECONDS, self._read_edited)
        tabs.added.connect(self._welcome)
        tabs.removed.connect(self._forget)
        services.checkers.outdated.connect(self._reread_soon.request)
        services.checkers.verdicts_changed.connect(self._tell_all)
        if isinstance(application := QGuiApplication.instance(), QGuiApplication):
            application.applicationStateChanged.connect(self._reread_on_return)

    @property
    def busy(self) -> bool:
        return bool(self._edited) or self._reread_soon.isActive()

    def languages_for(self, document: Document) -> Languages:
        """Return those that its project names, unless the user has chosen others for it."""
        return () if document.languages_chosen else self._state(document).languages

    def rules_for(self, document: Document) -> Rules:
        return Rules.of(self._state(document).settings)

    def complete(self, document: Document, asked: Languages) -> Languages:
        """Return the languages to open for a document that would otherwise get those that are `asked`."""
        state = self._state(document)
        state.asked, state.declaration_problem = asked, ""
        languages, library = self.languages_for(document) or asked, self._services.library
        try:
            languages = with_declared(languages, state.declarations, library, chosen=document.languages_chosen)
        except DeclarationError as error:
            state.declaration_problem = str(error)
        self._tell(document)
        return languages

    def reread(self) -> None:
        """Take in whatever has changed in the settings and the lists."""
        reader = _SettingsReader(self._services.library)
        for document in self._tabs.documents:
            self._follow_settings(document, reader)
        self.files_changed.emit()

    def _reread_on_return(self, state: Qt.ApplicationState) -> None:
        if state == Qt.ApplicationState.ApplicationActive:
            self._reread_soon.request()

    def _state(self, document: Document) -> _State:
        if document not in self._states:
            self._states[document] = _State()
            self._read_settings(document, _SettingsReader(self._services.library))
        return self._states[document]

    def _welcome(self, document: Document) -> None:
        self._state(document)
        self._read_declarations(document, document.file.text)
        document.buffer.edited.connect(partial(self._follow_edit, document))
        document.changed.connect(partial(self._follow_syntax, document))
        document.rebased.connect(partial(self._follow_file, document))
        self._tell(document)

    def _forget(self, document: Document) -> None:
        self._states.pop(document, None)
        self._edited.discard(document)

    def _follow_edit(self, document: Document, position: int, removed: int, added: int) -> None:
        """Reading a long text takes time, so most edits must be seen at a glance to declare nothing."""
        buffer = document.buffer
        if added <= _MARGIN_UNITS and not self._state(document).declarations:
            around = buffer.read(buffer.align(position - _MARGIN_UNITS), buffer.align(position + 2 * _MARGIN_UNITS))
            if not any(sign in around for sign in _SIGNS):
                return
        if document.office is None and document.check.syntax != "plain":
            self._edited.add(document)
            self._read_soon.postpone()

    def _follow_syntax(self, document: Document) -> None:
        if (state := self._states.get(document)) and state.syntax != document.check.syntax:
            self._read_declarations(document, document.buffer.exact_text())

    def _read_edited(self) -> None:
        while self._edited:
            document = self._edited.pop()
            self._read_declarations(document, document.buffer.exact_text())

    def _read_declarations(self, document: Document, text: str) -> None:
        state = self._state(document)
        state.syntax = document.check.syntax
        file = ProseFile(text, document.title, state.syntax)

        def take(declarations: tuple[Declaration, ...]) -> None:
            if declarations != state.declarations and document in self._states:
                state.declarations = declarations
                self._announce(document)

        state.reading.cancel()
        state.reading = self._services.background.run(document, lambda _: declarations_in(file), take)

    def _follow_file(self, document: Document) -> None:
        """It has been read again or saved, perhaps under another name."""
        if document.path and document.path.name == SETTINGS_NAME:
            self.reread()
        elif document in self._states and document.path != self._states[document].path:
            self._follow_settings(document, _SettingsReader(self._services.library))

    def _follow_settings(self, document: Document, reader: _SettingsReader) -> None:
        state = self._state(document)
        before = state.settings, state.languages
        self._read_settings(document, reader)
        self._tell(document)
        if before != (state.settings, state.languages):
            self._announce(document)

    def _announce(self, document: Document) -> None:
        if (asked := self._states[document].asked) is not None:
            self.changed.emit(document, asked)

    def _read_settings(self, document: Document, reader: _SettingsReader) -> None:
        """What is wrong with them is left out, and the document is still checked."""
        state = self._states[document]
        state.path, state.settings, state.languages, state.settings_problem = document.path, NO_PROJECT, (), ""
        if document.path is None or (path := nearest_settings_file(document.path.parent)) is None:
            return
        try:
            state.settings = reader.finder.for_file(document.path)
            state.languages = reader.languages_of(state.settings)
        except ProjectError as error:
            state.settings_problem = str(error)
        self._watch(path, *state.settings.word_lists)

    def _watch(self, *paths: Path) -> None:
        """A file that is replaced loses its watch, so this is called after every change."""
        if self._watcher is None:
            self._watcher = QFileSystemWatcher(self)
            self._watcher.fileChanged.connect(self._reread_soon.request)
        with suppress(OSError):
            if new := {str(path) for path in paths if path.is_file()} - set(self._watcher.files()):
                self._watcher.addPaths(list(new))

    def _tell_all(self) -> None:
        for document in self._tabs.documents:
            self._tell(document)

    def _tell(self, document: Document) -> None:
        """Show what is wrong above the text, and take that away once it is mended."""
        state = self._state(document)
        if not isinstance(page := document.parent(), Page):  # It is still being opened.
            return
        self._follow_exclusion(page, state)
        list_problem = checker.words.project_problem if (checker := document.check.checker) else ""
        problem = state.settings_problem or state.declaration_problem or list_problem
        if problem != state.told:
            if state.told and page.notice.text == state.told:
                page.notice.dismiss()
            if problem:
                page.notice.add(problem)
            state.told = problem

    def _follow_exclusion(self, page: Page, state: _State) -> None:
        is_excluded = state.path is not None and state.settings.excludes(state.path)
        if is_excluded == state.is_excluded:
            return
        state.is_excluded, check = is_excluded, page.document.check
        if is_excluded:
            remark = "This file is not checked, since its project excludes it."
            page.notice.tell(remark, {"&Check It Anyway": lambda: None})
            page.notice.when_dismissed(partial(check.release, "excluded"))
            check.hold("excluded")
        elif "excluded" in check.holds:
            page.notice.dismiss()
