import pytest

import etspell
from etspell.automata import Dictionary, build_recognizer
from etspell.spelling.speller import Speller


@pytest.fixture(scope="module")
def english():
    return etspell.load("en_US")


@pytest.fixture(scope="module")
def turkish():
    return etspell.load("tr_TR")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Teh", "The"),
        ("HOSUE", "HOUSE"),
        ("HOuse", "House"),
        ("recieve", "receive"),
        ("fotograf", "photograph"),
        ("nessasery", "necessary"),
        ("sumthink", "something"),
        ("inspite", "in spite"),
        ("alot", "a lot"),
        ("Alot", "A lot"),
        ("forexampel", "for example"),
        ("dont", "don't"),
        ("dosn’t", "doesn’t"),
        ("english", "English"),
        ("nasa", "NASA"),
        ("fbi", "FBI"),
        ("qindow", "window"),
        ("zeriously", "seriously"),
        ("Iphone", "iPhone"),
        ("teached", "taught"),
        ("swimmed", "swam"),
        ("childs", "children"),
        ("sooooooo", "so"),
        ("h\u0435llo", "hello"),
    ],
)
def test_the_intended_english_word_comes_first(english, typed, meant):
    assert english.suggest(typed)[0].word == meant


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("yasgunumuzde", "yaşgünümüzde"),
        ("ogretmenlerimizin", "öğretmenlerimizin"),
        ("dusunduruculugumuzden", "düşündürücülüğümüzden"),
        ("gördünmu", "gördün mü"),
        ("birşey", "bir şey"),
        ("geliyormusun", "geliyor musun"),
        ("gelyormusun", "geliyor musun"),
        ("gorusuyormusun", "görüşüyor musun"),
        ("ankarada", "Ankara'da"),
        ("Ankara'de", "Ankara'da"),
        ("KITAP", "KİTAP"),
        ("Istanbul", "İstanbul"),
        ("yanlız", "yalnız"),
        ("kitapı", "kitabı"),
        ("1990'de", "1990'da"),
    ],
)
def test_the_intended_turkish_word_comes_first(turkish, typed, meant):
    assert turkish.suggest(typed)[0].word == meant


@pytest.mark.parametrize(
    ("before", "typed", "after", "meant"),
    [
        ("a piece of", "cak", "", "cake"),
        ("and", "im", "going", "I'm"),
        ("he is", "im", "the garden", "in"),
        ("I", "cak", "do it", "can"),
        ("she wore a red", "drss", "", "dress"),
        ("", "thn", "you go", "then"),
        ("it is bigger", "thn", "mine", "than"),
    ],
)
def test_neighbouring_words_reorder_the_list(english, before, typed, after, meant):
    assert english.suggest(typed, before=before, after=after)[0].word == meant


def test_british_spellings_share_the_word_pairs_of_their_american_twins():
    assert etspell.load("en_GB").suggest("colur", before="my favourite")[0].word == "colour"


def test_a_suggestion_counts_its_edits(english):
    assert english.suggest("recieve")[0][:2] == ("receive", 1)
    assert english.suggest("nessasery")[0][:2] == ("necessary", 4)


@pytest.mark.parametrize("word", ["xqzjkwvqxzjq", "qqqqzzzzxxxxqqqqzzzz"])
def test_gibberish_gets_nothing(english, turkish, word):
    assert english.suggest(word) == turkish.suggest(word) == []


def test_a_long_list_has_every_word_within_one_edit(english):
    near = {each.word for each in english.candidates("brane", 1) if each.word.islower()}
    assert near - {"brane"} <= {each.word for each in english.suggest("brane", limit=1000)}


@pytest.mark.parametrize(
    ("typed", "meant"), [("Sephen", "Stephen"), ("Telsa", "Tesla"), ("Pris", "Paris"), ("LNDON", "LONDON")]
)
def test_a_name_one_edit_from_a_capitalised_typo_is_offered(english, typed, meant):
    assert meant in [suggestion.word for suggestion in english.suggest(typed)]


@pytest.mark.parametrize("count", ["", " 5"])
@pytest.mark.parametrize(("typed", "meant"), [("adhoc", "ad hoc"), ("Adhok", "Ad hoc"), ("hongkong", "Hong Kong")])
def test_a_listed_phrase_is_offered_though_its_halves_are_no_words(tmp_path, count, typed, meant):
    (path := tmp_path / "phrases.txt").write_text(f"ad hoc{count}\nHong Kong{count}\nhouse{count}\n")
    assert [suggestion.word for suggestion in etspell.load(path).suggest(typed)] == [meant]


@pytest.mark.parametrize("name", ["short_words", "scraps"])
def test_a_weight_is_read_under_its_name_or_that_of_released_files(name):
    def cost_of_split(weight):
        dictionary = Dictionary({"evidence": {name: weight}}, {"surface": build_recognizer(["a", "lot"])})
        return next(each.cost for each in Speller(dictionary).suggest("alot") if each.word == "a lot")

    assert cost_of_split(5.0) - cost_of_split(1.0) == pytest.approx(4.0)
