"""A RoBERTa of two small layers with random weights, and a server on loopback that offers it as the hub would."""

import hashlib
import json
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from etspell.library.deep_model.published import Published, PublishedFile

WIDTH, INNER, LAYERS, VOCABULARY, POSITIONS = 64, 96, 2, 80, 40
OUTLIERS = (3, 40)
CONFIG = {
    "model_type": "roberta",
    "hidden_size": WIDTH,
    "intermediate_size": INNER,
    "num_hidden_layers": LAYERS,
    "num_attention_heads": 4,
    "vocab_size": VOCABULARY,
    "max_position_embeddings": POSITIONS,
    "type_vocab_size": 1,
    "pad_token_id": 1,
    "layer_norm_eps": 1e-5,
}


def write_model(folder):
    import numpy as np
    from safetensors.numpy import save_file
    from tokenizers import Tokenizer, models

    chance, weights = np.random.default_rng(1), {}

    def add(name, shape, spread, mean=0):
        weights[name] = chance.normal(mean, spread, shape).astype(np.float32)

    def dense(name, outputs, inputs):
        add(f"{name}.weight", (outputs, inputs), inputs**-0.5)
        add(f"{name}.bias", outputs, 0.2)

    def normalisation(name):
        add(f"{name}.weight", WIDTH, 0.2, mean=1)
        add(f"{name}.bias", WIDTH, 0.2)

    for table, rows in (("word", VOCABULARY), ("position", POSITIONS), ("token_type", 1)):
        add(f"roberta.embeddings.{table}_embeddings.weight", (rows, WIDTH), 0.3)
    normalisation("roberta.embeddings.LayerNorm")
    for layer in (f"roberta.encoder.layer.{number}" for number in range(LAYERS)):
        for part in ("self.query", "self.key", "self.value", "output.dense"):
            dense(f"{layer}.attention.{part}", WIDTH, WIDTH)
        dense(f"{layer}.intermediate.dense", INNER, WIDTH)
        dense(f"{layer}.output.dense", WIDTH, INNER)
        normalisation(f"{layer}.attention.output.LayerNorm")
        normalisation(f"{layer}.output.LayerNorm")
    dense("lm_head.dense", WIDTH, WIDTH)
    normalisation("lm_head.layer_norm")
    add("lm_head.bias", VOCABULARY, 1)
    save_file(weights, folder / "model.safetensors", {"format": "pt"})
    (folder / "config.json").write_text(json.dumps(CONFIG))
    tokens = {"<s>": 0, "<pad>": 1, "</s>": 2, "<unk>": 3, "<mask>": 4}
    Tokenizer(models.WordLevel(tokens, "<unk>")).save(str(folder / "tokenizer.json"))
    return folder


def published(folder):
    contents = {path.name: path.read_bytes() for path in sorted(folder.iterdir())}
    files = [PublishedFile(name, len(data), hashlib.sha256(data).hexdigest()) for name, data in contents.items()]
    return Published("tests/tiny", "MIT", files, OUTLIERS)


class Handler(BaseHTTPRequestHandler):
    def do_HEAD(self):
        self.server.requests.append((self.path, self.headers))
        path = self.server.folder / self.path.rpartition("/")[2]
        self.fault = self.server.fault if path.suffix == ".safetensors" else ""
        is_there = self.path.startswith("/tests/tiny/resolve/") and path.is_file() and self.fault != "missing"
        self.data = path.read_bytes() if is_there else b""
        self.data = {"wrong": self.data[::-1], "short": self.data[:-9]}.get(self.fault, self.data)
        self.send_response(200 if is_there else 404)
        self.send_header("Content-Length", str(len(self.data)))
        self.send_header("ETag", hashlib.sha256(self.data).hexdigest())
        self.send_header("X-Repo-Commit", "0" * 40)
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        if self.fault == "stalled":
            self.server.is_stalling.set()
            self.server.has_ended.wait()
        with suppress(OSError):
            self.wfile.write(self.data)

    def log_message(self, *_):
        pass


@contextmanager
def serving(monkeypatch, folder, fault="", tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.folder, server.fault, server.requests = folder, fault, []
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        server.is_stalling, server.has_ended = threading.Event(), threading.Event()
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.setenv("HF_ENDPOINT", f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}")
        monkeypatch.delenv("HF_HUB_OFFLINE", raising=False)
        try:
            yield server
        finally:
            server.has_ended.set()
            server.shutdown()
