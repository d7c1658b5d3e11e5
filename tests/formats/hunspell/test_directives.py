import pytest

from etspell.automata import read_dictionary, write_dictionary
from etspell.formats.hunspell import read_hunspell
from etspell.spelling.speller import Speller
from tests.formats.hunspell.cases import CASES, words, write_pair

each_case = pytest.mark.parametrize("case", CASES.values(), ids=CASES)


def mistakes(check, good, wrong):
    return [word for word in good if not check(word)], [word for word in wrong if check(word)]


@each_case
def test_a_stored_dictionary_accepts_and_rejects_what_its_directives_say(case, tmp_path, either_surface):
    write_dictionary(read_hunspell(write_pair(tmp_path, case.aff, case.dic, case.encoding)), tmp_path / "sample.etd")
    speller = Speller(read_dictionary(tmp_path / "sample.etd"))
    assert mistakes(speller.check, words(case.good), words(case.wrong)) == ([], [])


@each_case
def test_hunspell_reads_each_case_the_same_way(case, hunspell_for):
    peer = hunspell_for(case.aff, case.dic, case.encoding)
    assert mistakes(peer.check, words(case.good), words(case.wrong)) == ([], [])


@each_case
def test_running_text_gets_the_verdicts_of_single_words(case, speller_for):
    speller = speller_for(case.aff, case.dic, case.encoding)
    good, wrong = (list(filter(str.isalpha, words(text))) for text in (case.good, case.wrong))
    text = " ".join(good + wrong)
    spans = speller.doubtful_spans(text)
    doubtful = text.split() if spans is None else [text[start:end] for start, end in spans]
    assert [word for word in doubtful if not speller.check(word)] == wrong


def test_hunspells_own_suite_passes(measuring_data):
    failures = {}
    pairs = sorted((measuring_data / "hunspell-suite").glob("*.dic"))
    for dic in pairs:
        lists = [dic.with_suffix(ending) for ending in (".good", ".wrong")]
        good, wrong = (path.read_text("utf-8-sig").split() if path.exists() else [] for path in lists)
        if any(found := mistakes(Speller(read_hunspell(dic)).check, good, wrong)):
            failures[dic.stem] = found
    assert pairs
    assert failures == {}


def test_each_side_of_a_hyphen_may_be_a_name_in_capitals(speller_for):
    """Hunspell 1.7.1 looks for `america` here, and rejects the word."""
    assert speller_for("", "north; America").check("NORTH-AMERICA")


def test_text_in_another_normal_form_means_the_same(speller_for):
    speller = speller_for("SFX A Y 1; SFX A e\u0301 e\u0301e e\u0301", "cafe\u0301/A; o’clock")
    assert mistakes(speller.check, ["café", "cafée", "cafe\u0301e", "o'clock", "o’clock"], ["cafe"]) == ([], [])
