from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

import etspell
from etspell.automata import Cancellation, Cancelled, Dictionary, build_recognizer
from etspell.proofing.speller import TextSpeller
from etspell.spelling.preparation import prepare
from etspell.spelling.speller import shortlist
from etspell.text.words import rejected_words


def speller_of(words, language=""):
    return TextSpeller(
        prepare(Dictionary({"kind": "word list"}, {"surface": build_recognizer(words.split())}), language)
    )


def offered(speller, word, *context):
    return [suggestion.word for suggestion in speller.suggest(word, *context)]


@pytest.mark.parametrize(
    ("language", "words", "right", "wrong"),
    [
        ("", "house Paris iPod NASA", "House HOUSE PARIS IPOD house-NASA", "HOuse paris Ipod IPod Nasa house-"),
        ("", "Straße McDonald's 'tis", "STRASSE STRAßE MCDONALD'S McDonald’s 'Tis", "Strasse Mcdonald's"),
        ("tr", "iyi ışık İzmir'e", "İyi İYİ Işık IŞIK İZMİR'E", "Iyi IYI İşık izmir'e"),
        ("nl", "ijzer", "IJzer IJZER", "Ijzer"),
        ("", "caf\u00e9", "cafe\u0301 CAFE\u0301", "cafe"),
    ],
)
def test_letter_case_follows_the_language(language, words, right, wrong):
    speller = speller_of(words, language)
    assert [word for word in right.split() if not speller.check(word)] == []
    assert [word for word in wrong.split() if speller.check(word)] == []


@pytest.fixture(scope="module")
def dutch():
    return speller_of("ij ja Ja Ai iJa a'j", "nl")


@given(st.text("aijAIJ '’.,-", max_size=14))
def test_the_quick_pass_over_a_text_changes_no_verdict(dutch, text):
    assert dutch.misspellings(text) == rejected_words(text, dutch.check, dutch.alphabet)


def test_candidates_compose_the_word_and_fold_no_case():
    speller = speller_of("café Café cafés")
    assert dict(speller.candidates("cafe\u0301", 1)) == {"café": 0, "Café": 1, "cafés": 1}


def test_without_frequencies_nearer_words_come_first():
    assert offered(speller_of("house houses mouse zebra"), "hoyse")[0] == "house"
    assert offered(speller_of("extraordinary zebra"), "xtrawrdinery") == ["extraordinary"]


def test_counts_in_a_word_list_break_ties(tmp_path):
    (path := tmp_path / "words.txt").write_text("bat 1\ncat 900\nmat 30\n")
    assert offered(etspell.load(path), "qat") == ["cat", "mat", "bat"]


def test_a_list_of_a_known_language_gets_its_frequencies():
    words = "der die das und ist nicht ein zu in ich sie es mit den von auf für im sich dem auch haus baus Straße"
    assert offered(speller_of(words, "de_DE"), "qaus")[0] == "haus"
    assert offered(speller_of(words), "qaus")[0] == "baus"
    assert offered(speller_of(words, "de_DE"), "strasse")[0] == "Straße"


@pytest.mark.parametrize(
    ("typed", "meant"), [("prilis", "příliš"), ("zlutoucky", "žluťoučký"), ("zolc", "żółć"), ("елка", "ёлка")]
)
def test_missing_marks_cost_almost_nothing_in_any_language(typed, meant):
    rival = typed[:-1] + "x"
    assert offered(speller_of(f"{meant} {rival}"), typed)[0] == meant


def test_a_large_alphabet_needs_no_listed_slips():
    filler = " ".join(chr(0x4E00 + index) * 6 for index in range(600))
    assert offered(speller_of(f"龍龜龠 {filler}"), "龜龍龠")[0] == "龍龜龠"


def test_a_word_past_the_limit_is_underlined_and_gets_no_search():
    speller, long = speller_of("a"), "a" * 129
    assert [found.word for found in speller.misspellings(f"a {long}")] == [long]
    assert speller.suggest(long) == speller.suggest("") == []


def test_a_cancelled_search_raises():
    (cancel := Cancellation()).cancel()
    with pytest.raises(Cancelled):
        speller_of("house").suggest("hose", cancel=cancel)


@pytest.fixture(scope="module", params=["en_US", "tr_TR"])
def bundled(request):
    return etspell.load(request.param)


@given(st.text("aeiıklmnrstşİA'’- \0é\u0301😀1", max_size=12), st.text(max_size=5), st.text(max_size=5))
def test_every_suggestion_passes_the_checker_and_is_offered_once(bundled, word, before, after):
    words = offered(bundled, word, before, after)
    assert [each for each in words if not bundled.check(each)] == []
    assert len(set(words)) == len(words) <= 10


def test_threads_get_the_same_answers_as_one(bundled):
    def ask(word):
        return bundled.suggest(word), bundled.candidates(word, 2), list(map(str, bundled.analyze(word)))

    words = ["evi", "recieve", "kitapı", "mice", "geliyormusun", "alot"] * 10
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, words)) == list(map(ask, words))


def test_exploring_finds_the_candidates_with_their_analyses(bundled):
    for threshold in (1, 3):
        exploration = bundled.explore("evlerimizda", threshold)
        assert {match[:2] for match in exploration.matches} == set(bundled.candidates("evlerimizda", threshold))
        assert all(match.analyses for match in exploration.matches[:50])
        assert exploration.arcs > 0


def test_the_short_list_has_no_junk_tail():
    english = etspell.load("en_US")
    assert [each.word for each in shortlist(english.suggest("definately"))] == ["definitely"]
    assert len(english.suggest("definately", limit=25)) > 3
    assert shortlist([]) == []
