import os
import subprocess
import sys

import pytest

import etspell
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader

EMAIL = (
    "Thanks for you're email. Its been a long week and I could of replied. "
    "i think it went better then we expected, but their were issues."
)


def kinds(speller, text):
    return {finding.word: finding.kind for finding in speller.proofread(text)}


def test_every_slip_of_a_hasty_email_is_found_with_its_fix_and_a_reason(english):
    findings = english.proofread(EMAIL)
    assert [each.suggestions[0] for each in findings] == ["your", "It's", "could have", "I", "than", "there"]
    assert all(each.kind == "context" and each.reason.endswith(".") for each in findings)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("It is far to late for that.", "too"),
        ("We could loose the game.", "lose"),
        ("I cant find the file.", "can't"),
        ("We got a letter form the bank.", "from"),
        ("You cannot do it with out any help.", "without"),
        ("The company changed it's name.", "its"),
        ("I think your going to like it.", "you're"),
        ("I do not want to loose my job.", "lose"),
        ("Is that you're car?", "your"),
        ("This will effect your grades.", "affect"),
        ("I except your apology.", "accept"),
        ("We will defiantly come back.", "definitely"),
        ("Who's book is this?", "Whose"),
    ],
)
def test_a_wrong_real_word_loses_to_its_rival(english, text, meant):
    (finding,) = english.proofread(text)
    assert (finding.kind, finding.suggestions[0]) == ("context", meant)


@pytest.mark.parametrize(
    "text",
    [
        "The dog wagged its tail, and then it went to their house.",
        "Fill in the form from the bank. The screw is loose, too.",
        "You're right that your plan is better than ours.",
        "Everyone except her felt the effect of it, and she stared back defiantly.",
        "Prices rose by 3 per cent after the air strikes.",
    ],
)
def test_the_same_words_pass_where_they_belong(english, text):
    assert english.proofread(text) == []


def test_names_are_unfamiliar_and_misspelled_names_are_not(english):
    text = "I met Priyanka and Oflazer in Londn, where we read Shakespear."
    quiet, loud = "unfamiliar", "misspelling"
    assert kinds(english, text) == {"Priyanka": quiet, "Oflazer": quiet, "Londn": loud, "Shakespear": loud}


def test_only_sure_fixes_are_made_and_never_in_a_name_or_code(english):
    text = "We recieved `beleived` from Mr. Seperate at adress_book yesterday."
    assert english.correct(text, "markdown") == text.replace("We recieved", "We received")


def test_an_ignored_word_is_neither_unfamiliar_nor_fixed(english):
    checker = Checker([english])
    checker.words.ignore_all(["Oflazer", "recieved"])
    assert Proofreader(checker).proofread("Oflazer recieved the letter.") == []


def test_the_other_variety_is_named_as_such():
    (finding,) = etspell.load("en_GB").proofread("What a lovely color it has.")
    assert finding.reason == "This is the American spelling."


def test_each_sentence_gets_the_checks_of_its_own_language(english):
    both = Proofreader(Checker([english, etspell.load("tr_TR")]))
    found = both.proofread("It went better then we expected. Bugün yavaş yavaş eve gittim. Bende geliyorum.")
    assert [each.suggestions[0] for each in found] == ["than", "Ben de"]


@pytest.mark.parametrize("word", ["there'll", "else's", "GPUs", "avant-garde", "oversized", "rollout", "macOS"])
def test_ordinary_words_pass(english, word):
    assert english.misspellings(f"So {word} it is.") == []


def test_the_interpreted_kernel_finds_the_same(english):
    text = f"{EMAIL} Priyanka recieved it."
    program = f"import etspell; print([(f.start, f.kind, f.sure) for f in etspell.load('en').proofread({text!r})])"
    done = subprocess.run(
        [sys.executable, "-c", program], env=os.environ | {"ETSPELL_INTERPRETED": "1"}, capture_output=True, text=True
    )
    assert done.stdout.strip() == str([(each.start, each.kind, each.sure) for each in english.proofread(text)])
