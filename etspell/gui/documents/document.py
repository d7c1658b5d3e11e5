"""A `ProseFile` that is open in the editor: the buffer in which it is edited, its live check and its signals."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from etspell.gui.documents.buffer import Buffer
from etspell.gui.documents.live_check import LiveCheck
from etspell.gui.documents.proof_text import ProofText
from etspell.gui.documents.rewrite import Rewrite
from etspell.gui.slices import Steps
from etspell.library.files.prose_file import FileFormat, ProseFile
from etspell.library.files.stamps import Stamp
from etspell.text.markup import PARAGRAPHS

if TYPE_CHECKING:
    from etspell.gui.documents.office import OfficeText
    from etspell.proofing.proofreader import Proofreader


class Document(QObject):
    changed = Signal()  # anything but its text
    needs_judges = Signal()  # Its proofreader or its office document is new.
    rebased = Signal()  # `file` has a new text

    def __init__(self, parent: QObject, path: Path | None = None, name: str = "Untitled") -> None:
        super().__init__(parent)
        self.buffer = Buffer(self)
        self.check = LiveCheck(self.buffer, self, ProofText(self.buffer))
        self.rewrite = Rewrite(self.buffer, self)
        self.path = path
        self.file = ProseFile("")  # as it was last read or saved
        self.languages: tuple[str, ...] = ()
        self.languages_chosen = False
        self.marked_language = ""  # that of most of an office document
        self.loading_languages = True
        self.sample_opening = ""
        self.name = name  # its title while it has no file
        self._author = ""
        self.saving = False
        self._format = FileFormat()
        self._format_on_disk: FileFormat | None = self._format
        self._modified_before_save = False
        self.buffer.modificationChanged.connect(self.changed)

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.name

    @property
    def office(self) -> "OfficeText | None":
        return self.buffer.office

    @property
    def stamp(self) -> Stamp:
        return self.file.stamp

    @property
    def format(self) -> FileFormat:
        return self._format

    @property
    def modified(self) -> bool:
        return self._modified_before_save or self.buffer.isModified() or self._format != self._format_on_disk

    @property
    def needs_saving(self) -> bool:
        return self.modified and not self.is_blank

    @property
    def is_blank(self) -> bool:
        """Would nobody miss it? The sample is a document like any other once it is edited."""
        return self.path is None and (not self.buffer.length() or (bool(self.sample_opening) and not self.modified))

    @property
    def line_count(self) -> int:
        """Here and below, the lines of an office document are its paragraphs."""
        return max(1, len(self.office.map.paragraphs)) if self.office else self.buffer.blockCount()

    def line_start(self, number: int) -> int:
        return self.office.map.start_of(number) if self.office else self.buffer.findBlockByNumber(number).position()

    def line_at(self, position: int) -> int:
        return self.office.map.number_at(position) if self.office else self.buffer.findBlock(position).blockNumber()

    def load(self, file: ProseFile) -> Steps[None]:
        was_tracking = self.office is not None and self.office.is_tracking
        if self.office:
            self._use_office(None)
        office = None
        if file.office:
            from etspell.gui.documents.office import OfficeText

            office = OfficeText(file.office, self.buffer)
            office.author, office.is_tracking = self._author, office.is_tracking or was_tracking
        yield from self.buffer.fill(office.map.text() if office else file.text, file.format.line_ends)
        if office:
            self._use_office(office)
        self._format = file.format
        self._rebase(file)

    def set_author(self, author: str) -> None:
        if author != self._author:
            self._author = author
            if self.office:
                self.office.author = author
                self.check.invalidate()  # One's own comments may have sure fixes.

    def set_tracking(self, is_on: bool) -> None:
        if self.office:
            self.office.is_tracking = is_on or self.office.source.standing.must_track
            self.check.invalidate()
            self.changed.emit()

    def load_now(self, file: ProseFile) -> None:
        for _ in self.load(file):
            pass

    def begin_save(self) -> None:
        self.saving = True

    def snapshot(self) -> ProseFile:
        """Return the file that the buffer's text is to be saved in. From here on, an edit is one that it will lack."""
        self._modified_before_save = self.buffer.isModified()
        self.buffer.setModified(False)
        return self.file._replace(
            syntax=self.check.syntax,
            format=self._format,
            office=self.office.source if self.office else None,
            paragraphs=tuple(self.office.history.paragraphs) if self.office else None,
            languages=self.languages if self.languages_chosen else (),
        )

    def end_save(self, path: Path, written: ProseFile) -> None:
        self.path, self.saving, self._modified_before_save = path, False, False
        self._rebase(written)

    def end_failed_save(self) -> None:
        if self._modified_before_save:
            self._format_on_disk = None
        self.saving = self._modified_before_save = False
        self.changed.emit()

    def set_format(self, file_format: FileFormat) -> None:
        self._format = file_format
        self.buffer.line_ends = file_format.line_ends
        self.changed.emit()

    def set_syntax(self, syntax: str) -> None:
        if self.office is None:
            self.check.use_syntax(syntax)
        self.changed.emit()

    def accept_stamp(self, stamp: Stamp) -> None:
        """Another program's change has been dealt with, so a save may overwrite it."""
        self.file = self.file._replace(stamp=stamp)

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
        self.needs_judges.emit()
        self.changed.emit()

    def _use_office(self, office: "OfficeText | None") -> None:
        self.buffer.office = office
        self.check.zones, self.check.syntax = (office.zones, PARAGRAPHS) if office else (None, "plain")
        self.check.rechecker.allows_sure_fix = office.allows_sure_fix if office else None
        self.check.recheck()
        self.needs_judges.emit()

    def _rebase(self, file: ProseFile) -> None:
        self.file = file
        self._format_on_disk = file.format
        self.rebased.emit()
        self.changed.emit()
