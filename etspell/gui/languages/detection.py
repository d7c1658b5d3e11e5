"""The job that finds the language of an opened text, by the rules of `proofing.language_choice`.

Trying every dictionary takes a while, so the usual languages are used meanwhile, if the opening lines suit them.
"""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from etspell.gui.background import Job
from etspell.gui.services import Services
from etspell.gui.timers import AFTER_FIRST_PAINT, Delay
from etspell.proofing.language_choice import SAMPLE_CHARACTERS, is_plausible
from etspell.text.markup import prose

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader

_OPENING_CHARACTERS = 800


class Detection(QObject):
    provisional = Signal(object)  # a proofreader
    found = Signal(str)  # the language that suits the text, or ""
    decided = Signal(tuple)  # the languages

    def __init__(self, services: Services, text: str, syntax: str, usual: tuple[str, ...], parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._text = text[:SAMPLE_CHARACTERS]
        self._syntax = syntax
        self._usual = usual
        self._opening: Job | None = None
        self._head_start = Delay(self, AFTER_FIRST_PAINT, self._try_all)

    def start(self) -> None:
        self._head_start.request()
        self._opening = self._services.checkers.request(self, self._usual, self._try_usual)

    def cancel(self) -> None:
        self._head_start.stop()
        if self._opening:
            self._opening.cancel()
        self.blockSignals(True)
        self.deleteLater()

    def _try_usual(self, proofreader: "Proofreader | None") -> None:
        opening = prose(self._text[:_OPENING_CHARACTERS], self._syntax).text
        if proofreader and is_plausible(opening, proofreader.checker.check):
            self.provisional.emit(proofreader)
        elif self._head_start.isActive():
            self._try_all()

    def _try_all(self) -> None:
        self._head_start.stop()
        library, text, syntax, usual = self._services.library, self._text, self._syntax, self._usual
        self._services.background.run(
            self,
            lambda _: library.best_language(prose(text, syntax).text, usual),
            self._decide,
            lambda _cause: self._decide(None),
        )

    def _decide(self, best: str | None) -> None:
        self.found.emit(best or "")
        self.decided.emit((best,) if best else self._usual)
