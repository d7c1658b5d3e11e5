from etspell.automata import Dictionary, build_recognizer
from etspell.proofing.checker import Checker
from etspell.spelling.speller import Speller


def only(*words):
    """A checker that knows these words, and no language's own checks."""
    return Checker([Speller(Dictionary({}, {"surface": build_recognizer(list(words))}))])
