"""Offers a remedy above a text that its languages do not suit. What can be checked is marked meanwhile."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from etspell.gui.background import Job
from etspell.gui.documents.document import Document
from etspell.gui.languages.commands import LanguageCommands
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.gui.widgets.tabs import Page, Tabs
from etspell.library import names
from etspell.text.markup import prose

if TYPE_CHECKING:
    from etspell.gui.languages.advice import Advice

_SAMPLE_UNITS = 8000
_WORRYING_SHARE = 0.15
_PAUSE_MILLISECONDS = 400
_OFFERS = {
    "restore": ("This looks like {language} that was typed without the marks on its letters.", "&Restore Letters"),
    "switch": ("{text} seems to be in {language}.", "&Check It in That Language"),
    "compile": (
        "{text} seems to be in {language}. Its dictionary is installed, and has to be prepared once.",
        "&Prepare It",
    ),
    "download": ("{text} seems to be in {language}, for which there is no dictionary yet.", "&Download It"),
}


class Advising(QObject):
    """Each remedy is offered once for a document."""

    def __init__(self, services: Services, tabs: Tabs, commands: LanguageCommands, parent: QObject) -> None:
        super().__init__(parent)
        self._services, self._tabs, self._commands = services, tabs, commands
        self._offered: dict[Document, set[Advice]] = {}
        self._asked: tuple[object, ...] = ()
        self._job = Job()
        self._look_soon = Delay(self, _PAUSE_MILLISECONDS, self._look)
        tabs.progressed.connect(self._look_soon.request)
        tabs.edited.connect(self._look_soon.postpone)
        tabs.removed.connect(lambda document: self._offered.pop(document, None))

    def _look(self) -> None:
        page, library = self._tabs.page, self._services.library
        document, check = page.document, page.document.check
        if (checker := check.checker) is None or document.loading_languages or document.sample_opening:
            return
        is_worrying = check.rechecker.passages.counts.total() > _WORRYING_SHARE * check.word_count
        is_worrying = is_worrying or check.has_unchecked
        text, syntax = document.buffer.read(0, document.buffer.align(_SAMPLE_UNITS)), check.syntax
        if not is_worrying or self._asked == (asked := (document, checker, text)):
            return
        from etspell.gui.languages.advice import advice_on

        self._asked = asked
        self._job.cancel()
        self._job = self._services.background.run(
            page,
            lambda _: advice_on(prose(text, syntax), checker, library),
            partial(self._offer, page),
            self._tabs.reported.emit,
        )

    def _offer(self, page: Page, advice: "Advice | None") -> None:
        offered = self._offered.setdefault(page.document, set())
        if advice is None or advice in offered or (page.notice.is_asking and page.notice.isVisible()):
            return
        offered.add(advice)
        template, button = _OFFERS[advice.remedy]
        language = names.title(advice.language.partition("_")[0])
        message = template.format(text="Part of this text" if advice.is_mixed else "This text", language=language)
        page.notice.tell(message, {button: partial(self._follow, advice), "&Not Now": lambda: None})

    def _follow(self, advice: "Advice") -> None:
        if advice.remedy == "restore":
            self._commands.restore_letters(advice.language)
        elif advice.remedy == "download":
            self._commands.download(advice.language, as_well=advice.is_mixed)
        else:
            self._commands.switch_to(self._services.library.entry(advice.language), as_well=advice.is_mixed)
