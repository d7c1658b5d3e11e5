"""The real server, in a process of its own, against a client that keeps its text as one plain string."""

import json
import os
import queue
import random
import re
import subprocess
import sys
import threading
from itertools import count
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Client:
    def __init__(self, folder, *flags, encoding="utf-16"):
        command = [sys.executable, "-m", "etspell", "lsp", *flags]
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        self.process = subprocess.Popen(command, env=os.environ | {"PYTHONPATH": str(ROOT), "LC_ALL": "C"}, **pipes)
        self.codec, self.unit = UNITS[encoding]
        self.numbers, self.messages, self.shown = count(1), queue.SimpleQueue(), []
        threading.Thread(target=self._listen, daemon=True).start()
        capabilities = {"general": {"positionEncodings": [encoding]}}
        answer = self.ask("initialize", processId=None, rootUri=folder.as_uri(), capabilities=capabilities)
        assert answer["capabilities"]["positionEncoding"] == encoding
        self.send(method="initialized", params={})

    def _listen(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self.messages.put(json.loads(self.process.stdout.read(int(header.split(b":")[1]))))

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait_for(self, wanted):
        while not wanted(message := self.messages.get(timeout=30)):
            if message.get("method") == "window/showMessage":
                self.shown.append(message["params"]["message"])
        return message

    def ask(self, method, **params):
        self.send(id=(number := next(self.numbers)), method=method, **({"params": params} if params else {}))
        return self.wait_for(lambda message: message.get("id") == number)["result"]

    def open(self, path, text, language_id="plaintext"):
        self.uri, self.text = path.as_uri(), text
        item = {"uri": self.uri, "languageId": language_id, "version": 0, "text": text}
        self.send(method="textDocument/didOpen", params={"textDocument": item})

    def edit(self, start, end, new):
        change = {"range": {"start": self.position(start), "end": self.position(end)}, "text": new}
        document = {"uri": self.uri, "version": next(self.numbers)}
        self.send(method="textDocument/didChange", params={"textDocument": document, "contentChanges": [change]})
        self.text = self.text[:start] + new + self.text[end:]

    def position(self, index):
        *before, line = re.split(r"\r\n|\r|\n", self.text[:index])
        return {"line": len(before), "character": len(line.encode(self.codec)) // self.unit}

    def index(self, position):
        start = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", self.text))][position["line"]]
        return start + len(self.text[start:].encode(self.codec)[: position["character"] * self.unit].decode(self.codec))

    def span(self, stretch):
        return self.index(stretch["start"]), self.index(stretch["end"])

    def actions(self, index=0, **context):
        stretch, document = dict.fromkeys(("start", "end"), self.position(index)), {"uri": self.uri}
        return self.ask(
            "textDocument/codeAction", textDocument=document, range=stretch, context={"diagnostics": [], **context}
        )

    def await_diagnostics(self, *starts):
        """Wait until the messages begin with these, and return the diagnostics."""

        def fits(message):
            found = message.get("params", {}).get("diagnostics")
            heads = [each["message"] for each in found or ()]
            return found is not None and len(heads) == len(starts) and all(map(str.startswith, heads, starts))

        return self.wait_for(fits)["params"]["diagnostics"]

    def end(self):
        """Standard input stays open, as it does in an editor."""
        self.send(method="exit")
        return self.process.wait(timeout=30), self.process.stderr.read()


@pytest.fixture
def connect(tmp_path):
    clients = []

    def connect(*flags, **options):
        clients.append(Client(tmp_path, *flags, **options))
        return clients[-1]

    yield connect
    for client in clients:
        with client.process:
            client.process.kill()


@pytest.mark.parametrize("encoding", UNITS)
def test_fixes_land_on_their_words_after_random_edits(connect, tmp_path, encoding):
    """Edits fall between words, so each `recieved` in the client's text is a slip, and nothing else is."""
    client, chance = connect("--without", "doubled-word", encoding=encoding), random.Random(encoding)
    pieces = [
        " We recieved it. ",
        " We saw a café. ",
        "😀",
        "\f",
        "\x85",
        "\u2028",
        "\u2029",
        "\v",
        "\x1c",
        "\r\n",
        "\r",
        "\n",
    ]
    client.open(tmp_path / "a.txt", "".join(chance.choices(pieces, k=20)))
    compared = 0
    for _ in range(12):
        for _ in range(25):
            places = [0, *(found.end() for found in re.finditer(r" We.*?\. |\r\n|(?s:.)", client.text))]
            first = chance.randrange(len(places))
            end = places[min(first + chance.randint(0, 3), len(places) - 1)]
            client.edit(places[first], end, "".join(chance.choices(pieces, k=chance.randint(0, 4))))
        actions = client.actions(only=["source.fixAll"])
        spans = [client.span(edit["range"]) for action in actions for edit in action["edit"]["changes"][client.uri]]
        assert spans == [found.span() for found in re.finditer("recieved", client.text)]
        compared += len(spans)
    assert compared > 20


def test_it_takes_a_clients_flags_gives_each_kind_of_action_and_ends_in_order(connect, tmp_path):
    client = connect("--stdio", f"--clientProcessId={os.getpid()}")
    client.open(tmp_path / "a.txt", "We saw the the house.")
    (diagnostic,) = client.await_diagnostics("the the")
    assert (diagnostic["code"], diagnostic["data"]) == ("context", {"check": "doubled-word", "sure": True})
    for only in (["quickfix"], ["source.fixAll"], ["quickfix", "source.fixAll"], []):
        assert {action["kind"] for action in client.actions(8, only=only)} == set(only or ["quickfix"])
    client.edit(0, 0, "Still being checked. ")
    assert client.ask("shutdown") is None
    assert client.end() == (0, b"")


def test_an_exit_without_a_shutdown_has_status_1(connect):
    assert connect().end() == (1, b"")


def test_it_follows_a_project_and_adds_to_its_words(connect, tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "one.md").write_text("We met Nwosu there.\n" * 15)
    client = connect()
    client.open(tmp_path / "part/two.md", text := "The colour of Zorblax is known to Nwsou.\n", "markdown")
    client.await_diagnostics("colour", "Zorblax", "Nwsou: Not in the dictionary")
    (add,) = (
        each for each in client.actions(text.index("Zorblax")) if each["title"].startswith("Add to Project Words")
    )
    client.ask("workspace/executeCommand", **{key: add["command"][key] for key in ("command", "arguments")})
    client.await_diagnostics("colour", "Nwsou: “Nwosu” occurs 15 times")
    assert (tmp_path / "project-words.txt").read_text() == "Zorblax\n"

    (tmp_path / "etspell.toml").write_text('words = "project-words.txt"\nlanguage = "en_GB"\n')
    client.await_diagnostics("Nwsou")
    client.edit(len(text), len(text), "\n<!-- etspell: language Klingon -->\nMore.\n")
    shown = Path(tmp_path.drive.lower(), tmp_path.root, *tmp_path.parts[1:])  # pygls gives C: as c:
    (problem,) = client.await_diagnostics(f"{shown / 'part/two.md'}, line 3")
    assert problem["range"]["start"]["line"] == 2

    (tmp_path / "etspell.toml").write_text('exclude = "part"\n')
    client.edit(0, 0, "We recieved it. ")
    client.await_diagnostics()
    assert client.actions(only=["source.fixAll"]) == []
    (tmp_path / "etspell.toml").write_text("\nexclude = 1\n")
    client.edit(0, 0, " ")
    client.await_diagnostics(f"{shown / 'etspell.toml'}, line 2")
    assert len(client.shown) == 1
