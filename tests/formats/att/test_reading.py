import gzip
import unicodedata

import pytest

from etspell.automata import Cancelled, DictionaryError
from etspell.formats import source_bytes
from etspell.formats.att import read_att, source
from etspell.spelling.speller import Speller
from tests.formats.att.machines import CAT, load, tabbed, tapes, words


def swapped(text):
    rows = [line.split("\t") for line in text.splitlines()]
    return "".join("\t".join(row[:2] + row[2:][::-1]) + "\n" for row in rows)


SAVED_AS = {
    "clean": CAT,
    "the tapes swapped": swapped(CAT),
    "HFST's null": CAT.replace("@0@", "@_EPSILON_SYMBOL_@"),
    "OpenFst's null": CAT.replace("@0@", "<eps>"),
    "lt-print's null and final tab": CAT.replace("@0@", "ε").replace("\n", "\t0.000000\t\n"),
    "a decimal comma": CAT.replace("\n", "\t0,500000\n"),
    "spaces": CAT.replace("\t", "  "),
    "trailing spaces": CAT.replace("\n", "  \n"),
    "indented": "".join(f"  {line}\n" for line in CAT.splitlines()),
    "a spreadsheet's empty cells": CAT.replace("\n5\n", "\n5\t\t\t\n"),
    "CRLF": CAT.replace("\n", "\r\n"),
    "CR": CAT.replace("\n", "\r"),
    "blank lines and a comment": "# cats\n\n" + CAT.replace("\n", "\n \n"),
    "no last line end": CAT.rstrip(),
    "lines in another order": "".join(reversed(CAT.splitlines(keepends=True))),
    "another start state": CAT.replace("0\t1", "7000000000\t1"),
    "a byte-order mark": CAT.encode("utf-8-sig"),
    "UTF-16": CAT.encode("utf-16"),
    "gzip": gzip.compress(CAT.encode()),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_every_way_of_saving_gives_the_same_transducer(tmp_path, way):
    dictionary = load(tmp_path, SAVED_AS[way])
    assert words(dictionary) == {"cat", "cats"}
    assert tapes(dictionary, "cats") == {"cat+N+Pl"}
    assert dictionary.info["warnings"] == []


def test_a_legacy_encoding_is_read_and_reported(tmp_path):
    dictionary = load(tmp_path, CAT.replace("a", "é").encode("cp1252"))
    assert "cét" in words(dictionary)
    assert "not in UTF-8" in dictionary.info["warnings"][0]


@pytest.mark.parametrize("space", ["␣", "@_SPACE_@"])
@pytest.mark.parametrize("weight", ["", " 0.0"])
def test_a_space_is_a_letter(tmp_path, space, weight):
    lines = [f"{line}{weight}" for line in ("0 1 a a", f"1 2 {space} {space}", "2 3 b b", "3")]
    assert words(load(tmp_path, tabbed(*lines))) == {"a b"}


def test_fomas_literal_tab_is_a_symbol(tmp_path):
    assert tapes(load(tmp_path, "0\t1\t\t\ta\n1\t2\t+N\t@0@\n2\n"), "a") == {"\t+N"}


def test_epsilon_is_a_letter_among_other_greek_letters(tmp_path):
    assert words(load(tmp_path, tabbed("0 1 μ μ", "1 2 ε ε", "2"))) == {"με"}
    from_lt_print = load(tmp_path, tabbed("0 1 μ μ", "1 2 ε <n>", "2"))
    assert words(from_lt_print) == {"μ"}
    assert "lt-print -H" in from_lt_print.info["warnings"][0]


@pytest.mark.parametrize(
    "lines", [("0 1 a", "1 2 b", "2"), ("0 1 a a", "1 2 b b", "2"), ("0 1 a 0.5", "1 2 b 1", "2 0.1"), ("0 2 ab", "2")]
)
def test_an_acceptor_has_words_and_no_analyses(tmp_path, lines):
    dictionary = load(tmp_path, tabbed(*lines))
    assert words(dictionary) == {"ab"}
    assert not dictionary.info["analyses"]


def test_sections_number_their_states_apart(tmp_path):
    assert words(load(tmp_path, tabbed("0 1 a", "1", "--", "0 1 b", "1 2 c", "2", "--"))) == {"a", "bc"}


def test_weights_order_the_analyses_and_infinity_closes_a_path(tmp_path):
    lines = ("0 1 a a 0", "1 2 +N @0@ 1", "1 3 +V @0@ 2", "1 3 +A @0@ inf", "2 5", "3 0", "1 Infinity")
    speller = Speller(load(tmp_path, tabbed(*lines)))
    assert [analysis.describe() for analysis in speller.analyze("a")] == ["a, verb", "a, noun"]


def test_the_user_can_choose_the_surface(tmp_path):
    untagged = tabbed("0 1 a b", "1")
    guessed = load(tmp_path, untagged)
    assert (words(guessed), guessed.info["surface"]) == ({"b"}, "output")
    assert "choose the input tape" in guessed.info["warnings"][0]
    assert words(load(tmp_path, untagged, surface="input")) == {"a"}
    with pytest.raises(ValueError, match="auto, input or output"):
        load(tmp_path, untagged, surface="lower")


def test_undeclared_tags_still_show_the_surface(tmp_path):
    assert words(load(tmp_path, tabbed("0 1 a a", "1 2 @0@ +", "2 3 s N", "3"))) == {"as"}


def test_tags_never_reach_the_surface(tmp_path):
    some = load(tmp_path, CAT + tabbed("5 6 +Err +Err", "6"))
    assert {each.word for each in Speller(some).candidates("cat+Err", 4)} == {"cat", "cats"}
    assert "line 8" in some.info["warnings"][0]
    assert words(load(tmp_path, CAT, surface="input")) == {"cat"}


def test_an_arc_for_any_letter_is_left_out_with_a_warning(tmp_path):
    dictionary = load(tmp_path, CAT + tabbed("5 5 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@"))
    assert words(dictionary) == {"cat", "cats"}
    assert "any letter" in dictionary.info["warnings"][0]


@pytest.mark.parametrize("flag", ["{} {}", "{} @0@", "@0@ {}"])
def test_a_flag_counts_on_either_tape(tmp_path, flag):
    sets, needs = (flag.replace("{}", symbol) for symbol in ("@P.F.X@", "@R.F.X@"))
    lines = ("0 1 a a", f"1 2 {sets}", "0 2 b b", f"2 3 {needs}", "3 4 +N @0@", "4")
    dictionary = load(tmp_path, tabbed(*lines))
    assert (words(dictionary), tapes(dictionary, "a")) == ({"a"}, {"a+N"})


def test_null_loops_end_and_an_unknown_letter_is_an_edit(tmp_path):
    speller = Speller(load(tmp_path, CAT + tabbed("4 4 @0@ @0@", "4 3 +Again @0@")))
    assert speller.candidates("ca猫", 1) == [("cat", 1)]
    assert [analysis.lemma for analysis in speller.analyze("cats")] == ["cat"]


def test_a_machine_that_would_blow_up_is_searched_as_it_is(tmp_path):
    # The words whose 25th letter from the end is an a
    tail = [f"{state} {state + 1} {letter} {letter}" for state in range(1, 25) for letter in "ab"]
    dictionary = load(tmp_path, tabbed("0 0 a a", "0 0 b b", "0 1 a a", *tail, "25 26 +N @0@", "26"))
    assert "surface" not in dictionary.recognizers
    assert {each.word for each in Speller(dictionary).candidates("b" * 25, 1)} == {"a" + "b" * 24, "ba" + "b" * 24}


@pytest.mark.parametrize("listed", [["é", "e", "ée", "ệt", "êt", "q́"], ["한", "하", "하나"], ["ज़न", "ऩ"]])
def test_decomposed_letters_are_composed_even_across_a_tag(tmp_path, listed):
    lines = []
    for word in listed:
        symbols = unicodedata.normalize("NFD", word)
        for index, letter in enumerate(symbols):
            lines += [f"{2 * index} {2 * index + 1} {letter} {letter}", f"{2 * index + 1} {2 * index + 2} +T @0@"]
        lines += [str(2 * len(symbols)), "--"]
    assert words(load(tmp_path, tabbed(*lines))) == {unicodedata.normalize("NFC", word) for word in listed}


def test_what_only_a_pattern_matches_is_accepted_but_kept_apart_from_suggestions(tmp_path):
    address = [f"{state} 1 {letter} {letter}" for state in (0, 1) for letter in "abcdefghijkt"]
    dictionary = load(tmp_path, CAT + tabbed("--", *address, "1 2 . .", "2 3 s s", "3"))
    assert Speller(dictionary).check("cat.s")
    assert dictionary.recognizers["suggestible"].search("cat.s", 1).candidates == [("cats", 1)]
    assert "suggestible" not in load(tmp_path, CAT).recognizers


def test_a_curly_apostrophe_in_the_grammar_matches_either_kind(tmp_path):
    speller = Speller(load(tmp_path, tabbed("0 1 l", "1 2 ’", "2 3 a", "3")))
    assert speller.check("l'a") and speller.check("l’a")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CAT + "five\t6\ta\ta\n", r"line 8: 'five' is not a state's number"),
        (CAT + "5\t-6\tc\tc\n", r"line 8: '-6' is not a state's number"),
        (CAT + "5\t6\ta\ta\theavy\n", r"line 8: 'heavy' is not a weight"),
        (CAT + "5\tnan\n", r"line 8: 'nan' is not a weight"),
        (CAT + "5\t6\ta\ta\t1\t2\n", "line 8: there are too many columns"),
        (CAT + "5\t6\t\ta\n", "line 8: column 3 is empty"),
        (CAT + "5\t6\ta\n", "line 8: this arc has one symbol, and others have two"),
        (CAT + f"5\t6\ta\t{'a' * 200}\n", "line 8: a symbol is longer than 128"),
        (CAT + "5\t6\t@E.A.B@\t@E.A.B@\n", "line 8: @E.A.B@ is unsupported"),
        (f"{CAT}5\t6\té\té\n".encode() + b"6\t7\t\xff\ta\n", "line 9: .* not UTF-8"),
        ("LEXICON Root\ncat # ;\n", "line 1: 'LEXICON' is not a state's number"),
        ("", "empty"),
        (CAT[:-2], "no state is final"),
        ("0\t1\ta\ta\n2\n", "no path"),
        (gzip.compress(CAT.encode())[:-12], "cut short"),
        (gzip.compress(b"##foma-net 1.0##\n"), 'foma -e "load stack test.att" -e "write att test-text.att" -s'),
        (b"HFST\0\x55\0\0version", "hfst-fst2txt test.att > test-text.att"),
        (b"LTTB\0\0\0\0", "lt-print -H"),
        (bytes(range(256)), "binary"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\t" not in value else "",
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(tmp_path, content, message):
    with pytest.raises(DictionaryError, match=rf"test\.att.*{message}"):
        load(tmp_path, content)


def test_the_line_number_holds_deep_in_a_large_file(tmp_path):
    with pytest.raises(DictionaryError, match="line 100001:"):
        load(tmp_path, "0\t1\ta\ta\r\n" * 100_000 + "oops\n")


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    with pytest.raises(DictionaryError, match="no such file"):
        read_att(tmp_path / "absent.att")
    with pytest.raises(DictionaryError, match="a folder"):
        read_att(tmp_path)


def test_a_gzip_file_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "read_unpacked", lambda path: source_bytes.read_unpacked(path, 1000))
    with pytest.raises(DictionaryError, match="too large"):
        load(tmp_path, gzip.compress(b"\n" * 2000))


def test_progress_can_call_the_reading_off(tmp_path):
    def cancel(done):
        raise Cancelled

    with pytest.raises(Cancelled):
        load(tmp_path, CAT, progress=cancel)
