"""A finding with a little of its paragraph, for a list or a label. Knows nothing of Qt."""

from typing import NamedTuple

from etspell.proofing.rechecking.text import Text
from etspell.text.span import Span


class Quotation(NamedTuple):
    before: str
    word: str
    after: str


def quote(text: Text, span: Span, ahead: int, behind: int) -> Quotation:
    """Take about so many characters on each side, in whole words."""
    before = text.read(text.align(span.start - 2 * ahead - 2), span.start).rpartition("\n")[2]
    after = text.read(span.end, text.align(span.end + 2 * behind + 2)).partition("\n")[0]
    if len(before) > ahead:
        before = "…" + before[-ahead:].partition(" ")[2]
    if len(after) > behind:
        after = after[:behind].rpartition(" ")[0] + "…"
    word = text.read(span.start, text.align(min(span.end, span.start + behind)))
    return Quotation(before, word.replace("\n", " "), after)
