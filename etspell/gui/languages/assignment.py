"""Which languages each document is checked in: the user's choice, else the one that fits its text, else the usual."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.languages.detection import SAMPLE_CHARACTERS, Detection
from etspell.gui.services import Services
from etspell.gui.widgets.tabs import Tabs
from etspell.library import Entry
from etspell.library.library import FALLBACK_LANGUAGE

if TYPE_CHECKING:
    from etspell.gui.dictionaries import ImportJob
    from etspell.proofing.checker import Checker

_DICTIONARY_ENDINGS = (".etd", ".dic", ".aff", ".oxt", ".xpi", ".zip", ".att", ".att.gz", ".vfst")


def is_dictionary(path: Path) -> bool:
    return path.name.lower().endswith(_DICTIONARY_ENDINGS)


def _opening_of(document: Document) -> str:
    return document.buffer.read(0, document.buffer.align(SAMPLE_CHARACTERS))


class Languages(QObject):
    def __init__(self, services: Services, tabs: Tabs, window: QWidget) -> None:
        super().__init__(window)
        self._services = services
        self._tabs = tabs
        self._window = window
        self._jobs: dict[Document, Job | Detection] = {}
        tabs.added.connect(self._welcome)
        tabs.removed.connect(self._cancel)
        services.checkers.outdated.connect(self._reopen_all)
        services.checkers.words_accepted.connect(self._recheck_mistakes)
        services.checkers.verdicts_changed.connect(self._recheck)

    @property
    def busy(self) -> bool:
        return any(isinstance(job, Detection) for job in self._jobs.values())

    def entries(self) -> list[Entry]:
        return self._services.library.entries()

    def switch_to(self, entry: Entry) -> None:
        self._choose_when_ready(entry, ())

    def toggle(self, entry: Entry) -> None:
        """Check in this language as well, or no longer. The last one stays."""
        current = self._tabs.document.languages
        if entry.name not in current:
            self._choose_when_ready(entry, current)
        elif len(current) > 1:
            self.choose(self._tabs.document, tuple(name for name in current if name != entry.name))

    def choose(self, document: Document, languages: tuple[str, ...]) -> None:
        document.languages_chosen = True
        self._services.preferences.remember(document.path, languages=languages)
        self._services.preferences.set(languages=languages)
        self._assign(document, languages)

    def detect(self) -> None:
        """Give up the user's choice for the current document."""
        document = self._tabs.document
        document.languages_chosen = False
        self._services.preferences.remember(document.path, languages=())
        self._guess(document, _opening_of(document))

    def load_dictionary(self, path: Path | None = None) -> None:
        from etspell.gui.dictionaries import import_dictionary

        self._choose_after(import_dictionary(self._services.library, path, self._window), ())

    def manage_dictionaries(self) -> None:
        from etspell.gui.dictionaries import DictionaryDialog

        dialog = DictionaryDialog(self._services.library, self._window)
        dialog.changed.connect(self._services.checkers.forget)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def edit_personal_words(self, language: str) -> None:
        from etspell.gui.dictionaries.personal_dialog import PersonalWordsDialog

        dialog = PersonalWordsDialog(self._services.library.personal(language), language, self._window)
        dialog.changed.connect(self._recheck)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _choose_when_ready(self, entry: Entry, others: tuple[str, ...]) -> None:
        if entry.ready:
            self.choose(self._tabs.document, (*others, entry.name))
        else:
            from etspell.gui.dictionaries import prepare_dictionary

            self._choose_after(prepare_dictionary(self._services.library, entry.name, self._window), others)

    def _choose_after(self, job: "ImportJob", others: tuple[str, ...]) -> None:
        document = self._tabs.document

        def imported(name: str) -> None:
            self._services.checkers.forget()
            self.choose(document if document in self._tabs.documents else self._tabs.document, (*others, name))

        job.imported.connect(imported)

    def _welcome(self, document: Document) -> None:
        if document not in self._jobs and document.loading_languages:
            self.prepare(document, _opening_of(document))

    def prepare(self, document: Document, text: str) -> None:
        """Find a new document its checker. It need not hold its text yet."""
        if document.sample_opening:
            self._welcome_sample(document)
        elif not document.languages and text:
            self._guess(document, text)
        else:
            self._assign(document, document.languages or self._services.preferences.now.languages)

    def _welcome_sample(self, document: Document) -> None:
        """The system's language comes first. If it has yet to be compiled, the sample's own do not wait for it."""
        default = self._services.library.default_language()
        own = (default if default.startswith("en_") else FALLBACK_LANGUAGE, "tr_TR")
        self._assign(document, own, then=() if default in own else (default, *own))

    def _guess(self, document: Document, text: str) -> None:
        self._cancel(document)
        usual = document.languages or self._services.preferences.now.languages
        detection = self._jobs[document] = Detection(self._services, text, document.check.syntax, usual, self)
        detection.provisional.connect(document.use_checker)
        detection.decided.connect(partial(self._assign, document))
        detection.start()

    def _assign(self, document: Document, languages: tuple[str, ...], then: tuple[str, ...] = ()) -> None:
        def opened(checker: "Checker | None") -> None:
            document.use_checker(checker)
            if then:
                self._assign(document, then)

        self._cancel(document)
        document.await_languages(languages)
        if job := self._services.checkers.request(document, languages, opened):
            self._jobs[document] = job

    def _cancel(self, document: Document) -> None:
        if job := self._jobs.pop(document, None):
            job.cancel()

    def _reopen_all(self) -> None:
        """Dictionaries have changed. One that was removed leaves without complaint."""
        known = {name for entry in self.entries() for name in (entry.name, *entry.aliases)}
        preferences = self._services.preferences
        preferences.set(languages=tuple(name for name in preferences.now.languages if name in known))
        for document in self._tabs.documents:
            if not isinstance(self._jobs.get(document), Detection):
                self._assign(document, tuple(name for name in document.languages if name in known))

    def _recheck_mistakes(self) -> None:
        for document in self._tabs.documents:
            document.check.recheck_mistakes()

    def _recheck(self) -> None:
        for document in self._tabs.documents:
            document.check.recheck()
