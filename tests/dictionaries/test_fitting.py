import math

import pytest

from dictionaries.fitting.aligning import align_letters
from dictionaries.fitting.counting import Smoothing, count_slips
from dictionaries.fitting.rows import Row, read_rows
from etspell.automata import Dictionary, build_recognizer
from etspell.automata.likely import WORD_END, WORD_START
from etspell.spelling.preparation import prepare, with_costs
from etspell.spelling.ranking.languages import read_fitted
from etspell.spelling.speller import Speller


def test_a_slip_costs_minus_the_logarithm_of_its_share():
    pairs = [("fone", "phone"), ("graf", "graph"), ("phaze", "phase"), ("alpa", "alpha")]
    slips = count_slips([(align_letters(*pair), 1) for pair in pairs], Smoothing(2, 2, 0, 0))
    assert slips["f", "ph"] == pytest.approx(-math.log(2 / 4))
    assert slips["f" + WORD_END, "ph"] == 0


def test_a_whole_word_is_never_a_slip():
    slips = count_slips([(align_letters("teh", "the"), 9)], Smoothing(4, 4, 0, 0))
    assert ("eh", "he") in slips
    assert "the" not in {meant for _, meant in slips}


@pytest.mark.parametrize("code", ["en", "tr"])
def test_the_shipped_costs_hold_runs_of_letters_and_no_whole_misspelling(code):
    slips = read_fitted(code).slips
    assert max(len(typed.strip(WORD_START + WORD_END)) for typed, _ in slips) in (3, 4)
    assert not [typed for typed, _ in slips if typed.startswith(WORD_START) and typed.endswith(WORD_END)]


def test_a_fitted_slip_carries_over_to_words_that_the_table_lacks():
    pytest.importorskip("numpy", reason="fitting needs the packages in dictionaries/requirements.txt")
    from dictionaries.fitting.fitter import Fitter

    seen = [f"{head}sh{tail}" for head in ("ba", "mo", "di", "lu", "ke") for tail in ("an", "ot", "ir", "ul")]
    dictionary = prepare(Dictionary({}, {"surface": build_recognizer([*seen, "pusher", "puer"])}), "")
    fitted = Fitter(dictionary).fit([Row("", word.replace("sh", "x"), "", (word,)) for word in seen])
    assert Speller(dictionary).suggest("puxer")[0].word == "puer"
    assert Speller(with_costs(dictionary, fitted)).suggest("puxer")[0].word == "pusher"


def test_a_malformed_row_is_named(tmp_path):
    (path := tmp_path / "rows.tsv").write_text("teh\tthe|then\n\nodd\n")
    with pytest.raises(ValueError, match=r"rows\.tsv, line 3"):
        read_rows(path)
