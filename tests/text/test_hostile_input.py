"""Long runs that would keep a reader with quadratic time busy for hours. `benchmarks.checking` times them."""

import pytest

from benchmarks.checking import HOSTILE


@pytest.mark.parametrize(("syntax", "unit"), HOSTILE)
def test_checking_gets_past_a_hostile_paragraph(english, syntax, unit):
    text = unit * (100_000 // len(unit)) + "\n\nwrod"
    assert english.misspellings(text, syntax)[-1] == ("wrod", len(text) - 4, len(text))
