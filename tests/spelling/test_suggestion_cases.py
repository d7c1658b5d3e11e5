from pathlib import Path

import pytest

ROWS = [line.split("\t") for line in Path(__file__).with_name("suggestion-cases.tsv").read_text("utf-8").splitlines()]


@pytest.mark.parametrize(("language", "typo", "meant"), ROWS)
def test_the_intended_word_comes_first(speller_for, language, typo, meant):
    assert speller_for(language).suggest(typo)[0].word == meant


@pytest.mark.parametrize(("typo", "meant"), [("lqualité", "qualité"), ("jbannières", "bannières"), ("lmur", "leur")])
def test_a_stray_letter_is_not_taken_for_an_elision_before_a_consonant(speller_for, typo, meant):
    assert speller_for("fr_FR").suggest(typo)[0].word == meant


@pytest.mark.parametrize(("typo", "meant"), [("sozlesmede", "sözleşmede"), ("subesindeki", "şubesindeki")])
def test_a_word_that_lacks_only_its_marks_is_not_split(speller_for, typo, meant):
    assert speller_for("tr_TR").suggest(typo)[0].word == meant
