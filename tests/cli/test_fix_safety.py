"""`fix` leaves code and data alone, and no temporary file behind."""

import os
from pathlib import Path

import pytest

from etspell.text.files import write_atomically
from tests.systems import posix_only


@pytest.mark.parametrize(
    ("name", "opening"),
    [
        *[(name, "") for name in ("a.py", "CMakeLists.txt", "requirements-dev.txt", "a.JSON", "Makefile", "a.yml")],
        *[("run", "#!/bin/sh\n"), ("data.txt", '{"note": "')],
    ],
)
def test_code_and_data_are_passed_over_unless_a_syntax_is_given(run, name, opening):
    (path := Path(name)).write_text(text := f"{opening}We will recieve the mail.\n")
    result = run(f"fix -l en_US {name}")
    assert (result.status, path.read_text()) == (0, text)
    assert f"{name}: passed over" in result.err
    run(f"fix -l en_US --syntax plain {name}")
    assert "receive" in path.read_text()


@pytest.mark.parametrize("name", ["letter", "notes.log", "required.txt", "design-constraints.txt", "README"])
def test_prose_is_fixed_whatever_its_name(run, name):
    (path := Path(name)).write_text("We will recieve the mail.\n")
    assert run(f"fix -l en_US {name}").err == ""
    assert "receive" in path.read_text()


@posix_only
def test_a_save_clears_what_a_killed_one_left_but_not_what_a_running_one_needs(run, folder):
    (left := folder / ".etspell-0123456789ab.tmp").write_text("half a te")
    (folder / ".etspell-notes.tmp").write_text("not ours")
    (folder / "a.txt").write_text("We will recieve the mail.\n")
    write_atomically(folder / "b.txt", b"saved meanwhile", last_check=lambda: run("fix -l en_US a.txt"))
    assert not left.exists()
    assert sorted(os.listdir(folder)) == [".etspell-notes.tmp", "a.txt", "b.txt"]  # noqa: PTH208
    assert "receive" in (folder / "a.txt").read_text()


def test_restoring_letters_changes_doubtful_words_too_and_nothing_else(run):
    text = "Simdi onun acisi cok buyuk, bende geliyormu.\n"
    assert "acisi" in run("fix -l tr_TR", text).out
    restored = run("fix -l tr_TR --restore-letters", text).out
    assert restored in {f"Şimdi onun {word} çok büyük, bende geliyormu.\n" for word in ("acısı", "açısı")}


def test_restoring_letters_in_a_language_without_marks_is_an_error(run):
    result = run("fix -l en_US --restore-letters", "A cafe.")
    assert (result.status, "no letters to restore" in result.err) == (2, True)
