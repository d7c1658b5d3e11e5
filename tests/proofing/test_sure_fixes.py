"""Each reason never to be sure, beside the same slip where it does not hold."""

import pytest

from etspell.library import Library
from etspell.proofing.foreign_text import main_foreign_language

FRENCH = "Le livre dont vous parlez est juste un exemple, et il est dans la maison de la ville."


@pytest.fixture(scope="module")
def english(speller_for):
    return speller_for("en_US")


@pytest.mark.parametrize(
    "text",
    [
        'The note said "we will recieve the mail" [sic] in red.',
        'Do not write "recieve" in the letter.',
        "We will recieve the mail from `recieve_all()` today.",
        "We will recieve the mail. Ask the Recieve team.",
        "Pass -recieve to the program.",
        "Set total = recieve in the loop.",
        "The bytea column holds a bytea value.",
        "We will recieve qxzv gloxx in the mail.",
    ],
)
def test_a_slip_that_may_be_meant_is_left_to_the_writer(english, text):
    assert english.correct(text, "markdown") == text
    assert english.correct("We will recieve the mail.", "markdown") == "We will receive the mail."


@pytest.mark.parametrize(
    "word", ["mtime", "systemd", "iff", "ctime", "xterm", "inode", "filesystem", "pathname", "nsec"]
)
def test_a_coinage_is_never_changed(english, word):
    text = f"We keep the {word} of each file in the table."
    assert english.correct(text) == text


@pytest.mark.parametrize(("typed", "meant"), [("untill", "until"), ("teh", "the"), ("becuase", "because")])
def test_a_slip_that_looks_a_little_like_a_coinage_is_still_fixed(english, typed, meant):
    assert english.correct(f"We waited there {typed} end was near.") == f"We waited there {meant} end was near."


@pytest.mark.parametrize(
    "text",
    [
        "We were goin' home, and he was somethin’ else.",
        "They kept on runnin' all day.",
        'He wrote "recieve" [sic] and "the the (sic) end".',
        FRENCH,
        f"des protocoles\n\n{FRENCH}",
        'The sign said "das ist hier verboten" in red paint.',
        "Il professore è responsabile della classe, e il programma è differente.",
    ],
)
def test_what_is_written_so_on_purpose_gets_no_red(english, text):
    assert {finding.kind for finding in english.proofread(text)} == {"unfamiliar"}


def test_a_slip_beside_a_foreign_quotation_or_before_a_closing_quote_is_still_found(english):
    text = "We beleive it said \"das ist hier verboten\", and 'nobody will recieve' it."
    assert [each.word for each in english.proofread(text) if each.kind == "misspelling"] == ["beleive", "recieve"]


def test_the_capital_of_i_is_no_sign_of_a_name(english):
    assert english.correct("Well, Ive been there before.") == "Well, I've been there before."


def test_a_sentence_full_of_typos_is_not_foreign(english):
    findings = english.proofread("Becuase teh goverment dont beleive peple realy.")
    assert {finding.kind for finding in findings} == {"misspelling"}


def test_a_lone_word_in_a_foreign_document_is_not_changed(english):
    assert english.correct(f"responsable\n\n{FRENCH}") == f"responsable\n\n{FRENCH}"


@pytest.mark.parametrize("term", ["tar'ın", "ifade’nin", "DOSYALAR'ın", "%s'in", "$'ın", "permütasyon"])
def test_a_turkish_suffix_on_a_term_or_on_code_is_not_changed(speller_for, term):
    text = f"Bu seçenek {term} değerini gösterir."
    assert speller_for("tr_TR").correct(text) == text


def test_english_is_left_alone_under_turkish(speller_for):
    text = "Sure, it is on us. The cost is just one sum, so sit down."
    assert speller_for("tr_TR").correct(text) == text


@pytest.mark.parametrize(
    ("opening", "apostrophe"), [("It’s late.", "’"), ("It's late.", "'"), ("“Late,” he said.", "’"), ("Late.", "'")]
)
def test_a_fix_takes_the_documents_own_apostrophe(english, opening, apostrophe):
    assert english.correct(f"{opening} We dont know.") == f"{opening} We don{apostrophe}t know."


def test_a_text_counts_as_foreign_only_if_most_of_it_is():
    checker, english = Library().checker(["en_US"]), "We read all of it, and then we went home to bed. "
    assert main_foreign_language(f"{FRENCH} {FRENCH} {english}", checker) == "fr"
    assert main_foreign_language(f"{FRENCH} {english * 2}", checker) is None
