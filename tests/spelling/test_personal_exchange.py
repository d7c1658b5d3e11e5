import shutil
import subprocess
from pathlib import Path

import pytest

from etspell.formats.wordlist import read_list
from etspell.spelling.personal.exchange import write_foreign_list

WORDS = ["COVID-19", "km/h", "Oflazer", "Oflazer's", "two words", "zörk", "zork", "Şahin"]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "list"


@pytest.mark.parametrize("style", ["plain", "hunspell", "word", "aspell", "libreoffice"])
def test_an_export_can_be_imported(path, style):
    left_out = write_foreign_list(path, WORDS, style, "en_US")
    assert sorted([*read_list(path).counts, *left_out]) == sorted(WORDS)
    assert left_out == (["COVID-19", "km/h", "two words", "Şahin"] if style == "aspell" else [])


def test_words_list_is_utf16_and_a_plain_one_has_no_escapes(path):
    write_foreign_list(path, ["km/h"], "word")
    assert path.read_bytes() == b"\xff\xfe" + "km/h\r\n".encode("utf-16-le")
    write_foreign_list(path, ["km/h"], "plain")
    assert path.read_bytes() == b"km/h\n"


@pytest.mark.parametrize(
    ("style", "command", "dictionary"),
    [
        ("plain", ["hunspell", "-d", "en_US", "-l", "-p"], "/usr/share/hunspell/en_US.dic"),
        ("hunspell", ["hunspell", "-d", "en_US", "-l", "-p"], "/usr/share/hunspell/en_US.dic"),
        ("aspell", ["aspell", "-l", "en_US", "list", "-p"], "/usr/lib/aspell/en_US.multi"),
    ],
)
def test_the_other_program_accepts_what_was_exported(path, style, command, dictionary):
    if not (shutil.which(command[0]) and Path(dictionary).exists()):
        pytest.skip(f"needs {command[0]} with its English dictionary")
    write_foreign_list(path, WORDS, style, "en_US")
    rejected = subprocess.run([*command, path], input="Oflazer zork zzyzz", capture_output=True, text=True, check=True)
    assert rejected.stdout.split() == ["zzyzz"]
