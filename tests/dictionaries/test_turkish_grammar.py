"""What the bundled Turkish dictionary accepts and refuses, and how it reads what it accepts."""

import re

import pytest

import etspell
from benchmarks.turkish_coverage import measure
from dictionaries.tr_TR.compiling import SYMBOLS
from dictionaries.tr_TR.tag_names import TAG_NAMES
from tests.dictionaries.turkish_forms import forms_by_phenomenon

FORMS = forms_by_phenomenon()


@pytest.fixture(scope="module")
def turkish():
    return etspell.load("tr_TR")


@pytest.mark.parametrize("phenomenon", FORMS)
def test_right_forms_are_accepted(turkish, phenomenon):
    right = [form for form, is_right in FORMS[phenomenon].items() if is_right]
    assert right
    assert [form for form in right if not (turkish.check(form) and turkish.analyze(form))] == []


@pytest.mark.parametrize("phenomenon", FORMS)
def test_wrong_forms_are_refused(turkish, phenomenon):
    wrong = [form for form, is_right in FORMS[phenomenon].items() if not is_right]
    assert wrong
    assert [form for form in wrong if turkish.check(form)] == []


@pytest.mark.parametrize("word", ["ev" + "dekilerinkin" * 9 + "de", "yap" + "tırt" * 25 + "tı"])
def test_the_grammar_is_cyclic_through_ki_and_the_causatives(turkish, word):
    assert turkish.check(word)
    assert not turkish.check(word[:-1] + "u")


@pytest.mark.parametrize(
    ("word", "is_right"),
    [
        *((word, True) for word in ("İnsan", "İNSAN", "Işık", "IŞIK", "İSTANBUL'DA", "IĞDIR'A", "Iğdır")),
        *((word, False) for word in ("Insan", "INSAN", "İşık", "İŞIK", "Istanbul", "İğdır")),
    ],
)
def test_capitals_keep_the_dot_of_i_and_the_lack_of_one(turkish, word, is_right):
    assert turkish.check(word) is is_right


@pytest.mark.parametrize(
    ("word", "lemma", "morphemes"),
    [
        ("evlerimizde", "ev", "ev·ler·imiz·de"),
        ("kitabı", "kitap", "kitab·ı"),
        ("burnu", "burun", "burn·u"),
        ("hakkı", "hak", "hakk·ı"),
        ("bana", "ben", "ban·a"),
        ("diyecekti", "de", "di·yecek·ti"),
        ("oyuncular", "oyuncu", "oyuncu·lar"),
        ("evlâ", "evla", "evlâ"),
        ("Ankara'da", "Ankara", "Ankara·'da"),
        ("1990'da", "1990", "1990·'da"),
    ],
)
def test_the_likeliest_analysis_comes_first(turkish, word, lemma, morphemes):
    first = turkish.analyze(word)[0]
    assert (first.lemma, "·".join(first.morphemes)) == (lemma, morphemes)


def test_analyses_are_described_in_plain_words(turkish):
    assert turkish.analyze("eve")[0].describe() == "ev, noun, dative"
    assert turkish.analyze("gelebilince")[0].describe() == "gel, verb, can → adverb (when)"


def test_every_suffix_tag_has_plain_words():
    tags = re.findall(r"\[(COMP=\w+|CONV=\w+=\w+)]", SYMBOLS.read_text(encoding="utf-8"))
    assert len(tags) > 30
    assert {re.sub(r"(CONV=\w+)=", r"\1 ", tag) for tag in tags} <= TAG_NAMES.keys()


def test_an_obscenity_is_accepted_but_never_suggested(turkish):
    assert turkish.check("orospular")
    assert "orospular" not in [suggestion.word for suggestion in turkish.suggest("orospulr")]
    assert "ama" in [suggestion.word for suggestion in turkish.suggest("aam")]


def test_real_text_is_covered_and_real_typos_are_caught(turkish, measuring_data):
    figures = measure(turkish, measuring_data / "tr")
    assert min(figures.boun, figures.kenet) >= 99
    assert figures.typos <= 2
    assert figures.lemmas >= 92
