import pytest

import etspell
from etspell.proofing.checker import Checker
from etspell.proofing.checks.turkish.sounds import TO_PLAIN

PROPER = (
    "Şimdi aynı şeyi düşünüyorum. Öğretmenimiz çocuklara güzel bir öykü anlattı. "
    "Yarın İstanbul'a gidecek misin? Bu kış çok soğuk geçti, değil mi? Okudun mu, gördün mü? Yeni müdür geldi."
)


@pytest.fixture(scope="module")
def turkish():
    return etspell.load("tr_TR")


def test_an_ascii_typed_text_gets_its_letters_back(turkish):
    assert turkish.correct(PROPER.translate(TO_PLAIN)) == PROPER


def test_a_properly_typed_text_is_left_alone(turkish):
    assert turkish.proofread(f"{PROPER} Su içtik ve yavaş yavaş yürüdük. Kitap bende kaldı.") == []


@pytest.mark.parametrize(
    ("text", "meant", "rule"),
    [
        ("Yarın bende geliyorum.", "ben de", "de/da"),
        ("Çocuk geliyormu?", "geliyor mu", "mi"),
        ("Öyle güzeldiki anlatamam.", "güzeldi ki", "ki"),
        ("Ders sırasın da hiç konuşmadı.", "sırasında", "locative"),
        ("Çocuk geliyor mi?", "mu", "agree"),
        ("Ali 1990da doğdu.", "1990'da", "apostrophe"),
        ("Öğrencilerin 63ü geldi.", "63'ü", "apostrophe"),
        ("Dün Gürlevik'a gittik.", "Gürlevik'e", "agree"),
        ("Şimdi Almanca'yı öğreniyor.", "Almancayı", "apostrophe"),
    ],
)
def test_a_broken_rule_is_found_and_named(turkish, text, meant, rule):
    (finding,) = turkish.proofread(text)
    assert finding.suggestions[0] == meant
    assert rule in finding.reason


def test_an_unknown_name_with_an_agreeing_suffix_is_unfamiliar(turkish):
    (finding,) = turkish.proofread("Dün Gürlevik'e gittik.")
    assert finding.kind == "unfamiliar"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("edicem", "edeceğim"),
        ("okuycam", "okuyacağım"),
        ("yapıcaz", "yapacağız"),
        ("istiyom", "istiyorum"),
        ("biliyosun", "biliyorsun"),
        ("yirmiüç", "yirmi üç"),
        ("ağızı", "ağzı"),
        ("kitap'ı", "kitabı"),
        ("Ali'ya", "Ali'ye"),
    ],
)
def test_speech_and_forgotten_rules_are_corrected_through_the_grammar(turkish, typed, meant):
    assert turkish.suggest(typed)[0].word == meant


def test_a_users_word_takes_the_endings_that_agree_with_it(turkish):
    checker = Checker([turkish])
    checker.words.ignore_all(["Zorblak", "zıplog"])
    assert all(map(checker.check, ["Zorblak'ın", "Zorblak'ta", "Zorblaklar", "zıploglarımızda"]))
    assert not any(map(checker.check, ["Zorblak'in", "Zorblak'da", "zıploglerimizde"]))


def test_a_rare_word_with_a_capital_is_restored_in_a_text_without_marks(turkish):
    meant = "Kıskançlıklarla geçen yıllar çok üzücüydü. Sonra Büyükelçiliği'nin önünde buluştuk ve güldük."
    assert turkish.correct(meant.translate(TO_PLAIN)) == meant
