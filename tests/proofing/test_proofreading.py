import pytest
from hypothesis import given
from hypothesis import strategies as st

import etspell
from etspell.library import Library
from etspell.proofing.proofreader import Proofreader
from etspell.text.markup import SYNTAXES


@pytest.fixture(scope="module")
def english():
    return etspell.load("en_US")


def doubled(findings):
    return [finding.word for finding in findings if "repeated" in finding.reason]


def test_a_finding_has_a_place_a_kind_a_reason_and_suggestions(english):
    first, second = english.proofread("We saw the the hosue.")
    assert (first.word, first.start, first.end, first.kind, first.sure) == ("the the", 7, 14, "context", True)
    assert (first.suggestions, first.reason) == (("the",), "The word “the” is repeated.")
    assert (second.word, second.kind, second.suggestions[0]) == ("hosue", "misspelling", "house")


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("in the the end", "in the end"),
        ("The the end came", "The end came"),
        ("in the\nthe end", "in the end"),
        ("in the \r\n  the end", "in the end"),
        ("in the the the end", "in the end"),
        ("It is a a cat and and a dog", "It is a cat and a dog"),
    ],
)
def test_a_word_that_is_never_doubled_is_fixed_without_asking(english, text, fixed):
    assert english.correct(text) == fixed


@pytest.mark.parametrize("text", ["We log in in the morning.", "Then I I left.", "It was was late."])
def test_another_doubled_word_is_flagged_but_left_to_the_writer(english, text):
    assert len(doubled(english.proofread(text))) == 1
    assert english.correct(text) == text


@pytest.mark.parametrize(
    "text",
    [
        *["He had had enough.", "I know that that is so.", "It is very very old.", "We left Walla Walla."],
        *["the, the", "the\n\nthe", "the\r\n\r\nthe", "We saw the. The end.", "plan A a week", "x x", "10 10"],
        *["and/or or not", "go go go", "teh teh", "a a@b.org"],
    ],
)
def test_words_that_may_come_twice_are_left_alone(english, text):
    assert doubled(english.proofread(text)) == []


@pytest.mark.parametrize(
    ("syntax", "text", "fixed"),
    [
        ("markdown", "in the *the* end", "in *the* end"),
        ("markdown", "in *the* the end", "in *the* end"),
        ("markdown", "The [the end](x.md) came", "[The end](x.md) came"),
        ("markdown", "> in the\n> the end", "> in the end"),
        ("markdown", "In the `x` the end `the the`\n# In the\nthe end", None),
        ("latex", r"in the \emph{the end}", r"in \emph{the end}"),
        ("latex", "in the % a remark\nthe end $a a$", None),
    ],
)
def test_a_fix_keeps_the_markup_and_never_reaches_across_code(english, syntax, text, fixed):
    assert english.correct(text, syntax, without=()) == (fixed or text)


@pytest.mark.parametrize(
    ("syntax", "text", "corrected"),
    [
        ("markdown", "**R**ecieve it", "**R**eceive it"),
        ("markdown", "We rec<i>ie</i>ve it", "We rec<i>ei</i>ve it"),
        ("latex", r"\textbf{R}ecieve it", r"\textbf{R}eceive it"),
        ("latex", r"A cafff\'e opened", r"A caf\'e opened"),
        ("plain", "We re\u00adcieve it", "We re\u00adceive it"),
    ],
)
def test_a_suggestion_changes_only_the_letters_that_differ(english, syntax, text, corrected):
    (finding,) = english.proofread(text, syntax)
    assert corrected in [text[: finding.start] + each + text[finding.end :] for each in finding.suggestions]


def test_a_language_can_do_without_a_default_check():
    assert etspell.load("tr_TR").proofread("Eve yavaş yavaş geldi.") == []


@pytest.mark.parametrize("languages", [["en_US", "tr_TR"], ["tr_TR", "en_US"]])
def test_a_sentence_gets_its_own_languages_checks(languages):
    text = "Kitapları sana on on vereceğim. The cat sat on on the mat."
    found = Proofreader(Library().checker(languages)).proofread(text)
    assert [finding.start for finding in found] == [text.rindex("on on")]


def test_a_kind_of_check_can_be_left_out(english):
    assert doubled(english.proofread("in the the end", without=["doubled-word"])) == []
    with pytest.raises(ValueError, match=r"no check called 'dubled'.*doubled-word"):
        english.proofread("", without=["dubled"])


def test_suggestions_are_worked_out_no_sooner_than_needed(monkeypatch):
    speller, searched = etspell.load("en_US"), []
    (finding,) = speller.proofread("We recieve it")
    monkeypatch.setattr(
        "etspell.proofing.corrector.Corrector.suggest_in", lambda _, word, *rest, **options: searched.append(word) or []
    )
    assert (finding.word, finding.kind, searched) == ("recieve", "misspelling", [])
    assert finding.suggestions == finding.suggestions
    assert searched == ["recieve"]


pieces = ["the ", "the ", "The", "a ", "teh", "wrod ", "-", "\n", ". ", "*", "`", "<b>", "\\emph{", "}", "😀", "'s "]


@given(st.lists(st.sampled_from(pieces), max_size=25).map("".join), st.sampled_from(list(SYNTAXES)))
def test_findings_come_in_order_and_hold_every_rejected_word(english, text, syntax):
    findings = english.proofread(text, syntax)
    bounds = [bound for finding in findings for bound in (finding.start, finding.end)]
    assert bounds == sorted(bounds)
    assert all(text[each.start : each.end] == each.word for each in findings)
    for _, start, end in english.misspellings(text, syntax):
        assert any(each.start <= start and end <= each.end for each in findings)
