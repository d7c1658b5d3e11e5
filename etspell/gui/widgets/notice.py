"""A strip above the text for news that should be seen, but should not interrupt the typing."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QPushButton, QSizePolicy, QWidget

from etspell.gui.widgets.colours import notice_colour
from etspell.gui.widgets.labels import plain_label

_NARROWEST_TEXT = 45  # characters. With less room beside the buttons, they go below the text.


class Notice(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName("Notice")
        self._label = plain_label(self)
        self._label.setWordWrap(True)
        self._label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._buttons: list[QPushButton] = []
        self._after: Callable[[], object] | None = None
        self._row = QHBoxLayout()
        self._row.addStretch()
        self._both = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._both.setContentsMargins(14, 6, 8, 6)
        self._both.addWidget(self._label, 1)
        self._both.addLayout(self._row)
        self.hide()

    @property
    def text(self) -> str:
        return self._label.text()

    @property
    def is_asking(self) -> bool:
        return len(self._buttons) > 1

    def when_dismissed(self, action: Callable[[], object]) -> None:
        """Call `action` when this notice goes, by a button or because another takes its place."""
        self._after = action

    def tell(self, text: str, choices: Mapping[str, Callable[[], object]] | None = None) -> None:
        self.dismiss()
        self._label.setText(text)
        for label, action in (choices or {"Dismiss": lambda: None}).items():
            button = QPushButton(label, self)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(partial(self._choose, action))
            self._row.addWidget(button)
            self._buttons.append(button)
        self.show()
        self._arrange()

    def add(self, text: str) -> None:
        """Tell this below whatever has not been dismissed yet."""
        if text not in self.text:
            self.tell("\n".join([*self.text.splitlines()[-3:], text]))

    def dismiss(self) -> None:
        self.hide()
        self._label.clear()
        for button in self._buttons:
            button.hide()
            button.deleteLater()
        self._buttons = []
        after, self._after = self._after, None
        if after:
            after()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        room = self.width() - sum(button.sizeHint().width() for button in self._buttons)
        is_narrow = room < _NARROWEST_TEXT * self.fontMetrics().averageCharWidth()
        self._both.setDirection(QBoxLayout.Direction.TopToBottom if is_narrow else QBoxLayout.Direction.LeftToRight)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), notice_colour(self.palette()))

    def _choose(self, action: Callable[[], object], _checked: bool = False) -> None:
        self.dismiss()
        action()
