"""Edits on runs: typing, deleting, pasting and commenting, tracked or not.

Each function takes the paragraphs that an edit touches, and offsets in their shown text, and returns new paragraphs.
Typing `cat` over `dog` in `a dog ran` cuts the run in three, and adds a new one with the same origin:

    untracked   "a "   ""             "cat" (new)             " ran"
    tracked     "a "   "dog" (struck) "cat" (new, inserted)   " ran"

The emptied run stays, so that the writer still knows what stood around it.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Final, NamedTuple

from etspell.text.characters import LINE_BREAK
from etspell.text.office import reasons
from etspell.text.office.errors import DeclinedError
from etspell.text.office.model import (
    BODY,
    COMMENT,
    NEXT_CELL,
    NO_ORIGIN,
    RUNS_ON,
    Comment,
    Context,
    Layout,
    Paragraph,
    Revision,
    Role,
    Run,
    layout_of,
)
from etspell.text.office.views import shift_of, shown

_NOT_IN_XML: Final = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_BREAKS: Final = re.compile("\r\n?|[\n\u2029\ufdd0\ufdd1]")

_OBJECTS: Final = "Pictures, fields and the marks of notes cannot be added or removed here."
_CONTROL_CHARACTER: Final = "A document cannot hold a control character."
_ENCLOSED: Final = "A paragraph cannot be split within a content control, a ruby or a dropped capital."
_UNTRACKABLE: Final = "Changes to the text of a shape cannot be tracked. Switch Track Changes off to edit it."
_NO_COMMENT_HERE: Final = "A comment can be added only to the body or to a note."


class Edited(NamedTuple):
    paragraphs: list[Paragraph]
    caret: int
    """The offset after what was inserted, or else after what was struck out."""


def replace(
    paragraphs: Sequence[Paragraph], start: int, end: int, content: str | Sequence[Run], tracking: Revision | None
) -> Edited:
    """Put typed text, or runs that keep their formatting, in place of a stretch. Raises DeclinedError."""
    layout = layout_of(paragraphs[0])
    if layout.place == COMMENT:
        tracking = None  # No word processor tracks changes there.
    elif tracking and not layout.can_track:
        raise DeclinedError(_UNTRACKABLE)
    before, rest = _cut(chain.from_iterable(paragraphs), start)
    inside, after = _cut(rest, end - len(shown(before)))
    if start < end and before and before[-1].role is Role.OBJECT and before[-1].is_live and len(shown(before)) > start:
        raise DeclinedError(_OBJECTS)
    going = [run for run in inside if run.is_live]
    if going:
        last = max(index for index, run in enumerate(inside) if run.is_live)
        inside, after = inside[: last + 1], inside[last + 1 :] + after
        after = _with_layout_kept(before, inside, after, tracking)
        before += _removed(inside, tracking)
    else:
        before, after = _past_closers(before + inside, after)
    if content:
        runs = _typed(content, before, going, after) if isinstance(content, str) else content
        before += _inserted(runs, before, after, tracking, is_replacing=bool(going))
    return Edited(_as_paragraphs(before + after), len(shown(before)))


def copy(paragraphs: Sequence[Paragraph], start: int, end: int) -> list[Run]:
    """Return the runs of a stretch, without what is deleted."""
    before, rest = _cut(chain.from_iterable(paragraphs), start)
    return [run for run in _cut(rest, end - len(shown(before)))[0] if run.is_live]


def annotate(paragraphs: Sequence[Paragraph], start: int, end: int, comment: Comment) -> list[Paragraph]:
    """Mark a stretch as what a new comment is about. Raises DeclinedError."""
    places = {layout_of(paragraph).place for paragraph in paragraphs}
    if places != {BODY} and not (len(paragraphs) == 1 and places <= {"Footnote", "Endnote"}):
        raise DeclinedError(_NO_COMMENT_HERE)
    before, rest = _past_closers(*_cut(chain.from_iterable(paragraphs), start))
    inside, after = _cut(rest, end - len(shown(before)))
    marked = [
        run._replace(context=run.context._replace(comments=(*run.context.comments, comment.key))) for run in inside
    ]
    anchor = _comment_mark("", Role.ANCHOR, comment, before, inside + after)
    label = _comment_mark(f"[{comment.label}]", Role.LABEL, comment, before + inside, after)
    return _as_paragraphs([*before, anchor, *marked, label, *after])


def comment_paragraph(comment: Comment, text: str) -> Paragraph:
    """Return a new comment's own text, which goes after all other paragraphs. Raises DeclinedError."""
    text = _BREAKS.sub(LINE_BREAK, text)
    if _NOT_IN_XML.search(text):
        raise DeclinedError(_CONTROL_CHARACTER)
    layout = Layout(place=COMMENT, part=COMMENT, label=comment.label, comment=comment, barrier=reasons.OUTSIDE_BODY)
    return Run(text, is_new=True), Run("\n", Role.END, layout=layout, is_new=True)


def _comment_mark(text: str, role: Role, comment: Comment, before: list[Run], after: list[Run]) -> Run:
    """It must not open a way into a field or a content control that it stands within."""
    left, right = before[-1].context if before else Context(), after[0].context
    context = Context(lock=left.lock and right.lock, is_enclosed=left.is_enclosed and right.is_enclosed)
    return Run(text, role, context=context._replace(comments=(comment.key,)), is_new=True)


def _cut(runs: Iterable[Run], offset: int) -> tuple[list[Run], list[Run]]:
    """Anchors at the offset come after the cut. A run that cannot be divided comes before it."""
    before: list[Run] = []
    rest = iter(runs)
    for run in rest:
        if offset <= 0:
            return before, [run, *rest]
        if offset < len(run.text) and run.role is Role.TEXT and run.is_live:
            return [*before, run._replace(text=run.text[:offset])], [run._replace(text=run.text[offset:]), *rest]
        before.append(run)
        offset -= len(run.text)
    return before, []


def _past_closers(before: list[Run], after: list[Run]) -> tuple[list[Run], list[Run]]:
    """Move a cut out of every field or bookmark that ends there."""
    count = 0
    for index, run in enumerate(after):
        if run.text:
            break
        if run.role is Role.CLOSER:
            count = index + 1
    return before + after[:count], after[count:]


def _removed(runs: Iterable[Run], tracking: Revision | None) -> Iterator[Run]:
    for run in runs:
        if not run.is_live:
            yield run
        elif run.context.lock:
            raise DeclinedError(run.context.lock)
        elif run.role is Role.OBJECT:
            raise DeclinedError(_OBJECTS)
        elif run.layout.barrier:
            raise DeclinedError(run.layout.barrier)
        elif not _vanishes(run, tracking):
            yield run._replace(context=run.context._replace(deleted=tracking), is_struck=True)
        elif run.role is Role.TEXT and not run.is_new:
            yield run._replace(text="")


def _vanishes(run: Run, tracking: Revision | None) -> bool:
    """Taking back one's own tracked insertion leaves no trace."""
    inserted = run.context.inserted
    return tracking is None or (inserted is not None and (run.is_new or inserted.author == tracking.author))


def _with_layout_kept(before: list[Run], inside: list[Run], after: list[Run], tracking: Revision | None) -> list[Run]:
    """Two paragraphs that are joined look like the first, unless nothing is left of that."""
    marks = [run for run in inside if run.role is Role.END]
    if not marks or not shown(before) or not all(run.is_live and _vanishes(run, tracking) for run in marks):
        return after
    at = next(index for index, run in enumerate(after) if run.role is Role.END)
    if tracking and not after[at].is_new:  # Rejecting the changes must give it back as it was.
        return after
    layout = marks[0].layout._replace(barrier=after[at].layout.barrier)
    return [*after[:at], after[at]._replace(style=marks[0].style, layout=layout), *after[at + 1 :]]


def _typed(text: str, before: list[Run], going: list[Run], after: list[Run]) -> Iterator[Run]:
    mark = next(run for run in after if run.role is Role.END)
    replaced = [run for run in going if run.role is Role.TEXT]
    if len(set(map(_distinction, replaced))) > 1:  # It becomes a link, or raised, only if all that it replaces was.
        replaced = [run for run in replaced if not any(_distinction(run))]
    donor = replaced[0] if replaced else _donor(text, before, after)
    donor = donor or Run("", style=mark.style, paragraph=mark.paragraph)
    for index, line in enumerate(_BREAKS.split(text)):
        if index:
            yield mark._replace(text="\n")
        if line:
            yield donor._replace(text=line)


def _donor(text: str, before: list[Run], after: list[Run]) -> Run | None:
    """Find the run that typed text goes on from. It does not go on from the end of a link or of raised text."""
    left, right = _texts_to_the_mark(reversed(before)), _texts_to_the_mark(after)
    if left and not left[0].context.lock:
        is_within = bool(right) and _distinction(left[0]) == _distinction(right[0])
        if is_within or (left[0] is before[-1] and left[0].is_new and text.isalnum()):
            return left[0]
    return next((run for run in left + right if not any(_distinction(run)) and run.style.is_proofed), None)


def _texts_to_the_mark(runs: Iterable[Run]) -> list[Run]:
    texts = []
    for run in runs:
        if run.role is Role.END:
            break
        if run.role is Role.TEXT and run.is_live:
            texts.append(run)
    return texts


def _distinction(run: Run) -> tuple[object, ...]:
    return shift_of(run), run.context.link, run.context.lock


def _inserted(
    runs: Iterable[Run], before: list[Run], after: list[Run], tracking: Revision | None, *, is_replacing: bool
) -> list[Run]:
    mark = next(run for run in after if run.role is Role.END)
    is_at_start = not before or before[-1].role is Role.END
    left, right = Context(lock=mark.layout.lock) if is_at_start else before[-1].context, after[0].context
    if left.lock and right.lock:
        raise DeclinedError(right.lock)
    is_enclosed = left.is_enclosed and (right.is_enclosed or is_replacing)
    comments = tuple(key for key in left.comments if key in right.comments)
    here = Context(is_enclosed=is_enclosed, inserted=tracking, comments=comments)
    is_line_empty = not _texts_to_the_mark(reversed(before))
    made = []
    for run in runs:
        if run.role is Role.OBJECT:
            raise DeclinedError(_OBJECTS)
        if _NOT_IN_XML.search(run.text):
            raise DeclinedError(_CONTROL_CHARACTER)
        if run.role is Role.TEXT:
            made.append(run._replace(context=here._replace(link=run.context.link), is_new=True, is_struck=False))
        elif run.text == NEXT_CELL:
            made.append(Run(NEXT_CELL, style=mark.style, context=here, paragraph=mark.paragraph, is_new=True))
        else:
            made.append(_new_mark(run if is_line_empty else mark, mark, here))
            is_line_empty = True
    return made


def _new_mark(copied: Run, mark: Run, here: Context) -> Run:
    """A paragraph that is pasted whole keeps its properties. Any other takes those of the one that it splits."""
    if mark.layout.place != BODY:
        raise DeclinedError(reasons.OUTSIDE_BODY)
    if here.is_enclosed or mark.text == RUNS_ON:
        raise DeclinedError(_ENCLOSED)
    is_portable = copied.layout.is_portable and mark.layout.is_portable and copied.layout.place == BODY
    model = copied if is_portable else mark
    layout = model.layout._replace(cell=mark.layout.cell, lock="", barrier="")
    return Run("\n", Role.END, model.style, here, model.paragraph, NO_ORIGIN, layout, is_new=True)


def _as_paragraphs(runs: Iterable[Run]) -> list[Paragraph]:
    """Neighbours that differ only in their text become one run, or each key press would add one."""
    paragraphs: list[Paragraph] = []
    line: list[Run] = []
    for run in runs:
        if line and run.role is Role.TEXT and line[-1][1:] == run[1:]:
            line[-1] = run._replace(text=line[-1].text + run.text)
        else:
            line.append(run)
        if run.role is Role.END:
            paragraphs.append(tuple(line))
            line = []
    return paragraphs
