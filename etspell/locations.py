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


def language_file(language: str, ending: str) -> Path | None:
    """Return a file that serves every dictionary of a language, if one ships: `en.trigrams` for `en_AU`."""
    code = language.partition("_")[0].lower()
    path = bundled_folder("dictionaries") / "languages" / f"{code}.{ending}"
    return path if code.isalpha() and path.is_file() else None
