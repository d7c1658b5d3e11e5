import gzip
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.spelling.speller import Speller
from tests.formats.att.machines import CAT, load

SYMBOLS = [*"ab1 \tε\u0301’\u00ad", "@0@", "+N", "<n>", "ab", "@P.F.X@", "@D.F@", "@U.F@", "@_SPACE_@", "[+]", "@", ""]
STATES = st.sampled_from("0123")
WEIGHTS = st.sampled_from(["0", "1.5", "-3", "inf", "1e308"])
ARCS = st.tuples(STATES, STATES, st.sampled_from(SYMBOLS), st.sampled_from(SYMBOLS), WEIGHTS).map("\t".join)
LINES = st.one_of(ARCS, ARCS, ARCS, STATES, st.just("--"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("att")


def read_or_refuse(folder, content):
    with suppress(DictionaryError):
        speller = Speller(load(folder, content))
        for word, _ in speller.candidates("ab", 2):
            assert not any(tag in word for tag in ("+N", "<n>", "@0@", "@P", "[+]"))
            assert all(analysis.describe() is not None for analysis in speller.analyze(word))


@given(st.binary(max_size=200) | st.text(max_size=100).map(str.encode))
def test_any_bytes_give_a_dictionary_or_its_error(folder, content):
    read_or_refuse(folder, content)


@given(st.lists(LINES, min_size=4, max_size=14))
def test_any_table_gives_a_dictionary_or_its_error(folder, lines):
    read_or_refuse(folder, "\n".join([*lines, "1"]))


@given(st.booleans(), st.integers(0, 60), st.integers(0, 5), st.binary(max_size=3))
def test_a_damaged_file_gives_a_dictionary_or_its_error(folder, packed, at, dropped, added):
    content = gzip.compress(CAT.encode(), mtime=0) if packed else CAT.encode()
    read_or_refuse(folder, content[:at] + added + content[at + dropped :])
