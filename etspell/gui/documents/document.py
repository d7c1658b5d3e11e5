"""One open text: its characters, its file, and how it is checked."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.buffer import Buffer
from etspell.gui.documents.line_ends import LineEnds
from etspell.gui.documents.live_check import LiveCheck
from etspell.gui.documents.reading import Contents, Stamp, stamp_of
from etspell.gui.documents.rewrite import Rewrite
from etspell.gui.slices import Steps
from etspell.text.files import encode, write_atomically

if TYPE_CHECKING:
    from etspell.proofing.proofreader import Proofreader


class FileFormat(NamedTuple):
    encoding: str = "utf-8"
    bom: bool = False
    line_ends: LineEnds = LineEnds()


class Document(QObject):
    changed = Signal()  # anything but its text
    rebased = Signal()  # `baseline` is new

    def __init__(self, parent: QObject, path: Path | None = None, name: str = "Untitled") -> None:
        super().__init__(parent)
        self.buffer = Buffer(self)
        self.check = LiveCheck(self.buffer, self)
        self.rewrite = Rewrite(self.buffer, self)
        self.path = path
        self.stamp: Stamp = ()
        self.baseline = ""  # the text as it was last read or saved
        self.languages: tuple[str, ...] = ()
        self.languages_chosen = False
        self.loading_languages = True
        self.sample_opening = ""
        self._name = name
        self._format = FileFormat()
        self._format_on_disk: FileFormat | None = self._format
        self.buffer.modificationChanged.connect(self.changed)

    @property
    def title(self) -> str:
        return self.path.name if self.path else self._name

    @property
    def format(self) -> FileFormat:
        return self._format

    @property
    def modified(self) -> bool:
        return self.buffer.isModified() or self._format != self._format_on_disk

    @property
    def is_sample(self) -> bool:
        """The sample stops being one when it is saved, or replaced with the user's own text."""
        opening = self.sample_opening
        return bool(opening) and self.path is None and opening in self.buffer.read(0, self.buffer.align(10_000))

    @property
    def needs_saving(self) -> bool:
        return self.modified and not self.is_sample and not self.is_blank

    @property
    def is_blank(self) -> bool:
        """Would nobody miss it?"""
        return self.path is None and (not self.buffer.length() or (self.is_sample and not self.modified))

    def load(self, contents: Contents) -> Steps[None]:
        yield from self.buffer.fill(contents.text, contents.line_ends)
        self._format = FileFormat(contents.encoding, contents.bom, contents.line_ends)
        self._rebase(contents.text, contents.stamp)

    def load_now(self, contents: Contents) -> None:
        for _ in self.load(contents):
            pass

    def save(self, path: Path) -> None:
        """Raises TextFileError, and then leaves both the file and the document as they were."""
        text = self.buffer.exact_text()
        write_atomically(path, encode(text, self._format.encoding, self._format.bom))
        self.path = path
        self.buffer.setModified(False)
        self._rebase(text, stamp_of(path))

    def set_format(self, file_format: FileFormat) -> None:
        self._format = file_format
        self.buffer.line_ends = file_format.line_ends
        self.changed.emit()

    def set_syntax(self, syntax: str) -> None:
        self.check.use_syntax(syntax)
        self.changed.emit()

    def mark_unsaved(self) -> None:
        """The disk no longer holds this text, however far it is undone."""
        self._format_on_disk = None
        self.changed.emit()

    def await_languages(self, languages: tuple[str, ...]) -> None:
        self.languages, self.loading_languages = languages, True
        self.changed.emit()

    def use_proofreader(self, proofreader: "Proofreader | None") -> None:
        self.languages = tuple(speller.name for speller in proofreader.checker.spellers) if proofreader else ()
        self.loading_languages = False
        self.check.use_proofreader(proofreader)
        self.changed.emit()

    def _rebase(self, text: str, stamp: Stamp) -> None:
        self.baseline, self.stamp, self._format_on_disk = text, stamp, self._format
        self.rebased.emit()
        self.changed.emit()
