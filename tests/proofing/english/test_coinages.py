"""Terms that no dictionary has are left alone, and plain slips and lost capitals are not."""

import pytest

import etspell


@pytest.fixture(scope="module")
def english():
    return etspell.load("en_US")


@pytest.mark.parametrize(
    "text",
    [
        "It holds iff the set is empty.",
        "The mtime of the file is kept.",
        "Restart it with systemd when done.",
        "We use mmap to read the file.",
        "It stops at eof and returns.",
        "Set the rpath of the binary.",
        "Run gcloud to log in.",
        "It is packed with zstandard by default.",
        "Write a udev rule for the camera.",
        "The analyte was stable for a week.",
        "Find me on Bluesky today.",
    ],
)
def test_a_coinage_is_unfamiliar(english, text):
    assert [finding.kind for finding in english.proofread(text)] == ["unfamiliar"]


@pytest.mark.parametrize("text", ["The sinc function is even.", "Knit it with a steek.", "Bluesky is a network."])
def test_a_rare_word_that_looks_like_a_slip_is_never_changed(english, text):
    assert english.correct(text) == text


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [
        ("I did not {} the mail.", "recieve", "receive"),
        ("It is {} true.", "definately", "definitely"),
        ("Keep them in {} rooms.", "seperate", "separate"),
        ("I {} that it works.", "beleive", "believe"),
        ("Send it to my {} today.", "adress", "address"),
        ("I {} know why.", "dont", "don't"),
        ("We saw {} house.", "teh", "the"),
    ],
)
def test_a_well_known_misspelling_has_a_sure_fix(english, text, typed, meant):
    assert english.correct(text.format(typed)) == text.format(meant)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("We met on monday at noon.", "Monday"),
        ("I was born in january that year.", "January"),
        ("We went to london by train.", "London"),
        ("She speaks english well.", "English"),
        ("THe door was open.", "The"),
        ("The door WAs open.", "Was"),
        ("He was runnin down the road.", "running"),
    ],
)
def test_a_slip_of_case_or_a_lost_letter_is_a_misspelling(english, text, meant):
    assert [(finding.kind, finding.suggestions[0]) for finding in english.proofread(text)] == [("misspelling", meant)]


def test_a_fix_is_not_sure_where_another_ending_may_be_meant(english):
    (finding,) = english.proofread("There are some approachs to it.")
    assert finding.kind == "misspelling"
    assert not finding.sure


def kinds_in(english, text):
    return {finding.kind for finding in english.proofread(text)}


def test_a_word_that_a_text_uses_again_and_again_is_taken_for_a_name(english):
    once = "The crowd cheered for Seles in the final."
    assert kinds_in(english, once) == {"misspelling"}
    assert kinds_in(english, f"{once} It was a good day for Seles. We spoke to Seles later.") == {"unfamiliar"}


@pytest.mark.parametrize(
    "sentence",
    [
        "We did not recieve it.",
        "It is definately true.",
        "They have seperate rooms.",
        "We saw teh house.",
        "I like it alot.",
        "I dont know why.",
        "It came in Febuary.",
        "We left becuase it rained.",
    ],
)
def test_a_plain_misspelling_stays_one_however_often_it_comes(english, sentence):
    assert [finding.kind for finding in english.proofread(" ".join([sentence] * 3))] == ["misspelling"] * 3


@pytest.mark.parametrize("text", ["We flew to Guantánamo that day.", "We saw the falls at Iguaçu that day."])
def test_a_marked_letter_is_not_taken_for_a_slip(english, text):
    assert kinds_in(english, text) == {"unfamiliar"}


@pytest.mark.parametrize("text", ["We will endevour to do so.", "PLEASE CHECK THE SHCEDULE FIRST."])
def test_a_long_word_that_no_list_has_is_a_misspelling_even_in_capitals(english, text):
    assert kinds_in(english, text) == {"misspelling"}
