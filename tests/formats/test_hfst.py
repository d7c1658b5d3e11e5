"""Holds the reader of optimised-lookup files to HFST's own programs."""

import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.formats.hfst import read_hfst
from etspell.library import Library
from tests.formats.att.machines import CAT, run, tabbed, words
from tests.formats.att.test_toolkits import SHORT_WORDS, assert_same_lookups, by_word, random_machine

INDEX = """<?xml version="1.0" encoding="UTF-8"?>
<hfstspeller dtdversion="1.0" hfstversion="3">
<info><locale>se</locale><title>A</title><description>A</description><producer>A</producer></info>
<acceptor type="general" id="acceptor.default.hfst"><title>A</title><description>A</description></acceptor>
<errmodel id="errmodel.default.hfst"><title>A</title><description>A</description><type type="default"/>
<model>errmodel.default.hfst</model></errmodel></hfstspeller>"""


def optimised(folder, table, option="-w", name="a.hfstol"):
    """The table has its words on the output tape, and a lookup reads the input."""
    (folder / "a.att").write_text(table, encoding="utf-8")
    run("hfst-txt2fst", "a.att", "-o", "a.hfst", folder=folder)
    run("hfst-invert", "a.hfst", "-o", "b.hfst", folder=folder)
    run("hfst-fst2fst", option, "b.hfst", "-o", name, folder=folder)
    return folder / name


@pytest.mark.parametrize("seed", range(12))
def test_lookups_agree_with_hfst_lookup(tmp_path, seed):
    # HFST's optimised lookup does not unify a negative setting as its other programs and foma do.
    path = optimised(tmp_path, random_machine(seed).replace("@N.", "@P."), "-w" if seed % 2 else "-O")
    expected = by_word(run("hfst-lookup", "-q", path, given="\n".join(SHORT_WORDS)))
    assert_same_lookups(read_hfst(path, surface="input"), expected)


def test_a_speller_package_accepts_what_hfst_ospell_accepts(tmp_path):
    acceptor = optimised(
        tmp_path, tabbed("0 1 ö ö", "1 2 n n 0.5", "2 3 e e", "2", "3 1.5"), name="acceptor.default.hfst"
    )
    errors = optimised(tmp_path, tabbed(*(f"0 0 {each} {each}" for each in "öne"), "0"), name="errmodel.default.hfst")
    with zipfile.ZipFile(package := tmp_path / "speller.zhfst", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("index.xml", INDEX)
        for file in (acceptor, errors):
            archive.write(file, file.name)
    speller, tried = Library().load(package), ["ön", "öne", "ö", "ne", "önee"]
    verdicts = run("hfst-ospell", package, given="\n".join(tried) + "\n")
    assert [word for word in tried if speller.check(word)] == [word for word in tried if f'"{word}" is in' in verdicts]
    assert speller.check("öne")
    assert speller.language == "se"


@pytest.fixture(scope="module")
def cats(tmp_path_factory):
    path = optimised(tmp_path_factory.mktemp("hfst"), CAT)
    assert words(read_hfst(path)) == {"cat", "cats"}
    return path.read_bytes()


@given(st.integers(0, 600), st.integers(0, 4), st.binary(max_size=4))
def test_any_damage_gives_a_dictionary_or_the_readers_own_error(cats, tmp_path, at, length, junk):
    (path := tmp_path / "a.hfstol").write_bytes(cats[:at] + junk + cats[at + length :])
    try:
        assert read_hfst(path).surface.alphabet
    except DictionaryError as error:
        assert str(error).startswith(str(path))
