"""One save of one document. A large one is read out in slices and written on a thread, and typing goes on meanwhile."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal

from etspell.gui.background import Background
from etspell.gui.documents.document import Document
from etspell.gui.slices import Slices, Steps
from etspell.library.files.prose_file import ProseFile
from etspell.text.files import TextFileError

# Up to here a save takes less time than a frame, the disk's own delay aside.
_SMALL_UNITS = 200_000
_PIECE_UNITS = 20_000


class Saver(QObject):
    """`done` gets the error, if there was one. The file is then as it was, and the document is still unsaved."""

    _written = Signal(object)

    def __init__(self, document: Document, path: Path, done: Callable[[TextFileError | None], object]) -> None:
        super().__init__(document)
        self._document = document
        self._path = path
        self._done = done
        self._pieces: list[tuple[int, str]] = []  # each with the position where it ends
        self._written.connect(self._report, Qt.ConnectionType.QueuedConnection)

    def start(self, background: Background) -> None:
        document = self._document
        document.begin_save()
        if document.buffer.length() <= _SMALL_UNITS and document.office is None:
            self._finish(_write(document.snapshot(), [document.buffer.exact_text()], self._path))
            return

        def write(pieces: list[str]) -> None:
            snapshot = document.snapshot()
            background.write(self, lambda: self._write_and_report(snapshot, pieces, self._path), lambda _cause: None)

        if document.office:  # Its paragraphs are plain values, which need no reading out.
            write([])
        else:
            Slices(self).start(self._read_out(), write)

    def _read_out(self) -> Steps[list[str]]:
        buffer, line_ends = self._document.buffer, self._document.format.line_ends
        buffer.edited.connect(self._forget_from)
        while (start := self._pieces[-1][0] if self._pieces else 0) < buffer.length():
            end = buffer.align(start + _PIECE_UNITS)
            self._pieces.append((end, buffer.exact(start, end)))
            yield
            if line_ends != self._document.format.line_ends:
                line_ends, self._pieces = self._document.format.line_ends, []
        buffer.edited.disconnect(self._forget_from)
        return [piece for _, piece in self._pieces]

    def _forget_from(self, position: int, _removed: int, _added: int) -> None:
        self._pieces = [(end, piece) for end, piece in self._pieces if end <= position]

    def _write_and_report(self, snapshot: ProseFile, pieces: list[str], path: Path) -> None:
        """Whatever goes wrong, the document must not be left waiting."""
        outcome: ProseFile | TextFileError = TextFileError(f"{path}: cannot be saved: there was an unexpected error")
        try:
            outcome = _write(snapshot, pieces, path)
        finally:
            self._written.emit(lambda: outcome)  # Qt would turn a bare tuple into its own types and back.

    def _report(self, outcome: Callable[[], ProseFile | TextFileError]) -> None:
        self._finish(outcome())

    def _finish(self, outcome: ProseFile | TextFileError) -> None:
        self.deleteLater()
        if isinstance(outcome, TextFileError):
            self._document.end_failed_save()
            self._done(outcome)
        else:
            self._document.end_save(self._path, outcome)
            self._done(None)


def _write(snapshot: ProseFile, pieces: list[str], path: Path) -> ProseFile | TextFileError:
    try:
        return (snapshot if snapshot.office else snapshot.with_text("".join(pieces))).write(path)
    except TextFileError as error:
        return error
    except MemoryError:
        return TextFileError(f"{path}: cannot be saved: there is not enough memory")
