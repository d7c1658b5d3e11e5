import gzip
import os

import pytest

from etspell.automata import DictionaryError
from tests.library.sources import TRANSDUCER, hunspell_pair, package, word_list
from tests.systems import posix_only


def test_bundled_dictionaries_are_ready_and_named_by_language(library, etspell_home):
    entry = library.entry("en")
    assert (entry.name, entry.title, entry.origin, entry.ready) == ("en_US", "English (United States)", "bundled", True)
    assert library.load("en-us").check("color")
    assert list(etspell_home.iterdir()) == []


def test_an_unknown_language_lists_the_known_ones(library):
    with pytest.raises(DictionaryError, match=r"'xx_XX'.*en_GB, en_US"):
        library.load("xx_XX")


@pytest.mark.parametrize("name", ["pl", "pl_PL", "Polish"])
def test_a_missing_language_says_where_to_get_it(library, name):
    with pytest.raises(DictionaryError, match=r"To get Polish.*dictionaries get pl_PL"):
        library.load(name)


def test_a_bare_name_is_a_language_before_it_is_a_file(library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("en_US", "words", "en.txt"):
        word_list(tmp_path / name, "zork")
    assert not library.load("en_US").check("zork")
    assert all(library.load(name).check("zork") for name in ("./en_US", "words", "en.txt"))


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.att", TRANSDUCER.encode(), "transducer"),
        ("a.txt", TRANSDUCER.encode(), "transducer"),
        ("b.txt", TRANSDUCER.encode("utf-16"), "transducer"),
        ("a.att.gz", gzip.compress(TRANSDUCER.encode()), "transducer"),
        ("a.gz", gzip.compress(TRANSDUCER.encode()), "transducer"),
        ("counts", b"12 cat\n3 dog\n", "word list"),
        ("CUSTOM.DIC", "cat\r\ndog\r\n".encode("utf-16"), "word list"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_reader_is_chosen_by_ending_or_content(library, tmp_path, name, content, kind):
    (tmp_path / name).write_bytes(content)
    assert library.add(tmp_path / name).kind == kind


def test_a_package_or_compiled_file_is_known_under_another_ending(library, tmp_path):
    assert library.load(package(tmp_path / "download", is_IS="hus")).check("hus")
    compiled = next((library.folders.cache / "dictionaries").glob("*.etd"))
    assert library.load(compiled.rename(tmp_path / "renamed.bin")).check("hus")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("gone.txt", None, "no such file"),
        ("gone.etd", None, "(?i:no such file|exist)"),
        ("a.dic", b"2\ncat/S\ndog/S\n", r"a\.aff"),
        ("a.hfst", b"HFST\0\0", "hfst-fst2txt"),
        ("a.etd", b"nonsense", "not a compiled"),
    ],
)
def test_a_bad_file_is_named_with_the_cause(library, tmp_path, name, content, cause):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(DictionaryError, match=cause) as caught:
        library.load(tmp_path / name)
    assert name in str(caught.value)


@pytest.mark.parametrize("name", ["a.txt", "a.etd"])
@posix_only
def test_a_folder_or_a_pipe_is_refused_without_waiting(library, tmp_path, name):
    with pytest.raises(DictionaryError, match="folder"):
        library.load(tmp_path)
    os.mkfifo(tmp_path / name)
    for use in (library.load, library.add):
        with pytest.raises(DictionaryError, match=name):
            use(tmp_path / name)


@pytest.mark.parametrize(
    ("locale", "language"),
    [("en_NZ.UTF-8", "en_GB"), ("de_AT.UTF-8", "de_DE"), ("ja_JP.UTF-8", "en_US"), ("C", "en_US")],
)
def test_the_default_language_follows_the_locale(library, system_folder, monkeypatch, locale, language):
    hunspell_pair(system_folder, "de_DE", "Haus")
    monkeypatch.setenv("LANG", locale)
    assert library.default_language() == language


def test_a_text_gets_the_ready_language_that_accepts_most_of_it(library, system_folder, compiles):
    hunspell_pair(system_folder, "is_IS", "húsið", "er", "rautt", "og")
    icelandic = "Húsið er rautt og rautt."
    assert library.best_language(icelandic) is None
    assert compiles == []
    library.load("is_IS")
    assert library.best_language(icelandic) == "is_IS"
    assert library.best_language("An English title\n" + (icelandic + "\n") * 5000) == "is_IS"
    assert library.best_language("My favourite colour is grey.") == "en_GB"
    assert library.best_language("123 …") is None


@pytest.mark.parametrize("language", ["en_US", "en_GB"])
def test_the_default_language_wins_a_tie(library, monkeypatch, language):
    monkeypatch.setenv("LANG", language)
    assert library.best_language("The cat sat on the mat.") == language
    assert library.best_language("The cat sat on the mat.", ["en_GB"]) == "en_GB"


def test_a_checker_has_each_language_once_with_its_personal_words(library):
    library.personal("en_US").add("zork")
    checker = library.checker(["en", "en_US", "en_GB"])
    assert [speller.name for speller in checker.spellers] == ["en_US", "en_GB"]
    assert checker.check("zork")
    assert not library.checker(["en_GB"]).check("zork")
    assert not library.load("en_US").check("zork")
