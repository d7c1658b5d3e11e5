"""What users already hold: compiled files, the system's dictionaries, and the manual."""

import re
from pathlib import Path

import pytest

import etspell
from benchmarks.peers import HUNSPELL_FOLDER

MANUAL = Path(__file__).parents[3] / "docs" / "hunspell.md"


def test_a_dictionary_that_was_compiled_in_format_version_1_still_works():
    speller = etspell.load(Path(__file__).parent / "samples" / "version-1.etd")
    text = "ijsbaan IJsbaan onschotsen cm ijsijs ijsschots baanijs Cm"
    assert [word for word in text.split() if not speller.check(word)] == ["ijsijs", "ijsschots", "baanijs", "Cm"]
    assert str(speller.analyze("baanschotsen")[0]) == "((ROOT baanschots)(pa baan)(pa schots)(po noun)(is plural))"


@pytest.mark.skipif(not (HUNSPELL_FOLDER / "de_DE.dic").exists(), reason="Debian's hunspell-de-de is not installed")
def test_the_manuals_example_runs_on_the_systems_german():
    (example,) = re.findall(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.S)
    names = {}
    exec(example, names)
    found = names["german"].misspellings("Größe GRÖSSE Grösse Haustürschlüssel Haustürschlüsel")
    assert [each.word for each in found] == ["Grösse", "Haustürschlüsel"]
