import json
import os
import random
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lsprotocol import types

from etspell.__main__ import main
from etspell.library import Library
from etspell.lsp.text import ClientText

ROOT = Path(__file__).parents[2]


@pytest.mark.skipif(not shutil.which("nvim"), reason="needs Neovim")
def test_neovim_with_the_manuals_lines_gets_findings_and_applies_actions(tmp_path):
    (path := tmp_path / "a.md").write_bytes(
        "😀 We recieved `teh`.\r\n😀 It is better then we thought, Oflazer.\r\n".encode()
    )
    lines = re.search(r"(?s)```lua\n(.*?)```", (ROOT / "docs/other-editors.md").read_text("utf-8"))[1]
    (tmp_path / "init.lua").write_text(lines.replace('"etspell", "lsp"', f'"{sys.executable}", "-m", "etspell", "lsp"'))
    command = [
        "nvim",
        "--headless",
        "-n",
        "-i",
        "NONE",
        "-u",
        "init.lua",
        path,
        "-c",
        f"luafile {ROOT}/tests/lsp/client.lua",
    ]
    own = {f"XDG_{name}_HOME": str(tmp_path) for name in ("CACHE", "STATE", "DATA", "CONFIG")}
    done = subprocess.run(
        command,
        cwd=tmp_path,
        env=os.environ | own | {"PYTHONPATH": str(ROOT)},
        capture_output=True,
        timeout=60,
        input=b"",
    )
    assert json.loads(done.stdout) == [
        [[0, 8, 16, "misspelling"], [1, 18, 22, "context"], [1, 35, 42, "unfamiliar"]],
        0,
    ]
    assert path.read_bytes() == "😀 We received `teh`.\r\n😀 It is better than we thought, Oflazer.\r\n".encode()
    assert Library().personal("en_US").words == {"Oflazer"}


@pytest.mark.parametrize(("encoding", "unit"), [("utf-8", 1), ("utf-16", 2), ("utf-32", 4)])
def test_incremental_changes_keep_the_text_and_its_positions(encoding, unit):
    def position(index):
        *before, line = plain[:index].split("\n")
        return types.Position(len(before), len(line.encode(encoding + "-le" * (unit > 1))) // unit)

    chance, text, plain = random.Random(1), ClientText("", encoding), ""
    for _ in range(500):
        start = chance.randint(0, len(plain))
        end = min(len(plain), start + chance.randint(0, 3))
        new = "".join(chance.choices(["a", "é", "😀", "\r\n", "\f", "\u2028"], k=chance.randint(0, 4)))
        stretch = types.Range(position(start), position(end))
        span = text.span_of(stretch)
        assert text.range_of(span) == stretch
        text.replace(span, new)
        plain = plain[:start] + new.replace("\r\n", "\n") + plain[end:]
        assert text.read(0, text.length()) == plain


def test_without_pygls_the_command_says_what_to_install(monkeypatch, capsys):
    monkeypatch.delitem(sys.modules, "etspell.lsp.server", raising=False)
    monkeypatch.setitem(sys.modules, "pygls.lsp.server", None)
    assert main(["lsp"]) == 2
    assert "etspell[lsp]" in capsys.readouterr().err
