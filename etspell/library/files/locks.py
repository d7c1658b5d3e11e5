"""Tells whether a word processor has a document open, by the small file that it keeps beside it."""

import os
from pathlib import Path


def holder_of(path: str | os.PathLike[str]) -> str:
    """Say which program has the file open, if one has: "LibreOffice (its lock file is .~lock.a.odt#)"."""
    for each in (Path(path), Path(os.path.realpath(path))):
        # Word's two characters take the place of the first one or two of a name that is long enough.
        dropped = min(max(len(each.stem) - 6, 0), 2)
        locks = {f".~lock.{each.name}#": "LibreOffice", f"~${each.name[dropped:]}": "Word", f"~${each.name}": "Word"}
        for name, program in locks.items():
            if os.path.lexists(each.parent / name):
                return f"{program} (its lock file is {name})"
    return ""
