"""Names and misspellings in a language without checks of its own. Its commonest words stand in for a dictionary."""

import random
from itertools import islice

import pytest

import etspell
from etspell.automata import Dictionary, build_recognizer
from etspell.proofing.checker import Checker
from etspell.proofing.checks.any_language.rare_words import RareWords, filter_bits, rare_words_of
from etspell.proofing.proofreader import Proofreader
from etspell.spelling.preparation import prepare
from etspell.spelling.ranking.languages import read_frequencies
from etspell.spelling.speller import Speller
from tests.proofing.checkers import only


def speller_of(language, *, without=(), more=()):
    words = {*islice(read_frequencies(language[:2]), 4000), *more} - set(without)
    return Speller(prepare(Dictionary({}, {"surface": build_recognizer(sorted(words))}), language))


@pytest.fixture(scope="module")
def italian():
    return speller_of("it_IT", without=["roma"], more=["Roma"])


def verdicts(proofreader, text):
    return [(text[each.start : each.end], each.kind) for each in proofreader.proofread(text)]


@pytest.mark.parametrize(
    ("text", "typed", "meant"),
    [
        ("Questo lavoro è molto imporante per noi.", "imporante", "importante"),
        ("Probabilmnete non viene a casa oggi.", "Probabilmnete", "Probabilmente"),
        ("Non abbiamo la posibilità di farlo.", "posibilità", "possibilità"),
        ("Siamo stati a roma per tre giorni.", "roma", "Roma"),
        ("QUesto lavoro è molto importante.", "QUesto", "Questo"),
    ],
)
def test_a_slip_is_a_misspelling(italian, text, typed, meant):
    (finding,) = Proofreader(Checker([italian])).proofread(text)
    assert (text[finding.start : finding.end], finding.kind, finding.suggestions[0]) == (typed, "misspelling", meant)


@pytest.mark.parametrize("word", ["Yıldırım", "Kowalczyk", "Nakamura", "systemd", "PostgreSQL"])
def test_a_name_or_a_term_is_unfamiliar(italian, word):
    text = f"Oggi abbiamo parlato di {word} per tre ore."
    assert verdicts(Proofreader(Checker([italian])), text) == [(word, "unfamiliar")]


def test_a_plain_slip_has_a_sure_fix():
    proofreader = Proofreader(Checker([speller_of("ru_RU")]))
    assert proofreader.correct("Я думаю, что это дейстивтельно так.") == "Я думаю, что это действительно так."


def test_a_spelling_that_another_norm_allows_is_never_changed():
    proofreader = Proofreader(Checker([speller_of("fr_FR", without=["connaitre"], more=["connaître"])]))
    text = "Il faut connaitre la ville pour y vivre."
    assert proofreader.correct(text) == text


def test_most_names_need_no_search(italian, monkeypatch):
    searched = []
    monkeypatch.setattr(italian, "suggest_in", lambda word, *_, **__: searched.append(word) or [])
    text = "Oggi abbiamo parlato con Wojciech Kowalczyk di un lavoro imporante, molto imporante."
    Proofreader(Checker([italian])).proofread(text)
    assert searched == ["imporante"]


@pytest.mark.parametrize(
    ("text", "word", "kind"),
    [
        ("we saw the hosue", "hosue", "misspelling"),
        ("we saw the qqqzzz", "qqqzzz", "misspelling"),
        ("Qqqzzz saw the house", "Qqqzzz", "misspelling"),
        ("we saw Londn", "Londn", "misspelling"),
        ("we saw london", "london", "misspelling"),
        ("we saw THe house", "THe", "misspelling"),
        ("we saw Priyanka", "Priyanka", "unfamiliar"),
        ("we saw the NATO house", "NATO", "unfamiliar"),
    ],
)
def test_without_frequencies_only_a_capital_far_from_any_word_is_unfamiliar(text, word, kind):
    proofreader = Proofreader(only("we", "saw", "the", "house", "London"))
    assert verdicts(proofreader, text) == [(word, kind)]
    assert proofreader.correct(text) == text


def test_the_filter_has_all_its_words_and_few_others():
    chance = random.Random(1)
    words = ["".join(chance.choices("abcdefghijklmnopäöü", k=9)) for _ in range(4000)]
    rare = RareWords(filter_bits(words[:2000]))
    assert all(word in rare for word in words[:2000])
    assert sum(word in rare for word in words[2000:]) < 0.05 * 2000


def test_the_shipped_filter_has_rare_german_words():
    assert all(word in rare_words_of("de") for word in ("minnesang", "odenwaldstrasse", "stellenbosch"))
    assert rare_words_of("xx") is None


@pytest.mark.parametrize(("typed", "meant"), [("elmayedim", "elma yedim"), ("kitapokudum", "kitap okudum")])
def test_turkish_words_that_have_run_together_are_a_misspelling(typed, meant):
    (finding,) = etspell.load("tr_TR").proofread(f"Sabah {typed}.")
    assert (finding.kind, finding.suggestions[0]) == ("misspelling", meant)


def test_a_turkish_sentence_may_open_with_two_everyday_words_that_have_run_together():
    (finding,) = etspell.load("tr_TR").proofread("Birşey söyle.")
    assert (finding.kind, finding.suggestions[0]) == ("misspelling", "Bir şey")


def test_turkish_doubles_any_word_but_a_conjunction():
    (finding,) = etspell.load("tr_TR").proofread("Ali ve ve Ayşe bir bir anlattı.")
    assert (finding.word, finding.suggestions) == ("ve ve", ("ve",))


@pytest.mark.parametrize(
    ("typed", "meant"), [("Mediteranian", "Mediterranean"), ("Febuarry", "February"), ("Managmant", "Management")]
)
def test_a_capitalised_english_word_with_two_slips_is_no_name(typed, meant):
    (finding,) = etspell.load("en_US").proofread(f"We talked about the {typed} course for a while.")
    assert (finding.kind, finding.suggestions[0]) == ("misspelling", meant)


@pytest.mark.parametrize("term", ["sig", "upperdir"])
def test_a_term_in_a_turkish_manual_is_never_changed(term):
    text = f"Bu seçenek {term} değerini öntanımlı olarak değiştirir."
    assert term in etspell.load("tr_TR").correct(text)
