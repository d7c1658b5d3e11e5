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
