"""Finite-state automata: building them, storing them and searching them. Knows no language."""

from .building import TransducerBuilder, build_recognizer
from .dictionary import Dictionary
from .errors import Cancellation, Cancelled, DictionaryError, Progress
from .etd import read_dictionary, read_info, write_dictionary
from .info import Info
from .kernel import COMPILED, edit_distance, unshared_letters
from .marks import CONDITIONAL, FORBIDDEN, KEEP_CASE, NO_SUGGEST, WORD
from .recognizer import Candidate, Recognizer
from .transducer import Reading, Transducer

__all__ = [
    "COMPILED",
    "CONDITIONAL",
    "FORBIDDEN",
    "KEEP_CASE",
    "NO_SUGGEST",
    "WORD",
    "Cancellation",
    "Cancelled",
    "Candidate",
    "Dictionary",
    "DictionaryError",
    "Info",
    "Progress",
    "Reading",
    "Recognizer",
    "Transducer",
    "TransducerBuilder",
    "build_recognizer",
    "edit_distance",
    "read_dictionary",
    "read_info",
    "unshared_letters",
    "write_dictionary",
]
