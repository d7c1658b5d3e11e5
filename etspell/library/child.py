"""Compiling in a child process.

A reader written in Python would hold the interpreter's lock and make a window stutter. A child also
stops at once when cancelled, and gives its memory back. It writes nothing but the target file, and
reports on its standard output, a JSON object a line.
"""

import json
import os
import queue
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import IO, Final

from etspell.automata import DictionaryError, Progress
from etspell.library.entry import Source

# A stand-alone bundle has no `python -m`: its launcher calls `serve` when it is given this.
BUNDLE_FLAG: Final = "--compile-for-parent"
_POLL_SECONDS: Final = 0.05


def compile_in_child(source: Source, target: Path, progress: Progress | None = None) -> None:
    """Wait for a child to compile `source`. `progress` is called all along, and stops the child by raising."""
    request = json.dumps([str(source.path), source.language, source.surface, source.member, str(target)])
    try:
        child = _start(request)
    except OSError as error:
        raise DictionaryError(f"{source.path}: the compiler could not be started: {error.strerror}") from None
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    reader = threading.Thread(target=_forward, args=(child.stdout, lines), daemon=True)
    reader.start()
    try:
        last_words = _follow(lines, progress or (lambda _: None))
        if status := child.wait():
            cause = last_words or ("it may have run out of memory" if status < 0 else f"status {status}")
            raise DictionaryError(f"{source.path}: the compiler stopped unexpectedly ({cause})")
    finally:
        child.kill()
        child.wait()
        reader.join()


def _start(request: str) -> subprocess.Popen[bytes]:
    environment = dict(os.environ)
    if getattr(sys, "frozen", False):
        arguments = [BUNDLE_FLAG]
    else:
        # -P: a stray json.py in the user's folder must not be imported.
        arguments = ["-P", "-m", __name__]
        environment["PYTHONPATH"] = os.pathsep.join([*filter(None, sys.path), str(Path(__file__).parents[2])])
    return subprocess.Popen(
        [sys.executable, *arguments, request],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _forward(output: IO[bytes], lines: queue.SimpleQueue[bytes]) -> None:
    with output:
        for line in output:
            lines.put(line)
    lines.put(b"")


def _follow(lines: queue.SimpleQueue[bytes], progress: Progress) -> str:
    """Pass on the child's reports until it ends, and return the last line that was not one."""
    done, last_words = 0.0, ""
    while True:
        progress(done)
        with suppress(queue.Empty):
            line = lines.get(timeout=_POLL_SECONDS)
            if not line:
                return last_words
            if line.startswith(b'{"error"'):
                raise DictionaryError(json.loads(line)["error"])
            if line.startswith(b'{"done"'):
                done = json.loads(line)["done"]
            else:
                last_words = line.decode(errors="replace").strip()


def serve(request: str) -> int:
    """Be the child. Reporting fails once the parent is gone, which ends an orphan."""
    from etspell.library.compiling import compile_to_file

    if hasattr(os, "nice"):
        os.nice(5)
    path, language, surface, member, target = json.loads(request)
    try:
        compile_to_file(Source(Path(path), language, surface, member), Path(target), lambda done: _report(done=done))
    except DictionaryError as error:
        _report(error=str(error))
    except OSError as error:
        _report(error=f"{path}: the compiled dictionary could not be stored: {error.strerror}")
    else:
        return 0
    return 1


def _report(**message: object) -> None:
    os.write(1, json.dumps(message).encode() + b"\n")


if __name__ == "__main__":
    sys.exit(serve(sys.argv[1]))
