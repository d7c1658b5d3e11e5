"""A server on loopback that stands in for LibreOffice's repository, with one small dictionary."""

import hashlib
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from etspell.library import downloads

FILES = {
    "de/de.aff": b"SET UTF-8\nSFX S Y 1\nSFX S 0 e .\n",
    "de/de.dic": b"9\nHund/S\nKatze\nder\ndie\ndas\nund\nist\nnicht\nmit\n",
    "de/COPYING": "Free for all. © Björn Jacke, München, für alle Wörter.".encode("cp1252"),
}


def remote(path):
    return downloads.RemoteFile(path, hashlib.sha1(b"blob %d\0" % len(FILES[path]) + FILES[path]).hexdigest())


GERMAN = downloads.Download("de_DE", ("de_DE", "de_LU"), remote("de/de.aff"), remote("de/de.dic"), ("de/COPYING",))


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        data, fault = FILES[self.path[1:]], self.server.fault if self.path.endswith(".dic") else ""
        with suppress(OSError):
            while fault == "slow headers":
                self.wfile.write(b"H")
                time.sleep(0.01)
        self.send_response(404 if fault == "missing" else 200)
        if fault == "cut":
            self.send_header("Content-Length", str(len(data) + 1))
        with suppress(OSError):
            self.end_headers()
            self.wfile.write(data + b"x" * (fault == "wrong"))
            while fault in ("endless", "dripping"):
                self.wfile.write(bytes(1 << 20 if fault == "endless" else 1))
                time.sleep(0.01 * (fault == "dripping"))

    def log_message(self, *_):
        pass


@contextmanager
def serving(monkeypatch, fault="", tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.fault = fault
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        monkeypatch.setenv("ETSPELL_DICTIONARY_URL", f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}")
        monkeypatch.setattr(downloads, "downloads", lambda: [GERMAN])
        try:
            yield server
        finally:
            server.shutdown()
