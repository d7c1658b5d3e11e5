import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import WORD, Reading
from etspell.spelling.morphology.analysis import Analysis
from etspell.spelling.morphology.notation import Notation


def reading(surface, tape, weight=0.0):
    """The tape's symbols are parted by |, and [+]3 is a boundary after three letters."""
    pieces = tape.split("|")
    symbols = tuple("[+]" if piece.startswith("[+]") else piece for piece in pieces)
    offsets = tuple(int(piece[3:]) if piece.startswith("[+]") else 0 for piece in pieces)
    return Reading(surface, symbols, offsets, 0, weight, WORD)


def analysis(surface, tape, **settings):
    return Notation(settings).analysis(reading(surface, tape))


EVE = "e|v|[CAT=NOUN]|[AGR=3SG]|[POSS=NONE]|[+]2|[CASE=DAT]"


def test_our_tags_give_the_papers_notation():
    eve = analysis("eve", EVE)
    assert str(eve) == "((CAT NOUN)(ROOT ev)(AGR 3SG)(POSS NONE)(CASE DAT))"
    assert (eve.lemma, eve.morphemes, eve.describe()) == ("ev", ("ev", "e"), "ev, noun, dative")


def test_boundaries_cut_the_surface_into_morphemes():
    found = analysis("evlerimizde", "e|v|[CAT=NOUN]|[+]2|[AGR=3PL]|[+]5|[POSS=1PL]|[+]9|[+]9|[CASE=LOC]|[+]11")
    assert found.morphemes == ("ev", "ler", "imiz", "de")
    assert found.describe() == "ev, noun, plural, our, locative"


def test_a_derivation_changes_the_category_that_later_tags_are_read_in():
    found = analysis("evliler", "e|v|[CAT=NOUN]|[CONV=ADJ=LI]|[CONV=VERB]|[TENSE=PRES]|[AGR=3PL]")
    assert str(found) == "((CAT NOUN)(ROOT ev)(CONV ADJ LI)(CONV VERB)(TENSE PRES)(AGR 3PL))"
    assert found.describe() == "ev, noun → adjective (-li) → verb, present, 3rd plural"


def test_a_dictionarys_own_names_come_first():
    assert analysis("eve", EVE, names={"CASE=DAT": "to", "NOUN:AGR=3SG": "one"}).describe() == "ev, noun, one, to"


@pytest.mark.parametrize(
    ("surface", "tape", "notation", "words"),
    [
        ("cats", "c|a|t|+N|+Pl", "((CAT N)(ROOT cat)(NUMBER Pl))", "cat, noun, plural"),
        ("cats", "c|a|t|+|N|+|P|l", "((CAT N)(ROOT cat)(NUMBER Pl))", "cat, noun, plural"),
        ("cats", "c|a|t|+N+Pl", "((CAT N)(ROOT cat)(NUMBER Pl))", "cat, noun, plural"),
        ("cats", "c|a|t|[N]|[Pl]", "((CAT N)(ROOT cat)(NUMBER Pl))", "cat, noun, plural"),
        ("cats", "c|a|t|+noun|+Odd", "((CAT noun)(ROOT cat)(TAG Odd))", "cat, noun, odd"),
        ("chats", "ch|a|t|<n>|<pl>", "((CAT n)(ROOT chat)(NUMBER pl))", "chat, noun, plural"),
        ("del", "d|e|<pr>|+|e|l|<det>", "((CAT pr)(ROOT de)(PART el)(CAT det))", "de, preposition + el, determiner"),
        ("ran up", "r|u|n|<vblex>|<past>|#| |u|p", "((CAT vblex)(ROOT run up)(TENSE past))", "run up, verb, past"),
        ("undo", "Neg+|d|o|+V", "((ROOT do)(SENSE Neg)(CAT V))", "do, negative, verb"),
        ("C++", "C|+|+|<np>", "((CAT np)(ROOT C++))", "C++, name"),
        ("oh", "+Interj", "((CAT Interj)(ROOT oh))", "oh, interjection"),
        ("went", "g|o", "((ROOT go))", "go"),
    ],
)
def test_foreign_tags_keep_their_spelling_and_get_plain_words(surface, tape, notation, words):
    found = analysis(surface, tape)
    assert (str(found), found.describe()) == (notation, words)


def test_without_boundaries_the_ending_is_what_follows_the_lemma():
    assert analysis("cats", "c|a|t|+N|+Pl").morphemes == ("cat", "s")
    assert analysis("mice", "m|o|u|s|e|+N|+Pl").morphemes == ("mice",)


@pytest.mark.parametrize(
    ("lemma", "fields", "words"),
    [
        ("cheval", "st:cheval po:nom is:mas is:pl", "cheval, noun, masculine, plural"),
        ("aimer", "po:v1__t___zz po:ifut po:1pl", "aimer, verb, future, 1st plural"),
        ("ad", "po:vrb ts:PAST_INDIC_SG_3", "ad, verb, past indicative singular 3rd person"),
        ("Haustür", "pa:Haus pa:Tür", "Haustür (Haus + Tür)"),
    ],
)
def test_hunspells_fields_get_plain_words(lemma, fields, words):
    assert Analysis(lemma, tuple((field[:2], field[3:]) for field in fields.split())).describe() == words


def test_an_analysis_is_a_value():
    lazy = analysis("eve", EVE)
    plain = Analysis("ev", (("CAT", "NOUN"), ("AGR", "3SG"), ("POSS", "NONE"), ("CASE", "DAT")), ("ev", "e"))
    assert len({lazy, plain, pickle.loads(pickle.dumps(lazy))}) == 1
    assert lazy != Analysis("ev", plain.features, ("eve",))
    with pytest.raises(AttributeError):
        lazy.lemma = "el"


def test_analyses_come_once_each_and_the_lightest_first():
    readings = [reading("saw", "s|a|w|+N", 5), reading("saw", "s|e|e|+V", 7), reading("saw", "s|e|e|+V", 1)]
    assert [found.lemma for found in Notation({}).analyses(readings)] == ["see", "saw"]


@given(st.lists(st.sampled_from([*"ab+#<>[]= A", "[+]1", "+N", "<n>", "[A=]", "[=]", "[]", "[CONV=X=Y]", "++"])))
def test_any_tape_gives_an_analysis_whose_morphemes_spell_the_word(symbols):
    found = analysis("ab", "|".join(symbols or ["a"]))
    assert "".join(found.morphemes) == "ab"
    assert f"(ROOT {found.lemma})" in str(found)
    assert found.describe().startswith(found.lemma)
