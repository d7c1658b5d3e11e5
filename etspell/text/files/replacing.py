"""Puts a new file in an old one's place, with all that each system keeps beside a file's contents."""

import contextlib
import os
import stat
import sys
from pathlib import Path
from typing import Final

_IGNORE_MERGE_ERRORS: Final = 2  # of ReplaceFileW
_ACL_AND_XATTR: Final = 1 | 4  # of macOS's copyfile


def replace_keeping_attributes(target: Path, old: os.stat_result, draft: Path) -> None:
    if sys.platform == "win32":
        _replace_on_windows(target, draft)
        return
    new = draft.stat()
    if (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
        os.chown(draft, old.st_uid, old.st_gid)
    draft.chmod(stat.S_IMODE(old.st_mode))
    if sys.platform == "darwin":  # Finder's tags are extended attributes, for which Python has no functions there.
        import ctypes

        ctypes.CDLL(None).copyfile(os.fsencode(target), os.fsencode(draft), None, _ACL_AND_XATTR)
    elif hasattr(os, "listxattr"):
        with contextlib.suppress(OSError):  # many file systems have none
            for name in os.listxattr(target):
                os.setxattr(draft, name, os.getxattr(target, name))
    draft.replace(target)


if sys.platform == "win32":

    def _replace_on_windows(target: Path, draft: Path) -> None:
        """ReplaceFileW carries over the access list, the streams and the time of creation.

        Without a backup's name it can fail after it has deleted the old file, so it is given one.
        """
        import ctypes

        backup = draft.with_suffix(".old")
        replace = ctypes.WinDLL("kernel32", use_last_error=True).ReplaceFileW
        if not replace(str(target), str(draft), str(backup), _IGNORE_MERGE_ERRORS, None, None):
            error = ctypes.WinError(ctypes.get_last_error())
            if backup.exists() and not target.exists():
                backup.rename(target)
            raise error
        with contextlib.suppress(OSError):
            backup.unlink()
