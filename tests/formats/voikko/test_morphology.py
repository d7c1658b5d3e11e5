from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.spelling.speller import Speller
from tests.formats.voikko.morphologies import ENTRIES, load, vfst

TINY = vfst()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("voikko")


@pytest.fixture(scope="module")
def speller(folder):
    return Speller(load(folder, TINY))


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("autotalo", "auto-talo"),
        ("linja-auto", "linjaauto"),
        ("Turun", "turun"),
        ("turkulainen", "turkuLainen"),
        ("Turuntie", "Turuntalo"),
        ("Etelä-Turun", "etelä-Turun"),
        ("EU:n", "eu:n"),
        ("EU:N", "Eu:n"),
        ("LINJA-AUTO", "linja-Auto"),
        ("pop-opisto", "pop-auto"),
        ("ja-sana", "ja-talo"),
        ("taloja", "jatalo"),
    ],
)
def test_tags_and_flags_decide_capitals_and_hyphens(speller, right, wrong):
    assert (speller.check(right), speller.check(wrong)) == (True, False)
    assert speller.analyze(right) and not speller.analyze(wrong)


def test_candidates_are_words_as_they_are_written(speller):
    assert speller.candidates("linjaauto", 1) == [("linja-auto", 1)]
    assert speller.candidates("turun", 1) == [("Turun", 1)]


@pytest.mark.parametrize(
    ("word", "description", "morphemes"),
    [
        ("autotaloissa", "autotalo, noun, plural, inessive", ("auto", "taloissa")),
        ("Turun", "Turku, noun, place, singular, genitive", ("Turun",)),
        ("EU:n", "EU, abbreviation, singular, genitive", ("EU:n",)),
        ("ja-sana", "ja-sana, noun, singular", ("ja-", "sana")),
    ],
)
def test_an_analysis_has_the_whole_lemma_and_the_last_parts_features(speller, word, description, morphemes):
    assert [(analysis.describe(), analysis.morphemes) for analysis in speller.analyze(word)] == [
        (description, morphemes)
    ]


def test_a_derived_word_loses_the_names_capital(speller):
    assert str(*speller.analyze("turkulainen")) == "((CAT ADJ)(ROOT turkulainen)(NUMBER SG)(CASE NOM))"


def test_a_state_may_have_more_arcs_than_a_byte_counts(folder):
    numbers = [(f"k{number}", f"[Ln][Xp]k[X]k{number}") for number in range(300)]
    speller = Speller(load(folder, vfst(numbers + ENTRIES)))
    assert all(map(speller.check, ("k0", "k299", "talo")))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a Voikko transducer"),
        (TINY[:12], "inside its header"),
        (TINY[:40], "should list"),
        (TINY[:-16], "cut short"),
        (TINY[:8] + b"\1" + TINY[9:], "weighted"),
        (TINY[3::-1] + TINY[7:3:-1] + TINY[8:], "big-endian"),
        (TINY.replace(b"[Bh]", b"[B\xff]"), "not UTF-8"),
        (vfst([("teh", "the")]), "not a morphology"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(folder, content, message):
    with pytest.raises(DictionaryError, match=rf"mor\.vfst: .*{message}"):
        load(folder, content)


@given(st.dictionaries(st.integers(8, len(TINY) - 1), st.integers(0, 40) | st.integers(0, 255), max_size=4))
def test_a_damaged_file_gives_a_dictionary_or_its_error(folder, damage):
    with suppress(DictionaryError):
        speller = Speller(load(folder, bytes(damage.get(at, byte) for at, byte in enumerate(TINY))))
        for word, _ in speller.candidates("talo", 2):
            assert speller.check(word)
            assert all(str(analysis) for analysis in speller.analyze(word))
