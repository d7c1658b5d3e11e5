import json
import random
import shutil
import subprocess
from pathlib import Path

import pytest

import etspell
from tests.cli.test_check import write


def test_proofread_prints_findings_as_check_prints_words(run):
    write("a.md", "We recieve the\nthe mail.\n")
    status, out, err = run("proofread a.md")
    assert (status, err) == (1, "")
    assert out.startswith("a.md:1:4: recieve -> receive")
    assert out.endswith("\na.md:1:12: the\\nthe -> the\n")
    assert run("check --format list a.md").out == "recieve\n"
    assert run("proofread --format list --without doubled-word a.md").out == "recieve\n"
    assert run("proofread", "All is well.") == (0, "", "")


def test_json_has_each_findings_check_kind_certainty_and_reason(run):
    (found,) = json.loads(run("proofread --format json", "In the the end.").out)
    place = {"file": "<stdin>", "line": 1, "column": 4, "start": 3, "end": 10, "word": "the the"}
    diagnosis = {"check": "doubled-word", "kind": "context", "sure": True, "reason": "The word “the” is repeated."}
    assert found == place | {"suggestions": ["the"]} | diagnosis


def test_an_unknown_check_is_an_error(run):
    status, _, err = run("proofread --without nothing", "text")
    assert status == 2
    assert "doubled-word" in err


@pytest.mark.parametrize("command", ["check", "proofread"])
def test_the_commands_suggest_what_the_python_interface_does_however_often_a_word_comes(run, command):
    text = "We have more <b>thn</b> ten. It is [thn](x) ice. And *thn* we left. **R**ecieve it.\n" * 2
    printed = json.loads(run(f"{command} --format json --syntax markdown", text).out)
    assert [each["suggestions"] for each in printed] == [
        list(finding.suggestions) for finding in etspell.load("en_US").proofread(text, "markdown")
    ]
    assert [printed[0]["suggestions"][0], printed[3]["suggestions"][0]] == ["than", "R**eceive"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_fix_keeps_the_encoding_and_the_line_ends(run, encoding, line_end):
    text = "The café is in the the town.\n\nIt is old.\n".replace("\n", line_end)
    fixed = text.replace("the the", "the")
    write("a.txt", text, encoding)
    assert run("fix a.txt") == (0, "a.txt:1:16: the the -> the\n", "")
    assert Path("a.txt").read_bytes() == fixed.encode(encoding)
    assert run("fix", text.encode(encoding), "latin-1").out.encode("latin-1") == fixed.encode(encoding)


def test_fix_does_not_write_a_file_that_needs_no_change(run):
    write("a.txt", "All is well.")
    before = Path("a.txt").stat()
    assert run("fix a.txt") == run("fix --diff a.txt") == (0, "", "")
    assert (Path("a.txt").stat().st_ino, Path("a.txt").stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_file_that_cannot_be_saved_stays_whole_and_the_others_are_fixed(run):
    for name in ("a.txt", "b.txt"):
        write(name, "In the the end.")
    Path("a.txt").chmod(0o444)
    status, _, err = run("fix a.txt gone.txt b.txt")
    assert status == 2
    assert "a.txt: cannot be saved: the file is read-only" in err
    assert [Path(name).read_text() for name in ("a.txt", "b.txt")] == ["In the the end.", "In the end."]


@pytest.mark.skipif(not shutil.which("patch"), reason="patch is not installed")
@pytest.mark.parametrize("seed", range(6))
def test_patch_turns_the_diff_into_what_fix_writes(run, seed):
    chance = random.Random(seed)
    lines = ["It is well.\n"] * 9 + ["In the the end of of it.\n", "In the\nthe end, of\nof all.\n", "\n"]
    text = "".join(chance.choices(lines, k=40)) + "In the the end."
    write("a.txt", text.replace("\n", chance.choice(["\n", "\r\n"])))
    before = Path("a.txt").read_bytes()
    status, diff, _ = run("fix --diff a.txt")
    assert (status, Path("a.txt").read_bytes()) == (1, before)
    subprocess.run(["patch", "--binary", "--fuzz=0", "-s", "-o", "b.txt", "a.txt"], input=diff.encode(), check=True)
    run("fix a.txt")
    assert Path("b.txt").read_bytes() == Path("a.txt").read_bytes() != before
