"""`suggest` and `analyze`."""

import pytest

import etspell


def test_a_threshold_lists_every_form_within_it(run):
    forms = run("suggest --threshold 1 cat").out.strip().removeprefix("cat -> ").split(", ")
    assert forms[0] == "cat"
    assert set(forms) >= {candidate.word for candidate in etspell.load("en_US").candidates("cat", 1)}
    assert run("suggest --threshold 0 wrod").out == "wrod: no suggestions\n"


def test_corrections_within_a_threshold_keep_the_case(run):
    assert run("suggest -t 1 Recieve").out == "Recieve -> Receive, Relieve\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_words_are_read_from_standard_input(run, encoding):
    out = run("suggest -l tr -n 1", "kış\r\n\r\ndegil  çay".encode(encoding)).out
    assert out == "kış: correct\ndegil -> değil\nçay: correct\n"


@pytest.mark.parametrize("command", ["suggest", "analyze"])
def test_an_overlong_word_does_not_stop_the_others(run, command):
    status, out, err = run(f"{command} {'x' * 200} recieve")
    assert status == 2
    assert "128 characters" in err
    assert "receive" in out


@pytest.mark.parametrize("threshold", ["5", "-1", "two"])
def test_a_bad_threshold_names_the_range(run, threshold):
    status, _, err = run(f"suggest --threshold={threshold} word")
    assert status == 2
    assert "from 0 to 4" in err


def test_the_threshold_is_relaxed_until_a_form_is_found(run):
    lines = run("analyze -l tr akıllınnikiler").out.splitlines()
    assert lines[:2] == ["> akıllınnikiler", "Threshold 0 ... 1 ... 2 ..."]
    assert any(line.startswith("akıllınınkiler => ((CAT NOUN)(ROOT akıl)") for line in lines)


def test_the_threshold_is_not_relaxed_past_the_one_given(run):
    assert run("analyze -l tr -t 1 akıllınnikiler").out.splitlines()[1:3] == [
        "Threshold 0 ... 1 ...",
        "no word is that near",
    ]


def test_a_first_capital_costs_no_edit(run):
    assert run("analyze -l tr Eviminkinn").out.splitlines()[1:] == run("analyze -l tr eviminkinn").out.splitlines()[1:]
