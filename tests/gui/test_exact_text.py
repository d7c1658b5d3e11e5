"""The buffer, the search and the rechecker, each against plain Python strings."""

import re

from hypothesis import given
from hypothesis import strategies as st

from etspell.gui.documents.buffer import Buffer
from etspell.gui.panels import query
from etspell.gui.utf16 import unit_length
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking import excerpts
from etspell.proofing.rechecking.rechecker import Rechecker
from etspell.text.files.line_ends import LineEnds
from etspell.text.markup import prose
from etspell.text.span import Span
from etspell.text.words import count_words
from tests.proofing.checkers import only
from tests.systems import posix_only

AWKWARD = [
    "a",
    " ",
    "\n",
    "\r\n",
    "\r",
    "\u00a0",
    "\u2028",
    "\u2029",
    "\ufeff",
    "\ufffe",
    "\ufdd0",
    "\0",
    "😀",
    "\udcff",
]
WORDS = ["good", "bad", "o", " ", " ", "\n", "😀", "\n```\n", "-", "'", "`", "$", "\\", "%", "<!--", "-->"]


def texts(pieces, size):
    return st.lists(st.sampled_from(pieces), max_size=size).map("".join)


def edits(pieces):
    return st.lists(st.tuples(st.integers(0, 120), st.integers(0, 12), texts(pieces, 4)), max_size=6)


def filled(text):
    buffer = Buffer(None)
    for _ in buffer.fill(text, LineEnds.of(text)):
        pass
    return buffer


@given(texts(AWKWARD, 30), edits(AWKWARD))
def test_text_comes_back_exactly_after_edits_are_undone(qapp, text, changes):
    buffer = filled(text)
    assert buffer.exact_text() == text
    for position, removed, added in changes:
        start, end = buffer.align(position % 30), buffer.align(position % 30 + removed)
        before, after = buffer.exact(0, start), buffer.exact(end, buffer.length())
        buffer.replace([(Span(start, end), added)])
        assert buffer.exact_text().startswith(before)
        assert buffer.exact_text().endswith(after)
    while buffer.isUndoAvailable():
        buffer.undo()
    assert buffer.exact_text() == text


@given(texts(WORDS, 60), edits(WORDS), st.sampled_from(["plain", "markdown", "latex"]), st.integers(2, 20))
@posix_only
def test_checking_in_any_order_equals_checking_the_whole(qapp, monkeypatch, text, changes, syntax, passage_length):
    monkeypatch.setattr(excerpts, "_SHORT_CHARACTERS", 25)
    buffer = filled(text)
    rechecker = Rechecker(buffer, lambda _: None, passage_length)
    proofreader = Proofreader(only("good"))
    rechecker.configure(proofreader, syntax)
    buffer.edited.connect(rechecker.edited)
    for position, removed, added in changes:
        rechecker.check(buffer.align(position * 7 % 120))
        buffer.replace([(Span(buffer.align(position), buffer.align(position + removed)), added)])
        if removed % 2:
            list(rechecker.settle())
    list(rechecker.settle())
    text = buffer.exact_text()
    fresh = proofreader.proofread(text, syntax)
    expected = [(unit_length(text[: each.start]), unit_length(text[: each.end])) for each in fresh]
    assert [mark.span for mark in rechecker.passages.marks(0, buffer.length())] == expected
    assert rechecker.passages.counts.total() == len(expected)
    assert rechecker.passages.word_count == count_words(prose(text, syntax).text)


@given(texts(["a", "aa", " ", "😀", "\n"], 40), texts(["a", " ", "😀"], 3).filter(bool), st.booleans())
def test_finding_by_stretches_equals_finding_in_the_whole(qapp, monkeypatch, text, sought, whole_words):
    monkeypatch.setattr(query, "_STRETCH_UNITS", 5)
    buffer = filled(text)
    matches = re.finditer(rf"(?<!\w){sought}(?!\w)" if whole_words else sought, text)
    expected = [(unit_length(text[: match.start()]), unit_length(text[: match.end()])) for match in matches]
    batches = query.Query(sought, whole_words=whole_words).batches(buffer)
    assert [span for batch in batches for span in batch] == expected
