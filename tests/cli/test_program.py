"""The program as a whole: its help, its manual, and how it behaves on pipes and terminals."""

import contextlib
import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from subprocess import PIPE

import pytest

from etspell.automata import COMPILED
from etspell.version import VERSION

IMPORTED_BY_COMMANDS = """
import sys
from etspell.__main__ import main
for line in ("check a.txt", "suggest wrod", "analyze wrod", "compile a.txt -o a.etd", "dictionaries", "-l a.txt"):
    assert main(line.split()) < 2
print(*sys.modules, file=sys.stderr)
"""


def shell(line):
    return subprocess.run(["bash", "-c", line], capture_output=True, encoding="utf-8", timeout=60)


def on_a_terminal(line):
    controller, terminal = os.openpty()
    with subprocess.Popen(line.split(), stdout=terminal, stderr=terminal), os.fdopen(controller, "rb", 0) as screen:
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):  # how Linux says that the other end is closed
            while data := screen.read(1000):
                shown += data
    return shown.decode()


def test_the_examples_in_the_manual_print_what_it_says(program, manual):
    blocks = "".join(re.findall(r"```console\n(.*?)```", manual, re.DOTALL))
    examples = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", blocks, re.MULTILINE)
    assert len(examples) > 10
    for line, expected in examples:
        result = shell(line)
        pattern = re.escape(expected).replace("…\\\n", "…\n").replace("\\ …\\ ", " .*")
        pattern = re.sub("^…\n", r"(?:.*\\n)*", pattern, flags=re.MULTILINE).replace("…", ".*")
        assert re.fullmatch(pattern + "\n*", result.stdout), (line, result.stdout)
        assert result.stderr == ""


@pytest.mark.parametrize("command", ["", "check", "suggest", "analyze", "compile", "dictionaries", "lsp", "-a"])
def test_each_help_has_an_example(run, command):
    status, out, _ = run(f"{command} --help")
    assert status == 0
    assert f"etspell {command}" in out.partition("examples:")[2]


def test_the_version_names_the_kernel(run, program):
    assert run("--version").out == f"etspell {VERSION} ({'compiled' if COMPILED else 'interpreted'} kernel)\n"
    assert "interpreted" in shell("ETSPELL_INTERPRETED=1 etspell --version").stdout


def test_a_mistyped_command_does_not_open_the_editor(run):
    status, _, err = run("chekc notes.md")
    assert status == 2
    assert "did you mean `etspell check`" in err


def test_an_option_before_the_command_is_explained(run):
    status, _, err = run("-l en_US check notes.md")
    assert status == 2
    assert "options go after the command" in err


def test_files_go_to_the_editor(run, monkeypatch):
    opened = []
    monkeypatch.setattr("etspell.gui.app.main", lambda files: opened.append(files) or 0)
    assert [run(line).status for line in ("", "a.md ./check", "-- -odd.txt")] == [0, 0, 0]
    assert opened == [[], ["a.md", "./check"], ["-odd.txt"]]


def test_without_a_display_the_editor_says_so(run, monkeypatch):
    monkeypatch.setattr("etspell.gui.app.load_qt", lambda: "there is no display")
    assert run("a.md") == (2, "", "etspell: there is no display\n")


def test_no_command_imports_qt(program):
    Path("a.txt").write_text("wrod\n")
    result = subprocess.run([sys.executable, "-c", IMPORTED_BY_COMMANDS], capture_output=True, text=True, check=True)
    assert "etspell.cli.pipe" in result.stderr
    assert not re.search("PySide|etspell.gui", result.stderr)


def test_an_ascii_locale_is_taken_for_utf8(program):
    assert shell("LC_ALL=C PYTHONUTF8=0 etspell suggest -l tr -n 1 çoçuk").stdout == "çoçuk -> çocuk\n"


def test_a_closed_pipe_ends_the_command_quietly(program):
    Path("a.txt").write_text("wrod\n" * 50_000)
    result = shell("etspell check a.txt | head -1")
    assert (result.stdout[:15], result.stderr) == ("a.txt:1:1: wrod", "")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_an_error(program):
    result = shell("etspell check <(echo wrod) > /dev/full")
    assert (result.returncode, result.stderr) == (2, "etspell: standard input or output: No space left on device\n")


def test_each_line_is_answered_at_once_and_an_interrupt_is_quiet(program):
    with subprocess.Popen(["etspell", "suggest"], stdin=PIPE, stdout=PIPE, stderr=PIPE, text=True) as process:
        print("word", file=process.stdin, flush=True)
        assert process.stdout.readline() == "word: correct\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, "")


def test_a_terminal_gets_colour_unless_it_declines(program):
    Path("a.txt").write_text("wrod\n")
    assert "\x1b[1;31mwrod\x1b[0m" in on_a_terminal("etspell check a.txt")
    assert "\x1b" not in on_a_terminal("env NO_COLOR=1 etspell check a.txt")


def test_a_terminal_gets_a_progress_bar(program):
    Path("a.txt").write_text("wrod\n")
    assert re.search(r"\[-+\] +0%.*\[#+\] 100%\r\x1b\[KWrote a\.etd", on_a_terminal("etspell compile a.txt -o a.etd"))


def test_the_pre_commit_hook_checks_prose_files(run):
    hook = (Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text()
    fields = dict(re.findall(r"(\w+): '?(.*?)'?$", hook, re.MULTILINE))
    names = ["a.md", "b.tex", "c.py", "requirements.txt"]
    for name in names:
        Path(name).write_text("wrod")
    chosen = [name for name in names if re.search(fields["files"], name) and not re.search(fields["exclude"], name)]
    status, out, _ = run(" ".join([fields["entry"].removeprefix("etspell"), *chosen]))
    assert (status, re.findall(r"^\S+?(?=:)", out, re.MULTILINE)) == (1, ["a.md", "b.tex"])
