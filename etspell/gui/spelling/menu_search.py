"""Fills a correction menu from searches in the background."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint

from etspell.gui.background import Background
from etspell.gui.offers import Mistake, Offer, best_offers, further_offers
from etspell.gui.timers import Delay
from etspell.gui.widgets.correction_menu import CorrectionMenu

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

# Nearly every search ends within three frames, and the menu then opens at its final size. It waits no longer.
_GRACE_MILLISECONDS = 50


class MenuSearch(QObject):
    def __init__(
        self, menu: CorrectionMenu, point: QPoint, checker: "Checker", mistake: Mistake, background: Background
    ) -> None:
        super().__init__(menu)
        self._menu = menu
        self._point = QPoint(point)
        self._checker = checker
        self._mistake = mistake
        self._background = background
        self._analyses = analyses = menu.readings is not None
        self._grace = Delay(self, _GRACE_MILLISECONDS, self._open)
        self._grace.request()
        menu.aboutToHide.connect(self._cancel)
        self._job = background.run(
            self, lambda cancel: best_offers(checker, mistake, analyses, cancel), self._found, menu.show_failure
        )

    def _open(self) -> None:
        self._grace.stop()
        self._menu.open_at(self._point)

    def _found(self, offers: list[Offer]) -> None:
        self._menu.show_offers(offers)
        if self._grace.isActive():
            self._open()
        checker, mistake, analyses = self._checker, self._mistake, self._analyses
        self._job = self._background.run(
            self, lambda cancel: further_offers(checker, mistake, analyses, offers, cancel), self._menu.show_more
        )

    def _cancel(self) -> None:
        self._job.cancel()
