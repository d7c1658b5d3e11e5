"""Pairs as people really have them, and what is said about those that cannot be read."""

import codecs

import pytest

from etspell.automata import Cancelled, DictionaryError
from etspell.formats.hunspell import SourceFile, compile_pair, read_hunspell
from etspell.spelling.speller import Speller
from tests.formats.hunspell.cases import PLURAL, write_pair

AFF = "SET UTF-8\n# Plurals\nSFX S Y 2\nSFX S 0 s [^é]\nSFX S é ées é\n"
DIC = "2\ncafé/S\nthé\n"


def compiled(aff, dic):
    files = [text if isinstance(text, bytes) else text.encode() for text in (aff, dic)]
    return compile_pair(SourceFile("fr.aff", files[0]), SourceFile("fr.dic", files[1]))


def language(dictionary):
    return {each.word for each in Speller(dictionary).candidates("café", 4)}


SAVINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "blank lines": lambda text: "\n" + text.replace("\n", "\n\n"),
    "trailing blanks": lambda text: text.replace("\n", " \t\n"),
    "no final newline": str.rstrip,
    "Latin-1, and declared so": lambda text: text.replace("UTF-8", "ISO8859-1").encode("latin-1"),
    "UTF-8, but declared Latin-1": lambda text: text.replace("UTF-8", "ISO8859-1"),
    "UTF-8, undeclared": lambda text: text.replace("SET UTF-8\n", ""),
    "decomposed accents": lambda text: text.replace("é", "e\u0301"),
}


@pytest.mark.parametrize("save", SAVINGS.values(), ids=SAVINGS)
def test_the_way_of_saving_makes_no_difference(save):
    assert language(compiled(save(AFF), save(DIC))) == {"café", "cafées", "thé"}


@pytest.mark.parametrize("count", ["", "0\n", "1\n", "99999999999999999999\n", "2 # words\n"])
def test_the_count_line_may_be_wrong_or_missing(count):
    assert language(compiled(AFF, f"{count}café/S\nthé\n")) == {"café", "cafées", "thé"}


def test_accented_flags_survive_a_conversion_to_utf8():
    dictionary = compiled("SET ISO8859-1\nSFX æ Y 1\nSFX æ 0 s .\nSFX ø Y 1\nSFX ø 0 r .\n", "1\ncafé/æ\n")
    assert language(dictionary) == {"café", "cafés"}
    assert "although the SET line calls for iso8859-1" in dictionary.info["warnings"][0]


def test_a_comment_may_hold_any_bytes():
    dictionary = compiled(b"# Szerz\xf5k\n" + AFF.encode(), DIC)
    assert (language(dictionary), dictionary.info["warnings"]) == ({"café", "cafées", "thé"}, [])


@pytest.mark.parametrize(
    ("aff", "dic", "message"),
    [
        (AFF, DIC.encode("latin-1"), "fr.dic, line 2: this is not UTF-8 text"),
        (AFF.encode("latin-1"), DIC, "fr.aff, line 4: this is not UTF-8 text"),
        (AFF.replace("UTF-8", "ISCII-DEVANAGARI"), DIC, "fr.aff: the encoding 'ISCII-DEVANAGARI' is not supported"),
        ("SFX S 0 s .\n", DIC, "fr.aff, line 1: expected a heading"),
        ("FLAG short\n", DIC, "fr.aff, line 1: FLAG must be long, num or UTF-8"),
        ("\nCOMPOUNDMIN few\n", DIC, "fr.aff, line 2: COMPOUNDMIN needs a number"),
        ("KEEPCASE\n", DIC, "fr.aff, line 1: KEEPCASE names no flag"),
        (f"SFX S Y 1\nSFX S 0 {'s' * 200} .\n", DIC, "fr.aff, line 2: the rule is longer than a word may be"),
        ("<html>\n<p>Not found</p>\n", DIC, "fr.aff: this is not a Hunspell affix file"),
        (AFF, "0\n", "fr.dic: there are no words in it"),
        (AFF, b"\x89PNG\r\n\x1a\n\0\0\0", "fr.dic: this is binary data"),
    ],
)
def test_a_fault_is_named_with_its_place(aff, dic, message):
    with pytest.raises(DictionaryError) as raised:
        compiled(aff, dic)
    assert str(raised.value).startswith(message)


@pytest.mark.parametrize(
    ("aff", "dic", "warning"),
    [
        (AFF + "COMPOUNDMAGIC M\n", DIC, "fr.aff, line 6: the directive COMPOUNDMAGIC is not supported"),
        (AFF.replace("Y 2", "Y 3"), DIC, "fr.aff, line 3: SFX S promises 3 rules, found 2; all were used"),
        (AFF.replace("Y 2", "Y 1"), DIC, "fr.aff, line 3: SFX S promises 1 rules, found 2; all were used"),
        (AFF + "ICONV 1\nICONV a\n", DIC, "fr.aff, line 7: an incomplete ICONV line was left out"),
        (AFF, DIC + "e" * 200, "fr.dic, line 4: a word of more than 128 letters was left out"),
        (AFF + "AF 1\nAF S\n", "2\ncafé/1\nthé/2\n", "fr.dic, line 3: flags were left out"),
    ],
)
def test_nothing_is_left_out_in_silence(aff, dic, warning):
    dictionary = compiled(aff, dic)
    assert [each[: len(warning)] for each in dictionary.info["warnings"]] == [warning]
    assert language(dictionary) == {"café", "cafées", "thé"}


@pytest.mark.parametrize("ending", [".aff", ".dic"])
def test_either_file_names_the_pair_whatever_its_path(tmp_path, ending):
    path = write_pair(tmp_path, PLURAL, "café/S", name="français (été).v2")
    assert language(read_hunspell(path.with_suffix(ending))) == {"café", "cafés"}


@pytest.mark.parametrize(("given", "missing"), [(".dic", ".aff"), (".aff", ".dic")])
def test_a_missing_half_is_named(tmp_path, given, missing):
    path = write_pair(tmp_path, PLURAL, "café/S")
    path.with_suffix(missing).unlink()
    with pytest.raises(DictionaryError, match=f"sample{missing} is missing"):
        read_hunspell(path.with_suffix(given))


def test_progress_rises_to_one_and_can_call_the_work_off(tmp_path):
    path = write_pair(tmp_path, f"COMPOUNDFLAG C; {PLURAL}", ";".join(f"w{number}/SC" for number in range(2000)))
    reports = []
    read_hunspell(path, reports.append)
    assert reports == sorted(reports)
    assert (reports[0], reports[-1]) == (0, 1)

    def cancel(done):
        if done > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        read_hunspell(path, cancel)


def test_an_empty_affix_file_is_remarked_on_if_the_words_have_flags():
    assert compiled("", "1\ncafe/S\n").info["warnings"] == [
        "fr.aff: is empty, so the words have no prefixes or suffixes"
    ]
    assert compiled("", "1\ncafe\n").info["warnings"] == []
