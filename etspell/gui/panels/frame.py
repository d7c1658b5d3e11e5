"""What the side panels share: a title, a summary line, and a way out."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from etspell.gui.widgets.buttons import GlyphButton
from etspell.gui.widgets.labels import plain_label


class Panel(QWidget):
    dismissed = Signal()

    def __init__(self, title: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        heading = plain_label(self, title)
        font = heading.font()
        font.setBold(True)
        heading.setFont(font)
        self.summary = plain_label(self)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        close = GlyphButton("close", f"Close the {title} Panel", self)
        close.clicked.connect(self.dismissed)
        row = QHBoxLayout()
        row.setSpacing(10)
        row.addWidget(heading)
        row.addWidget(self.summary, 1)
        row.addWidget(close)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(6, 5, 10, 4)
        self.column.addLayout(row)
        self.hide()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()
        else:
            super().keyPressEvent(event)
