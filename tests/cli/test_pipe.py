import re
import shutil
import subprocess
from pathlib import Path

import pytest

from etspell.cli.pipe import BANNER
from etspell.library import Library


def outline(out):
    """The replies after the banner, without the suggestions and their count."""
    return [re.sub(r"^[&#] (\S+) (?:\d+ )?(\d+).*", r"\1 \2", line) for line in out.splitlines()[1:]]


@pytest.mark.skipif(
    not (shutil.which("hunspell") and Path("/usr/share/hunspell/en_US.dic").exists()), reason="needs Hunspell's en_US"
)
def test_replies_and_offsets_are_those_of_hunspell(run, folder, monkeypatch):
    monkeypatch.setenv("HOME", str(folder))
    lines = [
        *["We recieve it", "^We recieve it", "", "^", "^*starred wrod", "^“Wrod” — 😀 teh\tcat’s, 123 well-knwon"],
        *["^qqqqzzzzxxxx see https://exmple.org/pgae", "!", "^hello wrold", "hello", "%", "hello"],
        *["*zorblax", "@quuxle", "zorblax Zorblax quuxle wrod", "#"],
        *["+", r"^\emph{teh} \cite{wrod} $xy$ fine", "-", "^% wrod"],
    ]
    script = "\n".join(lines) + "\n"
    command = ["hunspell", "-a", "-d", "en_US", "-i", "utf-8", "-p", "theirs.dic"]
    theirs = subprocess.run(command, input=script, capture_output=True, encoding="utf-8", check=True).stdout
    ours = run("-a -d en_US -i utf-8 -p ours.dic", script).out
    assert outline(ours) == outline(theirs)
    assert ours.partition("(but")[0] == theirs.partition("(but")[0]
    assert Path("ours.dic").read_text() == Path("theirs.dic").read_text()


def test_the_count_is_that_of_the_suggestions(run):
    _, found, hopeless, _ = run("-a", "^recieve qqqqzzzzxxxxqqqqzzzz").out.splitlines()
    count, suggestions = re.fullmatch(r"& recieve (\d+) 1: (receive.*)", found).groups()
    assert int(count) == len(suggestions.split(", "))
    assert hopeless == "# qqqqzzzzxxxxqqqqzzzz 9"


@pytest.mark.parametrize("flag", ["-v", "-vv"])
def test_the_version_is_the_banner(run, flag):
    assert run(flag) == (0, BANNER + "\n", "")


def test_the_flags_that_editors_pass_are_accepted(run):
    out = run("-a -m -B -C -S -Tlatin1 -t -d british --encoding=utf-8", "~tex\n\\ref{fooo} colour color\r\n").out
    assert outline(out) == ["*", "color 18", ""]


def test_added_words_join_the_personal_ones_only_when_saved(run):
    run("-a -d en_US", "*Zorblax\n&QUUXLE\n@passing\n#\n*unsaved\n")
    assert Library().personal("en_US").words == {"Zorblax", "quuxle"}


def test_a_personal_file_keeps_its_lines(run):
    Path("own.dic").write_bytes(b"zorblax/dog\r\nquuxle")
    assert outline(run("-a -p own.dic", "zorblax\n*quuxle\n*wibbel\n#\n").out) == ["*", ""]
    assert Path("own.dic").read_bytes() == b"zorblax/dog\r\nquuxle\r\nwibbel\r\n"


def test_a_failed_save_does_not_end_the_conversation(run):
    _, out, err = run("-a -p gone/own.dic", "*zorblax\n#\nzorblax\n")
    assert outline(out) == ["*", ""]
    assert "cannot be saved" in err


@pytest.mark.parametrize(
    ("flags", "encoding", "line", "reply"),
    [
        ("-d tr_TR -i ISO-8859-9", "iso8859-9", "çay degil", r"& degil \d+ 4: değil"),
        ("-d en_US", "latin-1", "café caféz", r"& caféz \d+ 5: .*café"),
    ],
)
def test_replies_come_in_the_encoding_of_the_input(run, flags, encoding, line, reply):
    _, right, wrong, _ = run(f"-a {flags}", line, encoding).out.splitlines()
    assert right == "*"
    assert re.match(reply, wrong)


def test_an_open_formula_ends_when_the_client_sets_a_mode(run):
    assert outline(run("-a -t", "^$xy\n^zq\n%\n^wrod\n").out) == ["", "", "wrod 1", ""]


def test_listing_prints_the_mistakes_and_succeeds(run):
    assert run("-l -t -d en_US", r"teh \cite{fooo} wrod") == (0, "teh\nwrod\n", "")


@pytest.mark.parametrize("flags", ["-a -d klingon", "-a -i klingon", "-a -i utf-16", "-d en_US", "-a gone.txt"])
def test_a_bad_start_is_one_line_and_no_banner(run, flags):
    status, out, err = run(flags)
    assert (status, out, err.count("\n")) == (2, "", 1)
