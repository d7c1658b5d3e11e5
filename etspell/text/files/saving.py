"""Writes a file so that a failure leaves the old one whole."""

import contextlib
import errno
import io
import os
import stat
from collections.abc import Callable
from pathlib import Path
from typing import Final

from etspell.text.files.errors import TextFileError
from etspell.text.files.leftovers import clear_leftovers, in_use, temporary_beside
from etspell.text.files.replacing import replace_keeping_attributes

_CAUSES: Final = {
    errno.ENOSPC: "the disk is full",
    errno.EDQUOT: "the disk quota is used up",
    errno.EFBIG: "the disk has no room for a file this large",
    errno.EROFS: "the disk is read-only",
    errno.ENOENT: "its folder does not exist",
    errno.EACCES: "permission is denied",
}
# A file can be writable where it cannot be replaced: in a closed folder, as another's, or as a mount point.
_CANNOT_REPLACE: Final = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EXDEV)


def write_atomically(
    path: str | os.PathLike[str], data: bytes, last_check: Callable[[], object] = lambda: None
) -> None:
    """Store `data`, keeping the file's permissions, owner, extended attributes and links.

    `last_check` is called just before the old file is touched, and may raise an error to leave it as it is.
    """
    try:
        _write(Path(os.path.realpath(path)), data, last_check)
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0) or error.strerror or str(error)
        raise TextFileError(f"{os.fspath(path)}: cannot be saved: {cause}") from error


def _write(target: Path, data: bytes, last_check: Callable[[], object]) -> None:
    try:
        old = target.stat()
    except FileNotFoundError:
        _replace(target, data, None, last_check)
        return
    if not stat.S_ISREG(old.st_mode):
        raise OSError("it is not a regular file")
    # The mode is looked at too, because the system lets root write to anything.
    if not old.st_mode & 0o222 or not os.access(target, os.W_OK):
        raise OSError("the file is read-only")
    if old.st_nlink == 1:
        try:
            _replace(target, data, old, last_check)
            return
        except OSError as error:
            if error.errno not in _CANNOT_REPLACE:
                raise
    last_check()
    _overwrite(target, data)


def _replace(target: Path, data: bytes, old: os.stat_result | None, last_check: Callable[[], object]) -> None:
    clear_leftovers(target.parent)
    draft = temporary_beside(target)
    mode = 0o666 if old is None else 0o600
    try:
        with (
            io.FileIO(draft, "x", opener=lambda name, flags: os.open(name, flags, mode)) as file,
            in_use(file.fileno()),
        ):
            _write_at(file, 0, data)
            file.close()  # Windows cannot move an open file.
            last_check()
            if old is None:
                draft.replace(target)
            else:
                replace_keeping_attributes(target, old, draft)
    except BaseException:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise
    _sync_folder(target.parent)


def _overwrite(target: Path, data: bytes) -> None:
    """Write in place. The part that needs new room goes first, so a full disk shows before anything is changed."""
    with io.FileIO(target, "r+") as file:
        old = file.readall()
        try:
            _write_at(file, len(old), data[len(old) :])
            _write_at(file, 0, data[: len(old)])
        except OSError:
            file.truncate(len(old))
            _write_at(file, 0, old)
            raise
        file.truncate(len(data))
        os.fsync(file.fileno())


def _write_at(file: io.FileIO, offset: int, data: bytes) -> None:
    file.seek(offset)
    rest = memoryview(data)
    while rest:
        rest = rest[file.write(rest) :]
    os.fsync(file.fileno())


def _sync_folder(folder: Path) -> None:
    """Make the new name outlive a power cut, where the system can."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
