import pytest

from etspell.text.words import count_words, normalise, rejected_words, split_words

LATIN = "abcdefghijklmnopqrstuvwxyz"
CYRILLIC = "абвгдежзиклмнопрст"


def rejected(text, known=(), alphabet=LATIN, **options):
    return [mistake.word for mistake in rejected_words(text, lambda w: normalise(w) in known, alphabet, **options)]


@pytest.mark.parametrize(
    ("typed", "spelled"),
    [
        ("isn’t", "isn't"),
        ("cafe\u0301", "café"),
        ("ofﬁce", "office"),
        ("dic\u00adtion\u2060ary", "dictionary"),
        ("non\u2011stop", "non-stop"),
        (r"na\"{\i}ve", "naïve"),
        ("caf&eacute;", "café"),
        ("shelf\u200cful", "shelfful"),
        ("می\u200cخواهم", "می\u200cخواهم"),
    ],
)
def test_a_word_is_normalised_to_a_dictionarys_spelling(typed, spelled):
    assert normalise(typed) == spelled


def test_only_the_alphabets_scripts_are_checked():
    assert rejected("wrod слво") == ["wrod"]
    assert rejected("wrod слво", alphabet=CYRILLIC) == ["слво"]
    assert rejected("wrod слво", alphabet=LATIN + CYRILLIC) == ["wrod", "слво"]


def test_a_few_borrowed_letters_do_not_cover_a_script():
    assert rejected("λόγος", alphabet=LATIN + "μΩ") == []


def test_vowel_signs_stay_in_their_word():
    assert rejected("नमस्ते दुनिया", {"नमस्ते"}, alphabet="नमसतदय") == ["दुनिया"]


def test_suffixed_numbers_are_judged_only_on_request():
    assert rejected("1990'de 1990'da", {"1990'da"}) == []
    assert rejected("1990'de 1990'da", {"1990'da"}, numbers=True) == ["1990'de"]


@pytest.mark.parametrize("entry", ["etc.", "'tis", "goin'", "Arbeits-", "hocus-pocus", "col·lecció"])
def test_an_entry_with_punctuation_is_accepted_only_with_it(entry):
    assert rejected(f"({entry})", {entry}) == []
    assert rejected(" ".join(split_words(entry, LATIN)[0]), {entry}) != []


def test_spans_narrow_the_search():
    assert rejected("one two three", spans=[(4, 7)]) == ["two"]


def test_words_are_listed_without_addresses():
    text = "It's well-known: https://a.org/b 12"
    assert split_words(text, LATIN)[0] == ["It's", "well", "known", "12"]


def test_words_are_counted_as_word_processors_do():
    assert count_words("My mother-in-law — who’s 3.5 — said wait--no.") == 7
