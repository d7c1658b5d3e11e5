"""The commands of the Language menu, and the dialogs that they open."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from etspell.gui.languages import policy
from etspell.gui.languages.assignment import LanguageAssignment
from etspell.gui.services import Services
from etspell.gui.widgets.tabs import Tabs
from etspell.library import Entry, names
from etspell.proofing.language_choice import SAMPLE_CHARACTERS
from etspell.text.markup import prose
from etspell.text.span import Span

if TYPE_CHECKING:
    from etspell.gui.dictionaries import ImportJob


class LanguageCommands:
    def __init__(self, services: Services, tabs: Tabs, assignment: LanguageAssignment, window: QWidget) -> None:
        self._services = services
        self._tabs = tabs
        self._assignment = assignment
        self._window = window

    def entries(self) -> list[Entry]:
        return self._services.library.entries()

    def switch_to(self, entry: Entry, *, as_well: bool = False) -> None:
        """With `as_well`, the languages that are on stay on."""
        self._choose_when_ready(entry, self._tabs.document.languages if as_well else ())

    def toggle(self, entry: Entry) -> None:
        """Check in this language as well, or no longer."""
        document = self._tabs.document
        if entry.name not in document.languages:
            self._choose_when_ready(entry, document.languages)
        elif (fewer := policy.without(document.languages, entry.name)) != document.languages:
            self._assignment.choose(document, fewer)

    def detect(self) -> None:
        self._assignment.detect(self._tabs.document)

    def load_dictionary(self, path: Path | None = None) -> None:
        from etspell.gui.dictionaries import import_dictionary

        language = next(iter(self._tabs.document.languages), "")
        job = import_dictionary(self._services.library, path, self._window, language)
        job.extended.connect(self._use_list)
        self._choose_after(job, ())

    def add_language(self) -> None:
        from etspell.gui.dictionaries.add_language import AddLanguageDialog

        dialog = AddLanguageDialog(self._services.library, self._window)
        dialog.chosen.connect(self.download)
        dialog.open()

    def download(self, name: str, *, as_well: bool = False) -> None:
        from etspell.gui.dictionaries import ImportJob

        job = ImportJob(self._services.library, self._window)
        job.download(name)
        self._hold_during(job)
        self._choose_after(job, self._tabs.document.languages if as_well else ())

    def restore_letters(self, language: str = "") -> None:
        """In the selection, or else in the whole text. If its `language` is not on, it is from now on."""
        from etspell.gui.languages.restoring import restore_letters
        from etspell.proofing.restoration import has_marks_to_restore

        document, span = self._tabs.document, self._tabs.editor.selection()
        is_whole = span.start == span.end
        span = Span(0, document.buffer.length()) if is_whole else span
        languages, checker = document.languages, document.check.checker
        if language and language not in languages:
            languages = (language,) if is_whole else (*languages, language)
        elif checker is None or not any(map(has_marks_to_restore, checker.spellers)):
            self._find_language_to_restore(span)
            return

        def restore(_proofreader: object) -> None:
            self._assignment.choose(document, languages)
            restore_letters(document, span, self._services.background, self._assignment.reported.emit)

        self._services.checkers.request(document, languages, restore)

    def manage_dictionaries(self) -> None:
        from etspell.gui.dictionaries import DictionaryDialog

        dialog = DictionaryDialog(self._services.library, self._window, next(iter(self._tabs.document.languages), ""))
        dialog.changed.connect(self._services.checkers.forget)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def edit_personal_words(self, language: str) -> None:
        from etspell.gui.dictionaries.personal_dialog import PersonalWordsDialog

        dialog = PersonalWordsDialog(self._services.library.personal(language), language, self._window)
        dialog.changed.connect(self._services.checkers.verdicts_changed)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _find_language_to_restore(self, span: Span) -> None:
        from etspell.gui.languages.advice import language_to_restore

        document, library, report = self._tabs.document, self._services.library, self._assignment.reported.emit
        end = min(span.end, document.buffer.align(span.start + SAMPLE_CHARACTERS))
        text, syntax = document.buffer.read(span.start, end), document.check.syntax

        def found(language: str | None) -> None:
            if language is None:
                report("This text does not seem to lack the marks of any language that is ready")
            elif document is self._tabs.document:
                self.restore_letters(language)

        self._services.background.run(
            document, lambda _: language_to_restore(prose(text, syntax), library), found, report
        )

    def _use_list(self, entry: Entry) -> None:
        self._services.checkers.forget()
        self._assignment.reported.emit(f"Added “{entry.name}” to {names.title(entry.extends)}")

    def _choose_when_ready(self, entry: Entry, others: policy.Languages) -> None:
        if entry.ready:
            self._assignment.choose(self._tabs.document, (*others, entry.name))
        else:
            from etspell.gui.dictionaries import prepare_dictionary

            job = prepare_dictionary(self._services.library, entry.name, self._window)
            self._hold_during(job)
            self._choose_after(job, others)

    def _hold_during(self, job: "ImportJob") -> None:
        """A text is not checked in another language while its own is being prepared."""
        document = self._tabs.document

        def release() -> None:
            if document in self._tabs.documents:
                document.check.release("preparing")

        document.check.hold("preparing")
        job.finished.connect(release)

    def _choose_after(self, job: "ImportJob", others: policy.Languages) -> None:
        document = self._tabs.document

        def imported(name: str) -> None:
            self._services.checkers.forget()
            still_open = document if document in self._tabs.documents else self._tabs.document
            self._assignment.choose(still_open, (*others, name))

        job.imported.connect(imported)
