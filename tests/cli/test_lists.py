import shutil
from pathlib import Path

import pytest

import etspell

NEGATIVE = "OOoUserDict1\nlang: <none>\ntype: negative\n---\nutilize==use\n"


def rejected(run, text, options=""):
    return run(f"check --format list {options}", text).out.split()


def test_an_added_list_counts_in_every_region_until_it_is_switched_off(run, folder):
    (folder / "terms.txt").write_text("zorblitis 20\nOrvalie\n")
    assert run("dictionaries add terms.txt --extends en").out.startswith("Added terms to English")
    text = "The zorblitis and Orvalie's wrod"
    assert rejected(run, text, "-l en_US") == rejected(run, text, "-l en_GB") == ["wrod"]
    assert "zorblitis" in rejected(run, text, "-l tr_TR")
    assert run("suggest -l en_GB -n 1 zorblitsi").out == "zorblitsi -> zorblitis\n"
    run("dictionaries off terms")
    assert "switched off" in run("dictionaries").out
    assert rejected(run, text) == ["zorblitis", "Orvalie's", "wrod"]
    run("dictionaries on terms")
    assert rejected(run, text) == ["wrod"]
    run("dictionaries remove terms")
    assert "terms" not in run("dictionaries").out


def test_a_stored_list_of_format_1_opens(run, etspell_home):
    shutil.copytree(Path(__file__).parents[1] / "library/samples/lists-1", etspell_home / "data/lists")
    assert rejected(run, "zorblitis wrod") == ["wrod"]


def test_a_listed_word_takes_the_elisions_of_its_language(run, folder):
    (folder / "fr.txt").write_text("le\nport\n")
    (folder / "names.txt").write_text("Orvalie\n")
    assert rejected(run, "le port d'Orvalie", "-l fr.txt --words names.txt") == []
    assert "Orvalie" in run("check -l fr.txt --words names.txt", "Orvalei").out


def test_wrong_words_are_rejected_and_never_suggested(run, folder):
    (folder / "wrong.dic").write_text(NEGATIVE)
    assert run("proofread --format list --words wrong.dic", "We utilize it. Utilize it.").out == "utilize\nUtilize\n"
    assert "utilize," not in run("check --words wrong.dic", "utilizee").out
    assert "only words to reject" in run("check -l wrong.dic", "a").err
    run("dictionaries add wrong.dic --extends English")
    assert rejected(run, "We utilize it.") == ["utilize"]


def test_a_readers_warning_is_shown_on_every_way_in(run, folder):
    (folder / "a.txt").write_text("cat\ndog\nit was the best of times\n")
    for line in ("check -l a.txt", "check -l a.txt", "check --words a.txt", "dictionaries add a.txt --extends en"):
        assert "warning: a.txt, line 3" in run(line, "cat").err
    with pytest.warns(etspell.DictionaryWarning, match="line 3"):
        etspell.load("a.txt")
