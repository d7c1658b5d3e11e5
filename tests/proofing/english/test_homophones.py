"""A homophone is underlined on less evidence than a slip of the finger."""

import pytest

import etspell


@pytest.fixture(scope="module")
def english():
    return etspell.load("en_US")


@pytest.mark.parametrize(
    ("text", "flagged"),
    [
        ("Its between the two shops.", ["Its"]),
        ("Its natural for some bacteria to grow.", ["Its"]),
        ("She has to many books.", ["to"]),
        ("Its natural habitat is wet.", []),
        ("It appeals to many readers.", []),
        ("Write 東京 in the margin.", []),
    ],
)
def test_a_word_that_sounds_like_a_likelier_one_is_flagged_but_not_changed(english, text, flagged):
    assert [finding.word for finding in english.proofread(text)] == flagged
    assert english.correct(text) == text
