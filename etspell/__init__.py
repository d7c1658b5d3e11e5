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


def load(language: str | os.PathLike[str]) -> "TextSpeller":
    """Return the speller for a language such as "en_US", or for a dictionary file of any supported format.

    A language is looked for among the user's imports, then the bundled ones, then the system's. A source file is
    compiled and cached on first use. Personal words and added lists are left out. Raises DictionaryError, and gives a
    DictionaryWarning for each thing in a file that its reader had to leave out or guess.
    """
    from etspell.library import Library

    remarks: list[str] = []
    speller = Library(warn=remarks.append).load(language)
    for remark in remarks:
        warnings.warn(remark, DictionaryWarning, stacklevel=2)
    return speller
