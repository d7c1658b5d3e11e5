"""What a proofreader's view shows of a paragraph besides its text: its looks, and what there is to say of a run."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import datetime
from typing import Final

from etspell.text.characters import OBJECT
from etspell.text.looks import Look, Styled
from etspell.text.office.lists import labels
from etspell.text.office.model import BODY, NO_ORIGIN, Layout, Paragraph, Revision, Role, Run, layout_of
from etspell.text.office.views import shown

_SHARE_OF_LAST_COLUMN: Final = 0.25
_TITLES: Final = {"Text box": "Text boxes", "Footnote": "Footnotes", "Endnote": "Endnotes", "Comment": "Comments"}


def looks(line: Sequence[Paragraph], source: Sequence[Paragraph]) -> Iterator[Styled]:
    """`source` has the file's own paragraphs. Offsets are in the line's shown text."""
    offset = 0
    for paragraph in line:
        for run in paragraph:
            if run.text and run.role is not Role.END:
                yield Styled(offset, offset + len(run.text), _look_of(run, paragraph[-1], source))
            offset += len(run.text)


def printed_lines(paragraphs: Sequence[Paragraph], source: Sequence[Paragraph]) -> Iterator[tuple[str, list[Styled]]]:
    """Yield the view's lines with their looks, and with the titles and labels as text."""
    line: list[Paragraph] = []
    before, prefix = None, ""
    for paragraph, label in zip(paragraphs, labels(layout_of(each).item for each in paragraphs), strict=True):
        layout = layout_of(paragraph)
        if title := title_between(before, layout):
            yield "", []
            yield title, [Styled(0, len(title), Look.BOLD | Look.DIM)]
        if not line:
            prefix = f"{'    ' * layout.item.level}{label} " if layout.item else layout.label and f"{layout.label} "
        line.append(paragraph)
        before = layout
        if paragraph[-1].text == "\n":
            moved = [Styled(start + len(prefix), end + len(prefix), look) for start, end, look in looks(line, source)]
            yield prefix + "".join(map(shown, line))[:-1], moved
            line = []


def longest_cells(paragraphs: Sequence[Paragraph]) -> dict[int, list[str]]:
    """For each table, return the longest text in each column."""
    tables: dict[int, dict[int, str]] = {}
    for paragraph in paragraphs:
        if cell := layout_of(paragraph).cell:
            texts = tables.setdefault(cell.table, {})
            texts[cell.column] = max(texts.get(cell.column, ""), shown(paragraph[:-1]), key=len)
    return {table: [texts[column] for column in sorted(texts)] for table, texts in tables.items()}


def column_widths(wanted: Sequence[float], room: float) -> list[float]:
    """Spare room is shared by all. If there is too little, the last column gives way first, since it can wrap."""
    others = sum(wanted[:-1])
    if not others or sum(wanted) <= room:
        return [width + (room - sum(wanted)) / len(wanted) for width in wanted]
    scale = min(1.0, (room - min(wanted[-1], room * _SHARE_OF_LAST_COLUMN)) / others)
    return [*(width * scale for width in wanted[:-1]), room - others * scale]


def title_between(before: Layout | None, layout: Layout) -> str:
    """Return what stands over a paragraph that is the first of its kind."""
    if layout.place == BODY or (before is not None and before.place == layout.place):
        return ""
    return _TITLES.get(layout.place, layout.place)


def signed(made: Revision) -> str:
    """Such as `Ada, 2026-03-01 14:05`. The time is as the file has it, since few files name a zone truly."""
    when = made.date
    with suppress(ValueError):
        when = datetime.fromisoformat(when).strftime("%Y-%m-%d %H:%M")
    return ", ".join(filter(None, (made.author or "an unknown author", when)))


def remarks(run: Run, paragraphs: Sequence[Paragraph]) -> Iterator[str]:
    """Yield what a tooltip says of a run."""
    context = run.context
    if context.inserted:
        yield f"Inserted by {signed(context.inserted)}"
    if context.deleted:
        yield f"Deleted by {signed(context.deleted)}"
    for key in context.comments:
        lines = [each for each in paragraphs if (comment := layout_of(each).comment) and comment.key == key]
        if lines and (comment := layout_of(lines[0]).comment):
            text = "".join(each.text for line in lines for each in line if each.is_live)
            yield f"Comment by {signed(comment.made)}:\n{text.strip()}"
    if context.link.strip("#"):
        yield f"Link to {context.link}"
    if context.lock:
        yield context.lock


def _look_of(run: Run, mark: Run, source: Sequence[Paragraph]) -> Look:
    look, context = run.style.look, run.context
    if run.role is Role.LABEL:
        return Look.COMMENTED | Look.RAISED
    if run.paragraph != NO_ORIGIN:  # What its old paragraph's style gave it, the new one's does now.
        was, now = source[run.paragraph][-1].style.look, mark.style.look
        look = look if was == now else look & ~was | now
    flags = {
        Look.DIM: not run.style.is_proofed or run.text == OBJECT,
        Look.LINK: context.link,
        Look.INSERTED: context.inserted,
        Look.DELETED: context.deleted,
        Look.COMMENTED: context.comments,
    }
    for flag, holds in flags.items():
        if holds:
            look |= flag
    return look
