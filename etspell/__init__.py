"""A spell checker built on error-tolerant finite-state recognition. `docs/python.md` describes this interface."""

import os
from typing import TYPE_CHECKING

from etspell.automata import DictionaryError
from etspell.version import VERSION

if TYPE_CHECKING:
    from etspell.proofing.speller import TextSpeller

__all__ = ["DictionaryError", "load"]
__version__ = VERSION


def load(language: str | os.PathLike[str]) -> "TextSpeller":
    """Return the speller for a language such as "en_US", or for a dictionary file of any supported format.

    A language is looked for among the user's imports, then the bundled ones, then the system's. A source file is
    compiled and cached on first use. Personal words are left out. Raises DictionaryError.
    """
    from etspell.library import Library

    return Library().load(language)
