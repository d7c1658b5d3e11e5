"""Makes a correction, which is given as a new text for a stretch, as the edits that a careful person would make.

Words that stay are not touched. Each letter of a changed word takes the formatting of the letter that it replaces.
Untracked, only the letters that differ are changed; tracked, the whole word is, since that is what a reviewer can read.
With a bold `R`, correcting `We Recieve` to `We Receive` gives

    untracked   We **R**ec[ie → ei]ve
    tracked     We [**R**ecieve → **R**eceive]
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from etspell.text.characters import OBJECT
from etspell.text.markup import UNREAD
from etspell.text.office import editing
from etspell.text.office.differences import changed_words, shared_ends
from etspell.text.office.model import COMMENT, Paragraph, Revision, Role, Run, layout_of
from etspell.text.office.views import shift_of


class _Letter(NamedTuple):
    """A character of the text, or an object, with its offsets in the shown text."""

    character: str
    start: int
    end: int
    run: Run


class _Edit(NamedTuple):
    start: int
    end: int
    content: str | list[Run]


def correct(
    paragraphs: Sequence[Paragraph], start: int, end: int, text: str, tracking: Revision | None
) -> list[Paragraph]:
    """Offsets are in the paragraphs' shown text. Raises DeclinedError."""
    letters, text = list(_letters(paragraphs, start, end)), text.replace(UNREAD, "")
    # A dropped capital must stay alone in its paragraph.
    is_whole = tracking is not None and all(paragraph[-1].is_live for paragraph in paragraphs[:-1])
    edits: list[_Edit] = []
    for first, last, new in changed_words("".join(letter.character for letter in letters), text):
        if first < last:
            edits.append(_word_edit(letters[first:last], new, is_whole=is_whole))
        else:
            place = letters[first - 1].end if first else start
            edits.append(_Edit(place, place, new))
    edited = list(paragraphs)
    for edit in reversed(edits):
        edited = editing.replace(edited, *edit, tracking).paragraphs
    return edited


def doubt(paragraphs: Sequence[Paragraph], start: int, end: int, author: str, *, is_tracking: bool) -> str:
    """Say why no fix may be made in a stretch without asking, if so."""
    runs, layout = [letter.run for letter in _letters(paragraphs, start, end)], layout_of(paragraphs[0])
    if lock := next((run.context.lock for run in runs if run.context.lock), ""):
        return lock
    if layout.place == COMMENT and (layout.comment is None or layout.comment.made.author != author):
        return "It is in someone else’s comment."
    if is_tracking and not layout.can_track:
        return "It is in a shape, where a change cannot be tracked."
    if len({shift_of(run) for run in runs}) > 1:
        return "Part of it is raised or lowered, and may be a mark."
    if any(run.role is not Role.TEXT for run in runs):
        return "It spans more than text."
    return ""


def _letters(paragraphs: Sequence[Paragraph], start: int, end: int) -> Iterator[_Letter]:
    offset = 0
    for run in chain.from_iterable(paragraphs):
        first, last = max(start, offset), min(end, offset + len(run.text))
        if first < last and run.is_live:
            if run.role is Role.TEXT:
                yield from (_Letter(run.text[at - offset], at, at + 1, run) for at in range(first, last))
            else:
                yield _Letter("\n" if run.role is Role.END else OBJECT, first, last, run)
        offset += len(run.text)


def _word_edit(letters: Sequence[_Letter], new: str, *, is_whole: bool) -> _Edit:
    if "\n" in new or any(letter.run.role is not Role.TEXT for letter in letters):
        return _Edit(letters[0].start, letters[-1].end, new)
    old = "".join(letter.character for letter in letters)
    head, tail = shared_ends(old, new)
    # Letters that are left over go on from the last one that changes, or else from the one before them.
    last_changed = max(0, len(old) - tail - 1)
    donors = [letters[min(at, last_changed)] for at in range(len(new) - tail)] + list(letters[len(old) - tail :])
    runs = [donor.run._replace(text=character) for donor, character in zip(donors, new, strict=True)]
    if is_whole:
        return _Edit(letters[0].start, letters[-1].end, runs)
    if head + tail == len(old):  # Nothing goes, so one letter is written anew: the others then stay within its link.
        head, tail = (head, tail - 1) if tail else (head - 1, tail)
    return _Edit(letters[head].start, letters[len(old) - tail - 1].end, runs[head : len(new) - tail])
