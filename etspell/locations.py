"""Where the data that ships with etspell is."""

from functools import cache
from pathlib import Path
from typing import Literal


@cache
def bundled_folder(name: Literal["dictionaries", "resources"]) -> Path:
    """Return the folder, which a wheel holds inside the package and a checkout beside it."""
    package = Path(__file__).resolve().parent
    inside = package / name
    return inside if inside.is_dir() else package.parent / name
