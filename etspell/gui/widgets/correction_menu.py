"""The menu of corrections. Once it is on the screen, none of its items moves."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QFont, QFontMetrics, QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget, QWidgetAction

from etspell.gui.offers import SHORT_LIST, Offer
from etspell.gui.widgets.colours import quiet_colour
from etspell.gui.widgets.labels import menu_text, plain_label

_PLAIN_CHARACTERS = 12
_ANALYSIS_CHARACTERS = 40
_WIDEST_CHARACTERS = 64
_REASON_CHARACTERS = 34


class CorrectionMenu(QMenu):
    """If the corrections are known before `open_at`, it has a row for each. If not, it keeps rows free for them."""

    chosen = Signal(str)
    chosen_for_all = Signal(str)

    def __init__(
        self, word: str, parent: QWidget, *, analyses: bool, by_key: bool, has_more: bool, lead: QAction | None = None
    ) -> None:
        """`lead` is a command that the user is likelier to want than any correction."""
        super().__init__(parent)
        self.setAccessibleName("Corrections")
        self._bold = QFont(self.font())
        self._bold.setBold(True)
        characters = min(len(word), 60) + (_ANALYSIS_CHARACTERS if analyses else _PLAIN_CHARACTERS)
        self._room = self._width_of(characters)
        self._filled = False
        self._line_height = parent.fontMetrics().height() + 4
        self._by_key = by_key
        self._lead = lead
        if lead:
            lead.setParent(self)
            lead.setFont(self._bold)
            self.addAction(lead)
            self.addSeparator()
        self._rows = [self.addAction(" ") for _ in range(SHORT_LIST)]
        for row in self._rows:
            row.setEnabled(False)
        self._say("Searching…")
        self.more = self.addMenu("&More…")
        self.more.addAction("Searching…").setEnabled(False)
        self.more.menuAction().setVisible(has_more)
        self.change_all = self._submenu("C&hange All To")
        self.readings = self._submenu("All Rea&dings") if analyses else None
        self.addSeparator()

    def open_at(self, point: QPoint) -> None:
        """`point` is just below the word's line."""
        if not self._filled:
            # An open menu grows with its items, but does not move to stay on the screen.
            self.setFixedWidth(max(self.sizeHint().width(), self._room + self._width_of(10)))
        self.popup(self._clear_of(point))
        self._select_first()

    def _clear_of(self, point: QPoint) -> QPoint:
        """With no room below, Qt would slide the menu up over the word. It goes above the line instead."""
        screen = (QGuiApplication.screenAt(point) or self.screen()).availableGeometry()
        height = self.sizeHint().height()
        above = point.y() - self._line_height - height
        return QPoint(point.x(), above) if point.y() + height > screen.bottom() and above >= screen.top() else point

    def show_offers(self, offers: Sequence[Offer]) -> None:
        self._filled = True
        if not self.isVisible():
            self._room = self._width_of(_WIDEST_CHARACTERS)
            for row in self._rows[max(1, len(offers)) :]:
                self.removeAction(row)
        if not offers:
            self._say("No suggestions")
        for row, offer in zip(self._rows, offers, strict=False):
            if self._lead is None and (row is self._rows[0] or self.readings is None):
                row.setFont(self._bold)
            row.setText(
                menu_text(QFontMetrics(self._bold).elidedText(offer.label, Qt.TextElideMode.ElideRight, self._room))
            )
            row.setEnabled(True)
            self._offer(row, offer.word)
            self.change_all.addAction(menu_text(offer.word), partial(self.chosen_for_all.emit, offer.word))
        self.change_all.setEnabled(bool(offers))
        self._list_readings(offers)
        if not self.isVisible():
            for menu in filter(None, (self.change_all, self.readings)):
                menu.menuAction().setVisible(menu.isEnabled())
        self._select_first()

    def show_more(self, offers: Sequence[Offer]) -> None:
        self.more.clear()
        for offer in offers:
            self._offer(self.more.addAction(menu_text(offer.label)), offer.word)
        if not offers:
            self.more.addAction("No further suggestions").setEnabled(False)

    def show_failure(self, cause: str) -> None:
        self.show_offers([])
        self._say("The search failed")
        self._rows[0].setToolTip(cause)

    def explain(self, reason: str) -> None:
        """End with the reason. A label wraps, and is easier to read than an entry that is greyed out."""
        self.addSeparator()
        label, action = plain_label(self, reason), QWidgetAction(self)
        label.setWordWrap(True)
        label.setStyleSheet(f"color: {quiet_colour(self.palette()).name()}; padding: 4px 8px 4px 20px")
        label.setFixedWidth(self._width_of(_REASON_CHARACTERS))
        label.setFixedHeight(label.heightForWidth(label.width()))
        action.setText(menu_text(reason))
        action.setDefaultWidget(label)
        action.setEnabled(False)
        self.addAction(action)

    def _select_first(self) -> None:
        first = self._lead or self._rows[0]
        if self._by_key and self.isVisible() and self.activeAction() is None and first.isEnabled():
            self.setActiveAction(first)

    def _list_readings(self, offers: Sequence[Offer]) -> None:
        if self.readings is None:
            return
        for offer in offers:
            self.readings.addSeparator()
            for reading in offer.readings:
                self._offer(self.readings.addAction(menu_text(Offer(offer.word, (reading,)).label)), offer.word)
        self.readings.setEnabled(any(offer.readings for offer in offers))

    def _offer(self, action: QAction, word: str) -> None:
        action.setData(word)
        action.triggered.connect(partial(self._choose, word))

    def _choose(self, word: str, _checked: bool = False) -> None:
        self.chosen.emit(word)

    def _say(self, text: str) -> None:
        self._rows[0].setText(text)

    def _submenu(self, title: str) -> QMenu:
        menu = self.addMenu(title)
        menu.setEnabled(False)
        return menu

    def _width_of(self, characters: int) -> int:
        return characters * QFontMetrics(self._bold).averageCharWidth()
