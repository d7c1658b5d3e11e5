"""What goes by clipboard or by drag. Qt's own copy turns no-break spaces and line separators into others."""

from pathlib import Path

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QDropEvent

from etspell.gui.documents.line_ends import with_line_feeds

# Beside the plain text, which has the line feeds that other programs expect.
_EXACT = "application/x-etspell-exact-text"


def to_mime(exact: str) -> QMimeData:
    data = QMimeData()
    data.setText(with_line_feeds(exact))
    if data.text() != exact:
        data.setData(_EXACT, exact.encode("utf-8", "surrogateescape"))
    return data


def from_mime(data: QMimeData, *, keep_line_ends: bool) -> str:
    text = bytes(data.data(_EXACT).data()).decode("utf-8", "surrogateescape") if data.hasFormat(_EXACT) else data.text()
    return text if keep_line_ends else with_line_feeds(text)


def local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def accept_as_copy(event: QDropEvent) -> None:
    """After a move, a file manager would delete the original."""
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
