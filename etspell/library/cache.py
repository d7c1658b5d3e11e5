"""Compiled copies of source files.

A copy's name holds a digest of which source it is, and one of the source's size and times and the
compiler's version. Finding the copy therefore costs a `stat`, and a stale one is never found.
"""

import os
import zlib
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Final

from etspell.automata import DictionaryError, Progress, read_dictionary
from etspell.library.entry import Source
from etspell.library.scratch import discard, scratch_folder
from etspell.limits import MAX_CACHED_DICTIONARIES
from etspell.proofing.speller import TextSpeller
from etspell.version import VERSION

# Raise it when a reader's output changes between releases.
COMPILER_REVISION: Final = 5

Compiler = Callable[[Source, Path, Progress | None], None]


class Cache:
    """A folder of compiled copies. With `owns_source`, it holds the one source too, which never changes."""

    def __init__(self, folder: Path, compiler: Compiler, *, owns_source: bool = False) -> None:
        self._folder = folder
        self._compiler = compiler
        self._owns_source = owns_source

    def path_for(self, source: Source) -> Path:
        """Return where the up-to-date copy is, or would be."""
        if self._owns_source:
            return self._folder / f"compiled-{_digest(VERSION, COMPILER_REVISION)}.etd"
        identity = (os.path.realpath(source.path), *source[1:])
        state = _digest(VERSION, COMPILER_REVISION, identity, [_fingerprint(file) for file in source.files()])
        return self._folder / f"{_digest(identity)}-{state}.etd"

    def open(self, source: Source, name: str, progress: Progress | None = None) -> TextSpeller:
        """Open the copy, compiling it first if it is missing, stale or damaged."""
        copy = self.path_for(source)
        with suppress(DictionaryError):
            return TextSpeller(read_dictionary(copy, on_demand=True), name)  # it passed whole when it was made
        try:
            return self._rebuild(source, copy, name, progress)
        except OSError as error:
            raise DictionaryError(f"{source.path}: its compiled copy cannot be stored: {error.strerror}") from None

    def _rebuild(self, source: Source, copy: Path, name: str, progress: Progress | None) -> TextSpeller:
        import tempfile

        with ExitStack() as stack:
            try:
                scratch = stack.enter_context(scratch_folder(self._folder))
            except OSError:  # A read-only home costs a compile at each start, and no more than that.
                scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
            fresh = scratch / copy.name
            self._compiler(source, fresh, progress)
            read_dictionary(fresh)
            self._publish(fresh, copy)
            return TextSpeller(read_dictionary(fresh if fresh.exists() else copy, on_demand=True), name)

    def _publish(self, fresh: Path, copy: Path) -> None:
        # Windows refuses if another running copy got there first and has the file mapped.
        with suppress(OSError):
            fresh.replace(copy)
            for older in self._folder.glob(f"{copy.name.partition('-')[0]}-*.etd"):
                if older != copy:
                    discard(older)
            # Sources come and go, in temporary folders above all.
            others = sorted(set(self._folder.glob("*.etd")) - {copy}, key=_last_use, reverse=True)
            for unused in others[MAX_CACHED_DICTIONARIES - 1 :]:
                discard(unused)


def _last_use(path: Path) -> int:
    status = path.stat()
    return max(status.st_atime_ns, status.st_mtime_ns)


def _fingerprint(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:  # The compiler says what is wrong with it.
        return ()
    # The change time gives away an edit by a tool that restores the modification time.
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _digest(*values: object) -> str:
    data = ascii(values).encode()
    return f"{zlib.crc32(data):08x}{zlib.adler32(data):08x}"
