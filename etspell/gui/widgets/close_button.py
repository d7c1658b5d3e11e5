"""The Close button at the foot of a dialog."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDialog, QDialogButtonBox


def close_button(dialog: QDialog) -> QDialogButtonBox:
    # No parent until it is laid out: the dialog's first child gets the focus.
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    box.button(QDialogButtonBox.StandardButton.Close).setIcon(QIcon())  # Qt's is black, whatever the palette
    box.rejected.connect(dialog.reject)
    return box
