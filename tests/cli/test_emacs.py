"""A real client of the pipe protocol, configured with the lines in the manual."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("emacs"), reason="Emacs is not installed")


@pytest.mark.parametrize(
    ("language", "name", "text", "corrections"),
    [
        ("en_US", "a.txt", "😀 We don’t recieve it,\nthe café is seperate.\n", "recieve receive seperate separate"),
        ("tr_TR", "a.txt", "Çocuğun kitabı bugun İzmir’e gitti,\nağaç degil.\n", "bugun bugün degil değil"),
        ("en_US", "a.tex", "We \\emph{recieve} \\mycommandd{it}.\n", "recieve receive"),
    ],
    ids=["English", "Turkish", "LaTeX"],
)
def test_emacs_underlines_and_corrects_the_mistakes(program, manual, language, name, text, corrections):
    Path("init.el").write_text(re.search(r"```elisp\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8")
    Path(name).write_text(text, encoding="utf-8")
    result = subprocess.run(
        ["emacs", "--batch", "-Q", "-l", "init.el", "-l", Path(__file__).with_name("flyspell.el")],
        env={**os.environ, "TEXT": name, "LANGUAGE_OF_TEXT": language},
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert result.returncode == 0, result.stderr
    word_by_word, in_bulk, corrected = result.stdout.split("\n", 2)
    wrong, right = corrections.split()[::2], corrections.split()[1::2]
    assert word_by_word.split() == in_bulk.split() == wrong
    for typed, meant in zip(wrong, right, strict=True):
        text = text.replace(typed, meant)
    assert corrected == text
