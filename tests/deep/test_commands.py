import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import etspell
from tests.cli.conftest import folder, run  # noqa: F401 - fixtures

ENVIRONMENT = {"PYTHONPATH": str(Path(etspell.__file__).parents[1])}
# ruff: noqa: F811

TEXT = "The figures is wrong. It was cheaper then.\n"


def test_proofread_reports_agreement_and_fix_leaves_it_to_the_writer(run, installed):
    status, out, _ = run("proofread --deep -l en_US --format json", TEXT)
    assert status == 1
    assert out.count('"check"') == out.count('"agreement"') == 1
    assert run("fix --deep -l en_US", TEXT + "We recieve it.\n").out == TEXT + "We receive it.\n"


@pytest.mark.parametrize("command", ["proofread", "fix", "lsp"])
def test_without_a_model_deep_ends_with_status_2(run, command):
    status, out, err = run(f"{command} --deep", TEXT)
    assert (status, out) == (2, "")
    assert "etspell model get" in err or "etspell[deep]" in err


def test_the_model_is_shown_found_damaged_and_removed(run, installed):
    assert "is ready" in run("model status").out
    (installed.folder / "tokenizer.json").unlink()
    for line in ("model status", "proofread --deep"):
        status, _, err = run(line, TEXT)
        assert status == 2
        assert "is damaged" in err
    assert run("model remove").out.startswith("Removed")
    assert "has no model" in run("model").out


def test_the_language_server_gives_the_deep_findings(installed):
    def send(**message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        server.stdin.flush()

    def receive():
        headers = dict(line.strip().split(b": ") for line in iter(server.stdout.readline, b"\r\n"))
        return json.loads(server.stdout.read(int(headers[b"Content-Length"])))

    command = [sys.executable, "-m", "etspell", "lsp", "--deep", "-l", "en_US"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, env=os.environ | ENVIRONMENT) as server:
        send(id=1, method="initialize", params={"capabilities": {}})
        receive()
        document = {"uri": "untitled:1", "languageId": "plaintext", "version": 1, "text": TEXT}
        send(method="textDocument/didOpen", params={"textDocument": document})
        while (message := receive()).get("method") != "textDocument/publishDiagnostics":
            pass
        server.kill()
    assert [each["data"]["check"] for each in message["params"]["diagnostics"]] == ["agreement"]


def test_without_deep_none_of_its_libraries_is_imported(installed):
    program = (
        "import sys, etspell, etspell.__main__, etspell.gui.window\n"
        "etspell.load('en_US').proofread('It is to hot.')\n"
        "etspell.__main__.main(['proofread', '-l', 'en_US'])\n"
        "libraries = {'numpy', 'onnx', 'onnxruntime', 'tokenizers', 'safetensors', 'huggingface_hub'}\n"
        "print('imported:', [name for name in sys.modules if name in libraries or '.deep' in name])"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], input=b"Hi.", capture_output=True, env=os.environ | ENVIRONMENT
    )
    assert done.stdout.strip().endswith(b"imported: []"), done.stderr


def test_the_deep_check_keeps_no_telemetry_in_the_users_folders(installed, tmp_path):
    (home := tmp_path / "user").mkdir()
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("ORT_", "XDG_"))}
    environment = inherited | ENVIRONMENT | {"HOME": str(home), "LOCALAPPDATA": str(home)}
    command = [sys.executable, "-m", "etspell", "proofread", "--deep", "-l", "en_US"]
    result = subprocess.run(command, input=TEXT, env=environment, capture_output=True, text=True)
    assert result.returncode == 1, result.stderr
    assert list(home.iterdir()) == []
