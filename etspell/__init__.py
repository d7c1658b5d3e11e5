"""A spell checker built on error-tolerant finite-state recognition. `docs/python.md` describes this interface."""

import os
import warnings
from typing import TYPE_CHECKING

from etspell.automata import DictionaryError
from etspell.version import VERSION

if TYPE_CHECKING:
    from etspell.proofing.speller import TextSpeller

__all__ = ["DictionaryError", "DictionaryWarning", "load"]
__version__ = VERSION


class DictionaryWarning(UserWarning):
    """A dictionary's file was read, but not all of it as it stands."""


def load(language: str | os.PathLike[str], *, deep: bool = False) -> "TextSpeller":
    """Return the speller for a language such as "en_US", or for a dictionary file of any supported format.

    A language is looked for among the user's imports, then the bundled ones, then the system's. A source file is
    compiled and cached on first use. Personal words and added lists are left out. Raises DictionaryError, and gives a
    DictionaryWarning for each thing in a file that its reader had to leave out or guess.

    With `deep`, `proofread` and `correct` also use the deep check's model, which `etspell model get` must have fetched.
    """
    from etspell.library import Library

    remarks: list[str] = []
    library = Library(warn=remarks.append)
    speller = library.load(language)
    if deep:
        from etspell.library.deep_model.store import ModelStore

        speller.model = ModelStore(library.folders).open()
    for remark in remarks:
        warnings.warn(remark, DictionaryWarning, stacklevel=2)
    return speller
