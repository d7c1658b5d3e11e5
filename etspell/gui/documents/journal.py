"""Keeps one document's draft up to date while it has unsaved changes."""

from collections.abc import Callable, Sequence
from itertools import takewhile
from operator import is_
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal

from etspell.gui.background import Background
from etspell.gui.documents.document import Document
from etspell.gui.documents.drafts import Details, Draft, Edit, extend_draft, write_draft
from etspell.gui.timers import Delay

_FLUSH_MILLISECONDS = 1000
# The journal starts afresh once its edits outweigh the text by this much.
_SLACK_CHARACTERS = 1_000_000
_CHARACTERS_PER_EDIT = 20


class DraftFile:
    """A draft on disk, and the lock that tells other running copies that it has an owner."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._torn = False

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def start(self, draft: Draft) -> None:
        self._torn = True
        self.path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        self.claim()
        write_draft(self.path, draft)
        self._torn = False

    def extend(self, draft: Draft) -> None:
        """After a failed write, later edits would land in the wrong places; they wait for a fresh start."""
        if not self._torn:
            self._torn = True
            extend_draft(self.path, draft)
            self._torn = False

    def delete(self) -> None:
        if self.path.exists():
            self.path.unlink()
        self.release()


class Journal(QObject):
    failed = Signal(str)

    def __init__(self, document: Document, file: DraftFile, background: Background, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._file = file
        self._background = background
        self._start = document.file.text  # the text before the pending edits, while no draft is written
        self._pending: list[Edit] = []
        self._written: Details | None = None
        self._operations: Sequence[object] = ()  # of an office document, as they were last written
        self._weight = 0
        self._needs_whole_text = document.modified
        self._timer = Delay(self, _FLUSH_MILLISECONDS, self.flush)
        document.buffer.edited.connect(self._note)
        document.changed.connect(self._timer.request)
        document.rebased.connect(self._rebase)

    def flush(self) -> None:
        self._timer.stop()
        document = self._document
        if not document.modified:
            self._reset()
            return
        details, edits, self._pending = _details_of(document), self._pending, []
        office, written = document.office, self._operations
        self._operations = operations = tuple(office.history.operations) if office else ()
        is_heavy = self._weight > 2 * document.buffer.length() + _SLACK_CHARACTERS
        if self._needs_whole_text or is_heavy or (office and self._written is None):
            self._needs_whole_text, self._weight = False, 0
            whole, data = Edit(0, 0, document.buffer.exact_text()), office.source.data if office else b""
            self._write(self._file.start, Draft(details, [whole], data, operations=operations))
        elif self._written is None:
            self._write(self._file.start, Draft(details, [Edit(0, 0, self._start), *edits]))
        elif edits or details != self._written:
            kept = sum(takewhile(bool, map(is_, written, operations)))
            draft = Draft(details, edits, kept=kept if kept < len(written) else None, operations=operations[kept:])
            self._write(self._file.extend, draft)

    def close(self) -> None:
        self._timer.stop()
        self._document.buffer.edited.disconnect(self._note)
        self._document.changed.disconnect(self._timer.request)
        self._background.write(self, self._file.delete, self._failed)
        self.deleteLater()

    def _note(self, position: int, removed: int, added: int) -> None:
        self._pending.append(Edit(position, removed, self._document.buffer.exact(position, position + added)))
        self._weight += added + _CHARACTERS_PER_EDIT
        self._timer.request()

    def _write(self, action: Callable[[Draft], None], draft: Draft) -> None:
        self._written = draft.details
        self._background.write(self, lambda: action(draft), self._failed)

    def _rebase(self) -> None:
        """What was typed while a save was under way is not in the file, and still needs its draft."""
        if not self._document.modified:
            self._reset()

    def _reset(self) -> None:
        self._start = self._document.file.text
        if self._written is not None or self._needs_whole_text:
            self._background.write(self, self._file.delete, self._failed)
        self._pending, self._written, self._weight, self._needs_whole_text = [], None, 0, False

    def _failed(self, cause: str) -> None:
        self._needs_whole_text = True
        self.failed.emit(cause)


def _details_of(document: Document) -> Details:
    encoding, bom, (line_end, mixed) = document.format
    return Details(
        path=str(document.path or ""),
        encoding=encoding,
        bom=bom,
        line_end=line_end,
        mixed=mixed,
        syntax=document.check.syntax,
        languages=document.languages,
        stamp=document.stamp,
        name=document.name,
        languages_chosen=document.languages_chosen,
        is_tracking=document.office is not None and document.office.is_tracking,
        is_copy=document.file.is_copy,
    )
