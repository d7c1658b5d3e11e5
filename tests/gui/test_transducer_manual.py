"""Follows docs/transducers.md from its lexc file to the editor's menu."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.gui.driving import entries, wait_until

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs" / "transducers.md").read_text(encoding="utf-8")


def block(language):
    return re.search(f"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


@pytest.mark.skipif(shutil.which("foma") is None, reason="foma is not installed")
def test_the_manuals_grammar_goes_from_lexc_to_underlines(app, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    (tmp_path / "nouns.lexc").write_text(block("lexc"), encoding="utf-8")
    for step in block("console").split("$ ")[1:]:
        command, _, shown = step.partition("\n")
        command = re.sub("^etspell", f"{shlex.quote(sys.executable)} -m etspell", command)
        done = subprocess.run(command, shell=True, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=60)
        assert (done.stdout.strip(), done.stderr) == (shown.strip(), "")

    app.open(tmp_path / "pets.txt")
    with app.answering(tmp_path / "nouns.att"):
        app.choose("Language", "Load Dictionary")
    wait_until(lambda: app.document.languages == ("nouns",))
    assert app.underlined() == ["dgos", "mouses"]
    app.choose("View", "Analyses in the Correction Menu")
    assert f"The menu offers `{entries(app.right_click('dgos'))[0]}`" in MANUAL
    app.press("Escape")
