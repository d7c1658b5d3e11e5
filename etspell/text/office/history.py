"""A document that is being edited: its paragraphs as they are now, and the operations that led there.

An operation is a small plain value. Doing the same ones to the same file gives the same paragraphs, so they are all
that a draft has to keep.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from etspell.text.office import correcting, editing
from etspell.text.office.document import OfficeDocument
from etspell.text.office.errors import DeclinedError
from etspell.text.office.model import NO_ORIGIN, Comment, Paragraph, Revision, Role, Run, layout_of

Kind = Literal["type", "correct", "annotate", "comment"]


class Clip(NamedTuple):
    """A run that was copied: its text and its origin. For a paragraph's mark, that is the paragraph it looks like."""

    text: str
    role: str
    paragraph: int
    piece: int

    @classmethod
    def of(cls, run: Run) -> "Clip":
        return cls(run.text, run.role.name, run.layout.origin if run.role is Role.END else run.paragraph, run.piece)


class Operation(NamedTuple):
    """`start` and `end` are offsets in the shown text of the paragraphs from `first` to just before `last`.

    A new comment takes two: "annotate" marks what it is about, and "comment" adds its text after all paragraphs.
    """

    kind: Kind
    first: int
    last: int
    start: int
    end: int
    text: str = ""
    clips: tuple[Clip, ...] = ()
    """If the text is pasted from this document."""
    made: Revision | None = None
    """If it is tracked, or is a comment."""


class Splice(NamedTuple):
    """The paragraphs from `first` on were `old`, and are `new`."""

    first: int
    old: Sequence[Paragraph]
    new: Sequence[Paragraph]


class History:
    def __init__(self, source: OfficeDocument) -> None:
        self.source = source
        self.paragraphs = list(source.paragraphs)
        self.operations: list[Operation] = []
        self._splices: list[Splice] = []
        self._undone: list[tuple[Operation, Splice]] = []

    def outcome(self, operation: Operation) -> tuple[Splice, int]:
        """Return what an operation would do, and the caret's offset after it. Raises DeclinedError."""
        kind, first, last, start, end, text, _, made = operation
        if not (old := self.paragraphs[first:last]):
            raise DeclinedError("This document has no paragraph to write in.")
        if kind == "type":
            new, end = editing.replace(old, start, end, self._pasted(operation.clips, old[0]) or text, made)
        elif kind == "correct":
            new = correcting.correct(old, start, end, text, made)
        elif kind == "annotate":
            new = editing.annotate(old, start, end, self._next_comment(made))
        else:
            new = [*old, editing.comment_paragraph(self._next_comment(made), text)]
        return Splice(first, old, new), end

    def do(self, operation: Operation, splice: Splice) -> Splice:
        self.operations.append(operation)
        self._splices.append(splice)
        return self._spliced(splice)

    def undo(self) -> Splice:
        self._undone.append((self.operations.pop(), splice := self._splices.pop()))
        return self._spliced(Splice(splice.first, splice.new, splice.old))

    def redo(self) -> Splice:
        return self.do(*self._undone.pop())

    def forget_undone(self) -> None:
        self._undone.clear()

    def _spliced(self, splice: Splice) -> Splice:
        self.paragraphs[splice.first : splice.first + len(splice.old)] = splice.new
        return splice

    def _next_comment(self, made: Revision | None) -> Comment:
        comments = {comment for paragraph in self.paragraphs if (comment := layout_of(paragraph).comment)}
        number = max((comment.number for comment in comments), default=0) + 1
        key, taken = f"etspell-{number}", {comment.key for comment in comments}
        while key in taken:
            key += "+"
        return Comment(key, number, made or Revision("", ""))

    def _pasted(self, clips: Sequence[Clip], target: Paragraph) -> list[Run]:
        """Return no runs if they are from another part, whose styles and links mean nothing here."""
        runs = []
        for text, role, number, piece in clips:
            if role == Role.OBJECT.name:
                return [Run(text, Role.OBJECT)]
            origin = self.source.paragraphs[number] if 0 <= number < len(self.source.paragraphs) else None
            if origin is None or layout_of(origin).part != layout_of(target).part:
                return []
            if role == Role.END.name:
                runs.append(origin[-1]._replace(text=text))
            elif 0 <= piece < len(origin) and origin[piece].role is Role.TEXT:
                runs.append(origin[piece]._replace(text=text))
            else:
                runs.append(Run(text, style=origin[-1].style, paragraph=number, piece=NO_ORIGIN))
        return runs


def clips_from(value: object) -> tuple[Clip, ...]:
    """Read clips that have been through JSON. Raises ValueError."""
    if isinstance(value, list) and all(
        isinstance(row, list) and list(map(type, row)) == [str, str, int, int] for row in value
    ):
        return tuple(Clip(*row) for row in value)
    raise ValueError("these are no clips")


def operation_from(value: object) -> Operation:
    """Read an operation that has been through JSON. Raises ValueError."""
    match value:
        case [
            "type" | "correct" | "annotate" | "comment" as kind,
            int(first),
            int(last),
            int(start),
            int(end),
            str(text),
            clips,
            None | [str(), str()] as made,
        ] if min(first, start) >= 0:
            return Operation(kind, first, last, start, end, text, clips_from(clips), Revision(*made) if made else None)
    raise ValueError("this is no operation")
