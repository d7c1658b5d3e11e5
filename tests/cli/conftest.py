import io
import os
import shlex
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

import etspell
from etspell.__main__ import main


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """An empty working folder, and an English system."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    for name in ("DICTIONARY", "NO_COLOR", "TERM", "PYTHONUNBUFFERED"):
        monkeypatch.delenv(name, raising=False)
    return tmp_path


@pytest.fixture
def run(monkeypatch, capsysbinary):
    """Run a command line in this process."""

    def run(line, stdin=b"", encoding="utf-8"):
        data = stdin.encode(encoding) if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        out, err = capsysbinary.readouterr()
        return Result(status, out.decode(encoding), err.decode())

    return run


@pytest.fixture
def program(tmp_path_factory, monkeypatch):
    """Put this checkout's `etspell` on the path, for tests that need a real process."""
    if os.name != "posix":
        pytest.skip("needs a POSIX shell")
    script = tmp_path_factory.mktemp("bin") / "etspell"
    script.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m etspell "$@"\n')
    script.chmod(0o755)
    monkeypatch.setenv("PATH", f"{script.parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("PYTHONPATH", str(Path(etspell.__file__).parents[1]))
    return script


@pytest.fixture(scope="session")
def manual():
    pages = (Path(__file__).parents[2] / "docs" / name for name in ("command-line.md", "other-editors.md"))
    return "".join(page.read_text(encoding="utf-8") for page in pages)
