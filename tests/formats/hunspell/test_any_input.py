"""Whatever the files hold, the result is a dictionary that answers, or the reader's own error."""

import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from etspell.automata import Dictionary, DictionaryError, Transducer
from etspell.automata.affix_tape import Settings
from etspell.formats.hunspell import SourceFile, compile_pair
from etspell.spelling.speller import Speller
from tests.formats.hunspell.cases import CASES, lines_of, words

cases = st.sampled_from([case for case in CASES.values() if case.encoding == "UTF-8"])
SCRAPS = [
    "0",
    "/",
    "[",
    "]",
    "^",
    "$",
    "_",
    "(",
    ")",
    "*",
    "?",
    ".",
    "\\",
    "-",
    " ",
    "\t",
    "\n",
    "9" * 30,
    "ß",
    "İ",
    ",",
]
scraps = st.sampled_from(SCRAPS).map(str.encode) | st.binary(max_size=3)
edits = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 4), scraps), max_size=4)
json_values = st.recursive(st.none() | st.booleans() | st.integers(-2, 200) | st.text("a0_^$", max_size=2), st.lists)


def edited(data, changes):
    for place, length, scrap in changes:
        start = int(place * len(data))
        data = data[:start] + scrap + data[start + length :]
    return data


def compiled(aff, dic):
    return compile_pair(SourceFile("any.aff", aff), SourceFile("any.dic", dic))


def files_of(*chosen):
    return lines_of("; ".join(["SET UTF-8", *(case.aff for case in chosen)])).encode(), lines_of(
        "; ".join(case.dic for case in chosen)
    ).encode()


def question(speller, asked):
    for word in asked:
        assert speller.check(word) or not speller.analyze(word)
        assert all(speller.check(each.word) for each in speller.suggest(word))
        assert all(each.distance <= 1 for each in speller.candidates(word, 1))


@settings(max_examples=150)
@given(cases, cases, edits, edits)
def test_mixed_and_mangled_pairs(first, second, aff_edits, dic_edits):
    aff, dic = files_of(first, second)
    try:
        dictionary = compiled(edited(aff, aff_edits), edited(dic, dic_edits))
    except DictionaryError as error:
        assert str(error).startswith(("any.aff", "any.dic"))
    else:
        question(Speller(dictionary), words(f"{first.good} {second.wrong}")[:8])


@given(st.binary(max_size=60), st.binary(max_size=60))
def test_any_bytes(aff, dic):
    with suppress(DictionaryError):
        question(Speller(compiled(aff, dic)), ["a", "A-1."])


@given(cases, st.sampled_from(Settings._fields), json_values)
def test_any_stored_setting(case, name, value):
    dictionary = compiled(*files_of(case))
    dictionary = dictionary.updated({"rules": {**dictionary.info["rules"], name: value}})
    with suppress(DictionaryError):
        question(Speller(dictionary), words(f"{case.good} {case.wrong}")[:6])


@pytest.mark.parametrize("symbol", ["", "X[]", "R", "R[1]", "V[[1]]", "V" + json.dumps([["1"] * 9]), "B"])
def test_a_damaged_symbol_is_reported(symbol):
    dictionary = compiled(b"", b"word")
    parts = dictionary.transducers["parts"]
    symbols = [symbol if each[:1] == "V" else each for each in parts.symbols]
    damaged = Transducer(parts._graph, parts.alphabet, parts.outputs, symbols, weighted=False)
    with pytest.raises(DictionaryError, match="damaged"):
        Speller(Dictionary(dictionary.info, dictionary.recognizers, {"parts": damaged})).analyze("word")


def test_a_word_with_countless_splits_gets_its_verdict(speller_for):
    aff = "COMPOUNDFLAG C; COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE C*C*E; FORCEUCASE U"
    speller = speller_for(aff, "a/C; aa/C; aaa/C; b/CU")
    assert [speller.check(first + "a" * 90 + "b") for first in ("a", "A")] == [False, True]
