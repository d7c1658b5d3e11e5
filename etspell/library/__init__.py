"""Where dictionaries live: find, import, cache and remove them. `files` has the texts that they check."""

from etspell.library.entry import Entry
from etspell.library.folders import Folders
from etspell.library.library import Library

__all__ = ["Entry", "Folders", "Library"]
