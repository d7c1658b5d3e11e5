import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.spelling.personal import file as personal_file
from etspell.spelling.personal import words as personal
from etspell.spelling.personal.words import PersonalWords

SAMPLE = (Path(__file__).parent / "samples/personal-version-1.txt").read_text(encoding="utf-8")
WRITER = """
import sys
from pathlib import Path
from etspell.spelling.personal.words import PersonalWords
words = PersonalWords(Path(sys.argv[1]))
for number in range(int(sys.argv[3])):
    words.add(f"{sys.argv[2]}{number}")
    print(f"{sys.argv[2]}{number}", flush=True)
"""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "en_US.txt"


def writer(path, prefix, count):
    return subprocess.Popen([sys.executable, "-c", WRITER, path, prefix, str(count)], stdout=subprocess.PIPE, text=True)


@pytest.mark.parametrize(
    "data",
    [
        SAMPLE.encode(),
        SAMPLE.replace("\n", " \r\n\r\n").encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.partition("\n")[2].encode(),
    ],
)
def test_the_version_1_sample_is_read_however_it_was_saved_and_written_back_clean(path, data):
    path.write_bytes(data)
    words = PersonalWords(path)
    assert (words.words, words.corrections, words.problem) == ({"Oflazer", "zork"}, {"teh": "the"}, "")
    words.add("zork")
    assert path.read_text() == SAMPLE


def test_changes_survive_a_restart(path):
    words = PersonalWords(path)
    assert words.add_all(["cafe\u0301", "O’Neil", "gone", "zrok", "gone"]) == 4
    words.remove_all(["gone"])
    words.respell("zrok", "zork")
    assert PersonalWords(path).words == {"café", "O'Neil", "zork"}


def test_a_second_copy_neither_loses_nor_revives_words(path):
    first, second = PersonalWords(path), PersonalWords(path)
    first.add_all(["one", "gone"])
    assert second.refresh()
    assert not second.refresh()
    first.remove_all(["gone"])
    second.add("two")
    assert PersonalWords(path).words == second.words == {"one", "two"}


def test_copies_writing_at_once_keep_every_word(path):
    copies = [writer(path, prefix, 25) for prefix in "abc"]
    added = {word for copy in copies for word in copy.communicate()[0].split()}
    assert len(added) == 75
    assert PersonalWords(path).words == added


def test_a_copy_killed_while_writing_loses_nothing_and_leaves_no_lock(path):
    with writer(path, "a", 100_000) as copy:
        added = {copy.stdout.readline().strip() for _ in range(20)}
        copy.kill()
    words = PersonalWords(path)
    words.add("after")
    assert words.words > added
    assert not words.problem


@pytest.mark.parametrize(
    ("data", "cause", "legible"),
    [
        (b"zork\n" + bytes(64), "en_US.txt", {"zork"}),
        ("café\n".encode("cp1252"), "UTF-8", {"café"}),
        ("déjà\n".encode() + b"# caf\xe9\n", "line 2: the line is not in UTF-8", {"déjà"}),
        (b"zork\na\tb\tc\n", "line 2", {"zork"}),
        (SAMPLE.replace("version 1", "version 2").encode(), "later version", set()),
    ],
)
def test_an_unreadable_list_is_kept_and_new_words_wait_beside_it(path, data, cause, legible):
    path.write_bytes(data)
    words = PersonalWords(path)
    assert cause in words.problem
    words.add("new")
    assert path.read_bytes() == data
    assert PersonalWords(path).words == words.words == {"new"} | legible

    path.write_text("mended\n")
    words.add("newer")
    assert not words.problem
    assert personal_file.read_contents(path).words == {"mended", "new", "newer"}
    assert list(path.parent.glob("*.txt")) == [path]


def test_a_word_that_cannot_be_saved_counts_and_is_saved_with_the_next(tmp_path):
    obstacle = tmp_path / "personal"
    obstacle.touch()
    words = PersonalWords(obstacle / "en_US.txt")
    with pytest.raises(DictionaryError, match=r"en_US\.txt: cannot be saved"):
        words.add("one")
    assert words.words == {"one"}
    obstacle.unlink()
    words.add("two")
    assert PersonalWords(words.path).words == {"one", "two"}


def test_a_lock_that_is_never_released_ends_in_a_message(path, monkeypatch):
    monkeypatch.setattr(personal_file, "_LOCK_SECONDS", 0.01)
    with personal_file.locked(path), pytest.raises(DictionaryError, match="another copy"):
        PersonalWords(path).add("zork")


def test_only_the_latest_corrections_are_kept_and_they_can_be_cleared(path, monkeypatch):
    monkeypatch.setattr(personal, "MAX_CORRECTIONS", 2)
    words = PersonalWords(path)
    words.add("zork")
    for typed, chosen in [("teh", "ten"), ("alot", "allot"), ("teh", "the"), ("inspite", "in spite")]:
        words.remember(typed, chosen)
    assert PersonalWords(path).corrections == {"teh": "the", "inspite": "in spite"}
    words.clear_corrections()
    assert (PersonalWords(path).corrections, PersonalWords(path).words) == ({}, {"zork"})


@example("kU\\\\--")
@given(st.text(max_size=6) | st.text("a#\t\n \x85\u2028\u00ad\u0301\ufeff", max_size=4))
def test_any_word_is_refused_or_read_back(path, word):
    path.unlink(missing_ok=True)
    words = PersonalWords(path)
    try:
        words.add(word)
    except DictionaryError:
        assert not words.words
    else:
        assert len(words.words) == 1
    assert PersonalWords(path).words == words.words


@given(st.binary(max_size=40) | st.text(max_size=20).map(str.encode))
def test_any_file_is_read_whole_or_left_untouched(tmp_path_factory, data):
    path = tmp_path_factory.mktemp("personal") / "en_US.txt"
    path.write_bytes(data)
    words = PersonalWords(path)
    before = words.words
    words.add("zork")
    assert PersonalWords(path).words == before | {"zork"}
    assert (path.read_bytes() == data) == bool(words.problem)
