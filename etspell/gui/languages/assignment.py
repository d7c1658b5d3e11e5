"""Gives each document the proofreader for its languages, and keeps track of the jobs that find and open them."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.languages import policy
from etspell.gui.languages.detection import Detection
from etspell.gui.languages.project_rules import ProjectRules
from etspell.gui.services import Services
from etspell.gui.widgets.tabs import Tabs
from etspell.library import names
from etspell.library.projects.rules import NO_RULES
from etspell.proofing.language_choice import SAMPLE_CHARACTERS

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader


class LanguageAssignment(QObject):
    reported = Signal(str)

    def __init__(self, services: Services, tabs: Tabs, parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._tabs = tabs
        self._jobs: dict[Document, Job | Detection] = {}
        self.project_rules = ProjectRules(services, tabs, self)
        self.project_rules.changed.connect(self._assign)
        self.project_rules.files_changed.connect(services.checkers.refresh)
        tabs.added.connect(self._welcome)
        tabs.removed.connect(self._cancel)
        services.preferences.changed.connect(self._follow_settings)
        services.checkers.outdated.connect(self._reopen_all)
        services.checkers.verdicts_changed.connect(self._recheck)
        services.checkers.pick_changed.connect(self._recheck_word)

    @property
    def busy(self) -> bool:
        return any(isinstance(job, Detection) for job in self._jobs.values())

    def prepare(self, document: Document, text: str) -> None:
        """Find a new document its languages. It need not hold its text yet."""
        if document.sample_opening:
            self._assign(document, *policy.for_sample(self._services.library.default_language()))
        elif not document.languages and text and not self.project_rules.languages_for(document):
            self._guess(document, text)
        else:
            self._assign(document, self._usual_for(document))

    def choose(self, document: Document, languages: policy.Languages) -> None:
        """Follow the user's choice, for this file and for new texts."""
        document.languages_chosen = True
        self._services.preferences.remember(document.path, languages=languages)
        self._services.preferences.set(languages=languages)
        self._assign(document, languages)

    def detect(self, document: Document) -> None:
        """Give up the user's choice."""
        document.languages_chosen = False
        self._services.preferences.remember(document.path, languages=())
        self._guess(document, _opening_of(document), aloud=True)

    def _follow_settings(self) -> None:
        settings = self._services.preferences.now
        for document in self._tabs.documents:
            document.check.follow(is_on=settings.checking, all_red=settings.all_red)

    def _find_judges(self, document: Document) -> None:
        """An office document may mark parts of its text as other languages."""
        if (office := document.office) is None or (checker := document.check.checker) is None:
            return
        from etspell.library.marked_languages import Judges, judges_for

        library = self._services.library
        without = {*self._services.preferences.now.checks_off, *self.project_rules.rules_for(document).without}
        office.judges = office.judges or Judges({})

        def use(judges: Judges) -> None:
            if document.check.checker is checker:
                office.judges = judges
                document.check.invalidate()
                if judges.remark:
                    self.reported.emit(judges.remark)

        work = partial(judges_for, office.source, checker, library, without, chosen=document.languages_chosen)
        self._services.background.run(document, lambda _: work(), use, self.reported.emit)

    def _welcome(self, document: Document) -> None:
        self._follow_settings()
        document.needs_judges.connect(partial(self._find_judges, document))
        self._find_judges(document)
        if document not in self._jobs and document.loading_languages:
            self.prepare(document, _opening_of(document))

    def _usual_for(self, document: Document) -> policy.Languages:
        return document.languages or self._services.preferences.now.languages

    def _as_marked(self, document: Document, languages: policy.Languages) -> policy.Languages:
        """A document that is marked as British English is checked as that, and not as any other English."""
        if not document.marked_language:
            return languages
        from etspell.library.marked_languages import marked_variety

        variety = marked_variety(document.marked_language, self._services.library)
        code = document.marked_language.partition("_")[0].lower()
        chosen = (
            variety if variety and (tag := names.parse(name)) and tag.language == code else name for name in languages
        )
        return tuple(dict.fromkeys(chosen))

    def _guess(self, document: Document, text: str, *, aloud: bool = False) -> None:
        self._cancel(document)
        usual = self._as_marked(document, self._usual_for(document))
        detection = self._jobs[document] = Detection(self._services, text, document.check.syntax, usual, self)
        if self.project_rules.rules_for(document) == NO_RULES:  # Else the project's words would turn red for a moment.
            detection.provisional.connect(document.use_proofreader)
        if aloud:
            detection.found.connect(self._say_found)
        detection.decided.connect(lambda languages: self._assign(document, self._as_marked(document, languages)))
        detection.start()

    def _say_found(self, language: str) -> None:
        unknown = "No dictionary that is ready suits this text, so its language stays"
        self.reported.emit(f"The text is in {names.title(language)}" if language else unknown)

    def _assign(self, document: Document, languages: policy.Languages, *later: policy.Languages) -> None:
        def opened(proofreader: "Proofreader | None") -> None:
            document.use_proofreader(proofreader)
            if later:
                self._assign(document, *later)

        self._cancel(document)
        languages, rules = self.project_rules.complete(document, languages), self.project_rules.rules_for(document)
        document.await_languages(languages)
        if job := self._services.checkers.request(document, languages, opened, rules):
            self._jobs[document] = job
            in_use = {speller.name for speller in checker.spellers} if (checker := document.check.checker) else set()
            if languages and in_use.isdisjoint(languages):  # Opening may be a long compile.
                document.check.use_proofreader(None)

    def _cancel(self, document: Document) -> None:
        if job := self._jobs.pop(document, None):
            job.cancel()

    def _reopen_all(self) -> None:
        entries, preferences = self._services.library.entries(), self._services.preferences
        preferences.set(languages=policy.still_there(preferences.now.languages, entries))
        for document in self._tabs.documents:
            if not isinstance(self._jobs.get(document), Detection):
                self._assign(document, policy.still_there(document.languages, entries))

    def _recheck(self) -> None:
        for document in self._tabs.documents:
            document.check.invalidate()

    def _recheck_word(self, word: str) -> None:
        for document in self._tabs.documents:
            document.check.invalidate_word(word)


def _opening_of(document: Document) -> str:
    return document.buffer.read(0, document.buffer.align(SAMPLE_CHARACTERS))
