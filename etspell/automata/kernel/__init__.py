"""The inner loops, in Cython's pure-Python mode.

`_compiled` is these same modules built as one C extension. Without it, or with ETSPELL_INTERPRETED set, they run as
they are: the same results, about a hundred times slower.
"""

import os
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

_NAME = f"{__name__}._compiled"
COMPILED = not os.environ.get("ETSPELL_INTERPRETED") and find_spec(_NAME) is not None

if COMPILED and not TYPE_CHECKING:
    # By name, since import-linter takes a module that it cannot find for the package above it.
    globals().update({name: value for name, value in vars(import_module(_NAME)).items() if name[0] != "_"})
else:
    from .assembly import from_loose_arcs, mirrored, note_absent_letters, split_pairs, trimmed
    from .beam import Beam
    from .distance import differences, edit_distance, unshared_letters
    from .flags import LexicalTape
    from .forest import Forest
    from .graph import Alphabet, Graph
    from .hashed import HashedTable
    from .keys import SortedKeys, key_of
    from .lattice import Lattice
    from .ngrams import Ngrams, back_off_cost
    from .partition import minimised
    from .recognition import Recognition
    from .rivals import Rivals
    from .scan import Scan
    from .storage import Signal
    from .subsets import SubsetGraph
    from .sums import weighted_sums
    from .transduction import Transduction
    from .word_tree import WordTree

__all__ = [
    "COMPILED",
    "Alphabet",
    "Beam",
    "Forest",
    "Graph",
    "HashedTable",
    "Lattice",
    "LexicalTape",
    "Ngrams",
    "Recognition",
    "Rivals",
    "Scan",
    "Signal",
    "SortedKeys",
    "SubsetGraph",
    "Transduction",
    "WordTree",
    "back_off_cost",
    "differences",
    "edit_distance",
    "from_loose_arcs",
    "key_of",
    "minimised",
    "mirrored",
    "note_absent_letters",
    "split_pairs",
    "trimmed",
    "unshared_letters",
    "weighted_sums",
]
