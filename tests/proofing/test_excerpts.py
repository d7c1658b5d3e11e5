"""The markup's notes reach each passage, wherever the text is cut."""

import random

import pytest

from etspell.library import Library
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.rechecking.excerpts import Excerpts, Handover
from etspell.text.markup import prose
from etspell.text.span import Span
from tests.proofing.test_rechecking import StringText, described, edit, kept, settled
from tests.text.test_notes import CASES

PIECES = [
    *["We recieve it. ", "we dont know ", "the the house ", "\n", "\n\n", "\n# The adress\n", "[x](#the-adress) "],
    *["[we beleive\nit] ", "\n\n[we beleive it]: /a\n\n", "<i lang='de'>", "</i>", "<img alt='we dont know'> "],
    *["<!-- etspell: off -->", "<!-- etspell: on -->", "<!-- etspell: ignore recieve -->", "[[it is definately]] "],
]


def spread(notes, start, end):
    """Return what is noted of each character in a stretch, counted from its start."""
    places = ((note, [note.start] if note.role.is_point else range(note.start, note.end)) for note in notes)
    return sorted((at - start, note.role.name, note.value) for note, each in places for at in each if start <= at < end)


@pytest.mark.parametrize("syntax", CASES)
def test_passages_of_any_length_have_the_notes_of_the_whole_text(syntax):
    for text in (text for text in CASES[syntax].values() if len(text) < 1000):
        whole = prose(text, syntax)
        for length in (3, 17):
            excerpts, entry = Excerpts(StringText(text), syntax), Handover()
            for start in range(0, len(text), length):
                span = Span(start, min(start + length, len(text)))
                excerpt = excerpts.read(span, entry)
                assert spread(excerpt.prose.notes, *excerpt.own_source) == spread(whole.notes, *span)
                entry = excerpt.exit


def test_random_edits_of_noted_text_end_in_the_findings_of_proofread():
    proofreader = Proofreader(Library().checker(["en_US"]))
    for seed in range(4):
        chance = random.Random(seed)
        text = StringText("".join(chance.choices(PIECES, k=50)))
        rechecker = settled(text, proofreader, "markdown", chance.choice([40, 200]))
        for _ in range(5):
            start = chance.randint(0, text.length())
            edit(text, rechecker, start, text.align(start + chance.choice([0, 1, 60])), chance.choice(PIECES))
            list(rechecker.settle())
            assert described(kept(rechecker)) == described(proofreader.proofread(text.string, "markdown")), seed
