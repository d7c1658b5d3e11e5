"""Fills a correction menu from searches in the background."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint

from etspell.gui.background import Background
from etspell.gui.offers import Offer, best_offers, further_offers
from etspell.gui.timers import Delay
from etspell.gui.widgets.correction_menu import CorrectionMenu
from etspell.proofing.finding import Finding

if TYPE_CHECKING:
    from etspell.proofing.checker import Checker

# Nearly every search ends within three frames, and the menu then opens at its final size. It waits no longer.
_GRACE_MILLISECONDS = 50


class MenuSearch(QObject):
    def __init__(
        self, menu: CorrectionMenu, point: QPoint, checker: "Checker", finding: Finding, background: Background
    ) -> None:
        super().__init__(menu)
        self._menu = menu
        self._point = QPoint(point)
        self._finding = finding
        self._background = background
        self._analyser = None if menu.readings is None else checker
        self._grace = Delay(self, _GRACE_MILLISECONDS, self._open)
        self._grace.request()
        menu.aboutToHide.connect(self._cancel)
        self._job = background.run(self, partial(best_offers, finding, self._analyser), self._found, menu.show_failure)

    def _open(self) -> None:
        self._grace.stop()
        self._menu.open_at(self._point)

    def _found(self, offers: list[Offer]) -> None:
        self._menu.show_offers(offers)
        if self._grace.isActive():
            self._open()
        self._job = self._background.run(
            self, partial(further_offers, self._finding, self._analyser), self._menu.show_more
        )

    def _cancel(self) -> None:
        self._job.cancel()
