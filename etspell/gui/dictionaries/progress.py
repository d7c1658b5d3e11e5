"""The window that shows a compile going on."""

from typing import Final

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from etspell.gui.dictionaries.messages import plain_label

_STEPS: Final = 100


class ProgressWindow(QDialog):
    """Not modal, and it does not take the keyboard: the user types on. Cancel, Escape and closing emit `rejected`."""

    def __init__(self, text: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("Dictionaries")
        self.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 56)
        self._bar = QProgressBar(minimum=0, maximum=0)
        self._bar.setAccessibleName(text)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.rejected.connect(self.reject)
        # Should the window get the keyboard after all, a typed space or Enter must not cancel.
        cancel = buttons.button(QDialogButtonBox.StandardButton.Cancel)
        cancel.setAutoDefault(False)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(text))
        layout.addWidget(self._bar)
        layout.addWidget(plain_label("This is done only once, and you can go on working."))
        layout.addWidget(buttons)
        self.setFocus()

    def appear(self) -> None:
        """Show in the parent's lower corner, where the text that is being typed is least likely to be."""
        self.adjustSize()
        parent = self.parentWidget()
        while parent and not parent.isVisible():
            parent = parent.parentWidget()
        if parent:
            corner = parent.mapToGlobal(parent.rect().bottomRight())
            self.move(corner - self.rect().bottomRight() - QPoint(2, 5) * self.fontMetrics().lineSpacing())
        self.show()

    def show_progress(self, done: float) -> None:
        if done > 0:
            self._bar.setMaximum(_STEPS)
            self._bar.setValue(round(done * _STEPS))
