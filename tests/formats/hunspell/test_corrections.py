"""What the searches find in a compiled Hunspell dictionary, and what they may offer."""

import pytest

import etspell
from etspell.formats.hunspell import read_hunspell
from tests.formats.hunspell.cases import CASES, PLURAL, write_pair

pytestmark = pytest.mark.usefixtures("either_surface")


def found(speller, word, threshold=1):
    return {each.word for each in speller.candidates(word, threshold)}


def offered(speller, word):
    return [each.word for each in speller.suggest(word)]


def test_a_typo_inside_a_new_compound_is_corrected(speller_for):
    speller = speller_for(f"COMPOUNDFLAG C; {PLURAL}", "house/C; door/C; key/CS; ring/CS")
    assert offered(speller, "housedorkeyrings")[0] == "housedoorkeyrings"


def test_compounding_is_a_cycle(speller_for):
    word = "sunday" * 15
    assert found(speller_for("COMPOUNDFLAG C", "sun/C; day/C"), word[:40] + word[41:]) == {word}


def test_a_simplified_triple_is_found(speller_for):
    assert found(speller_for(*CASES["SIMPLIFIEDTRIPLE"][:2]), "belamp") == {"bellamp"}


def test_a_respelled_joint_is_found(speller_for):
    assert found(speller_for(*CASES["CHECKCOMPOUNDPATTERN with a replacement"][:2]), "mahindra") == {"mahendra"}


def test_a_compound_that_a_filter_rejects_is_not_found(speller_for):
    speller = speller_for("COMPOUNDFLAG C; CHECKCOMPOUNDDUP", "sun/C; sum/C")
    assert found(speller, "sunsux") == {"sunsum"}


def test_a_forbidden_form_is_not_found(speller_for):
    assert found(speller_for(f"FORBIDDENWORD F; {PLURAL}", "sheep/S; sheeps/F"), "sheepz") == {"sheep"}


def test_the_stand_in_for_an_acronym_in_capitals_is_not_found(speller_for):
    assert found(speller_for(PLURAL, "NATO/S; Nate"), "Nato") == {"Nate"}


@pytest.mark.parametrize(("typo", "word"), [("darm", "darn"), ("darms", "darns"), ("darmsock", "darnsock")])
def test_a_nosuggest_word_is_a_candidate_but_is_never_offered(speller_for, typo, word):
    speller = speller_for(f"NOSUGGEST N; COMPOUNDFLAG C; {PLURAL}", "darn/NSC; dart/SC; sock/C")
    assert word in found(speller, typo)
    assert word not in offered(speller, typo)
    assert word.replace("darn", "dart") in offered(speller, typo)


@pytest.mark.parametrize("compounding", ["", "COMPOUNDFLAG C"])
def test_a_ligature_that_iconv_makes_counts_as_the_letters_that_are_typed(speller_for, compounding):
    speller = speller_for(f"ICONV 1; ICONV ij ĳ; OCONV 1; OCONV ĳ ij; {compounding}", "ĳzer/C; draad/C")
    assert speller.candidates("ijzer", 1) == [("ijzer", 0)]
    assert speller.candidates("izer", 1) == [("ijzer", 1)]
    assert offered(speller, "ijzr")[0] == "ijzer"
    assert found(speller, "izerdraad") == ({"ijzerdraad"} if compounding else set())


def test_oconv_respells_a_correction(speller_for):
    assert offered(speller_for("ICONV 1; ICONV ŝ sx; OCONV 1; OCONV sx ŝ", "sxipo"), "ŝipi")[0] == "ŝipo"


def test_a_correction_keeps_the_apostrophe_that_was_typed_whatever_oconv_says(speller_for):
    speller = speller_for("ICONV 1; ICONV ’ '; OCONV 1; OCONV ' ’; PFX L Y 1; PFX L 0 l' .", "école/L")
    assert [offered(speller, typo)[0] for typo in ("l'ecole", "l’ecole")] == ["l'école", "l’école"]


def test_the_tables_for_suggestions_become_hints(tmp_path):
    aff = "REP 2; REP ^alot$ a_lot; REP f ph; MAP 1; MAP ß(ss); KEY qw|as; NOSPLITSUGS"
    dic = "Wednesday ph:wensday; pretty ph:prity*; happy ph:hepi->happi"
    assert read_hunspell(write_pair(tmp_path, aff, dic)).info["hints"] == {
        "replacements": [
            ["alot", "a lot"],
            ["f", "ph"],
            ["wensday", "Wednesday"],
            ["prit", "prett"],
            ["hepi", "happi"],
        ],
        "related": [["ß", "ss"]],
        "keyboard": ["qw", "as"],
        "split": False,
    }


@pytest.mark.parametrize("switch", ["", "NOSPLITSUGS; "])
def test_a_word_is_split_where_hunspell_would_split_it(tmp_path, hunspell_for, switch):
    aff, dic = f"{switch}REP 2; REP ^alot$ a_lot; REP ^ad ad_", "a; ad; lot; rem; house; bad; boat; ice cream"
    speller, peer = etspell.load(write_pair(tmp_path, aff, dic)), hunspell_for(aff, dic)
    for split in ("a lot", "ad rem", "house boat", "bad boat", "ice cream"):
        typed = split.replace(" ", "")
        assert (split in offered(speller, typed)) == (split in peer.suggest(typed)), split


def test_half_of_a_shortened_compound_is_not_offered(speller_for):
    speller = speller_for("SFX J Y 1; SFX J 0 - .", "Garten/J")
    assert offered(speller, "Gartem") == ["Garten"]
