import shutil
import subprocess
from pathlib import Path

import pytest

SYSTEM = "/usr/share/hunspell/en_US"
TEXT = "good wrod here\nfine\nwrod\n"


@pytest.mark.parametrize(
    ("flags", "text"),
    [
        *((flags, TEXT) for flags in ("-l", "-G", "-w", "-L", "-G -L", "-l -w", "-w -G")),
        ("-l -H", "<p class='fooo'>A wrod</p>\n"),
        ("-l --check-url", "see me@wrod.net or /home/wrod\n"),
        ("-l", "see me@wrod.net or /home/wrod\n"),
        ("-l -p personal", "cat Cat zork zorks zorked zorky zorkies zorkys blorp\n"),
    ],
)
def test_the_output_is_hunspells(run, folder, flags, text):
    if not (shutil.which("hunspell") and Path(f"{SYSTEM}.dic").exists()):
        pytest.skip("needs Hunspell with its English dictionary")
    (folder / "personal").write_text("*cat\nzork/dog\nzorky/berry\n")
    (folder / "a.txt").write_text(text)
    theirs = subprocess.run(["hunspell", "-d", SYSTEM, *flags.split(), "a.txt"], capture_output=True, text=True).stdout
    assert run(f"-d {SYSTEM} {flags}", text) == (0, theirs, "")


def test_a_personal_list_may_hold_only_a_forbidden_word(run, folder):
    (folder / "personal").write_text("*cat\n")
    assert run("-l -d en_US -p personal", "cat dog") == (0, "cat\n", "")


def test_a_later_dic_without_an_aff_extends_the_first(run, folder):
    (folder / "en_med.dic").write_text("1\nzorblitis\n")
    assert run("-l -d en_US,en_med", "the zorblitis wrod").out == "wrod\n"


def test_the_dictionaries_are_listed(run):
    status, _, listing = run("-D -d en_GB")
    assert status == 0
    assert listing.startswith("SEARCH PATH:")
    assert listing.partition("LOADED DICTIONARY:")[2].strip().endswith("en_GB.etd")


def test_ispells_w_still_takes_a_value(run):
    assert run("-l -w abc -d en_US", TEXT).out == "wrod\nwrod\n"
