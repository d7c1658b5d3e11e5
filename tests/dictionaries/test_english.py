import pytest

import etspell
from benchmarks.peers import Hunspell, PeerMissing


@pytest.fixture(scope="module")
def american():
    return etspell.load("en_US")


def first_column(path):
    return [line.split("\t")[0] for line in path.read_text(encoding="utf-8").splitlines()]


def test_each_variety_has_its_own_spellings(american):
    british = etspell.load("en_GB")
    for ours, theirs in [("color", "colour"), ("center", "centre"), ("traveled", "travelled")]:
        assert [american.check(ours), american.check(theirs), british.check(theirs)] == [True, False, True]
    assert not british.check("color")
    assert british.suggest("organiez")[0].word in ("organise", "organize")


@pytest.mark.parametrize("word", ["café", "cafe", "fiancée", "naïve", "dataset", "o'clock", "I'm", "well-known"])
def test_everyday_words_are_accepted(american, word):
    assert american.check(word)


@pytest.mark.parametrize("language", ["en_US", "en_GB"])
@pytest.mark.parametrize("word", ["fuck", "fucking", "shit", "cunt", "bitches", "nigger", "faggot", "kike", "whore's"])
def test_slurs_and_obscenities_are_accepted_but_never_suggested(language, word):
    speller = etspell.load(language)
    assert speller.check(word)
    for typo in (word + word[-1], word[:-1] + "q", word.upper() + "X", f"the{word}"):
        assert not [each for each in speller.suggest(typo, limit=50) if word in each.word.lower().split()]


def test_it_accepts_as_many_real_words_as_hunspell(american, measuring_data):
    try:
        hunspell = Hunspell("en_US")
    except PeerMissing as missing:
        pytest.skip(str(missing))
    words = first_column(measuring_data / "en" / "words.tsv")
    assert sum(map(american.check, words)) >= sum(map(hunspell.check, words))


def test_it_accepts_few_real_typos(american, measuring_data):
    typos = first_column(measuring_data / "en" / "learner-errors.tsv")
    assert sum(map(american.check, typos)) <= 0.015 * len(typos)


@pytest.mark.parametrize("word", ["tonights", "ordinated", "porteous", "haemorrhagic"])
def test_a_typo_a_surname_or_a_british_spelling_is_no_american_word(american, word):
    assert not american.check(word)
    assert american.check("co-ordinated")
