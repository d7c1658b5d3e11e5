import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import Cancellation, Cancelled, Dictionary, build_recognizer
from etspell.library import Library
from etspell.proofing.checker import Checker
from etspell.spelling.personal.file import storable
from etspell.spelling.personal.words import PersonalWords
from etspell.spelling.speller import Speller, shortlist
from etspell.text.context import context_between
from tests.library.sources import word_list


@pytest.fixture
def english():
    return Library().checker(["en_US"])


@pytest.fixture
def two_languages(tmp_path):
    german = word_list(tmp_path / "deutsch.txt", "der", "ist", "nicht", "hund", "hand")
    english = word_list(tmp_path / "plain.txt", "the", "is", "not", "hind", "hand")
    return Library().checker([english, german])


def suggested(checker, *arguments):
    return [suggestion.word for suggestion in checker.corrector.suggest(*arguments)]


def test_a_word_is_right_if_one_language_accepts_it(two_languages):
    assert two_languages.misspellings("the hund `hxnd` ist hxnd", "markdown") == [("hxnd", 20, 24)]


@pytest.mark.parametrize(
    ("before", "after", "favoured", "other"),
    [
        ("der", "ist nicht", "hund", "hind"),
        ("the", "is not", "hind", "hund"),
        ("The hand is not the hand. Der ", ". The hand is not.", "hund", "hind"),
        ("Der hund ist nicht. ", "", "hund", "hind"),
    ],
)
def test_suggestions_favour_the_language_of_the_sentence(two_languages, before, after, favoured, other):
    words = suggested(two_languages, "hxnd", before, after)
    assert words.index(favoured) < words.index(other)
    assert words.count("hand") == 1


def test_a_word_is_added_to_the_language_of_its_sentence(two_languages):
    two_languages.words.add_word("zork", context_between("der", "ist nicht"))
    assert (Library().personal("deutsch").words, Library().personal("plain").words) == ({"zork"}, set())


def test_exploring_lists_a_shared_form_once(two_languages):
    exploration = two_languages.explore("hand", 1)
    assert [(match.word, match.distance) for match in exploration.matches] == [("hand", 0), ("hind", 1), ("hund", 1)]


def test_a_personal_word_counts_at_once(english):
    assert english.misspellings("a zork")
    english.words.add_word("zork")
    assert not english.misspellings("a zork")


def test_another_copys_word_counts_after_a_refresh(english):
    Library().personal("en_US").add("zork")
    assert english.words.refresh()
    assert english.check("zork")


@pytest.mark.parametrize(
    ("language", "word", "right", "wrong"),
    [
        ("en_US", "zork", "zork Zork ZORK", "zOrk zorks"),
        ("en_US", "Oflazer", "Oflazer OFLAZER Oflazer's Oflazer’s OFLAZER'S", "oflazer Oflazer'z"),
        ("en_US", "iZork", "iZork IZORK", "izork Izork"),
        ("tr_TR", "izork", "İzork İZORK", "Izork IZORK"),
        ("tr_TR", "Zorkale", "Zorkale'de Zorkale'nin", "Zorkale'xy"),
    ],
)
def test_personal_words_follow_the_languages_case_rules(language, word, right, wrong):
    checker = Library().checker([language])
    checker.words.add_word(word)
    assert [spelling for spelling in f"{right} {wrong}".split() if checker.check(spelling)] == right.split()


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("zorkmdi", "zorkmid"),
        ("Zorkmdi", "Zorkmid"),
        ("ZORKMDI", "ZORKMID"),
        ("oflazer", "Oflazer"),
        ("oflzer", "Oflazer"),
        ("Oflzer’s", "Oflazer’s"),
        ("gulsen", "Gülşen"),
    ],
)
def test_personal_words_are_suggested_in_the_typed_case(english, typed, first):
    english.words.add_word("zorkmid")
    english.words.add_word("Oflazer")
    english.words.add_word("Gülşen")
    assert shortlist(english.corrector.suggest(typed))[0].word == first


def test_a_personal_word_does_not_push_out_an_equally_near_common_one(english):
    english.words.add_word("tehx")
    assert suggested(english, "teh")[:2] == ["the", "tehx"]


def test_a_personal_word_does_not_push_out_one_that_only_lacks_its_accents():
    turkish = Library().checker(["tr_TR"])
    turkish.words.add_word("Ogretmek")
    assert suggested(turkish, "ogretmen")[0] == "öğretmen"


def test_a_much_nearer_personal_word_leaves_no_far_guesses_in_the_menu(english):
    english.words.add_word("kubectl")
    assert [suggestion.word for suggestion in shortlist(english.corrector.suggest("kubctl"))] == ["kubectl"]


@given(
    st.text("aßİı'\u0301 -ж", min_size=1, max_size=5), st.text("aßİı'\u0301 -ж", max_size=5), st.sampled_from([1, 25])
)
def test_whatever_is_suggested_beside_any_personal_word_passes_the_check(tmp_path, word, typed, length):
    personal = PersonalWords(tmp_path / "personal.txt")
    personal.remove_all(personal.words)
    personal.add_all(filter(storable, [word * length]))
    checker = Checker([Speller(Dictionary({}, {"surface": build_recognizer(["cat"])}), "pets")], {"pets": personal})
    assert all(map(checker.check, suggested(checker, typed * length)))


def test_an_ignored_word_is_accepted_but_neither_suggested_nor_stored(english):
    english.words.ignore("zorkmid")
    assert english.check("Zorkmid")
    assert "zorkmid" not in suggested(english, "zorkmdi")
    assert not Library().checker(["en_US"]).check("zorkmid")


@pytest.mark.parametrize(
    ("typed", "chosen", "again", "first"),
    [
        ("teh", "tech", "teh", "tech"),
        ("teh", "tech", "TEH", "TECH"),
        ("Teh", "Tech", "teh", "tech"),
        ("Lodnen", "London", "lodnen", "London"),
        ("xqzt", "next to", "Xqzt", "Next to"),
    ],
)
def test_a_picked_correction_comes_first_after_a_restart(english, typed, chosen, again, first):
    english.words.remember(typed, chosen)
    words = suggested(Library().checker(["en_US"]), again)
    assert words[0] == first
    assert len(set(words)) == len(words)


def test_a_pick_is_dropped_once_cleared_or_no_longer_a_word():
    library = Library()
    checker, personal = library.checker(["en_US"]), library.personal("en_US")
    checker.words.remember("teh", "tech")
    personal.clear_corrections()
    assert suggested(checker, "teh")[0] == "the"
    checker.words.add_word("tehx")
    checker.words.remember("teh", "tehx")
    personal.remove_all(["tehx"])
    assert "tehx" not in suggested(checker, "teh")


def test_an_overlong_word_gets_no_search_and_a_search_can_be_cancelled(english):
    english.words.add_word("zork")
    assert english.corrector.suggest("a" * 129) == []
    cancellation = Cancellation()
    cancellation.cancel()
    with pytest.raises(Cancelled):
        english.corrector.suggest("recieve", cancel=cancellation)


@pytest.mark.parametrize("languages", [["en_US", "tr_TR"], ["tr_TR", "en_US"]])
def test_case_is_carried_over_and_ignored_alike_whatever_the_order_of_the_languages(languages):
    checker = Library().checker(languages)
    assert checker.corrector.recasing.carry_over("gelyor", "geliyor", "GELYOR") == "GELİYOR"
    assert checker.corrector.recasing.carry_over("recve", "receive", "RECVE") == "RECEIVE"
    assert checker.corrector.recasing.carry_over("GELYOR", "GELİYOR", "gelyor") == "geliyor"
    assert checker.corrector.recasing.carry_over("RECVE", "RECEIVE", "Recve") == "Receive"
    checker.words.ignore_all(["zorbli", "Oflazer"])
    assert all(map(checker.check, ["ZORBLI", "ZORBLİ", "Oflazer's", "Oflazer'in"]))
