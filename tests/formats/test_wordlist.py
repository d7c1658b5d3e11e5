import codecs
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import Cancelled, DictionaryError
from etspell.formats.wordlist import read_word_list
from etspell.library import Library
from etspell.spelling.speller import Speller

WORDS = ["café", "cat", "don't", "über"]
CLEAN = "".join(f"{word}\n" for word in WORDS)


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "words.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_word_list(path, **options)

    return read


def words_of(dictionary):
    """Every entry of up to five letters, and those near the longer ones that the tests use."""
    speller = Speller(dictionary)
    return sorted({near.word for probe in ("a", "New York", *WORDS) for near in speller.candidates(probe, 4)})


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", " \t\n\n  "),
        CLEAN.replace("'", "’"),
        CLEAN.replace("\n", ";;\n"),
        CLEAN + "\ufeff" + CLEAN,
        CLEAN + "\x1a",
        "# my words\n" + CLEAN,
        "OOoUserDict1\nlang: <none>\ntype: positive\n---\n" + CLEAN,
        "personal_ws-1.1 en 4 utf-8\n" + CLEAN,
        unicodedata.normalize("NFD", CLEAN),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-32"),
    ],
)
def test_a_list_as_people_save_it_reads_like_a_clean_one(read, content):
    dictionary = read(content)
    assert words_of(dictionary) == WORDS
    assert dictionary.info["warnings"] == []


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        (WORDS, "cp1252"),
        (["ağaç", "ışık", "şeker", "öğle", "güneş", "değil"], "cp1254"),
        (["слово", "город", "время", "жизнь", "книга"], "cp1251"),
    ],
)
def test_a_legacy_code_page_is_read_and_the_guess_is_stated(read, words, encoding):
    dictionary = read("\r\n".join(words).encode(encoding))
    assert all(map(dictionary.surface.marks, words))
    assert "not in UTF-8" in dictionary.info["warnings"][0]


@pytest.mark.parametrize(
    "content",
    [
        "cat 2\ncot 1200\n",
        "cat\t2\ncot\t1,200\n",
        "cat;2\ncot;1.200\n",
        "cat\t2\ncot\t1 200\n",
        "cat,0.0002\ncot,1.2e-1\n",
        "word,count\ncat,2\ncot,1200\n",
        'sep=,\n"Word","Frequency"\n"cat","2"\n"cot","1,200"\n',
        "word,count,remarks\ncat,2,a pet\ncot,1200,\n",
        "1\tcot\t1200\n2\tcat\t2\n",
        "Rank;Word;Class;Frequency;Share\n1;cot;noun;1.200;0,1\n2;cat;noun;2;0,9\n",
        "      2 cat\n   1200 cot\n",
        "cat 700\ncot 600\ncot 600\n",
    ],
)
def test_counts_in_any_layout_rank_the_commoner_word_first(tmp_path, content):
    swapped = content.replace("cat", "_").replace("cot", "cat").replace("_", "cot")
    for common, rare, text in (("cot", "cat", content), ("cat", "cot", swapped)):
        path = tmp_path / f"{common} first.txt"
        path.write_text(text)
        speller = Library().load(path)
        assert [suggestion.word for suggestion in speller.suggest("cmt")] == [common, rare]
        assert not speller.check("word")


def test_only_some_words_need_a_count(read):
    assert words_of(read("cat 3\ndog\nNew York\nB52\n")) == ["B52", "New York", "cat", "dog"]


def test_a_stray_line_is_left_out_and_named(read):
    dictionary = read("cat\n" + "x" * 129 + "\ndog\n")
    assert words_of(dictionary) == ["cat", "dog"]
    assert "words.txt, line 2: the entry is longer than 128 characters" in dictionary.info["warnings"][0]


def test_a_line_in_another_encoding_than_the_rest_is_left_out_and_named(read):
    dictionary = read(CLEAN.encode() + "né\n".encode("cp1252"))
    assert words_of(dictionary) == WORDS
    assert "line 5: the line is in another encoding" in dictionary.info["warnings"][0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("\n \n# nothing\n", "empty"),
        (bytes(range(256)) * 8, "binary|not.* text"),
        ("It was the best of times, it was the worst of times.\n", "line 1: this is running text"),
        ("cat\tnoun\ndog\tnoun\n", "line 1: .* second column"),
        pytest.param("1 " * 200_000, "longer than 128", id="one endless line"),
    ],
)
def test_what_is_no_word_list_is_refused_with_the_cause(read, content, cause):
    with pytest.raises(DictionaryError, match=f"words.txt.*({cause})"):
        read(content)


def test_progress_rises_and_can_cancel(read):
    seen = []
    read(CLEAN, progress=seen.append)
    assert seen
    assert seen == sorted(seen)

    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        read(CLEAN, progress=cancel)


@given(st.sets(st.text("abcçğıİßñжあ𐐨", min_size=1, max_size=3), min_size=1), st.sampled_from(["utf-8", "utf-16"]))
def test_exactly_the_listed_words_come_back(tmp_path, words, encoding):
    path = tmp_path / "words.txt"
    path.write_text("\n".join(words), encoding)
    assert set(words_of(read_word_list(path))) == words


@given(st.binary(max_size=80) | st.text('ab1 \t\n\r,;."#e-\u00ad\ufeff\u0301٣', max_size=40).map(str.encode))
def test_any_bytes_give_a_dictionary_or_the_readers_error(read, data):
    try:
        assert read(data).surface.arc_count > 0
    except DictionaryError as error:
        assert "words.txt" in str(error)
