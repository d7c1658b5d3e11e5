import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from etspell.automata import DictionaryError
from etspell.spelling.personal.exchange import read_foreign_list, write_foreign_list

WORDS = ["Oflazer", "zörk"]
LIBREOFFICE = "OOoUserDict1\nlang: en-US\ntype: positive\n---\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "list"


@pytest.mark.parametrize(
    ("data", "skipped"),
    [
        ("Oflazer/Smith\n*alot\nzörk\n".encode(), 1),
        ("2\nOflazer/M\nzörk/S\n".encode(), 0),
        ("personal_ws-1.1 en 2 utf-8\nOflazer\nzörk\n".encode(), 0),
        ("personal_ws-1.1 en 2 \nOflazer\nzörk\n".encode("latin-1"), 0),
        ("personal_ws-1.1 en 2 cp850\nOflazer\nzörk\n".encode("cp850"), 0),
        ("personal_ws-1.1 en 2 iso-8859-1\nOflazer\nzörk\n".encode("utf-8-sig"), 0),
        (f"{LIBREOFFICE}Of=la=zer\nzörk==cork\n".replace("\n", "\r\n").encode(), 0),
        ("Oflazer\r\nzörk\r\n".encode("utf-16"), 0),
        ("# etspell personal words, version 1\nOflazer\nzörk\nteh\tthe\n".encode(), 0),
    ],
)
def test_each_programs_list_gives_its_words(path, data, skipped):
    path.write_bytes(data)
    assert read_foreign_list(path) == (WORDS, skipped)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LIBREOFFICE.replace("positive", "negative") + "alot==a lot\n", "words to reject"),
        ("personal_repl-1.1 en 0\nteh the\n", "replacements"),
        ("personal_ws-1.1 en 1 klingon\nzörk\n", "klingon"),
        ("\n", "no words"),
    ],
)
def test_a_list_that_would_be_misread_is_refused(path, text, cause):
    path.write_text(text, encoding="latin-1")
    with pytest.raises(DictionaryError, match=cause):
        read_foreign_list(path)


@pytest.mark.parametrize("style", ["plain", "aspell", "libreoffice"])
def test_an_export_can_be_imported(path, style):
    words = ["km/h", *WORDS]
    write_foreign_list(path, words, style, "en_US")
    assert read_foreign_list(path) == (words, 0)


@pytest.mark.parametrize(
    ("style", "command", "dictionary"),
    [
        ("plain", ["hunspell", "-d", "en_US", "-l", "-p"], "/usr/share/hunspell/en_US.dic"),
        ("aspell", ["aspell", "-l", "en_US", "list", "-p"], "/usr/lib/aspell/en_US.multi"),
    ],
)
def test_the_other_program_accepts_what_was_exported(path, style, command, dictionary):
    if not (shutil.which(command[0]) and Path(dictionary).exists()):
        pytest.skip(f"needs {command[0]} with its English dictionary")
    write_foreign_list(path, ["Oflazer", "zork"], style, "en_US")
    rejected = subprocess.run([*command, path], input="Oflazer zork zzyzz", capture_output=True, text=True, check=True)
    assert rejected.stdout.split() == ["zzyzz"]


@given(st.sampled_from([b"", LIBREOFFICE.encode(), b"personal_ws-1.1 en 1 "]), st.binary(max_size=30))
def test_any_file_gives_words_or_the_readers_error(path, header, rest):
    path.write_bytes(header + rest)
    try:
        assert read_foreign_list(path).words
    except DictionaryError as error:
        assert str(path) in str(error)
