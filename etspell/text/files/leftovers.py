"""The temporary file of a save, and clearing away those that a killed save has left.

A save locks its temporary file for as long as it needs it. The system drops the lock when the process dies, so a file
that can be locked is left over. Windows has no such lock, and goes by age alone.
"""

import contextlib
import os
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Final

_NAME: Final = re.compile(r"\.etspell-[0-9a-f]+\.tmp")
_SECONDS_TO_LOCK: Final = 10  # A file that is this new and still empty may be just about to be locked.
_LONGEST_SAVE_SECONDS: Final = 600


def temporary_beside(target: Path) -> Path:
    return target.with_name(f".etspell-{os.urandom(6).hex()}.tmp")


def clear_leftovers(folder: Path) -> None:
    with contextlib.suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if _NAME.fullmatch(entry.name) and entry.is_file(follow_symlinks=False):
                with contextlib.suppress(OSError):
                    _remove_if_left_over(Path(entry.path))


if sys.platform == "win32":

    @contextlib.contextmanager
    def in_use(descriptor: int) -> Iterator[None]:
        yield

    def _remove_if_left_over(path: Path) -> None:
        if time.time() - path.stat().st_mtime > _LONGEST_SAVE_SECONDS:
            path.unlink()

else:
    import fcntl

    @contextlib.contextmanager
    def in_use(descriptor: int) -> Iterator[None]:
        """Lock an open file until the block ends, even if `descriptor` is closed sooner."""
        own = os.dup(descriptor)
        try:
            with contextlib.suppress(OSError):  # Where nobody can lock, nobody clears either.
                fcntl.flock(own, fcntl.LOCK_EX | fcntl.LOCK_NB)
            yield
        finally:
            os.close(own)

    def _remove_if_left_over(path: Path) -> None:
        status = path.stat()
        if status.st_size or time.time() - status.st_mtime > _SECONDS_TO_LOCK:
            with path.open("rb") as file:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                path.unlink()
