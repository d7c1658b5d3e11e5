"""Compiling in a child process, and other long work that makes files.

A reader written in Python would hold the interpreter's lock and make a window stutter. A child also
stops at once when cancelled, and gives its memory back. It writes nothing outside its
scratch folder, which it clears away if the parent dies. It reports on its standard output, a JSON object a line.
"""

import json
import os
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import IO, Any, Final

from etspell.automata import DictionaryError, Progress
from etspell.library.entry import Source
from etspell.library.scratch import abandon

# A stand-alone bundle has no `python -m`: its launcher calls `serve` when it is given this.
BUNDLE_FLAG: Final = "--compile-for-parent"
_POLL_SECONDS: Final = 0.05
_HEARTBEAT_SECONDS: Final = 0.25


def compile_in_child(source: Source, target: Path, progress: Progress | None = None) -> None:
    """Wait for a child to compile `source` into a scratch folder. `progress` stops the child by raising."""
    arguments = [str(source.path), source.language, source.surface, source.member, target.name]
    run_in_child("etspell.library.child:_compile", arguments, target.parent, f"{source.path}: the compiler", progress)


def run_in_child(work: str, arguments: Sequence[Any], scratch: Path, name: str, progress: Progress | None) -> None:
    """Wait for a child to call `work`, a `module:function`, with the arguments by JSON, the folder and a `Progress`.

    `name` starts the message if the child fails for no reason that it gives.
    """
    request = json.dumps([work, arguments, str(scratch)])
    try:
        child = _start(request)
    except OSError as error:
        raise DictionaryError(f"{name} could not be started: {error.strerror}") from None
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    reader = threading.Thread(target=_forward, args=(child.stdout, lines), daemon=True)
    reader.start()
    try:
        last_words = _follow(lines, progress or (lambda _: None))
        if status := child.wait():
            cause = last_words or ("it may have run out of memory" if status < 0 else f"status {status}")
            raise DictionaryError(f"{name} stopped unexpectedly ({cause})")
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
                last_words = line.decode(errors="replace").strip() or last_words


def serve(request: str) -> int:
    """Be the child, and return its exit status."""
    if hasattr(os, "nice"):
        os.nice(5)
    work, arguments, scratch = json.loads(request)
    parent = _Parent(Path(scratch))
    threading.Thread(target=parent.watch, daemon=True).start()
    try:
        module, _, name = work.partition(":")
        function = getattr(import_module(module), name)
        function(arguments, Path(scratch), lambda done: parent.tell(json.dumps({"done": done})))
    except DictionaryError as error:
        parent.tell(json.dumps({"error": str(error)}))
        return 1
    return 0


def _compile(arguments: Sequence[Any], scratch: Path, progress: Progress) -> None:
    from etspell.library.compiling import compile_to_file

    path, language, surface, member, target = arguments
    compile_to_file(Source(Path(path), language, surface, member), scratch / target, progress)


class _Parent:
    """Writing to a parent that is gone fails, which ends an orphan."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._lock = threading.Lock()

    def tell(self, line: str) -> None:
        with self._lock:
            try:
                os.write(1, f"{line}\n".encode())
            except OSError:
                abandon(self._scratch)
                os._exit(1)

    def watch(self) -> None:
        while True:
            time.sleep(_HEARTBEAT_SECONDS)
            self.tell("")


if __name__ == "__main__":
    sys.exit(serve(sys.argv[1]))
