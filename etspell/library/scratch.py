"""Folders for work in progress, so that nothing half-written is ever seen under its final name."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Final

_PREFIX: Final = ".unfinished-"
_ABANDONED_SECONDS: Final = 6 * 3600


@contextmanager
def scratch_folder(parent: Path) -> Iterator[Path]:
    """Make a folder in `parent`, and remove it afterwards unless it has been renamed."""
    parent.mkdir(parents=True, exist_ok=True)
    for leftover in parent.glob(f"{_PREFIX}*"):
        if is_abandoned(leftover):
            discard(leftover)
    folder = parent / f"{_PREFIX}{os.urandom(6).hex()}"
    folder.mkdir()
    try:
        yield folder
    finally:
        discard(folder)


def abandon(folder: Path) -> None:
    """Remove a scratch folder for a process that no longer can. Any other folder is left alone."""
    if folder.name.startswith(_PREFIX):
        discard(folder)


def is_abandoned(path: Path) -> bool:
    """Tell what a crash left behind from what another running copy is working on."""
    try:
        return time.time() - path.stat().st_mtime > _ABANDONED_SECONDS
    except OSError:
        return False


def discard(path: Path) -> None:
    """Remove a file or folder if possible. Windows refuses while it is mapped; a later sweep gets it."""
    import shutil

    if path.is_dir():
        shutil.rmtree(path, ignore_errors=True)
    else:
        with suppress(OSError):
            path.unlink()
