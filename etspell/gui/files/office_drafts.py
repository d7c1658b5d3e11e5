"""Makes an office document again of a draft, whose plain text has already been restored."""

from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path

from etspell.gui.documents.document import Document
from etspell.gui.documents.drafts import Draft
from etspell.library.files.prose_file import ProseFile
from etspell.text.files import TextFileError
from etspell.text.office.document import OfficeDocument
from etspell.text.office.errors import DeclinedError
from etspell.text.office.history import History, Operation, operation_from
from etspell.text.office.model import Revision, layout_of
from etspell.text.office.odt.reader import OpenDocumentReader
from etspell.text.office.views import shown


def restore_office(document: Document, draft: Draft) -> None:
    """If that cannot be done, the text is kept as a plain one with no file."""
    text, details = document.buffer.exact_text(), draft.details
    with suppress(TextFileError, DeclinedError, ValueError):
        file = ProseFile.from_stream(draft.document, details.path) if draft.document else ProseFile.read(details.path)
        if file.office:
            operations = _stored(draft, file.office, text) if draft.document else _inferred(file.office, text)
            document.load_now(file._replace(stamp=details.stamp, is_stream=False, is_copy=details.is_copy))
            document.set_tracking(details.is_tracking if draft.document else file.is_tracking)
            for operation in operations:
                assert document.office is not None
                document.office.perform(operation, join=operation.kind == "comment")
            return
    document.name, document.path = f"Text of {Path(document.title).stem}", None


def _stored(draft: Draft, source: OfficeDocument, text: str) -> list[Operation]:
    operations = list(map(operation_from, draft.operations))
    if "".join(map(shown, _replay(source, operations).paragraphs))[:-1] != text:
        raise ValueError("the operations do not give the draft's text")
    return operations


def _inferred(source: OfficeDocument, text: str) -> list[Operation]:
    """Drafts before version 3 have only the text, with a line for each of the file's paragraphs."""
    made = Revision.now("") if source.standing.is_tracking else None
    edits = reversed(source.edits_to(_in_todays_order(source, text)))
    operations = [Operation("correct", *source.locate(start, end), new, made=made) for start, end, new in edits]
    return _replay(source, operations).operations


def _in_todays_order(source: OfficeDocument, text: str) -> str:
    """Those drafts have an OpenDocument text's notes, comments and boxes mixed, so each is found by its likeness."""
    lines, own = text.split("\n"), source.text.split("\n")
    others = {number: place for number, each in enumerate(source.paragraphs) if (place := layout_of(each).place)}
    if source.kind != OpenDocumentReader.kind or len(lines) != len(own) or len(set(others.values())) < 2:
        return text
    left, edited = [lines[number] for number in others], []
    for number in others:
        if own[number] in left:
            lines[number] = left.pop(left.index(own[number]))
        else:
            edited.append(number)
    for number in edited:
        likeness = [SequenceMatcher(None, own[number], line).ratio() for line in left]
        lines[number] = left.pop(likeness.index(max(likeness)))
    return "\n".join(lines)


def _replay(source: OfficeDocument, operations: list[Operation]) -> History:
    """Try them apart from the document, which then keeps its text if one is declined."""
    history = History(source)
    for operation in operations:
        if operation.end >= sum(len(shown(each)) for each in history.paragraphs[operation.first : operation.last]):
            raise ValueError("an operation reaches beyond its paragraphs")
        history.do(operation, history.outcome(operation)[0])
    return history
