"""Finds the language of an opened text.

Trying every dictionary takes a while, so the usual languages are used meanwhile, if the opening lines suit them.
"""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from etspell.gui.background import Job
from etspell.gui.services import Services
from etspell.gui.timers import Delay
from etspell.text.markup import prose
from etspell.text.words import count_words

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

SAMPLE_CHARACTERS = 100_000
_OPENING_CHARACTERS = 800
_TOLERATED_SHARE = 0.3
_HEAD_START_MILLISECONDS = 150


class Detection(QObject):
    provisional = Signal(object)  # a checker
    decided = Signal(tuple)  # the languages

    def __init__(self, services: Services, text: str, syntax: str, usual: tuple[str, ...], parent: QObject) -> None:
        super().__init__(parent)
        self._services = services
        self._text = text[:SAMPLE_CHARACTERS]
        self._syntax = syntax
        self._usual = usual
        self._opening: Job | None = None
        self._head_start = Delay(self, _HEAD_START_MILLISECONDS, self._try_all)

    def start(self) -> None:
        self._head_start.request()
        self._opening = self._services.checkers.request(self, self._usual, self._try_usual)

    def cancel(self) -> None:
        self._head_start.stop()
        if self._opening:
            self._opening.cancel()
        self.blockSignals(True)
        self.deleteLater()

    def _try_usual(self, checker: "Checker | None") -> None:
        opening = prose(self._text[:_OPENING_CHARACTERS], self._syntax)
        if checker and len(checker.misspellings(opening)) <= 1 + _TOLERATED_SHARE * count_words(opening):
            self.provisional.emit(checker)
        elif self._head_start.isActive():
            self._try_all()

    def _try_all(self) -> None:
        self._head_start.stop()
        library, text, syntax, usual = self._services.library, self._text, self._syntax, self._usual
        self._services.background.run(
            self,
            lambda _: library.best_language(prose(text, syntax), usual),
            lambda best: self.decided.emit((best,) if best else usual),
            lambda _cause: self.decided.emit(usual),
        )
