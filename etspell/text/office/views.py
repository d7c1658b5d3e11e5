"""The texts that a paragraph gives: as it is shown, as the commands count it, and as it is proofread.

With `red` deleted, a raised `e` and a note's mark:

    shown       the red groupe12 left
    counted     the groupe▣ left
    proofread   the ····group▣▣▣ left     as long as the shown text; or as the counted one, for the commands
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Final, NamedTuple

from etspell.text.characters import OBJECT
from etspell.text.looks import Look
from etspell.text.markup import UNREAD
from etspell.text.office.model import Paragraph, Role, Run, Style

SHIFTED: Final = int(Look.RAISED | Look.LOWERED)
# Raised or lowered text with no such word is a mark, an exponent or an index.
_WORD: Final = re.compile(r"[^\W\d_]{4}")


class Stretch(NamedTuple):
    start: int
    end: int
    style: Style


def shown(runs: Iterable[Run]) -> str:
    return "".join([run.text for run in runs])


def counted(paragraph: Paragraph) -> list[str]:
    """Return each run's share of the text that the commands count in: a line, with its line feed."""
    text = Role.TEXT
    return [run.text if run.role is text and run.context.deleted is None else _counted(run) for run in paragraph]


def proofread(paragraph: Paragraph, texts: Sequence[str]) -> str:
    """`texts` are the runs' shown or counted ones. The result is as long as they are together."""
    marks = _shifted_marks(paragraph)
    pieces = []
    for index, (run, text) in enumerate(zip(paragraph, texts, strict=True)):
        if not run.is_live:
            pieces.append(UNREAD * len(text))
        elif run.role is Role.OBJECT or index in marks:
            pieces.append(OBJECT * len(text))
        else:
            pieces.append("\n" if run.role is Role.END else text)
    return "".join(pieces)


def stretches(paragraph: Paragraph, texts: Iterable[str], offset: int = 0) -> Iterator[Stretch]:
    """Yield where each style is. What is not read goes with the text before it, so that it divides no zone."""
    start, style = offset, None
    for run, text in zip(paragraph[:-1], texts, strict=False):
        if run.style != style and run.is_live:
            if style is not None:
                yield Stretch(start, offset, style)
            start, style = offset, run.style
        offset += len(text)
    if style is not None:
        yield Stretch(start, offset, style)


def shift_of(run: Run) -> int:
    """Its look's bits for raised and lowered. Plain numbers are many times quicker than flags."""
    return int(run.style.look) & SHIFTED


def _counted(run: Run) -> str:
    if run.role is Role.END:
        return "\n"
    return OBJECT if run.role is Role.OBJECT and run.context.deleted is None else ""


def _shifted_marks(paragraph: Paragraph) -> set[int]:
    marks: set[int] = set()
    if any(map(shift_of, paragraph)):
        texts = ((index, run) for index, run in enumerate(paragraph) if run.role is Role.TEXT and run.is_live)
        for shift, group in groupby(texts, lambda each: shift_of(each[1])):
            runs = dict(group)
            if shift and not _WORD.search(text := shown(runs.values())) and text.strip():
                marks.update(runs)
    return marks
