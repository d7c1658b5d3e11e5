"""Fetches one file from the web, within limits of size and time, and says plainly why if it cannot.

A socket's timeout starts anew with each byte, so a server that drips could hold a download for ever. The pace is
therefore checked below the HTTP parser, where the headers pass too.
"""

import io
import socket
import ssl
import time
from collections.abc import Callable
from functools import partial
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from typing import Any, Final
from urllib.error import HTTPError, URLError
from urllib.request import HTTPHandler, HTTPSHandler, Request, build_opener

import truststore

from etspell.automata import DictionaryError, Progress

_STALL_SECONDS = 20.0
_LEAST_BYTES_A_SECOND: Final = 2000
_CHUNK_BYTES: Final = 1 << 16


def fetch(address: str, max_bytes: int, progress: Progress) -> bytes:
    """Raises DictionaryError, or whatever `progress` raises."""
    data, promised = bytearray(), 0

    def report() -> None:
        progress(min(1, len(data) / (promised or max_bytes)))

    report()
    try:
        opener = build_opener(_PacedHandler(_Pace(report)))
        with opener.open(address, timeout=_STALL_SECONDS) as response:
            promised = int(length) if (length := response.headers.get("Content-Length", "")).isdecimal() else 0
            while max(promised, len(data)) <= max_bytes and (chunk := response.read1(_CHUNK_BYTES)):
                data += chunk
                report()
    except (OSError, HTTPException, ValueError) as error:
        raise DictionaryError(f"{address}: {_cause_of(error)}") from None
    if max(promised, len(data)) > max_bytes:
        raise DictionaryError(f"{address}: the file is too large; the limit is {max_bytes >> 20} MB")
    if len(data) < promised:
        raise DictionaryError(f"{address}: the transfer was cut short; try again")
    return bytes(data)


def _cause_of(error: Exception) -> str:
    if isinstance(error, HTTPError):
        return f"the server answered {error.code} ({error.reason})"
    reason = error.reason if isinstance(error, URLError) else error
    if isinstance(reason, ssl.SSLCertVerificationError):
        detail = getattr(reason, "verify_message", "") or "not trusted"
        return (
            f"the server's certificate was refused ({detail}); check the computer's date, and any proxy's certificate"
        )
    if isinstance(error, URLError):
        return f"the server cannot be reached ({getattr(reason, 'strerror', None) or reason}); check the connection"
    if isinstance(error, TimeoutError):
        return "the transfer stalled; try again later"
    if isinstance(error, ValueError):
        return "this is not a web address; check ETSPELL_DICTIONARY_URL"
    return "the transfer was cut short; try again"


class _Pace:
    def __init__(self, report: Callable[[], None]) -> None:
        self._report, self._started, self._bytes = report, time.monotonic(), 0

    def note(self, received: int) -> None:
        self._bytes += received
        self._report()
        if time.monotonic() - self._started > _STALL_SECONDS + self._bytes / _LEAST_BYTES_A_SECOND:
            raise TimeoutError


class _PacedStream(io.RawIOBase):
    def __init__(self, stream: io.RawIOBase, pace: _Pace) -> None:
        self._stream, self._pace = stream, pace

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int | None:
        received = self._stream.readinto(buffer)
        self._pace.note(received or 0)
        return received

    def close(self) -> None:
        self._stream.close()
        super().close()


class _PacedResponse(HTTPResponse):
    def __init__(self, pace: _Pace, sock: socket.socket, *arguments: Any, **options: Any) -> None:
        super().__init__(sock, *arguments, **options)
        self.fp = io.BufferedReader(_PacedStream(self.fp.detach(), pace))


class _PacedHandler(HTTPHandler, HTTPSHandler):
    """It trusts the system's certificates. A frozen build for macOS has none of its own."""

    def __init__(self, pace: _Pace) -> None:
        HTTPHandler.__init__(self)
        self._pace = pace

    def http_open(self, req: Request) -> HTTPResponse:
        return self.do_open(partial(self._connection, HTTPConnection), req)

    def https_open(self, req: Request) -> HTTPResponse:
        context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        return self.do_open(partial(self._connection, HTTPSConnection), req, context=context)

    def _connection(self, kind: type[HTTPConnection], host: str, **options: Any) -> HTTPConnection:
        connection = kind(host, **options)
        connection.response_class = partial(_PacedResponse, self._pace)  # type: ignore[assignment]
        return connection
