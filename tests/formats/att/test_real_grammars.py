"""The habits of transducers that linguists have published."""

from etspell.spelling.speller import Speller
from tests.formats.att.machines import load, tabbed, words


def test_tags_that_are_spelled_letter_by_letter_still_show_the_tape(tmp_path):
    dictionary = load(tmp_path, tabbed("0 1 o o", "1 2 n n", "2 3 < @0@", "3 4 N @0@", "4 5 > @0@", "0 5 @0@ @M", "5"))
    assert words(dictionary) == {"on"}
    assert dictionary.info["tape_samples"] == {"input": ["on<N>"], "output": ["on"]}
    assert "output tape (on)" in dictionary.info["warnings"][0]


def test_bytes_of_utf8_are_joined_into_letters(tmp_path):
    assert words(load(tmp_path, tabbed("0 1 Ã Ã", "1 2 ¶ ¶", "1 2 ¼ ¼", "2 3 n n", "3 4 @0@ +N", "4"))) == {"ön", "ün"}


def test_latin_letters_that_only_look_like_bytes_stay(tmp_path):
    assert words(load(tmp_path, tabbed("0 1 Ã Ã", "1 2 O O", "0 2 ª ª", "2"))) == {"ÃO", "ª"}


def test_numbers_for_symbols_get_a_warning(tmp_path):
    assert "numbers" in load(tmp_path, tabbed("0 1 111 111", "1 2 110 110", "2")).info["warnings"][0]


def test_omorfis_lemma_is_taken_out_of_its_tag(tmp_path):
    table = tabbed("0 1 @0@ [WORD_ID=", "1 2 o o", "2 3 n n", "3 4 @0@ ]", "4 5 @0@ [UPOS=NOUN]", "5")
    (analysis,) = Speller(load(tmp_path, table)).analyze("on")
    assert (analysis.lemma, analysis.describe()) == ("on", "on, noun")


OPENFST_NAMES = (
    "PAD HOP BPH NBH IND NEL SSA ESA HTS HTJ VTS PLD PLU RI SS2 SS3 "
    "DCS PU1 PU2 STS CCH MW SPA EPA SOS SGCI SCI CSI ST OSC PM APC"
)


def test_every_byte_that_openfst_names_is_read(tmp_path):
    arcs = [f"2 3 {name} {name}" for name in OPENFST_NAMES.split()]
    found = words(load(tmp_path, tabbed("0 1 i i", "1 2 Å Å", *arcs, "3")))
    assert found == {"i" + bytes([0xC5, byte]).decode() for byte in range(0x80, 0xA0)}
    assert "iş" in found


def test_a_tag_that_has_the_name_of_a_byte_stays_a_tag(tmp_path):
    table = tabbed("0 1 i i", "1 2 Å Å", "2 3 APC APC", "3 4 IND @0@", "4")
    (analysis,) = Speller(load(tmp_path, table)).analyze("iş")
    assert (analysis.lemma, [value for _, value in analysis.features]) == ("iş", ["IND"])


def test_the_lemma_of_googles_turkish_has_no_parenthesis(tmp_path):
    lexical = ["(", "e", "v", "[NN]", "+", "D", "A", "[Case=Loc]", ")", "+[Proper=False]"]
    surface = ["@0@", "e", "v", "@0@", "@0@", "d", "e", "@0@", "@0@", "@0@"]
    arcs = [f"{at} {at + 1} {upper} {lower}" for at, (upper, lower) in enumerate(zip(lexical, surface, strict=True))]
    (analysis,) = Speller(load(tmp_path, tabbed(*arcs, str(len(arcs))))).analyze("evde")
    assert analysis.lemma == "ev"
    assert [value for _, value in analysis.features] == ["NN", "Loc", "False"]
