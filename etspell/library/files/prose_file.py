"""A file being checked: its text, how it is stored, its syntax, its languages and the edits that wait to be saved.

It is a value, so any thread may use it, and each step gives a new one. This is all that `etspell fix` does:

    file = ProseFile.read("notes.md")  # We recieve it.
    fixes = sure_fixes_of(proofreader.findings(file.prose(), file.zones))  # [Replacement(3, 10, "receive")]
    file = file.with_edits(file.permitted(fixes))
    file.write()  # We receive it.

Proofreading is imported when it is first asked for, since the editor shows a file before it checks it.
"""

import os
from collections.abc import Callable, Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from etspell.library.files.locks import holder_of
from etspell.library.files.stamps import Stamp, stamp_of
from etspell.text import markup
from etspell.text.files import Decoded, TextFileError, decode, encode, read_text, write_atomically
from etspell.text.files.line_ends import LineEnds
from etspell.text.office import open_office, read_office
from etspell.text.office.errors import DeclinedError
from etspell.text.prose import Prose
from etspell.text.span import Replacement, replaced

if TYPE_CHECKING:
    from etspell.library.library import Library
    from etspell.proofing.checker import Checker
    from etspell.proofing.finding import Finding
    from etspell.proofing.zones import Zone
    from etspell.text.office.document import OfficeDocument
    from etspell.text.office.model import Paragraph

Accepts: TypeAlias = Callable[[str], bool]
"""Tells whether a word is known. Where a file could be in several code pages, its words decide."""


class FileFormat(NamedTuple):
    """How a text is stored. The text holds its own line ends; `line_ends` says which a new line should get."""

    encoding: str = "utf-8"
    bom: bool = False
    line_ends: LineEnds = LineEnds()


class ProseFile(NamedTuple):
    text: str
    """As it was last read or written. Findings, zones and edits all count their offsets in it."""
    name: str = ""
    """The path as it was given, or whatever else messages should call it."""
    syntax: str = "plain"
    format: FileFormat = FileFormat()
    office: "OfficeDocument | None" = None
    """The Word or OpenDocument file, as it was read, into whose paragraphs the text is written."""
    stamp: Stamp = ()
    """Taken before reading, so that a change during the reading shows too. Empty if the text is from no file."""
    is_stream: bool = False
    """It came through a pipe, so it can be neither read again nor written back."""
    languages: tuple[str, ...] = ()
    """Those that the user has chosen for it, if any."""
    zones: "Sequence[Zone]" = ()
    edits: Sequence[Replacement] = ()
    paragraphs: "Sequence[Paragraph] | None" = None
    """What an editor has made of the office document's paragraphs. They are saved in place of `edits`."""
    author: str = ""
    wants_tracking: bool = False
    """Whether `edits` are to be tracked changes even in a document that does not ask for that."""
    is_copy: bool = False
    """It has been saved under a new name, so the original's protection no longer keeps it from being saved."""

    @classmethod
    def read(
        cls, path: str | os.PathLike[str], *, encoding: str | None = None, accepts: Accepts | None = None
    ) -> "ProseFile":
        """Read a text or an office document, whichever the content is. Raises TextFileError."""
        name, stamp = os.fspath(path), stamp_of(path)
        content = read_office(path) or read_text(path, encoding=encoding, accepts=accepts)
        return cls._of_content(content, name)._replace(stamp=stamp)

    @classmethod
    def from_stream(
        cls, data: bytes, name: str, *, encoding: str | None = None, accepts: Accepts | None = None
    ) -> "ProseFile":
        """Like `read`, for the bytes that came through a pipe."""
        content = open_office(data, name) or decode(data, name, encoding=encoding, accepts=accepts)
        return cls._of_content(content, name)._replace(is_stream=True)

    @classmethod
    def from_text(cls, text: str, name: str) -> "ProseFile":
        """Take a text that is new, or that another program has read."""
        return cls._of_content(Decoded(text, "utf-8", bom=False), name)

    @classmethod
    def _of_content(cls, content: "Decoded | OfficeDocument", name: str) -> "ProseFile":
        if isinstance(content, Decoded):
            file_format = FileFormat(content.encoding, content.bom, LineEnds.of(content.text))
            return cls(content.text, name, markup.syntax_for(name), file_format)
        return cls(content.text, name, markup.PARAGRAPHS, FileFormat(line_ends=LineEnds("\n")), office=content)

    def with_choices(self, *, syntax: str | None = None, languages: Sequence[str] = ()) -> "ProseFile":
        """Follow what the user has chosen. An office document has no markup, so it takes no other syntax."""
        chosen_syntax = syntax if syntax and self.office is None else self.syntax
        return self._replace(syntax=chosen_syntax, languages=tuple(languages) or self.languages)

    def with_tracking(self, *, is_wanted: bool, author: str) -> "ProseFile":
        """Say how edits are to be written into an office document. Other files have no tracked changes."""
        return self._replace(wants_tracking=is_wanted, author=author)

    @property
    def is_tracking(self) -> bool:
        return self.office is not None and (self.wants_tracking or self.office.standing.is_tracking)

    def with_zones(
        self, checker: "Checker", library: "Library", without: Collection[str] = (), *, tell: Callable[[str], object]
    ) -> "ProseFile":
        """Find the stretches that are marked as not in the `checker`'s languages, or as not to be proofread.

        `tell` hears of text that will be passed over for want of a dictionary, or because it cannot be read.
        """
        if self.office is None:
            return self
        from etspell.library.marked_languages import judges_for

        judges = judges_for(self.office, checker, library, without, chosen=bool(self.languages))
        for remark in filter(None, (self.office.remark, judges.remark)):
            tell(f"{self.name}: {remark}")
        return self._replace(zones=judges.zones(self.office.stretches()))

    def prose(self) -> Prose:
        if self.office:
            return Prose(self.text, markup.prose(self.office.proofread_text(), self.syntax).mask)
        return markup.prose(self.text, self.syntax)

    def with_doubts(self, found: "Sequence[Finding]") -> "list[Finding]":
        """Take the findings of its prose, and leave no fix sure that is not `permitted`."""
        return [each.unsure() if each.sure and self._doubt(*each.span) else each for each in found]

    def permitted(self, fixes: Sequence[Replacement], *, tell: Callable[[str], object] = str) -> list[Replacement]:
        """Leave out the fixes that an office document does not take unasked. `tell` hears of each, and why."""
        kept = []
        for fix in fixes:
            if self.office and (doubt := self._doubt(fix.start, fix.end)):
                number, words = self.office.paragraph_at(fix.start) + 1, self.text[fix.start : fix.end]
                tell(f"{self.name}:{number}: “{' '.join(words.split())}” is left as it is. {doubt}")
            else:
                kept.append(fix)
        return kept

    def with_edits(self, edits: Sequence[Replacement]) -> "ProseFile":
        """They are in order and do not overlap. They take the place of any that were waiting."""
        return self._replace(edits=edits)

    def with_text(self, text: str) -> "ProseFile":
        """For an editor of a text file, which knows what the text has become but not by which edits."""
        return self.with_edits([Replacement(0, len(self.text), text)])

    def edited_text(self) -> str:
        if self.paragraphs is None:
            return replaced(self.text, self.edits)
        from etspell.text.office.views import counted

        return "".join("".join(counted(paragraph)) for paragraph in self.paragraphs)[:-1]

    def encoded(self) -> bytes:
        """Return the file's bytes, with the edits made. Raises TextFileError, such as UnencodableError."""
        if self.office is None:
            return encode(self.edited_text(), self.format.encoding, self.format.bom)
        if self.paragraphs is not None:
            return self.office.written(self.paragraphs)
        from etspell.text.office.model import Revision

        if self.edits and self.is_stream and (hindrance := self.hindrance()):
            raise TextFileError(f"{self.name}: not fixed: it {hindrance}")
        try:
            tracking = Revision.now(self.author) if self.is_tracking else None
            return self.office.written(self.office.corrected(self.edits, tracking))
        except DeclinedError as error:
            raise TextFileError(f"{self.name}: cannot be saved. {error}") from None

    def hindrance(self, path: str | os.PathLike[str] | None = None) -> str:
        """Say why an office document may not be saved in place or at `path`, if so: "is protected against editing"."""
        if self.office is None:
            return ""
        if self.office.standing.protection and not self.is_copy and self._is_at(path):
            return self.office.standing.protection
        holder = "" if self.is_stream and path is None else holder_of(path or self.name)
        return holder and f"is open in {holder}"

    def write(self, path: str | os.PathLike[str] | None = None) -> "ProseFile":
        """Save it with its edits, in place or at `path`, and return what is there now. Its zones must be found again.

        Raises TextFileError, and then leaves the file as it was. In place, that is so if another program has saved it.
        """
        name, data = self.name if path is None else os.fspath(path), self.encoded()

        def last_check() -> None:
            if hindrance := self.hindrance(path):
                raise TextFileError(f"{name}: not saved: it {hindrance}")
            if path is None and self.stamp and stamp_of(name) != self.stamp:
                raise TextFileError(f"{name}: not saved: another program has changed the file since it was read")

        write_atomically(name, data, last_check)
        return self._replace(
            text=self.edited_text(),
            name=name,
            office=self.office and self.office.saved_as(data, name),
            stamp=stamp_of(name),
            is_stream=False,
            is_copy=self.is_copy or not self._is_at(path),
            zones=(),
            edits=(),
            paragraphs=None,
        )

    def _is_at(self, path: str | os.PathLike[str] | None) -> bool:
        return path is None or os.path.realpath(path) == os.path.realpath(self.name)

    def _doubt(self, start: int, end: int) -> str:
        if self.office is None:
            return ""
        from etspell.text.office.model import Revision

        return self.office.doubt(start, end, Revision.now(self.author).author, is_tracking=self.is_tracking)
