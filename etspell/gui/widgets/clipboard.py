"""What goes by clipboard or by drag. Qt's own copy turns no-break spaces and line separators into others."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QDropEvent

from etspell.gui.documents.line_ends import with_line_feeds

if TYPE_CHECKING:
    from etspell.text.office.history import Clip

# Beside the plain text, which has the line feeds that other programs expect.
_EXACT = "application/x-etspell-exact-text"
# Where each run of the text is from, if that is an office document.
_ORIGINS = "application/x-etspell-origins"


def to_mime(exact: str) -> QMimeData:
    data = QMimeData()
    data.setText(with_line_feeds(exact))
    if data.text() != exact:
        data.setData(_EXACT, exact.encode("utf-8", "surrogateescape"))
    return data


def from_mime(data: QMimeData, *, keep_line_ends: bool) -> str:
    text = bytes(data.data(_EXACT).data()).decode("utf-8", "surrogateescape") if data.hasFormat(_EXACT) else data.text()
    return text if keep_line_ends else with_line_feeds(text)


def office_mime(identity: int, clips: "Sequence[Clip]") -> QMimeData:
    data = to_mime("".join(clip.text for clip in clips))
    data.setData(_ORIGINS, json.dumps([identity, clips]).encode())
    return data


def clips_in(data: QMimeData, identity: int) -> "Sequence[Clip]":
    """Return none unless they were copied from the document with this identity."""
    from etspell.text.office.history import clips_from

    with suppress(ValueError, TypeError, RecursionError):
        source, clips = json.loads(bytes(data.data(_ORIGINS).data()))
        return clips_from(clips) if source == identity else ()
    return ()


def local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def accept_as_copy(event: QDropEvent) -> None:
    """After a move, a file manager would delete the original."""
    event.setDropAction(Qt.DropAction.CopyAction)
    event.accept()
