"""A slim row of the commonest commands. Each is in a menu too."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from etspell.gui.widgets.buttons import GlyphButton

Group = Mapping[str, Callable[[], object]]


class Toolbar(QWidget):
    def __init__(self, pictured: Sequence[Group], worded: Group, parent: QWidget) -> None:
        """A `pictured` command's name, in small letters, is that of its glyph."""
        super().__init__(parent)
        self.setAccessibleName("Toolbar")
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 2, 6, 2)
        row.setSpacing(2)
        side = self.fontMetrics().height() + 12
        for group in pictured:
            for name, command in group.items():
                button = GlyphButton(name.lower(), name, self)
                button.setFixedSize(side, side)
                _add(row, button, command)
            row.addSpacing(12)
        for name, command in worded.items():
            flat = QToolButton(self, autoRaise=True)
            flat.setText(name)
            flat.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            _add(row, flat, command)
        row.addStretch()


def _add(row: QHBoxLayout, button: QToolButton, command: Callable[[], object]) -> None:
    button.clicked.connect(lambda: command())
    row.addWidget(button)
